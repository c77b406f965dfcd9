#include "model/table/ranking.h"

#include "model/base/sorting.h"

#include <QHash>

#include <numeric>

namespace sheetsmith {

void Ranking::set(const QList<qsizetype>& rows, const QList<Json>& keys, const QString& language)
{
    const QCollator collator = collatorFor(language);
    const auto isBefore = [&](const Json& a, const Json& b) {
        if (a.isNumber() || b.isNumber())
            return a.isNumber() && (!b.isNumber() || a.toNumber() < b.toNumber());
        return collator.compare(a.toString(), b.toString()) < 0;
    };

    QList<Json> distinct;
    QHash<std::pair<double, QString>, int> positions;
    QList<int> positionOfKey;
    for (const Json& key : keys) {
        const std::pair identity(key.toNumber(), key.toString());
        if (!key.isAbsent() && !positions.contains(identity)) {
            positions.insert(identity, int(distinct.size()));
            distinct.append(key);
        }
        positionOfKey.append(key.isAbsent() ? -1 : positions.value(identity));
    }
    QList<int> sorted(distinct.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::stable_sort(sorted.begin(), sorted.end(),
                     [&](int a, int b) { return isBefore(distinct.at(a), distinct.at(b)); });

    QList<Json> all;
    QList<int> rankOfFormer;
    QList<int> rankOfNew(distinct.size());
    const auto takeFormerUpTo = [&](qsizetype end) {
        while (rankOfFormer.size() < end) {
            all.append(m_keys.at(rankOfFormer.size()));
            rankOfFormer.append(int(all.size()) - 1);
        }
    };
    for (const int position : std::as_const(sorted)) {
        const Json& key = distinct.at(position);
        takeFormerUpTo(std::upper_bound(m_keys.cbegin() + rankOfFormer.size(), m_keys.cend(), key, isBefore) -
                       m_keys.cbegin());
        if (all.isEmpty() || isBefore(all.last(), key))
            all.append(key);
        rankOfNew[position] = int(all.size()) - 1;
    }
    takeFormerUpTo(m_keys.size());

    m_keys = all;
    for (int& rank : m_ranks)
        rank = rankOfFormer.value(rank, -1);
    for (qsizetype i = 0; i < rows.size(); ++i) {
        m_ranks.resize(std::max(m_ranks.size(), rows[i] + 1), -1);
        m_ranks[rows[i]] = rankOfNew.value(positionOfKey[i], -1);
    }
}

void Ranking::rearrange(const QList<qsizetype>& formerRows)
{
    QList<int> ranks;
    ranks.reserve(formerRows.size());
    for (const qsizetype row : formerRows)
        ranks.append(m_ranks.value(row, -1));
    m_ranks = ranks;
}

} // namespace sheetsmith
