#pragma once

#include <QMap>
#include <QStringList>

namespace sheetsmith::test {

/// Contents by name, for comparing.
using DiskState = QMap<QString, QByteArray>;

/// Every file at any depth, hidden ones too. A folder has a slash after its name, and a link holds where it leads.
DiskState filesAt(const QString& folder);
/// Makes a folder hold just that.
void restoreFiles(const QString& folder, const DiskState& files);

/// What the tables of a world hold, without times and random keys. Under "integrity" is SQLite's verdict.
DiskState tablesOf(const QString& world);

/// The names under which two states differ.
QStringList differences(const DiskState& a, const DiskState& b);

} // namespace sheetsmith::test
