#include "app/plan_output.h"

#include "app/backup_commands.h"
#include "app/invocation.h"

#include <algorithm>

namespace sheetsmith::app {
namespace {

/// A value that is absent has no key.
Json plannedAsJson(const PlannedDocument& document)
{
    Json changes = Json::array();
    for (const FieldChange& change : document.changes) {
        Json described = Json::object({{"path", pathText(change.path)}, {"label", change.title}});
        described.set("before", change.before);
        described.set("after", change.after);
        changes.append(described);
    }
    return Json::object(
        {{"uuid", document.uuid.toString()}, {"name", document.name}, {"new", document.isNew()}, {"changes", changes}});
}

void printPlanned(Invocation& call, const QList<PlannedDocument>& documents)
{
    if (call.wantsJson()) {
        Json all = Json::array();
        for (const PlannedDocument& document : documents)
            all.append(plannedAsJson(document));
        call.console().printJson(all);
        return;
    }
    QList<QStringList> rows;
    for (const PlannedDocument& document : documents) {
        const QStringList head{document.uuid.toString(), document.name};
        if (document.changes.isEmpty())
            rows.append(head);
        for (const FieldChange& change : document.changes)
            rows.append(head + QStringList{pathText(change.path), change.beforeText, change.afterText});
    }
    call.console().printTable(rows);
}

} // namespace

ExitStatus carryOut(Invocation& call, const Plan& plan)
{
    QList<PlannedDocument> chosen = plan.documents;
    chosen.removeIf([](const PlannedDocument& document) { return !document.isChosen; });
    Console& console = call.console();
    if (!call.has("dry-run") && !chosen.isEmpty()) {
        backUpSmallWorld(call);
        applyPlan(call.world(), plan, console.progress()).orThrow();
    }

    printPlanned(call, chosen);
    console.tellNotices(plan.notices);
    for (const Error& refusal : plan.refusals)
        console.tellError(refusal);
    const qsizetype created =
        std::count_if(chosen.cbegin(), chosen.cend(), [](const PlannedDocument& each) { return each.isNew(); });
    console.tell(QObject::tr("Documents changed: %1, created: %2, unchanged: %3. Refusals: %4.")
                     .arg(chosen.size() - created)
                     .arg(created)
                     .arg(plan.unchanged)
                     .arg(plan.refusals.size()));
    if (call.has("dry-run"))
        console.tell(QObject::tr("This was a dry run: nothing was written."));
    return plan.refusals.isEmpty() ? ExitStatus::Done : ExitStatus::Refused;
}

} // namespace sheetsmith::app
