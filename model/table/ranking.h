#pragma once

#include "model/base/json.h"

namespace sheetsmith {

/// The place of each row in one column's order: numbers first, then texts as a reader of the language expects them.
/// Comparing texts is slow, so it is done once, and again only for the rows that change.
class Ranking
{
public:
    /// Each key is a number, a text, or absent for an empty cell.
    void set(const QList<qsizetype>& rows, const QList<Json>& keys, const QString& language);
    /// For other rows, each given by its former position, or by -1 if it is new.
    void rearrange(const QList<qsizetype>& formerRows);

    /// -1 for an empty cell.
    const QList<int>& ranks() const { return m_ranks; }

private:
    /// Every key that has been seen, in order.
    QList<Json> m_keys;
    QList<int> m_ranks;
};

} // namespace sheetsmith
