#include "model/base/json_text.h"
#include "model/table/filter.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {

void filter(const QByteArray& bytes)
{
    static const Json samples = *parseJson(R"([null, true, 0, 5, -1.5, "", "5", "1/4", "Red dragon", [], ["fin", 5],
                                               [["a b"]], {"fin": 1}])");
    Input input(bytes);
    const QString text = input.text();
    const Result<Filter> read = Filter::parse(text);
    if (!read) {
        require(!read.error().cause.isEmpty(), "an error has a cause", {text});
        return;
    }
    const QString written = read->text();
    const Result<Filter> again = Filter::parse(written);
    require(again && *again == *read, "a written filter reads the same",
            {text, written, again ? again->text() : again.error().text()});

    const QList<Column> columns = read->columns();
    QList<Json> row;
    while (row.size() < columns.size())
        row.append(samples.items().value(input.pick(samples.size() + 1)));
    const auto valueOf = [&](const Column& column) -> const Json& {
        require(columns.contains(column), "a filter asks only for its columns", {text});
        return row.at(columns.indexOf(column));
    };
    if (const Result<Filter> opposite = Filter::parse("not (" + text + ')'))
        require(opposite->matches(valueOf) != read->matches(valueOf), "“not” keeps the other rows", {text});
}

} // namespace sheetsmith::fuzz
