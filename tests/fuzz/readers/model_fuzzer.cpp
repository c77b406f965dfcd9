#include "model/base/json_text.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {
namespace {

void checkCleaning(const Field& field, const Json& value, const QByteArray& file)
{
    Check inspection(Check::Purpose::Inspect);
    field.clean(value, inspection);
    Check first(Check::Purpose::Write);
    const Json cleaned = field.clean(value, first);
    if (first.firstError() || cleaned.isAbsent())
        return;
    Check second(Check::Purpose::Write);
    const Json again = field.clean(cleaned, second);
    const QByteArray evidence = file + '\n' + writeJson(value);
    requireSame(second.firstError() ? Result<Json>(Error{second.firstError()->message}) : again, cleaned,
                "a cleaned value is valid, and stays as it is", evidence);
    const Result<Json> stored = parseJson(writeJson(cleaned));
    if (!stored || !stored->sameValue(cleaned))
        requireSame(stored, cleaned, "a cleaned value can be stored", evidence);
}

void checkFields(const Field& parent, const QList<Json>& values, const QByteArray& file)
{
    for (const NamedField& child : parent.children()) {
        checkCleaning(*child.field, {}, file);
        checkCleaning(*child.field, child.field->startingValue(), file);
        for (const Json& value : values) {
            checkCleaning(*child.field, value, file);
            if (value.isString())
                checkCleaning(*child.field, child.field->fromText(value.toString()), file);
        }
    }
}

/// The model of Item.gear, in a system that also has a model to extend or embed, and a script.
Result<SchemaPtr> schemaOfModelFile(const QByteArray& file)
{
    Package system;
    system.id = "game";
    system.files = {{"models/Item.gear.json", file},
                    {"models/Base.json", R"({"fields": {"level": {"type": "NumberField", "initial": 1}}})"},
                    {"gear.js", "export function start() { return 1; }"}};
    return guarded([&] { return Catalog({system}, "en").declaredSchema("Item", "gear"); });
}

} // namespace

/// The input is a model file, in either form. Each line after the first empty one is a value for its fields.
void model(const QByteArray& bytes)
{
    const qsizetype gap = bytes.indexOf("\n\n");
    QByteArray file = gap < 0 ? bytes : bytes.first(gap);
    QList<Json> values;
    for (const QByteArray& line : bytes.sliced(file.size()).split('\n')) {
        if (!line.isEmpty())
            values.append(parseJson(line).valueOr(QString::fromUtf8(line)));
    }
    const Result<Json> content = parseJson(file);
    if (!content)
        return;
    if (!content->contains("fields")) {
        if (const Result<Json> converted = guarded([&] { return modelOfSapling("movies", *content); }))
            file = writeJson(*converted);
    }

    const Result<SchemaPtr> schema = schemaOfModelFile(file);
    if (!schema) {
        require(schema.error().file.endsWith("Item.gear.json"), "an error names the file", {schema.error().text()});
        return;
    }
    checkFields(*(*schema)->root().field->child("system"), values, file);
    const QByteArray described = writeJson((*schema)->describeModel());
    const Result<SchemaPtr> again = schemaOfModelFile(described);
    require(bool(again), "a described model is a model file",
            {QString::fromUtf8(file), QString::fromUtf8(described), again ? QString() : again.error().text()});
}

} // namespace sheetsmith::fuzz
