#include "model/document/editing.h"
#include "model/document/levels.h"
#include "model/world/clash.h"
#include "model/world/commands.h"
#include "model/world/drafting.h"

namespace sheetsmith {
namespace {

QString labelOfChange(const World& world, const Uuid& uuid, const Json& source, const QList<Path>& paths)
{
    const QString name = displayName(uuid, source);
    if (paths.size() != 1 || paths.first().isEmpty())
        return QObject::tr("Change %1").arg(name);
    // The last label alone is often just "Value".
    const QStringList trail = world.schemaOf(uuid.kind(), source)->labelTrail(paths.first(), source);
    const QString field = trail.mid(std::max<qsizetype>(0, trail.size() - 2)).join(QString(" %1 ").arg(QChar(0x203A)));
    return field.isEmpty() ? QObject::tr("Change %1").arg(name) : QObject::tr("Change %1 of %2").arg(field, name);
}

QList<Path> pathsOf(const QList<Edit>& edits)
{
    QList<Path> paths;
    for (const Edit& edit : edits)
        paths.append(edit.action == Edit::Action::Set ? edit.path : parentPath(edit.path));
    return paths;
}

using Draft = std::function<Json(Drafter& drafter, const Json& source)>;

Result<Outcome> changeDocument(World& world, const Uuid& uuid, const QList<Path>& paths, const Draft& draft,
                               const QString& mergeKey = {})
{
    const auto source = world.source(uuid);
    return world.write(
        source ? labelOfChange(world, uuid, *source, paths) : QString(),
        [&](Writer& writer) {
            Drafter drafter(world, writer);
            // Read again under the lock, so that another program's edit is not written over.
            writer.put(uuid, draft(drafter, world.source(uuid).orThrow()));
        },
        mergeKey.isEmpty() ? QString() : uuid.toString() + ' ' + mergeKey);
}

} // namespace

Result<Outcome> editDocument(World& world, const Uuid& uuid, const QList<Edit>& edits, const QString& mergeKey)
{
    const auto draft = [&](Drafter& drafter, const Json& source) { return drafter.edited(uuid, source, edits); };
    return changeDocument(world, uuid, pathsOf(edits), draft, mergeKey);
}

GuardedEdit editUnlessChanged(World& world, const Uuid& uuid, const Seen& seen, const QList<Edit>& edits,
                              const QString& mergeKey)
{
    std::optional<Json> theirs;
    const auto draft = [&](Drafter& drafter, const Json& source) {
        const Json& present = source.at(seen.path);
        const bool agrees = edits.size() == 1 && edits.first().action == Edit::Action::Set &&
                            edits.first().path == seen.path && edits.first().value.sameValue(present);
        if (!present.sameValue(seen.value) && !agrees) {
            theirs = present;
            fail(QObject::tr("The field has changed in the meantime."));
        }
        return drafter.edited(uuid, source, edits);
    };
    const Result<Outcome> outcome = changeDocument(world, uuid, pathsOf(edits), draft, mergeKey);
    return {outcome, theirs};
}

Result<Outcome> updateDocument(World& world, const Uuid& uuid, const Json& update)
{
    return changeDocument(world, uuid, {},
                          [&](Drafter& drafter, const Json& source) { return drafter.updated(uuid, source, update); });
}

Result<Outcome> assignTexts(World& world, const Uuid& uuid, const QList<std::pair<Path, QString>>& texts)
{
    QList<Path> paths;
    for (const auto& assignment : texts)
        paths.append(assignment.first);
    return changeDocument(world, uuid, paths, [&](Drafter& drafter, const Json& source) {
        const SchemaPtr schema = world.schemaOf(uuid.kind(), source);
        QList<Edit> edits;
        for (const auto& assignment : texts) {
            Path path = assignment.first;
            const QString prefix = path.value(path.size() - 1).left(2);
            if (prefix == u"-=" || prefix == u"==")
                path.last().remove(0, 2);
            const auto value =
                guarded([&] { return prefix == u"-=" ? Json() : castText(*schema, source, path, assignment.second); });
            if (!value)
                fail(value.error().inDocument(nameAndUuid(uuid, source)));
            edits.append(Edit::set(path, *value));
        }
        return drafter.edited(uuid, source, edits);
    });
}

} // namespace sheetsmith
