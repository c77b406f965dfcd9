#pragma once

#include "model/table/table.h"

namespace sheetsmith {

/// What a table shows of its rows, and how.
struct Arrangement {
    /// Empty for the default ones.
    QList<Column> columns = {};
    /// In pixels, by Column::text(). A column that is not here fits its content.
    QHash<QString, int> widths = {};
    QList<SortKey> order = {};
    Filter filter = {};
};

struct SavedView {
    QString name;
    /// The window's name for a part of the library.
    QString place;
    /// A search over everything, instead of the place.
    QString words;
    Arrangement arrangement;
};

/// The views of the world's present user, by name.
QList<SavedView> savedViews(const World& world);
/// Replaces the one of the same name. Views are no documents: saving one is no undo step.
Status saveView(World& world, const SavedView& view);
Status removeView(World& world, const QString& name);

/// How the present user last had the table of a place.
Arrangement lastArrangement(const World& world, const QString& place);
Status rememberArrangement(World& world, const QString& place, const Arrangement& arrangement);

} // namespace sheetsmith
