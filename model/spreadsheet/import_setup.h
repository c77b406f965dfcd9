#pragma once

#include "model/base/progress.h"
#include "model/spreadsheet/other_languages.h"
#include "model/spreadsheet/spreadsheet.h"

namespace sheetsmith {

/// The field that one column of a spreadsheet fills.
struct MappedColumn {
    enum class Use {
        /// Left out, with a notice.
        Unknown,
        /// Left out without one: by the user, for holding derived values, or for going on with the column before it.
        Skipped,
        /// Stops the import until the user has chosen among `candidates`.
        Ambiguous,
        /// It holds UUIDs.
        Address,
        Field,
    };

    Use use = Use::Unknown;
    Path path = {};
    QList<Path> candidates = {};
};

/// How to import one spreadsheet. completeSetup() works out what is left unset.
struct ImportSetup {
    Spreadsheet sheet;
    QString kind = {};
    /// For rows that name no subtype themselves. A name is then matched only within this subtype.
    QString type = {};
    /// Where documents are looked for and created; empty for the world's own. Unset, they are looked for everywhere.
    std::optional<QString> pack = {};
    qsizetype headingRow = -1;
    /// One for each heading.
    QList<MappedColumn> columns = {};
    /// Null: as the file's numbers show it.
    QChar decimalSign = {};

    QString heading(qsizetype column) const { return sheet.cell(headingRow, column).trimmed(); }
    bool isContinued(qsizetype column) const { return column > 0 && heading(column).endsWith(continuedHeading({})); }
    /// -1 if there is none.
    qsizetype addressColumn() const;
    qsizetype columnOf(const Path& path) const;
};

/// The kind that the file's UUIDs, its subtypes, the pack or the file's name tell of. Empty if none does.
QString kindOfRows(const World& world, const ImportSetup& setup);
/// How many of the documents in the file's UUID column are of each subtype. Calls fail().
QHash<QString, int> subtypesAddressed(const World& world, const ImportSetup& setup);
/// What a new collection for the rows would be called. Empty if there can be none.
QString newCollectionFor(const World& world, const Spreadsheet& sheet);
/// The subtype of a kind with that key, or that label in any language. Empty if there is none. Calls fail() for two.
QString subtypeNamed(const World& world, const QString& kind, const QString& text, OtherLanguages& languages);
/// Those whose fields the columns can fill.
QList<SchemaPtr> schemasFor(const World& world, const ImportSetup& setup);

Result<ImportSetup> completeSetup(const World& world, ImportSetup setup, const Progress& progress = Progress());
/// For a file that does not say what it holds: the kind and subtype whose name or fields suit it best.
Result<ImportSetup> withLikeliestType(const World& world, ImportSetup setup, const Progress& progress = Progress());

} // namespace sheetsmith
