#include "model/spreadsheet/column_mapper.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/catalog.h"

#include <algorithm>

namespace sheetsmith {

QList<qsizetype> possibleHeadingRows(const Spreadsheet& sheet)
{
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < sheet.rows.size() && rows.size() < rowsSampled; ++row) {
        if (filledCells(sheet.rows[row]) > 0)
            rows.append(row);
    }
    const auto fullest = std::max_element(rows.cbegin(), rows.cend(), [&](qsizetype a, qsizetype b) {
        return filledCells(sheet.rows[a]) < filledCells(sheet.rows[b]);
    });
    // In a list of names alone, a title is as wide as the heading.
    const bool isOneColumn = fullest == rows.cend() || filledCells(sheet.rows[*fullest]) == 1;
    return isOneColumn ? rows : rows.first(fullest - rows.cbegin() + 1);
}

ColumnMapper::ColumnMapper(const World& world, const ImportSetup& setup, OtherLanguages& languages,
                           const Progress& progress)
    : m_world(world)
    , m_setup(setup)
    , m_languages(languages)
    , m_progress(progress)
    , m_headings(world, schemasFor(world, setup), languages)
{}

std::pair<qsizetype, qsizetype> ColumnMapper::bestHeadingRow()
{
    const QList<qsizetype> rows = possibleHeadingRows(m_setup.sheet);
    const bool isOneColumn = filledCells(m_setup.sheet.rows.value(rows.value(rows.size() - 1))) == 1;
    std::pair<qsizetype, qsizetype> best(rows.value(isOneColumn ? 0 : rows.size() - 1), 0);
    for (const qsizetype row : rows) {
        const QStringList& cells = m_setup.sheet.rows[row];
        const qsizetype named = std::count_if(cells.begin(), cells.end(), [this](const QString& cell) {
            return isAddressHeading(cell.trimmed()) || !m_headings.fieldsNamed(cell.trimmed()).isEmpty();
        });
        if (named > best.second && (isOneColumn || filledCells(cells) > 1))
            best = {row, named};
    }
    return best;
}

QList<MappedColumn> ColumnMapper::columns()
{
    QList<MappedColumn> mapped;
    for (qsizetype column = 0; column < m_setup.sheet.rows.value(m_setup.headingRow).size(); ++column)
        mapped.append(map(column));
    return mapped;
}

bool ColumnMapper::isAddressHeading(const QString& heading) const
{
    return !isCollectionName(m_setup.kind) && heading.compare(u"uuid", Qt::CaseInsensitive) == 0;
}

MappedColumn ColumnMapper::map(qsizetype column)
{
    const QString heading = m_setup.heading(column);
    if (heading.isEmpty())
        return {};
    if (m_setup.isContinued(column) || Column::parse(heading).isFinal)
        return {Use::Skipped};
    if (isAddressHeading(heading))
        return {Use::Address};

    const Path spelled = parsePath(heading);
    const bool looksLikePath = !heading.contains(u' ') && !heading.front().isUpper();
    if (!m_headings.isPath(heading) && (looksLikePath || heading.startsWith(u"system.")) && isHeld(spelled))
        return {Use::Field, spelled};
    QList<Path> paths = m_headings.fieldsNamed(heading);
    // "Type" may be a weapon's own, and "ID" a number of the user's.
    if ((paths == QList<Path>{Path{"type"}} && !holdsSubtypes(column)) ||
        (paths == QList<Path>{Path{"_id"}} && heading != u"_id" && !holdsIds(column)))
        paths = m_headings.fieldsNamed(heading, paths.first());
    if (paths.size() > 1)
        return {Use::Ambiguous, {}, paths};
    if (paths.size() == 1)
        return {isDerived(paths.first()) ? Use::Skipped : Use::Field, paths.first()};
    if (!takesNewKeys(spelled))
        return {};
    return {Use::Field, looksLikePath || spelled.first() == u"system" ? spelled : Path{heading}};
}

/// Where no model says what the fields are.
bool ColumnMapper::takesNewKeys(const Path& path) const
{
    if (isCollectionName(m_setup.kind))
        return !m_world.catalog()->hasModel(m_setup.kind, {});
    const QList<SchemaPtr> schemas = schemasFor(m_world, m_setup);
    return path.size() > 1 && path.first() == u"system" &&
           std::any_of(schemas.begin(), schemas.end(),
                       [](const SchemaPtr& schema) { return schema->source() != ModelSource::ModelFile; });
}

bool ColumnMapper::isDerived(const Path& path) const
{
    bool isCalculated = false;
    for (const SchemaPtr& schema : schemasFor(m_world, m_setup)) {
        const FieldNode node = schema->nodeAt(path, {});
        if (node.role == FieldNode::Role::Declared && node.field->isPersisted())
            return false;
        isCalculated = isCalculated || !node.field->isPersisted();
    }
    return isCalculated && !m_held.value_or(QList<Column>()).contains(Column{path});
}

/// An export has columns for keys that no model declares, too.
bool ColumnMapper::isHeld(const Path& path)
{
    if (!m_held) {
        const QStringList& headings = m_setup.sheet.rows[m_setup.headingRow];
        const qsizetype column = headings.indexOf(isCollectionName(m_setup.kind) ? "_id" : "uuid");
        QList<Uuid> uuids;
        for (qsizetype row = m_setup.headingRow + 1; column >= 0 && row < m_setup.sheet.rows.size(); ++row) {
            const QString cell = m_setup.sheet.cell(row, column).trimmed();
            const Uuid uuid = isCollectionName(m_setup.kind) ? Uuid({}, m_setup.kind, cell) : Uuid::parse(cell);
            if (!uuid.isNull() && m_world.source(uuid))
                uuids.append(uuid);
        }
        m_held = heldColumns(m_world, uuids, m_progress);
    }
    return m_held->contains(Column{path});
}

/// Also true if the column is empty.
template <typename Test>
bool ColumnMapper::holdsAny(qsizetype column, const Test& test) const
{
    bool isEmpty = true;
    for (qsizetype row = m_setup.headingRow + 1; row < m_setup.sheet.rows.size(); ++row) {
        const QString cell = m_setup.sheet.cell(row, column).trimmed();
        if (!cell.isEmpty() && test(cell))
            return true;
        isEmpty = isEmpty && cell.isEmpty();
    }
    return isEmpty;
}

bool ColumnMapper::holdsSubtypes(qsizetype column) const
{
    const DocumentKind* kind = findKind(m_setup.kind);
    return !kind || !kind->typed || m_setup.type.isEmpty() || holdsAny(column, [this](const QString& cell) {
        return !subtypeNamed(m_world, m_setup.kind, cell, m_languages).isEmpty();
    });
}

bool ColumnMapper::holdsIds(qsizetype column) const
{
    return holdsAny(column, [this](const QString& cell) {
        return isDocumentId(cell) || m_world.source(Uuid({}, m_setup.kind, cell));
    });
}

} // namespace sheetsmith
