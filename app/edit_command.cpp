#include "app/edit_command.h"

#include "app/invocation.h"
#include "app/plan_output.h"
#include "app/selection.h"
#include "model/bulk/operation_plan.h"

#include <algorithm>

namespace sheetsmith::app {
namespace {

Operation::Rounding roundingOption(const Invocation& call)
{
    using enum Operation::Rounding;
    const QMap<QString, Operation::Rounding> ways{{"nearest", Nearest}, {"down", Down}, {"up", Up}, {"none", None}};
    if (call.has("round") && !ways.contains(call.value("round")))
        failUsage(QObject::tr("--round takes nearest, down, up or none."));
    return ways.value(call.value("round"), AsField);
}

QList<Operation> operationsGiven(const Invocation& call)
{
    QList<Operation> operations;
    for (const QString& text : call.argumentsFrom(1)) {
        const Result<Operation> operation = parseOperation(text);
        if (!operation)
            failUsage(operation.error().cause);
        operations.append(*operation);
        operations.last().rounding = roundingOption(call);
    }
    for (const QString& text : call.values("remove")) {
        if (text.isEmpty())
            failUsage(QObject::tr("--remove needs a path."));
        operations.append(Operation{Operation::Kind::Remove, parsePath(text)});
    }
    if (operations.isEmpty())
        failUsage(QObject::tr("Give a CHANGE, such as system.hp.max+=10%, or --remove."));
    return operations;
}

} // namespace

ExitStatus runEdit(Invocation& call)
{
    const QList<Operation> operations = operationsGiven(call);
    // An unset shell variable must not stand for every document.
    const QStringList selectors{"type", "pack", "search", "where"};
    const auto isEmpty = [&](const QString& option) {
        return call.has(option) && call.value(option).trimmed().isEmpty();
    };
    if (const auto empty = std::find_if(selectors.begin(), selectors.end(), isEmpty); empty != selectors.end())
        failUsage(QObject::tr("--%1 is empty.").arg(*empty));
    if (std::none_of(selectors.begin(), selectors.end(), [&](const QString& option) { return call.has(option); }))
        failUsage(QObject::tr("Say which documents to change, with --type, --pack, --search or --where."));

    QList<Uuid> uuids;
    for (const Entry& entry : selectedDocuments(call))
        uuids.append(entry.uuid);
    if (uuids.isEmpty())
        call.console().tell(QObject::tr("No document matches."));
    return carryOut(call, planOperations(call.world(), uuids, operations, call.console().progress()).orThrow());
}

} // namespace sheetsmith::app
