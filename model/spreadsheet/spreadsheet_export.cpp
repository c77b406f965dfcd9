#include "model/spreadsheet/spreadsheet_export.h"

#include "model/base/files.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/export_plan.h"
#include "model/exchange/pack_names.h"
#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/spreadsheet.h"
#include "model/table/table.h"

#include <QDir>

#include <algorithm>

namespace sheetsmith {
namespace {

/// The keys that many documents have at one place.
class HeldKeys
{
public:
    void add(const DocumentSchema& schema, const FieldNode& node, const Json& value)
    {
        if (!isSplit(node, value)) {
            m_holdsValue = m_holdsValue || !cellText(value).isEmpty();
            return;
        }
        for (const JsonMember& member : value.members()) {
            if (isLeftOut(schema, node, member.key))
                continue;
            // Only a group needs its field, which takes time to find.
            const FieldNode child = member.value.isObject() ? schema.child(node, value, member.key) : FieldNode();
            if (!m_children.contains(member.key))
                m_order.insert(placeOf(schema, node, value, member.key), member.key);
            std::shared_ptr<HeldKeys>& keys = m_children[member.key];
            if (!keys)
                keys = std::make_shared<HeldKeys>();
            keys->add(schema, child, member.value);
        }
    }

    void collect(const Path& path, QList<Column>& columns) const
    {
        if (!path.isEmpty() && (m_holdsValue || (m_order.isEmpty() && path != Path{"system"})))
            columns.append({path});
        for (const QString& key : m_order)
            m_children[key]->collect(childPath(path, key), columns);
    }

private:
    static bool isSplit(const FieldNode& node, const Json& value)
    {
        if (!value.isObject() || node.field->typeName() == u"TypedSchemaField" ||
            node.field->typeName() == u"FileField")
            return false;
        const auto isUnfit = [](const JsonMember& member) {
            return member.key.isEmpty() || member.key != member.key.trimmed() || isDocumentId(member.key);
        };
        const bool hasFixedKeys = !node.field->children().isEmpty() && !node.field->isGuessed();
        return hasFixedKeys || node.path.isEmpty() || node.path == Path{"system"} ||
               std::none_of(value.members().begin(), value.members().end(), isUnfit);
    }

    static bool isLeftOut(const DocumentSchema& schema, const FieldNode& parent, const QString& key)
    {
        static const QStringList bookkeeping{"flags", "ownership", "permission", "prototypeToken", "folder", "sort"};
        if (!parent.path.isEmpty())
            return false;
        const DocumentKind* kind = findKind(schema.kind());
        return key.startsWith(u'_') || key == u"password" ||
               (kind && (bookkeeping.contains(key) || kind->collectionAt(key)));
    }

    /// Before the first known key that the sheet shows after it.
    qsizetype placeOf(const DocumentSchema& schema, const FieldNode& parent, const Json& value,
                      const QString& key) const
    {
        bool isAfter = false;
        for (const FieldNode& sibling : schema.children(parent, value)) {
            if (isAfter && m_children.contains(sibling.path.last()))
                return m_order.indexOf(sibling.path.last());
            isAfter = isAfter || sibling.path.last() == key;
        }
        return m_order.size();
    }

    bool m_holdsValue = false;
    QStringList m_order;
    QHash<QString, std::shared_ptr<HeldKeys>> m_children;
};

/// Excel takes 32,767 characters in a cell, and may lengthen the line ends.
QStringList piecesOfCell(QStringView text)
{
    constexpr qsizetype longest = 30'000;
    constexpr qsizetype searched = 1'000;
    QStringList pieces;
    while (text.size() > longest) {
        // Between two letters, nothing that trims cells or changes line ends can do harm.
        qsizetype cut = longest;
        while (cut > longest - searched && !(text[cut - 1].isLetter() && text[cut].isLetter()))
            --cut;
        cut -= text[cut].isLowSurrogate() || text[cut - 1] == u'\r' ? 1 : 0;
        pieces.append(text.first(cut).toString());
        text = text.sliced(cut);
    }
    return pieces << text.toString();
}

CellRows withContinuedColumns(CellRows rows)
{
    for (qsizetype column = rows.first().size() - 1; column >= 0; --column) {
        qsizetype most = 1;
        for (const QStringList& row : std::as_const(rows))
            most = std::max(most, piecesOfCell(row[column]).size());
        for (qsizetype row = 0; most > 1 && row < rows.size(); ++row) {
            QStringList pieces = piecesOfCell(rows[row][column]);
            pieces += QStringList(most - pieces.size(), row == 0 ? continuedHeading(pieces.first()) : QString());
            rows[row] = rows[row].first(column) + pieces + rows[row].sliced(column + 1);
        }
    }
    return rows;
}

QByteArray spreadsheetContent(const World& world, const QList<Entry>& entries, QList<Column> columns,
                              const SpreadsheetStyle& style, const Progress& progress)
{
    QList<Uuid> uuids;
    for (const Entry& entry : entries)
        uuids.append(entry.uuid);
    if (columns.isEmpty())
        columns = heldColumns(world, uuids, progress);
    const bool ofRecords = !uuids.isEmpty() && std::all_of(uuids.cbegin(), uuids.cend(), isRecord);
    const QString keyHeading = ofRecords ? "_id" : "uuid";
    columns.removeAll(Column{{keyHeading}});

    QList<Column> derived = columns;
    derived.removeIf([](const Column& column) { return !column.isFinal; });
    Table prepared(entries);
    if (!derived.isEmpty())
        prepared.read(world, derived, progress).orThrow();

    CellRows rows{{keyHeading}};
    for (const Column& column : std::as_const(columns))
        rows.first().append(column.text());
    for (qsizetype i = 0; i < uuids.size(); ++i) {
        progress.report(i, uuids.size(), QObject::tr("Writing rows"));
        const Json source = world.source(uuids[i]).orThrow();
        QStringList row{ofRecords ? uuids[i].id() : uuids[i].toString()};
        for (const Column& column : std::as_const(columns)) {
            row.append(cellText(column.isFinal ? prepared.cells(column).value(i).value : source.at(column.path),
                                style.decimalSign));
        }
        rows.append(row);
    }
    const QChar delimiter = style.isTabbed ? u'\t' : style.decimalSign == u',' ? u';' : u',';
    // Without the byte-order mark, Excel reads the file in the system's code page.
    return "\xEF\xBB\xBF" + writeDelimited(withContinuedColumns(rows), delimiter, style.decimalSign).toUtf8();
}

QString spreadsheetNameOf(const World& world, const QList<Pack>& packs, const Uuid& uuid)
{
    if (const std::optional<Pack> pack = uuid.pack().isEmpty() ? std::nullopt : findPack(packs, uuid.pack()))
        return exportNameOf(packs, *pack);
    const DocumentKind* kind = findKind(uuid.kind());
    if (!kind)
        return findPack(packs, uuid.kind()) ? "records-" + uuid.kind() : uuid.kind();
    const QString name = exportNameOfCollection(packs, kind->collection);
    return world.collections().contains(name) ? "world-" + name : name;
}

} // namespace

QList<Column> heldColumns(const World& world, const QList<Uuid>& uuids, const Progress& progress)
{
    HeldKeys keys;
    for (qsizetype i = 0; i < uuids.size(); ++i) {
        progress.report(i, uuids.size(), QObject::tr("Finding the columns"));
        const Json source = world.source(uuids[i]).orThrow();
        const SchemaPtr schema = world.schemaOf(uuids[i].kind(), source);
        keys.add(*schema, schema->root(), source);
    }
    QList<Column> columns;
    keys.collect({}, columns);
    return columns;
}

Status exportSpreadsheet(const World& world, const QList<Entry>& entries, const QList<Column>& columns,
                         const QString& file, const SpreadsheetStyle& style, const Progress& progress)
{
    return guarded([&] { writeFile(file, spreadsheetContent(world, entries, columns, style, progress)).orThrow(); });
}

Result<QList<Entry>> documentsOfPacks(const World& world, const QStringList& packs)
{
    return guarded([&] {
        QList<Entry> entries;
        QStringList ofFoundry = packs;
        for (const QString& collection : world.collections()) {
            if (packs.isEmpty() ? collection != usersCollection : ofFoundry.removeAll(collection) > 0)
                entries += world.list({{}, collection}).orThrow();
        }
        if (!packs.isEmpty() && ofFoundry.isEmpty())
            return entries;
        for (const ExportBatch& batch : planExport(world, ofFoundry)) {
            if (batch.pack.kind != u"Folder")
                entries += world.list({batch.pack.id, batch.pack.kind}).orThrow();
        }
        return entries;
    });
}

Result<ExportReport> exportSpreadsheets(const World& world, const QList<Entry>& entries, const QList<Column>& columns,
                                        const QString& folder, const SpreadsheetStyle& style, bool dryRun,
                                        const Progress& progress)
{
    return guarded([&] {
        const QList<Pack> packs = world.packs().orThrow();
        QHash<std::pair<QString, QString>, QString> names;
        QMap<QString, QList<Entry>> byFile;
        for (const Entry& entry : entries) {
            QString& name = names[{entry.uuid.pack(), entry.uuid.kind()}];
            if (name.isEmpty())
                name = spreadsheetNameOf(world, packs, entry.uuid) + '.' + style.suffix();
            byFile[name].append(entry);
        }

        ExportReport report;
        ExportJournal journal(world, progress);
        for (const auto& [name, rows] : std::as_const(byFile).asKeyValueRange()) {
            const QString file = QDir(folder).filePath(name);
            if (pathInside(folder, name).isEmpty())
                fail(Error{QObject::tr("This leads outside the folder of the export."), file});
            const QByteArray content = spreadsheetContent(world, rows, columns, style, progress);
            const bool isThere = QFileInfo::exists(file);
            if (isThere && readFile(file).valueOr({}) == content) {
                report.unchanged += int(rows.size());
                continue;
            }
            report.written += int(rows.size());
            report.changes.append({isThere ? ExportChange::Action::Change : ExportChange::Action::Add, {}, name, file});
            if (dryRun)
                continue;
            journal.stageIn(folder).add(file, content);
            if (isThere)
                journal.backUp(file, name);
        }
        journal.commit();
        report.backup = journal.backup();
        report.notices += journal.notices();
        return report;
    });
}

} // namespace sheetsmith
