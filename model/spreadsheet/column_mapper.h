#pragma once

#include "model/spreadsheet/headings.h"
#include "model/spreadsheet/import_setup.h"
#include "model/spreadsheet/spreadsheet_export.h"

#include <optional>

namespace sheetsmith {

/// How far down a spreadsheet is read to tell what it holds.
inline constexpr qsizetype rowsSampled = 30;

/// The first rows that are not empty, down to the first of the fullest: the headings are not below that.
QList<qsizetype> possibleHeadingRows(const Spreadsheet& sheet);

/// Finds a spreadsheet's headings, and the field that each column fills, once the kind of its rows is known.
class ColumnMapper
{
    using Use = MappedColumn::Use;

public:
    ColumnMapper(const World& world, const ImportSetup& setup, OtherLanguages& languages, const Progress& progress);

    /// The row that names the most fields, and how many.
    std::pair<qsizetype, qsizetype> bestHeadingRow();
    QList<MappedColumn> columns();

private:
    bool isAddressHeading(const QString& heading) const;
    MappedColumn map(qsizetype column);
    bool takesNewKeys(const Path& path) const;
    bool isDerived(const Path& path) const;
    bool isHeld(const Path& path);
    template <typename Test>
    bool holdsAny(qsizetype column, const Test& test) const;
    bool holdsSubtypes(qsizetype column) const;
    bool holdsIds(qsizetype column) const;

    const World& m_world;
    const ImportSetup& m_setup;
    OtherLanguages& m_languages;
    const Progress& m_progress;
    HeadingReader m_headings;
    std::optional<QList<Column>> m_held;
};

} // namespace sheetsmith
