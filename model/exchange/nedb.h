#pragma once

#include "model/exchange/records.h"

/// Foundry's databases up to version 10: a JSON document on each line, where the last line for an id counts.
namespace sheetsmith {

/// A line that is damaged is a failure, and the others are read. `data` is read as `system`.
Records readNeDb(const QString& file);

/// The bytes of the database `base`, which need not exist, with these writes. Other documents keep their lines.
QByteArray neDbWith(const QString& base, const QList<DocumentWrite>& writes);

} // namespace sheetsmith
