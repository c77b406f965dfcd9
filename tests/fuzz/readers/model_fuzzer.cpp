#include "model/base/json_text.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"
#include "model/schema/field_kinds.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

#include <algorithm>

namespace sheetsmith::fuzz {
namespace {

/// Options may rule out the initial value that the kind implies. As in Foundry, that is then filled in all the same.
bool contradictsItself(const Field& field)
{
    Check check(Check::Purpose::Write);
    if (const Json initial = field.initial(); !initial.isAbsent())
        field.clean(initial, check);
    const auto contradicts = [](const NamedField& child) { return contradictsItself(*child.field); };
    return check.firstError() || (field.element() && contradictsItself(*field.element())) ||
           std::any_of(field.children().begin(), field.children().end(), contradicts);
}

void checkCleaning(const Field& field, const Json& value, const QByteArray& file)
{
    Check inspection(Check::Purpose::Inspect);
    field.clean(value, inspection);
    Check first(Check::Purpose::Write);
    const Json cleaned = field.clean(value, first);
    if (first.firstError() || cleaned.isAbsent())
        return;
    const QByteArray evidence = file + '\n' + writeJson(value);
    requireSame(parseJson(writeJson(cleaned)), cleaned, "a cleaned value can be stored", evidence);
    Check second(Check::Purpose::Write);
    field.clean(cleaned, second);
    if (const Finding* error = second.firstError())
        require(contradictsItself(field), "a cleaned value is valid", {QString::fromUtf8(evidence), error->message});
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

const QList<Json>& awkwardValues()
{
    static const Json values = *parseJson(R"([true, false, null, 0, 1, -1, 0.1, 2.5, 7, 3e9, 1e308, -1e308, 1e-320, "",
        " a ", "a", "#abc", "1e3", "2024-01-31", "Item", "a.png", [], ["a"], [1, 2], [true], ["IMAGE"], [null], {},
        {"a": "A"}, {"1": "A"}, {"type": "a"}])");
    return values.items();
}

/// Options of the right types, in combinations that changing bytes would seldom reach.
Json pickedDefinition(Input& input, int depth)
{
    const FieldKind& kind = fieldKinds().at(input.pick(fieldKinds().size()));
    Json definition = Json::object({{"type", kind.name}});
    const QStringList options = kind.options + QStringList{"required", "nullable", "initial"};
    for (int count = input.pick(5); count > 0; --count) {
        const QString& option = options.at(input.pick(options.size()));
        QList<Json> suitable = awkwardValues();
        suitable.removeIf([&](const Json& value) { return !optionComplaint(kind, option, value).isEmpty(); });
        if (!suitable.isEmpty())
            definition.set(option, suitable.at(input.pick(suitable.size())));
    }
    if (depth > 0 && kind.content == FieldKind::Content::Element)
        definition.set("element", pickedDefinition(input, depth - 1));
    else if (depth > 0 && kind.content == FieldKind::Content::Fields)
        definition.set("fields", Json::object({{"a", pickedDefinition(input, depth - 1)}}));
    else if (depth > 0 && kind.content == FieldKind::Content::Variants)
        definition.setAt({"types", "a", "a"}, pickedDefinition(input, depth - 1));
    return definition;
}

void checkPickedField(const QByteArray& bytes)
{
    Input input(bytes);
    const Json definition = pickedDefinition(input, 1);
    if (const Result<FieldPtr> field = readField(definition)) {
        const Json& value = awkwardValues().at(input.pick(awkwardValues().size()));
        checkFields(*Model{{NamedField{"a", *field}}, {}}.toField(), {value}, writeJson(definition));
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
/// Other input serves as the numbers that pick one field's definition.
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
        return checkPickedField(bytes);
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
