#include "model/spreadsheet/spreadsheet_import.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/spreadsheet/cell_numbers.h"
#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/row_matcher.h"
#include "model/table/column_offers.h"

#include <QFileInfo>

#include <algorithm>

namespace sheetsmith {
namespace {

/// What the file's numbers agree on. If none tells, commas between cells speak for decimal points and semicolons for
/// decimal commas, unless a number has the other sign.
QChar decimalSignOfFile(const World& world, const ImportSetup& setup)
{
    const QList<SchemaPtr> schemas = schemasFor(world, setup);
    QSet<QChar> shown;
    QSet<QChar> doubtful;
    for (qsizetype column = 0; column < setup.columns.size(); ++column) {
        if (setup.columns[column].use != MappedColumn::Use::Field)
            continue;
        const FieldPtr field = offerOf(schemas, {setup.columns[column].path}).node.field;
        for (qsizetype row = setup.headingRow + 1; field->fits(0) && row < setup.sheet.rows.size(); ++row) {
            const QString cell = setup.sheet.cell(row, column);
            if (cell.contains(u'.') || cell.contains(u',')) {
                shown.insert(decimalSignOf(cell));
                doubtful.insert(doubtfulSignOf(cell));
            }
        }
    }
    shown.remove({});
    if (!shown.isEmpty())
        return shown.size() == 1 ? *shown.cbegin() : QChar();
    if (setup.sheet.delimiter == u',' && !doubtful.contains(u','))
        return u'.';
    return setup.sheet.delimiter == u';' && !doubtful.contains(u'.') ? QChar(u',') : QChar();
}

class RowPlanner
{
    Q_DECLARE_TR_FUNCTIONS(RowPlanner)
    using Use = MappedColumn::Use;

public:
    /// `claims` are the rows that have had a document already, in this file or an earlier one.
    RowPlanner(const World& world, const ImportSetup& setup, Planner& planner, OtherLanguages& languages,
               QHash<QString, QString>& claims)
        : m_world(world)
        , m_setup(setup)
        , m_planner(planner)
        , m_languages(languages)
        , m_claims(claims)
        , m_matcher(world, setup)
        , m_origin{setup.decimalSign.isNull() ? decimalSignOfFile(world, setup) : setup.decimalSign,
                   setup.sheet.mayLackCharacters}
        , m_address(setup.addressColumn())
        , m_id(setup.columnOf({"_id"}))
        , m_name(setup.columnOf({"name"}))
        , m_type(findKind(setup.kind) && findKind(setup.kind)->typed ? setup.columnOf({"type"}) : -1)
        , m_folder(findKind(setup.kind) ? setup.columnOf({"folder"}) : -1)
    {
        if (m_name < 0 && isCollectionName(setup.kind))
            m_name = setup.columnOf({"title"});
    }

    void plan(const Progress& progress)
    {
        checkColumns();
        if (m_setup.sheet.isWindows1252)
            tell(tr("The file is not in UTF-8, so it was read as Windows-1252. If letters look wrong, save it as "
                    "\"CSV UTF-8\"."));
        const CellRows& rows = m_setup.sheet.rows;
        for (m_row = m_setup.headingRow + 1; m_row < rows.size(); ++m_row) {
            progress.report(m_row, rows.size(), QFileInfo(m_setup.sheet.file).fileName());
            // Lists that were pasted together repeat their headings.
            if (filledCells(rows[m_row]) == 0 || rows[m_row] == rows[m_setup.headingRow])
                continue;
            m_isRefused = false;
            m_document = cell(m_name).trimmed();
            planRow();
        }
    }

private:
    void tell(const QString& notice) { m_planner.addNotice({notice, m_setup.sheet.file}); }

    QString columnName(qsizetype column) const
    {
        const QString heading = m_setup.heading(column);
        return heading.isEmpty() ? columnLetters(column) : QString("%1 (%2)").arg(columnLetters(column), heading);
    }

    bool isEmptyColumn(qsizetype column) const
    {
        return std::all_of(m_setup.sheet.rows.begin() + m_setup.headingRow + 1, m_setup.sheet.rows.end(),
                           [column](const QStringList& row) { return row.value(column).trimmed().isEmpty(); });
    }

    void checkColumns()
    {
        const auto stop = [this](const QString& cause) { fail(Error{cause, m_setup.sheet.file}); };
        QHash<Path, qsizetype> filled;
        for (qsizetype column = 0; column < m_setup.columns.size(); ++column) {
            const MappedColumn& mapped = m_setup.columns[column];
            QStringList paths;
            for (const Path& path : mapped.candidates)
                paths.append(pathText(path));
            if (mapped.use == Use::Ambiguous)
                stop(tr("The heading of column %1 is ambiguous: it fits %2. Choose its field, or write one of these as "
                        "the heading.")
                         .arg(columnName(column), paths.join(", ")));
            if (mapped.use == Use::Unknown && !isEmptyColumn(column))
                tell(tr("Column %1 names no field, and is left out.").arg(columnName(column)));
            if (mapped.use == Use::Skipped && !mapped.path.isEmpty())
                tell(tr("Column %1 names a calculated field, and is left out.").arg(columnName(column)));
            if (mapped.use != Use::Field)
                continue;
            if (filled.contains(mapped.path))
                stop(tr("The columns %1 and %2 both fill %3. Leave one of them out.")
                         .arg(columnName(filled[mapped.path]), columnName(column), pathText(mapped.path)));
            filled.insert(mapped.path, column);
        }
        if (m_address < 0 && m_id < 0 && m_name < 0 && (filled.isEmpty() || !isCollectionName(m_setup.kind)))
            stop(tr("No column says which document a row is about. Row %1 was taken for the headings, and one of them "
                    "must be Name, Id or UUID.")
                     .arg(m_setup.headingRow + 1));
    }

    QString cell(qsizetype column) const
    {
        QString text = m_setup.sheet.cell(m_row, column);
        for (qsizetype next = column + 1; column >= 0 && m_setup.isContinued(next); ++next)
            text += m_setup.sheet.cell(m_row, next);
        return text;
    }

    /// Those that fill fields. A cell that a short row lacks says nothing, unlike one that is empty.
    QList<qsizetype> fieldColumns() const
    {
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < std::min(m_setup.columns.size(), m_setup.sheet.rows[m_row].size());
             ++column) {
            if (m_setup.columns[column].use == Use::Field && column != m_id && column != m_type)
                columns.append(column);
        }
        return columns;
    }

    /// `column` is -1 where the error is not one cell's.
    void refuse(const Error& error, qsizetype column)
    {
        const QString row = QString::number(m_row + 1);
        const QString cause = column < 0 ? tr("Row %1: %2").arg(row, error.cause)
                                         : tr("Row %1, column %2: %3").arg(row, columnName(column), error.cause);
        const bool isNamedAlready = column >= 0 && m_setup.heading(column) == error.field;
        m_planner.refuse({cause, m_setup.sheet.file, 0, m_document, isNamedAlready ? QString() : error.field});
        m_isRefused = true;
    }

    template <typename Work>
    void inCell(qsizetype column, const Work& work)
    {
        if (const Status status = guarded(work); !status)
            refuse(status.error(), column);
    }

    void refuseUnless(const Status& status)
    {
        if (status)
            return;
        const Path field = parsePath(status.error().field);
        const auto filler = std::find_if(m_setup.columns.begin(), m_setup.columns.end(), [&](const MappedColumn& each) {
            return each.use == Use::Field && startsWith(field, each.path);
        });
        refuse(status.error(), filler == m_setup.columns.end() ? -1 : filler - m_setup.columns.begin());
    }

    void planRow()
    {
        const QStringList& cells = m_setup.sheet.rows[m_row];
        if (filledCells(cells.mid(m_setup.columns.size())) > 0) {
            refuse(
                {tr("It has more cells than there are headings. A cell with %1 in it needs quotation marks around it.")
                     .arg(describe(QString(m_setup.sheet.delimiter)))},
                -1);
            return;
        }
        QString type;
        inCell(m_type, [&] { type = typeOfRow(); });
        const qsizetype key = !cell(m_address).trimmed().isEmpty() ? m_address
                              : !cell(m_id).trimmed().isEmpty()    ? m_id
                                                                   : m_name;
        RowMatcher::Match match;
        if (!m_isRefused)
            inCell(key, [&] { match = claim(key, type.isEmpty() ? m_setup.type : type); });
        if (m_isRefused)
            return;
        if (match.isNew && key == m_name && isRowOfTotals())
            tell(tr("Row %1 holds totals, and is left out.").arg(m_row + 1));
        else if (match.isNew)
            planNew(match.uuid, type.isEmpty() ? m_setup.type : type);
        else
            planEdits(match.uuid, type, key);
    }

    bool isRowOfTotals() const
    {
        static const QStringList words{"total",  "totals",   "grand total", "sum", "summe",
                                       "gesamt", "ergebnis", "somme",       "suma"};
        const CellRows& rows = m_setup.sheet.rows;
        return words.contains(cell(m_name).remove(u':').trimmed(), Qt::CaseInsensitive) &&
               std::all_of(rows.begin() + m_row + 1, rows.end(),
                           [](const QStringList& row) { return filledCells(row) == 0; });
    }

    QString typeOfRow()
    {
        const QString text = cell(m_type).trimmed();
        if (!text.isEmpty() && !m_types.contains(text)) {
            const QString named = subtypeNamed(m_world, m_setup.kind, text, m_languages);
            m_types.insert(text, named.isEmpty() ? text : named);
        }
        return m_types.value(text);
    }

    using Match = RowMatcher::Match;

    Match claim(qsizetype key, const QString& type)
    {
        const QString text = cell(key).trimmed();
        if (text.isEmpty() && isCollectionName(m_setup.kind))
            return {{{}, m_setup.kind, {}}, true};
        if (text.isEmpty())
            fail(tr("A row needs a name, or the id of a document."));
        const Match match = key == m_address ? m_matcher.byAddress(text)
                            : key == m_id    ? m_matcher.byId(text)
                                             : m_matcher.byName(text, type);
        // New rows may share a name where each could have had an id.
        const bool isFree = match.isNew && key == m_name && (m_address >= 0 || m_id >= 0);
        const QString claimed =
            match.uuid.toString() + (match.uuid.id().isEmpty() ? type + '/' + text.toCaseFolded() : QString());
        if (const QString earlier = m_claims.value(claimed); !earlier.isEmpty() && !isFree)
            fail((key == m_name
                      ? tr("This is ambiguous: %1 has the same name.")
                      : tr("This is ambiguous: %1 is about the same document. Empty this cell to make a new one."))
                     .arg(earlier));
        m_claims.insert(claimed, tr("row %1 of %2").arg(m_row + 1).arg(QFileInfo(m_setup.sheet.file).fileName()));
        return match;
    }

    /// With a folder's id for its name.
    QString textFor(qsizetype column, const Uuid& uuid, const Json& source) const
    {
        const QString text = cell(column);
        const bool namesFolder = column == m_folder && !text.trimmed().isEmpty() && text != source["folder"].toString();
        return namesFolder ? m_matcher.folderNamed(text.trimmed(), uuid) : text;
    }

    void planNew(const Uuid& uuid, const QString& type)
    {
        const SchemaPtr schema = m_world.schema(uuid.kind(), type);
        m_origin.translations = m_languages.of(*schema);
        Json data = Json::object();
        if (!uuid.id().isEmpty())
            data.set("_id", uuid.id());
        for (const qsizetype column : fieldColumns()) {
            const Path& path = m_setup.columns[column].path;
            if (cell(column).trimmed().isEmpty())
                continue;
            inCell(column, [&] {
                const QString text = textFor(column, uuid, {});
                data.setAt(path, cellValue(*schema, schema->nodeAt(path, data), text, m_origin).orThrow());
            });
        }
        if (!m_isRefused)
            refuseUnless(m_planner.tryCreate(uuid.kind(), type, data, {uuid.pack()}));
    }

    void planEdits(const Uuid& uuid, const QString& type, qsizetype key)
    {
        const Json source = m_world.source(uuid).orThrow();
        const SchemaPtr schema = m_world.schemaOf(uuid.kind(), source);
        m_document = displayName(uuid, source);
        m_origin.translations = m_languages.of(*schema);
        if (!type.isEmpty() && type != source["type"].toString(schema->type()))
            refuse({tr("The document's type is %1, and an import cannot change it.").arg(describe(source["type"]))},
                   m_type);
        QList<Edit> edits;
        for (const qsizetype column : fieldColumns()) {
            // A name that found the document in other letter case does not rename it.
            if (column == key)
                continue;
            inCell(column, [&] {
                const QString text = textFor(column, uuid, source);
                if (const auto edit = cellEdit(*schema, source, m_setup.columns[column].path, text, m_origin).orThrow())
                    edits.append(*edit);
            });
        }
        if (!m_isRefused)
            refuseUnless(m_planner.tryEdit(uuid, edits));
    }

    const World& m_world;
    const ImportSetup& m_setup;
    Planner& m_planner;
    OtherLanguages& m_languages;
    QHash<QString, QString>& m_claims;
    RowMatcher m_matcher;
    CellOrigin m_origin;
    /// The columns with a meaning of their own, or -1.
    qsizetype m_address;
    qsizetype m_id;
    qsizetype m_name;
    qsizetype m_type;
    qsizetype m_folder;
    QHash<QString, QString> m_types;

    qsizetype m_row = 0;
    QString m_document;
    bool m_isRefused = false;
};

} // namespace

Result<Plan> planSpreadsheets(const World& world, const QList<ImportSetup>& setups, const Progress& progress)
{
    return guarded([&] {
        const QString what = setups.size() == 1 ? QFileInfo(setups.first().sheet.file).fileName()
                                                : RowPlanner::tr("%1 spreadsheets").arg(setups.size());
        Planner planner(world, RowPlanner::tr("Import %1").arg(what));
        OtherLanguages languages(world);
        QHash<QString, QString> claims;
        for (const ImportSetup& setup : setups)
            RowPlanner(world, setup, planner, languages, claims).plan(progress);
        return planner.plan();
    });
}

} // namespace sheetsmith
