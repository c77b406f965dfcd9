#include "model/design/draft_editor.h"
#include "model/migration/migrating.h"
#include "model/migration/migration_pass.h"
#include "model/migration/step_rules.h"
#include "model/package/catalog.h"
#include "model/world/world.h"

#include <algorithm>

namespace sheetsmith {
namespace {

bool declaresPattern(const Field& field, const Path& pattern)
{
    if (pattern.isEmpty())
        return true;
    if (field.element())
        return declaresPattern(*field.element(), pattern.mid(1));
    const bool hasVariants = !field.children().isEmpty() && field.schemaFor({}) != &field;
    return std::any_of(field.children().begin(), field.children().end(), [&](const NamedField& child) {
        return hasVariants ? declaresPattern(*child.field, pattern)
                           : (child.key == pattern.first() || pattern.first() == u"*") &&
                                 declaresPattern(*child.field, pattern.mid(1));
    });
}

QString typeOfStep(const QString& kind, const QString& type)
{
    return type.isEmpty() ? kind : kind + '.' + type;
}

MigrationStep moveBetween(const Path& from, const Path& to)
{
    return {MigrationStep::Operation::Move, {}, from, to, {}};
}

} // namespace

QList<Package> packagesWithDraft(const World& world, const Package& package)
{
    Package drafted = package;
    drafted.enabled = true;
    return packagesWith(world.packages(), {drafted});
}

std::shared_ptr<const Catalog> DraftEditor::catalog() const
{
    const auto isDraft = [this](const Package& each) {
        return each.id == m_draft.package.id && each.files == m_draft.package.files;
    };
    if (!m_catalog || std::none_of(m_catalog->packages().begin(), m_catalog->packages().end(), isDraft))
        m_catalog =
            std::make_shared<Catalog>(packagesWithDraft(m_world, m_draft.package), m_world.localizer().language());
    return m_catalog;
}

QList<DefinitionUse> DraftEditor::uses(const FieldAddress& field) const
{
    return usesOf(*catalog(), m_draft.package.id, field);
}

/// Follows the place back through the steps so far. A field that is new in this draft needs no step.
bool DraftEditor::mayHoldValues(const DefinitionUse& use) const
{
    Path path = use.data;
    QString type = use.type;
    const QList<Json>& steps = m_draft.steps.items();
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        const QString stepType = (*step)["type"].toString();
        if ((*step)["op"] == Json("renameType") && stepType.startsWith(use.kind + '.') && (*step)["to"] == Json(type))
            type = stepType.section('.', 1);
        if (stepType != typeOfStep(use.kind, type))
            continue;
        const bool isMove = (*step)["op"] == Json("move");
        const Path reached = parsePath((*step)[isMove ? "to" : "path"].toString());
        // The step has put values here, or has reshaped what holds them.
        if (!reached.isEmpty() && (startsWith(reached, path) || (!isMove && startsWith(path, reached))))
            return true;
        if (isMove)
            path = pathAfterMove(moveBetween(reached, parsePath((*step)["from"].toString())), path);
    }
    return declaresPattern(*m_world.schema(use.kind, type)->root().field, path);
}

void DraftEditor::addStep(const DefinitionUse& use, Json step)
{
    if (use.kind.isEmpty() || !mayHoldValues(use))
        return;
    step.insert(1, "type", typeOfStep(use.kind, use.type));
    if (use.where.size() > 0)
        step.set("where", use.where);
    // Renaming twice is one move, or none.
    const QString last = QString::number(m_draft.steps.size() - 1);
    Json earlier = m_draft.steps[last];
    const auto same = [&](const char* key) { return earlier[key] == step[key]; };
    if (step["op"] == Json("move") && same("op") && same("type") && same("where") && earlier["to"] == step["from"]) {
        earlier.set("to", step["to"]);
        m_draft.steps.set(last, earlier["from"] == earlier["to"] ? Json() : earlier);
    } else {
        m_draft.steps.append(step);
    }
}

void DraftEditor::addStepAtEach(const FieldAddress& field, const Json& step)
{
    for (const DefinitionUse& use : uses(field)) {
        Json placed = step;
        placed.insert(1, "path", pathText(use.data));
        addStep(use, placed);
    }
}

void DraftEditor::followMove(const DefinitionUse& from, const DefinitionUse& to)
{
    if (from.data == to.data)
        return;
    if (from.data.count("*") != to.data.count("*")) {
        if (mayHoldValues(from))
            fail(tr("The values of a field cannot follow it into or out of the entries of a list or map."));
        return;
    }
    addStep(from, Json::object({{"op", "move"}, {"from", pathText(from.data)}, {"to", pathText(to.data)}}));
    changePaths(from, [&](const Path& path) { return pathAfterMove(moveBetween(from.data, to.data), path); });
}

void DraftEditor::changePaths(const DefinitionUse& use, const std::function<Path(const Path&)>& change)
{
    // These files count from `system`, and list their paths or have them as keys.
    const auto changed = [&change](const Json& paths) {
        Json result = paths.isArray() ? Json::array() : paths.isObject() ? Json::object() : paths;
        for (const QString& key : paths.keys()) {
            const Path old = parsePath(paths.isArray() ? paths[key].toString() : key);
            const Path now = change(Path{"system"} + old).mid(1);
            if (!now.isEmpty() && paths.isArray())
                result.append(pathText(now));
            else if (!now.isEmpty())
                result.set(pathText(now), paths[key]);
        }
        return result;
    };
    const QString ownPrefix = m_draft.package.id + '.';
    const QString declared = use.type.startsWith(ownPrefix) ? use.type.mid(ownPrefix.size()) : use.type;
    for (const char* key : {"htmlFields", "gmOnlyFields", "filePathFields"}) {
        const Path where{"documentTypes", use.kind, declared, key};
        m_draft.setManifestValue(where, changed(m_draft.package.manifest.at(where)));
    }
    const QString file = "sheets/" + use.kind + '.' + declared + ".json";
    Json sheet = m_draft.json(file);
    if (!sheet.isObject())
        return;
    for (const char* key : {"order", "hidden", "choices"})
        sheet.set(key, changed(sheet[key]));
    for (const QString& tab : sheet["tabs"].keys())
        sheet.setAt({"tabs", tab, "fields"}, changed(sheet["tabs"][tab]["fields"]));
    m_draft.setJson(file, sheet);
}

} // namespace sheetsmith
