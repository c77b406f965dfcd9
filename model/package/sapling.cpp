#include "model/package/sapling.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/records.h"
#include "model/schema/field_kinds.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

Json rulesOf(const Json& given)
{
    return given.isString() ? Json::object({{"type", given}}) : given;
}

Json builtInUsers()
{
    const Json owner = "owner";
    return Json::object({
        {"email", Json::object({{"required", true}, {"minlen", 3}, {"unique", true}, {"identifiable", true}})},
        {"password", Json::object({{"required", true}, {"minlen", 3}, {"trim", false}, {"access", owner}})},
        {"role", Json::object({{"values", Json::array({"admin", "member"})},
                               {"default", "member"},
                               {"access", Json::object({{"r", "anyone"}, {"w", "admin"}})}})},
    });
}

/// Rules that the type has no use for are left out, as Sapling passes over them.
Json definitionOfRules(const Json& rules)
{
    static const QStringList types{"String", "Number", "Boolean", "Date", "Array", "File", "Reference"};
    const auto isType = [&](const QString& type) {
        return type.compare(rules["type"].toString("String"), Qt::CaseInsensitive) == 0;
    };
    const auto type = std::find_if(types.begin(), types.end(), isType);
    if (!rules.isObject() || type == types.end() || (rules.contains("type") && !rules["type"].isString())) {
        fail(Error{QObject::tr("Expected one of %1, but found %2.")
                       .arg(types.join(", "), describe(rules.isObject() ? rules["type"] : rules))}
                 .atField("type"));
    }
    const FieldKind* kind = findFieldKind(*type + "Field");
    const bool isRequired = rules["required"].toBool();
    Json definition = Json::object({{"type", kind->name}, {"required", isRequired}, {"nullable", !isRequired}});
    if (kind->options.contains("blank"))
        definition.set("blank", !isRequired);
    if (kind->options.contains("strict"))
        definition.set("strict", true);
    const bool isList = kind->content == FieldKind::Content::Element;
    if (isList)
        definition.set("element", Json::object({{"type", "AnyField"}}));
    for (const auto& [rule, value] : rules.members()) {
        if (rule == u"values" && isList) {
            const bool isNumeric = value.items().value(0).isNumber();
            definition.set("element",
                           Json::object({{"type", isNumeric ? "NumberField" : "StringField"}, {"values", value}}));
        } else if (rule != u"type" && rule != u"initial" && rule != u"choices" && hasOption(*kind, rule) &&
                   !(isList && (rule == u"min" || rule == u"max"))) {
            definition.set(rule, value);
        }
    }
    // An error names the rule as the project spells it.
    readField(definition).orThrow();
    QList<JsonMember> options = definition.members();
    for (JsonMember& option : options)
        option.key = foundrysNameOf(option.key);
    return Json::object(options);
}

Json readInProject(const QDir& folder, const QString& file)
{
    const QString path = pathInside(folder.path(), file);
    if (path.isEmpty())
        fail(Error{QObject::tr("The path leads outside the package."), folder.filePath(file)});
    return readJsonFile(path).orThrow();
}

} // namespace

bool isSaplingProject(const QString& folder)
{
    return !isPackageFolder(folder) &&
           (QFileInfo(folder + "/models").isDir() || QFileInfo(folder + "/config.json").isFile());
}

bool isFromSapling(const Package& package)
{
    return package.manifest["flags"]["sheetsmith"]["sapling"].toBool();
}

Json modelOfSapling(const QString& collection, const Json& fields)
{
    if (!fields.isObject())
        fail(QObject::tr("A model file holds an object, not %1.").arg(describe(fields)));
    Json all = collection == usersCollection ? builtInUsers() : Json::object();
    for (const auto& [key, given] : fields.members()) {
        const Json own = rulesOf(given);
        Json rules = all[key].isObject() && own.isObject() ? all[key] : own;
        for (const auto& [rule, value] : own.members())
            rules.set(rule, value);
        all.set(key, rules);
    }
    Json definitions = Json::object();
    for (const auto& [key, rules] : all.members()) {
        const auto definition = guarded([&rules = rules] { return definitionOfRules(rules); });
        if (!definition)
            fail(definition.error().atField(key + '.' + definition.error().field));
        if (!automaticKeys().contains(key))
            definitions.set(key, *definition);
    }
    return Json::object({{"collection", true}, {"fields", definitions}});
}

Package readSaplingProject(const QString& folder)
{
    const QDir project(QDir(folder).absolutePath());
    Package package;
    package.folder = project.path();
    package.id = project.dirName().replace(QRegularExpression("[^A-Za-z0-9_-]"), "-");
    const Json config = project.exists("config.json") ? readInProject(project, "config.json") : Json();
    const bool isStrict = config["strict"].toBool() || config["production"].toBool();
    package.manifest = Json::object({{"id", package.id}, {"title", config["name"].toString(project.dirName())}});
    package.manifest.setAt({"flags", "sheetsmith"}, Json::object({{"sapling", true}, {"strict", isStrict}}));
    package.files.insert(manifestName(package.kind), writeJson(package.manifest, JsonStyle::Indented) + '\n');
    for (const QString& name : QDir(project.filePath("models")).entryList({"*.json"}, QDir::Files)) {
        const QString file = "models/" + name;
        const auto model = guarded([&] {
            const QString collection = QFileInfo(name).completeBaseName();
            if (!isCollectionName(collection))
                fail(QObject::tr("%1 is no name for a collection.").arg(describe(collection)));
            return modelOfSapling(collection, readInProject(project, file));
        });
        if (!model)
            fail(model.error().inFile(package.pathOf(file)));
        package.files.insert(file, writeJson(*model, JsonStyle::Indented) + '\n');
    }
    return package;
}

} // namespace sheetsmith
