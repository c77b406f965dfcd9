#include "model/history/deletions.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/history/versions.h"
#include "model/store/history_table.h"
#include "model/store/store.h"

#include <QSet>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr auto emptiedSetting = "trashEmptiedAtStep";
constexpr auto restoredSetting = "restoredFromTrash";

QString keyOfDeletion(const Deletion& deletion)
{
    return QString::number(deletion.step.key) + ' ' + deletion.uuid.toString();
}

/// The same for a document wherever it is put.
QString fingerprintOf(const Uuid& uuid, Json source)
{
    for (const QString& key : automaticKeys() + QStringList{"folder", "ownership"})
        source.remove(key);
    return uuid.kind() + idFrom(writeJson(source));
}

/// The outermost documents that `version` has and `other` lacks.
QList<Level> levelsBeyond(const Uuid& top, const Json& version, const Json& other)
{
    QSet<Uuid> shared;
    for (const Level& level : levelsOf(top, other))
        shared.insert(level.uuid);
    QList<Level> levels = levelsOf(top, version);
    levels.removeIf([&](const Level& level) {
        return shared.contains(level.uuid) || (level.uuid.isEmbedded() && !shared.contains(level.uuid.parent()));
    });
    return levels;
}

} // namespace

QList<Deletion> deletionsIn(Store& store, const Progress& progress)
{
    const HistoryTable history = store.history();
    const auto emptied = qint64(store.setting(emptiedSetting).toNumber());
    const QList<Uuid> tops = history.comingsAndGoingsAfter(emptied);
    QList<std::pair<Deletion, QString>> departures;
    // A move is a deletion and a creation in one step.
    QHash<std::pair<qint64, QString>, int> arrivals;
    for (qsizetype i = 0; i < tops.size(); ++i) {
        progress.report(i, tops.size(), QObject::tr("Reading the history"));
        QHash<Uuid, QString> nextAtAddress;
        for (const auto& [step, before, after] : transitionsOf(store, tops[i])) {
            if (step.key <= emptied)
                break;
            for (const Level& level : levelsBeyond(tops[i], before, after)) {
                if (const QString print = fingerprintOf(level.uuid, level.source);
                    nextAtAddress.take(level.uuid) != print)
                    departures.emplaceBack(Deletion{level.uuid, step, before}, print);
            }
            for (const Level& level : levelsBeyond(tops[i], after, before)) {
                const QString print = fingerprintOf(level.uuid, level.source);
                nextAtAddress.insert(level.uuid, print);
                ++arrivals[std::pair(step.key, print)];
            }
        }
    }

    const Json restored = store.setting(restoredSetting);
    QList<Deletion> deletions;
    for (const auto& [deletion, print] : std::as_const(departures)) {
        const bool wasMoved = arrivals[std::pair(deletion.step.key, print)]-- > 0;
        if (!wasMoved && !history.isInForce(qint64(restored[keyOfDeletion(deletion)].toNumber())))
            deletions.append(deletion);
    }
    std::stable_sort(deletions.begin(), deletions.end(),
                     [](const Deletion& a, const Deletion& b) { return a.step.key > b.step.key; });
    return deletions;
}

void noteRestored(Store& store, const Deletion& deletion, const Uuid& address, const Json& source, qint64 restoredBy)
{
    const QList<Transition> past = transitionsOf(store, deletion.uuid.top());
    const bool wasVacantSince = std::none_of(past.begin(), past.end(), [&](const Transition& each) {
        return each.step.key > deletion.step.key && levelIn(deletion.uuid, each.before).isObject();
    });
    const bool holderStayed = !address.isEmbedded() || levelIn(address.parent(), past.value(0).before).isObject();
    if (address == deletion.uuid && wasVacantSince && holderStayed &&
        fingerprintOf(address, source) == fingerprintOf(address, levelIn(address, deletion.top)))
        return;
    Json restored = store.setting(restoredSetting);
    restored.set(keyOfDeletion(deletion), restoredBy);
    store.setSetting(restoredSetting, restored);
}

void forgetPrunedDeletions(Store& store, qint64 lastPruned)
{
    QList<JsonMember> notes = store.setting(restoredSetting).members();
    if (notes.removeIf([=](const JsonMember& note) { return note.key.section(' ', 0, 0).toLongLong() <= lastPruned; }))
        store.setSetting(restoredSetting, Json::object(notes));
}

void noteTrashEmptied(Store& store)
{
    store.setSetting(emptiedSetting, store.steps().nextToUndo().value_or(LoggedStep()).key);
}

} // namespace sheetsmith
