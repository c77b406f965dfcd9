#pragma once

#include "model/table/column_offers.h"

class QWidget;

namespace sheetsmith::ui {

/// Lets the user add, remove and order columns. An empty list asks for the default ones; nothing if the user cancels.
std::optional<QList<Column>> askColumns(QWidget* parent, const QList<SchemaPtr>& schemas,
                                        const QList<ColumnOffer>& offers, const QList<Column>& columns);

} // namespace sheetsmith::ui
