#include "model/base/json_text.h"
#include "model/design/draft_editor.h"
#include "model/document/core_schema.h"
#include "model/document/kinds.h"
#include "model/package/catalog.h"
#include "model/package/language_tree.h"
#include "model/package/model_files.h"
#include "model/world/world.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

QString modelFileNamed(const QString& name)
{
    return "models/" + name + ".json";
}

void checkModelIsNew(const Draft& draft, const QString& name)
{
    // Some file systems ignore the letter case.
    if (draft.filesIn("models/").contains(modelFileNamed(name), Qt::CaseInsensitive))
        fail(DraftEditor::tr("There is a model named %1 already.").arg(describe(name)));
}

void checkModelName(const Draft& draft, const QString& name)
{
    const DocumentKind* kind = findKind(name.section('.', 0, 0));
    const bool isWord = QRegularExpression("\\A[\\w-]+(\\.[\\w-]+)*\\z").match(name).hasMatch();
    if (!isWord || (name.contains('.') && (!kind || !kind->typed)))
        fail(DraftEditor::tr("%1 is no name for a model. Use letters, digits, - and _.").arg(describe(name)));
    checkModelIsNew(draft, name);
}

/// A guessed field as a declared one that refuses none of what the documents hold.
Json declaredLike(const Field& field)
{
    if (field.option("mixed").toBool())
        return newDefinition("AnyField");
    const bool isFree = field.typeName() == u"SchemaField" && field.children().isEmpty();
    Json definition = newDefinition(isFree ? "ObjectField" : field.typeName());
    for (const auto& [option, value] : field.options().members()) {
        if (QStringList{"initial", "required", "nullable", "categories"}.contains(option))
            definition.set(option, value);
    }
    if (field.fits("") && field.typeName() != u"AnyField")
        definition.set("blank", true);
    for (const auto& [key, child] : field.children()) {
        if (!key.isEmpty() && !key.contains('.') && key != u"_source")
            definition.setAt({"fields", key}, declaredLike(*child));
    }
    if (field.element())
        definition.set("element", declaredLike(*field.element()));
    if (definition.contains("initial") && !readField(definition))
        definition.remove("initial");
    return definition;
}

Json withModelRenamed(Json definition, const QString& from, const QString& to)
{
    for (const QString& index : definition["extends"].keys()) {
        if (definition["extends"][index] == Json(from))
            definition.setAt({"extends", index}, to);
    }
    for (const char* key : {"extends", "model"}) {
        if (definition[key] == Json(from))
            definition.set(key, to);
    }
    for (const char* slot : {"fields", "types"}) {
        for (const QString& key : definition[slot].keys())
            definition.setAt({slot, key}, withModelRenamed(definition[slot][key], from, to));
    }
    if (definition.contains("element"))
        definition.set("element", withModelRenamed(definition["element"], from, to));
    return definition;
}

} // namespace

void DraftEditor::adoptModels()
{
    Package& package = m_draft.package;
    for (const QString& file : m_draft.filesIn(generatedModelsFolder)) {
        if (const QString written = modelFileNamed(stemOf(file)); !package.files.contains(written))
            package.files.insert(written, package.files[file]);
    }
    const auto declared = catalog();
    for (const DocumentKind& kind : documentKinds()) {
        for (const Subtype& subtype : m_world.subtypes(kind.name)) {
            const bool isOwn = package.kind == Package::Kind::Module ? subtype.key.startsWith(package.id + '.')
                                                                     : !subtype.key.contains('.');
            if (!isOwn || subtype.key.isEmpty() || declared->hasModel(kind.name, subtype.key) ||
                coreSubtypes(kind.name).contains(subtype.key))
                continue;
            const QString name = kind.name + '.' + subtype.key.section('.', -1);
            const FieldPtr guessed = m_world.schema(kind.name, subtype.key)->root().field->child("system");
            // A key that no file can be named after, such as "a/b", keeps its guessed model.
            if (name.contains(QRegularExpression("[\\\\/:*?\"<>|\\x00-\\x1f]")))
                continue;
            const QString file = modelFileNamed(name);
            if (!m_draft.json(file).isObject()) {
                checkModelIsNew(m_draft, name);
                declareModel(name);
            }
            setOption({file}, "fields", merged(Json::object(), declaredLike(*guessed)["fields"]));
        }
    }
}

QString DraftEditor::addModel(const QString& name)
{
    checkModelName(m_draft, name);
    declareModel(name);
    return modelFileNamed(name);
}

void DraftEditor::declareModel(const QString& name)
{
    const QString kind = name.section('.', 0, 0);
    const QString type = name.section('.', 1);
    const bool addsToOther = m_draft.package.kind == Package::Kind::Module &&
                             (type.contains('.') || catalog()->declaredTypes(kind).contains(type));
    if (const Path entry{"documentTypes", kind, type};
        !type.isEmpty() && !addsToOther && m_draft.package.manifest.at(entry).isAbsent())
        m_draft.setManifestValue(entry, Json::object());
    m_draft.setJson(modelFileNamed(name), Json::object({{"fields", Json::object()}}));
}

QString DraftEditor::typeLabelKey(const QString& file) const
{
    if (!stemOf(file).contains('.'))
        return {};
    const auto [kind, type] = catalog()->subtypeOfFile(m_draft.package, file);
    return "TYPES." + kind + '.' + type;
}

QString DraftEditor::renameModel(const QString& file, const QString& name)
{
    const QString old = stemOf(file);
    if (name == old)
        return file;
    checkModelName(m_draft, name);
    const QString kind = old.contains('.') ? old.section('.', 0, 0) : QString();
    if (kind.isEmpty() ? name.contains('.') : name.section('.', 0, -2) != kind)
        fail(tr("A model cannot change its kind of document."));
    if (!kind.isEmpty()) {
        const QString stored = catalog()->subtypeOfFile(m_draft.package, file).second;
        if (stored != m_draft.package.storedType(old.section('.', 1)))
            fail(tr("This subtype belongs to another package."));
        const QString renamed = m_draft.package.storedType(name.section('.', 1));
        const QList<Subtype> known = m_world.subtypes(kind);
        const auto isRenamedTo = [&](const Json& step) {
            return step["op"] == Json("renameType") && step["to"] == Json(stored);
        };
        if (std::any_of(known.begin(), known.end(), [&](const Subtype& each) { return each.key == stored; }) ||
            std::any_of(m_draft.steps.items().begin(), m_draft.steps.items().end(), isRenamedTo))
            m_draft.steps.append(Json::object({{"op", "renameType"}, {"type", kind + '.' + stored}, {"to", renamed}}));
        const QString label = "TYPES." + kind + '.';
        m_draft.changeTexts([&](const Json& tree) { return withTextsMoved(tree, label + stored, label + renamed); });
        Json types = merged(Json::object(), m_draft.package.manifest["documentTypes"][kind]);
        const Json entry = merged(Json::object(), types[old.section('.', 1)]);
        const qsizetype index = types.indexOf(old.section('.', 1));
        types.remove(old.section('.', 1));
        types.remove(name.section('.', 1));
        types.insert(index < 0 ? types.size() : std::min(index, types.size()), name.section('.', 1), entry);
        m_draft.setManifestValue({"documentTypes", kind}, types);
        m_draft.renameFile("sheets/" + old + ".json", "sheets/" + name + ".json");
    }
    m_draft.package.files.remove(generatedModelsFolder + old + ".json");
    m_draft.renameFile(file, modelFileNamed(name));
    for (const QString& each : m_draft.filesIn("models/")) {
        const Json model = inLongForm(m_draft.json(each));
        if (const Json changed = withModelRenamed(model, old, name); changed != model)
            m_draft.setJson(each, changed);
    }
    return modelFileNamed(name);
}

void DraftEditor::removeModel(const QString& file)
{
    const QString name = stemOf(file);
    m_draft.setJson(file, {});
    m_draft.setJson(generatedModelsFolder + name + ".json", {});
    if (!name.contains('.'))
        return;
    m_draft.setJson("sheets/" + name + ".json", {});
    m_draft.setManifestValue({"documentTypes", name.section('.', 0, 0), name.section('.', 1)}, {});
}

} // namespace sheetsmith
