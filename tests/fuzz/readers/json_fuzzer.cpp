#include "model/base/json_picking.h"
#include "model/base/json_quick.h"
#include "model/base/json_text.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/yaml.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

#include <algorithm>

namespace sheetsmith::fuzz {
namespace {

void checkQuickJson(const QByteArray& bytes)
{
    if (const std::optional<Json> quick = readSoundJson(bytes)) {
        const QByteArray marked = "\xEF\xBB\xBF" + bytes;
        require(!readSoundJson(marked), "a byte-order mark leads to the general reader", {});
        requireSame(parseJson(marked), *quick, "the quick and the general reader agree", bytes);
    }
}

void checkPicking(const QByteArray& written, const Json& value, Input& input)
{
    QList<Path> patterns(2);
    for (Path& pattern : patterns) {
        for (const Json* at = &value; at->size() > 0 && (pattern.isEmpty() || input.pick(4) > 0);) {
            const QString key = at->keys().at(input.pick(at->size()));
            pattern.append(input.pick(6) == 0 ? "*" : key);
            at = &(*at)[key];
        }
    }
    const Result<QList<Json>> picked = pickFromJson(written, patterns);
    for (qsizetype i = 0; i < patterns.size(); ++i) {
        requireSame(picked ? Result<Json>(picked->at(i)) : picked.error(), valueAtPattern(value, patterns[i]),
                    "picking gives what reading all would", written + ' ' + pathText(patterns[i]).toUtf8());
    }
}

QList<Json> recordsIn(const QByteArray& bytes)
{
    QList<Json> records;
    QList<Error> notices;
    const QList<Record> found = readCollectionFile(bytes, "a.jsonl");
    for (const Record& record : found)
        records.append(record.parse(notices));
    return records;
}

void checkCollection(const QByteArray& bytes, bool asLines)
{
    const Result<QList<Json>> records = guarded([&] { return recordsIn(bytes); });
    const auto isObject = [](const Json& record) { return record.isObject(); };
    if (!records || !std::all_of(records->begin(), records->end(), isObject))
        return;
    const QByteArray written = writeCollectionFile(*records, asLines);
    requireSame(guarded([&] { return Json::array(recordsIn(written)); }), Json::array(*records),
                "written records read the same", written);
}

} // namespace

void json(const QByteArray& bytes)
{
    Input input(bytes);
    checkQuickJson(bytes);
    checkCollection(bytes, input.pick(2) == 0);
    const Result<Json> value = parseJson(bytes);
    if (!value) {
        require(!value.error().cause.isEmpty() && value.error().line <= bytes.count('\n') + 1,
                "an error has a cause, and a line of the text", {value.error().text()});
        return;
    }
    require(!bytes.contains('\0'), "nothing is passed over after a null byte", {shown(value)});
    const QByteArray written = writeJson(*value, input.pick(2) == 0 ? JsonStyle::Compact : JsonStyle::Indented);
    requireSame(parseJson(written), *value, "what is written reads the same", written);
    const QByteArray asYaml = writeYaml(*value);
    requireSameValue(parseYaml(asYaml), *value, "it is the same value in YAML", asYaml);
    if (value->isObject()) {
        checkPicking(written, *value, input);
        checkPatching(bytes, *value, false);
    }
}

} // namespace sheetsmith::fuzz
