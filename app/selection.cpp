#include "app/selection.h"

#include "app/invocation.h"
#include "model/table/document_choice.h"

namespace sheetsmith::app {

QList<Entry> selectedDocuments(Invocation& call)
{
    const Result<Filter> filter = Filter::parse(call.value("where"));
    if (!filter)
        failUsage("--where: " + filter.error().text());
    const auto given = [&call](const QString& option) {
        return call.has(option) ? std::optional(call.value(option)) : std::nullopt;
    };
    const DocumentChoice choice{given("type"), given("pack"), call.value("search"), *filter};
    QList<Error> notices;
    auto entries = guarded([&] { return listChosen(call.world(), choice, notices, call.console().progress()); });
    call.console().tellNotices(notices);
    return std::move(entries).orThrow();
}

} // namespace sheetsmith::app
