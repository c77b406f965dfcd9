#pragma once

#include "model/base/result.h"

#include <QMap>
#include <QSet>
#include <QStringList>

namespace sheetsmith {

/// What an export is about to write, by path inside its folder.
struct ExportedFiles {
    QMap<QString, QByteArray> files;
    /// What it leaves out.
    QList<Error> notices;

    /// The files that the folder already has with other content.
    QStringList clashesIn(const QString& folder) const;
    /// All or none. It replaces the clashes, and touches nothing else in the folder.
    Status writeTo(const QString& folder) const;
};

/// `wanted`, with a number if `taken` has it in any case; it is then taken too.
QString takeFreeName(const QString& wanted, QSet<QString>& taken);

} // namespace sheetsmith
