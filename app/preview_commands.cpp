#include "app/preview_commands.h"

#include "app/invocation.h"
#include "model/world/refresh.h"
#include "model/world/type_change.h"

namespace sheetsmith::app {
namespace {

QString cutShort(const QString& text)
{
    constexpr qsizetype longest = 48;
    return text.size() > longest ? text.left(longest - 1) + QChar(0x2026) : text;
}

Json nullIfAbsent(const Json& value)
{
    return value.isAbsent() ? Json(nullptr) : value;
}

/// Applies --take or --keep. The longer of two paths wins, so the options' order does not matter.
void decideByPath(const Invocation& call, RefreshPlan& plan)
{
    QMap<Path, Difference::Choice> choices;
    for (const QString& text : call.values("take"))
        choices.insert(parsePath(text), Difference::Choice::Take);
    for (const QString& text : call.values("keep")) {
        if (call.values("take").contains(text))
            failUsage(QObject::tr("%1 is given to both --take and --keep.").arg(text));
        choices.insert(parsePath(text), Difference::Choice::Keep);
    }
    for (auto each = choices.cbegin(); each != choices.cend(); ++each) {
        bool matched = false;
        for (CopyRefresh& copy : plan.copies) {
            for (Difference& difference : copy.differences) {
                if (!startsWith(difference.path, each.key()))
                    continue;
                difference.choice = each.value();
                matched = true;
            }
        }
        if (!matched)
            call.console().tell(QObject::tr("No copy differs from its source in %1.").arg(pathText(each.key())));
    }
}

void printRefresh(Invocation& call, const RefreshPlan& plan)
{
    const QStringList kinds{"update", "clash", "question", "local"};
    const QStringList choices{"open", "keep", "take"};
    Json fields = Json::array();
    QList<QStringList> rows;
    QList<qsizetype> counts(choices.size());
    for (const CopyRefresh& copy : plan.copies) {
        for (const Difference& difference : copy.differences) {
            const QString& kind = kinds[int(difference.kind)];
            const QString& choice = choices[int(difference.choice)];
            ++counts[int(difference.choice)];
            if (call.wantsJson()) {
                fields.append(Json::object({{"uuid", copy.uuid.toString()},
                                            {"source", copy.source.toString()},
                                            {"path", pathText(difference.path)},
                                            {"kind", kind},
                                            {"choice", choice},
                                            {"here", nullIfAbsent(itemValue(copy.data, difference.path))},
                                            {"there", nullIfAbsent(itemValue(copy.sourceData, difference.path))}}));
            } else {
                const DifferenceText text =
                    describeDifference(call.world(), difference.path, copy.data, copy.sourceData);
                rows.append(
                    {choice, kind, copy.title, pathText(difference.path), cutShort(text.here), cutShort(text.source)});
            }
        }
    }
    if (call.wantsJson())
        call.console().printJson(fields);
    else
        call.console().printTable(rows);
    const qsizetype open = counts[int(Difference::Choice::Open)];
    call.console().tell(QObject::tr("Copies: %1. Fields taken from the source: %2, kept: %3, open: %4.")
                            .arg(plan.copies.size())
                            .arg(counts[int(Difference::Choice::Take)])
                            .arg(counts[int(Difference::Choice::Keep)])
                            .arg(open));
    if (open > 0)
        call.console().tell(
            QObject::tr("Open fields stay as they are. Decide with --take, --keep, --take-all or --keep-all."));
}

} // namespace

ExitStatus runRefresh(Invocation& call)
{
    const QStringList named = call.argumentsFrom(1);
    if (named.isEmpty() != call.has("all"))
        failUsage(QObject::tr("Give either UUID or --all."));
    if (call.has("take-all") && call.has("keep-all"))
        failUsage(QObject::tr("Give --take-all or --keep-all, not both."));
    World& world = call.world();
    QList<Uuid> targets;
    for (const QString& text : named)
        targets.append(world.resolve(text).orThrow().uuid);

    RefreshPlan plan = planRefresh(world, targets, call.console().progress()).orThrow();
    if (call.has("take-all") || call.has("keep-all"))
        plan.decideAll(call.has("take-all") ? Difference::Choice::Take : Difference::Choice::Keep);
    decideByPath(call, plan);
    call.console().tellNotices(plan.orphans);
    if (!call.has("dry-run"))
        call.console().tellNotices(refreshCopies(world, plan, call.console().progress()).orThrow().notices);
    printRefresh(call, plan);
    return ExitStatus::Done;
}

ExitStatus runChangeType(Invocation& call)
{
    World& world = call.world();
    const Uuid uuid = world.resolve(call.argument(1)).orThrow().uuid;
    QString type = call.argument(2);
    if (type.startsWith(uuid.kind() + '.'))
        type = type.section('.', 1);
    const Json before = world.source(uuid).orThrow();
    const TypeChange change = planTypeChange(world, uuid, type).orThrow();
    if (!call.has("dry-run"))
        call.console().tellNotices(changeType(world, uuid, type).orThrow().notices);

    const QStringList fates{"dropped", "converted", "kept"};
    Json fields = Json::array();
    QList<QStringList> rows;
    for (const FieldFate& field : change.fields) {
        const QString& fate = fates[int(field.kind)];
        fields.append(Json::object({{"path", pathText(field.path)},
                                    {"label", field.label},
                                    {"fate", fate},
                                    {"before", before.at(field.path)},
                                    {"after", nullIfAbsent(change.data.at(field.path))}}));
        rows.append({fate, pathText(field.path), field.label, cutShort(field.before), cutShort(field.after)});
    }
    if (call.wantsJson())
        call.console().printJson(fields);
    else
        call.console().printTable(rows);
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
