#pragma once

#include "model/exchange/export.h"
#include "model/table/column.h"

namespace sheetsmith {

struct SpreadsheetStyle {
    bool isTabbed = false;
    /// With ',' a CSV file has semicolons, as Excel expects wherever that is the decimal sign.
    QChar decimalSign = u'.';

    QString suffix() const { return isTabbed ? "tsv" : "csv"; }
};

/// The name, the subtype, the image, and each field that any of the documents holds, in the sheets' order. A list, or a
/// map by ids, is one column. Bookkeeping and embedded documents are left out. Calls fail().
QList<Column> heldColumns(const World& world, const QList<Uuid>& uuids, const Progress& progress = Progress());

/// One file, with a first column by which an import finds each document again. Without `columns`, heldColumns().
Status exportSpreadsheet(const World& world, const QList<Entry>& entries, const QList<Column>& columns,
                         const QString& file, const SpreadsheetStyle& style, const Progress& progress = Progress());

/// What the packs and collections of ExportOptions::packs hold, without folders.
Result<QList<Entry>> documentsOfPacks(const World& world, const QStringList& packs);

/// `folder/<pack>.csv` for each pack and collection that the entries are in. A file that it replaces is kept in the
/// report's backup, since it may hold edits.
Result<ExportReport> exportSpreadsheets(const World& world, const QList<Entry>& entries, const QList<Column>& columns,
                                        const QString& folder, const SpreadsheetStyle& style, bool dryRun = false,
                                        const Progress& progress = Progress());

} // namespace sheetsmith
