#pragma once

#include "model/exchange/records.h"

/// Foundry's databases since version 11. Every failure calls fail(), naming the database.
namespace sheetsmith {

bool isLevelDb(const QString& folder);
/// Whether another program has it open.
bool isLevelDbInUse(const QString& folder);

/// Reads from a copy, since opening a database rewrites its files. Each record has its `_key`.
Records readLevelDb(const QString& folder);

/// Makes the new folder `target`: the database `base` with these writes. Without a base it holds only them.
void writeLevelDb(const QString& target, const QList<DocumentWrite>& writes, const QString& base = {});

} // namespace sheetsmith
