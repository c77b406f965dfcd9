#include "model/bulk/plan.h"

#include "model/base/pipeline.h"
#include "model/document/html_guard.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/store/store.h"
#include "model/world/drafting.h"
#include "model/world/places.h"

namespace sheetsmith {
namespace {

/// What the writer will make of a drafted level: it sanitizes, and leaves out what the user may not change.
Json asItWillBeStored(const World& world, const Uuid& uuid, const Json& before, const Json& drafted,
                      QList<Error>& notices)
{
    QList<Error> told;
    const SchemaPtr schema = world.catalog()->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), drafted));
    Json after = sanitizeChanges(*schema, before, drafted, told);
    if (const Access access = world.access(); !access.isAdmin()) {
        const Json stored = world.store().documents().source(uuid.top()).parsed();
        Json top = access.visible(uuid.top(), stored);
        top.setAt(locate(uuid, top).value_or(Path()), after);
        top = access.visible(uuid.top(), access.permitted(uuid.top(), stored, top, told));
        after = top.at(locate(uuid, top).value_or(Path()));
    }
    for (const Error& notice : std::as_const(told))
        notices.append(notice.document.isEmpty() ? notice.inDocument(nameAndUuid(uuid, drafted)) : notice);
    return after;
}

/// Those that are chosen, with the levels of one top-level document together.
QList<QList<const PlannedDocument*>> byTopLevel(const Plan& plan)
{
    QList<QList<const PlannedDocument*>> groups;
    QHash<Uuid, qsizetype> positions;
    for (const PlannedDocument& document : plan.documents) {
        if (!document.isChosen)
            continue;
        const qsizetype position = positions.value(document.uuid.top(), groups.size());
        positions.insert(document.uuid.top(), position);
        groups.resize(std::max(groups.size(), position + 1));
        groups[position].append(&document);
    }
    return groups;
}

Json withPlanned(Drafter& drafter, Json top, const PlannedDocument& planned)
{
    const std::optional<Path> place = top.isAbsent() ? std::nullopt : locate(planned.uuid, top);
    if (planned.isNew() && !place)
        return planned.created;
    const QString changed = QObject::tr("This was changed after the preview was made, so nothing was applied.");
    if (planned.isNew() || !place)
        fail(Error{changed}.inDocument(planned.name));
    const Json source = top.at(*place);
    for (const FieldChange& change : planned.changes) {
        if (source.at(change.path) != change.before)
            fail(Error{changed}.inDocument(nameAndUuid(planned.uuid, source)).atField(pathText(change.path)));
    }
    top.setAt(*place, drafter.edited(planned.uuid, source, planned.edits));
    return top;
}

} // namespace

Planner::Planner(const World& world, const QString& label)
    : m_world(world)
    , m_plan{label}
{}

Status Planner::tryEdit(const Uuid& uuid, const QList<Edit>& edits)
{
    if (edits.isEmpty()) {
        ++m_plan.unchanged;
        return {};
    }
    return guarded([&] {
        QList<Error> notices;
        const Json before = m_world.source(uuid).orThrow();
        const Json after =
            asItWillBeStored(m_world, uuid, before, Drafter(m_world, notices).edited(uuid, before, edits), notices);
        m_plan.notices += notices;
        if (after == before) {
            ++m_plan.unchanged;
            return;
        }
        QString name = displayName(uuid, before);
        if (uuid.isEmbedded())
            name = QString("%1 (%2)").arg(name, displayName(uuid.top(), m_world.source(uuid.top()).orThrow()));
        m_plan.documents.append(
            {uuid, name, fieldChanges(*m_world.schemaOf(uuid.kind(), after), before, after), edits});
    });
}

Status Planner::tryCreate(const QString& kind, const QString& type, const Json& data, const Place& place)
{
    return guarded([&] {
        checkPlace(m_world, place, kind, type);
        Uuid uuid(place.pack, kind, data["_id"].toString());
        if (!isDocumentId(uuid.id()) || m_newDocuments.contains(uuid) || m_world.store().documents().keyOf(uuid) != 0)
            uuid = {place.pack, kind, randomId()};
        Json given = place.folder.isEmpty() ? data : inFolder(data, place.folder);
        given.remove("_id");
        QList<Error> notices;
        const Json created = Drafter(m_world, notices).created(uuid, type, given);
        const Json stored = asItWillBeStored(m_world, uuid, {}, created, notices);
        // The initial values of all other fields would bury those that the user gave.
        QList<FieldChange> changes;
        const SchemaPtr schema = m_world.schemaOf(kind, stored);
        for (const FieldChange& change : fieldChanges(*schema, {}, stored)) {
            if (!given.at(change.path).isAbsent() || given.contains(pathText(change.path)))
                changes.append(change);
        }
        m_plan.notices += notices;
        m_newDocuments.insert(uuid);
        m_plan.documents.append({uuid, displayName(uuid, stored), changes, {}, created});
    });
}

void Planner::edit(const Uuid& uuid, const QList<Edit>& edits)
{
    if (const Status status = tryEdit(uuid, edits); !status)
        refuse(status.error());
}

Result<Outcome> applyPlan(World& world, const Plan& plan, const Progress& progress)
{
    const auto groups = byTopLevel(plan);
    return world.write(plan.label, [&](Writer& writer) {
        // The plan has told of these already.
        QList<Error> notices;
        Drafter drafter(world, notices);
        const auto catalog = world.catalog();
        struct Versions {
            Uuid uuid;
            Json before;
            Json after;
        };
        pipeline(
            groups.size(),
            [&](qsizetype i) {
                const Uuid uuid = groups[i].first()->uuid.top();
                const Json stored = world.store().documents().source(uuid).parsed();
                Json top = stored.isAbsent() ? stored : world.access().visible(uuid, stored);
                for (const PlannedDocument* planned : groups[i])
                    top = withPlanned(drafter, top, *planned);
                return Versions{uuid, stored, top};
            },
            [&](const Versions& versions) { return revise(*catalog, versions.uuid, versions.before, versions.after); },
            [&](qsizetype i, Result<Revision> result) {
                progress.report(i, groups.size(), plan.label);
                Revision revision = writer.admit(std::move(result).orThrow()).orThrow();
                revision.notices.clear();
                writer.apply(revision, Writer::Rules::Admitted);
                if (groups[i].first()->isNew())
                    writer.addCreated(groups[i].first()->uuid);
            });
    });
}

} // namespace sheetsmith
