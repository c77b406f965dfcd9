#pragma once

#include "model/package/localizer.h"

namespace sheetsmith {

/// Finds texts of the packages that plainly name a field which the model leaves without a label. Immutable.
class FieldNames
{
public:
    explicit FieldNames(const Localizer& localizer);

    /// A localization key, or nothing. The pattern counts from `system`.
    QString keyFor(const Path& pattern) const;

private:
    /// "range.units" for GAME.RANGE.FIELDS.range.units.label. The key is empty where two such texts disagree.
    QHash<QString, QString> m_byPath;
    /// "hitpoints" for GAME.HitPoints, with its English text.
    QHash<QString, std::pair<QString, QString>> m_byWord;
};

} // namespace sheetsmith
