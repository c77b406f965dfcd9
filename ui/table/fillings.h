#pragma once

#include "model/bulk/plan.h"
#include "ui/table/table_reader.h"

#include <QMap>

namespace sheetsmith::ui {

/// What goes into one cell: text that its field reads, or else a value.
struct Filling {
    int column = 0;
    std::optional<QString> text = {};
    Json value = {};
};
/// By the snapshot's shown rows.
using Fillings = QMap<int, QList<Filling>>;

/// The one that a spreadsheet on this computer reads and writes numbers with.
QChar clipboardDecimalSign();

/// A cell that cannot take its filling is among the plan's refusals.
Result<Plan> planFillings(const World& world, const QString& label, const TableSnapshot& snapshot,
                          const Fillings& fillings, const Progress& progress);

} // namespace sheetsmith::ui
