#include "model/repair/fixing.h"

#include "model/document/levels.h"
#include "model/package/catalog.h"
#include "model/repair/diagnosis.h"
#include "model/repair/link_mender.h"

#include <QMap>

#include <algorithm>
#include <tuple>

namespace sheetsmith {
namespace {

/// Removing a list's entry renumbers those after it, so removals come last, from the inside and from the end.
bool isAppliedEarlier(const Edit& left, const Edit& right)
{
    const auto rank = [](const Edit& edit) {
        return std::tuple(edit.value.isAbsent(), -edit.path.size(), -indexOfKey(edit.path.last()));
    };
    return rank(left) < rank(right);
}

QList<Edit> mendingEdits(const DocumentSchema& schema, const Json& source, const QList<const Problem*>& problems)
{
    QMap<Path, Json> values;
    for (const Problem* problem : problems) {
        if (problem->fix == Fix::Relink)
            continue;
        if (const Diagnosis now = diagnose(schema, source, problem->path); now.fix == problem->fix)
            values.insert(problem->path, now.value);
    }
    for (const Problem* problem : problems) {
        if (problem->fix != Fix::Relink)
            continue;
        const QString text = values.value(problem->path, source.at(problem->path)).toString();
        if (const QString mended = relinked(text, problem->brokenAddress, problem->mendedAddress); mended != text)
            values.insert(problem->path, mended);
    }
    QList<Edit> edits;
    for (auto each = values.cbegin(); each != values.cend(); ++each) {
        // What replaces a whole value covers its parts, whose paths sort right after it.
        if (edits.isEmpty() || !startsWith(each.key(), edits.last().path))
            edits.append(Edit::set(each.key(), each.value()));
    }
    std::stable_sort(edits.begin(), edits.end(), isAppliedEarlier);
    return edits;
}

/// The text around a link would hide what changes, so the preview shows only the addresses.
void showAddresses(FieldChange& change, const QList<const Problem*>& problems)
{
    const auto shortened = [](const QString& address) {
        return address.startsWith("Compendium.") ? address.section('.', 1) : address;
    };
    QStringList broken;
    QStringList mended;
    for (const Problem* problem : problems) {
        if (!startsWith(problem->path, change.path))
            continue;
        if (problem->fix != Fix::Relink)
            return;
        broken.append(shortened(problem->brokenAddress));
        mended.append(shortened(problem->mendedAddress));
    }
    if (!broken.isEmpty()) {
        change.beforeText = broken.join(", ");
        change.afterText = mended.join(", ");
    }
}

} // namespace

Result<Plan> planFixes(const World& world, const QList<Problem>& problems, const Progress& progress)
{
    return guarded([&] {
        QList<Uuid> uuids;
        QHash<Uuid, QList<const Problem*>> fixable;
        for (const Problem& problem : problems) {
            if (problem.fix == Fix::None)
                continue;
            if (!fixable.contains(problem.uuid))
                uuids.append(problem.uuid);
            fixable[problem.uuid].append(&problem);
        }
        Planner planner(world, QObject::tr("Fix problems"));
        for (qsizetype i = 0; i < uuids.size(); ++i) {
            progress.report(i, uuids.size(), QObject::tr("Working out the fixes"));
            const Uuid& uuid = uuids.at(i);
            const Result<Json> source = world.source(uuid);
            if (!source) {
                planner.refuse(source.error());
                continue;
            }
            const SchemaPtr schema = world.catalog()->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), *source));
            planner.edit(uuid, mendingEdits(*schema, *source, fixable.value(uuid)));
        }
        Plan plan = planner.plan();
        for (PlannedDocument& document : plan.documents) {
            for (FieldChange& change : document.changes)
                showAddresses(change, fixable.value(document.uuid));
        }
        return plan;
    });
}

} // namespace sheetsmith
