#include "app/fix_command.h"

#include "app/invocation.h"
#include "app/plan_output.h"
#include "app/selection.h"
#include "model/repair/fixing.h"

#include <QSet>

namespace sheetsmith::app {
namespace {

QStringList wantedFixes(const Invocation& call)
{
    QStringList known;
    for (const Fix fix : {Fix::Cast, Fix::Reset, Fix::Drop, Fix::Relink})
        known.append(fixName(fix));
    for (const QString& name : call.values("only")) {
        if (!known.contains(name))
            failUsage(QObject::tr("--only: there is no fix “%1”. The fixes are: %2.").arg(name, known.join(", ")));
    }
    return call.has("only") ? call.values("only") : known;
}

QList<Problem> problemsToFix(Invocation& call)
{
    const World& world = call.world();
    QList<Problem> problems;
    for (const QString& uuid : call.argumentsFrom(1))
        problems += problemsOf(world, world.resolve(uuid).orThrow().uuid).orThrow();
    if (call.argumentsFrom(1).isEmpty())
        problems = findProblems(world, call.console().progress()).orThrow();
    if (call.has("type") || call.has("pack") || call.has("search") || call.has("where")) {
        QSet<Uuid> selected;
        for (const Entry& entry : selectedDocuments(call))
            selected.insert(entry.uuid);
        problems.removeIf([&](const Problem& problem) { return !selected.contains(problem.uuid.top()); });
    }
    return problems;
}

} // namespace

ExitStatus runFix(Invocation& call)
{
    const QStringList wanted = wantedFixes(call);
    QList<Problem> problems = problemsToFix(call);
    const qsizetype left = problems.removeIf([](const Problem& problem) { return problem.fix == Fix::None; });
    problems.removeIf([&](const Problem& problem) { return !wanted.contains(fixName(problem.fix)); });
    const ExitStatus status = carryOut(call, planFixes(call.world(), problems, call.console().progress()).orThrow());
    if (left > 0)
        call.console().tell(
            QObject::tr("Problems without a plain fix: %1. The command validate lists them.").arg(left));
    return status;
}

} // namespace sheetsmith::app
