#include "model/spreadsheet/import_setup.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/document/words.h"
#include "model/exchange/pack_names.h"
#include "model/package/catalog.h"
#include "model/spreadsheet/column_mapper.h"

#include <QFileInfo>

#include <algorithm>

namespace sheetsmith {
namespace {

/// The first cells under that heading, wherever the headings are.
QStringList cellsUnder(const Spreadsheet& sheet, const QStringList& spellings, qsizetype most = rowsSampled)
{
    QStringList cells;
    for (const qsizetype top : possibleHeadingRows(sheet)) {
        for (qsizetype column = 0; column < sheet.rows[top].size(); ++column) {
            if (!spellings.contains(sheet.cell(top, column).trimmed(), Qt::CaseInsensitive))
                continue;
            for (qsizetype row = top + 1; row < sheet.rows.size() && cells.size() < most; ++row) {
                if (const QString cell = sheet.cell(row, column).trimmed(); !cell.isEmpty())
                    cells.append(cell);
            }
        }
    }
    return cells;
}

/// If the UUIDs are all of one subtype, so is a row that the user adds below them.
void findWhatRowsAre(const World& world, ImportSetup& setup)
{
    setup.kind = kindOfRows(world, setup);
    QStringList named = cellsUnder(setup.sheet, {"type"}, setup.sheet.rows.size());
    named.removeDuplicates();
    if (const QHash<QString, int> counts = subtypesAddressed(world, setup); counts.size() == 1 && named.size() <= 1)
        setup.type = counts.cbegin().key();
}

} // namespace

qsizetype ImportSetup::addressColumn() const
{
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [](const MappedColumn& each) { return each.use == MappedColumn::Use::Address; });
    return found == columns.end() ? -1 : found - columns.begin();
}

qsizetype ImportSetup::columnOf(const Path& path) const
{
    const auto found = std::find_if(columns.begin(), columns.end(), [&path](const MappedColumn& each) {
        return each.use == MappedColumn::Use::Field && each.path == path;
    });
    return found == columns.end() ? -1 : found - columns.begin();
}

QString kindOfRows(const World& world, const ImportSetup& setup)
{
    for (const QString& cell : cellsUnder(setup.sheet, {"uuid"})) {
        if (const QString kind = Uuid::parse(cell).kind(); findKind(kind))
            return kind;
    }
    if (const std::optional<Pack> pack = findPack(world.packs().valueOr({}), setup.pack.value_or(QString())))
        return pack->kind;
    const QString stem = QFileInfo(setup.sheet.file).completeBaseName();
    if (world.collections().contains(stem))
        return stem;
    OtherLanguages languages(world);
    for (const QString& cell : cellsUnder(setup.sheet, labelsOfCoreFields().values("type"))) {
        const bool ofActor = !subtypeNamed(world, "Actor", cell, languages).isEmpty();
        if (ofActor == subtypeNamed(world, "Item", cell, languages).isEmpty())
            return ofActor ? "Actor" : "Item";
    }
    const DocumentKind* named = findKindOfCollection(stem);
    return named ? named->name : QString();
}

QHash<QString, int> subtypesAddressed(const World& world, const ImportSetup& setup)
{
    const QStringList cells = cellsUnder(setup.sheet, {"uuid"}, setup.sheet.rows.size());
    if (cells.isEmpty() || world.subtypes(setup.kind).isEmpty())
        return {};
    const QSet<QString> addresses(cells.begin(), cells.end());
    QHash<QString, int> counts;
    for (const Entry& entry : world.list({{}, setup.kind}).orThrow()) {
        if (addresses.contains(entry.uuid.toString()))
            ++counts[entry.type];
    }
    return counts;
}

QString newCollectionFor(const World& world, const Spreadsheet& sheet)
{
    const QString name = foldedWords(QFileInfo(sheet.file).completeBaseName()).join(u'_');
    const bool isFree = isCollectionName(name) && !findKindOfCollection(name) && !world.collections().contains(name);
    return isFree && !world.catalog()->isStrict() ? name : QString();
}

QString subtypeNamed(const World& world, const QString& kind, const QString& text, OtherLanguages& languages)
{
    const QString wanted = foldedName(text);
    QStringList keys;
    const QList<Subtype> subtypes = world.subtypes(kind);
    if (std::any_of(subtypes.begin(), subtypes.end(), [&text](const Subtype& each) { return each.key == text; }))
        return text;
    for (const Subtype& subtype : subtypes) {
        QStringList names{subtype.key, subtype.label};
        for (const SchemaPtr& schema : languages.of(*world.schema(kind, subtype.key)))
            names.append(schema->localizer().typeLabel(kind, subtype.key));
        if (std::any_of(names.cbegin(), names.cend(), [&](const QString& name) { return foldedName(name) == wanted; }))
            keys.append(subtype.key);
    }
    if (keys.size() > 1)
        fail(QObject::tr("%1 is ambiguous: it names the types %2. Write one of these instead.")
                 .arg(describe(text), keys.join(", ")));
    return keys.value(0);
}

QList<SchemaPtr> schemasFor(const World& world, const ImportSetup& setup)
{
    QList<SchemaPtr> schemas;
    for (const Subtype& subtype : setup.type.isEmpty() ? world.subtypes(setup.kind) : QList<Subtype>())
        schemas.append(world.schema(setup.kind, subtype.key));
    if (schemas.isEmpty())
        schemas.append(world.schema(setup.kind, setup.type));
    return schemas;
}

Result<ImportSetup> completeSetup(const World& world, ImportSetup setup, const Progress& progress)
{
    return guarded([&] {
        if (setup.kind.isEmpty())
            findWhatRowsAre(world, setup);
        if (setup.kind.isEmpty())
            fail(Error{
                QObject::tr("The file does not say what its rows are. Give their type, as with --type Item.weapon."),
                setup.sheet.file});
        OtherLanguages languages(world);
        ColumnMapper mapper(world, setup, languages, progress);
        if (setup.headingRow < 0)
            setup.headingRow = mapper.bestHeadingRow().first;
        if (setup.columns.isEmpty())
            setup.columns = mapper.columns();
        return setup;
    });
}

Result<ImportSetup> withLikeliestType(const World& world, ImportSetup setup, const Progress& progress)
{
    return guarded([&] {
        findWhatRowsAre(world, setup);
        const bool rowsTell = !cellsUnder(setup.sheet, labelsOfCoreFields().values("type") << "uuid").isEmpty();
        if (!setup.kind.isEmpty() && (rowsTell || world.subtypes(setup.kind).isEmpty()))
            return setup;

        QList<std::pair<QString, Subtype>> types;
        for (const QString& kind : setup.kind.isEmpty() ? QStringList{"Item", "Actor"} : QStringList{setup.kind}) {
            for (const Subtype& subtype : world.subtypes(kind))
                types.append({kind, subtype});
        }
        for (const QString& collection : setup.kind.isEmpty() ? world.collections() : QStringList()) {
            if (collection != usersCollection)
                types.append({collection, {{}, collection}});
        }
        const QString stem = foldedName(QFileInfo(setup.sheet.file).completeBaseName());
        OtherLanguages languages(world);
        ImportSetup best = setup;
        if (best.kind.isEmpty())
            best.kind = newCollectionFor(world, setup.sheet);
        if (best.kind.isEmpty())
            best.kind = "Item";
        const QStringList names = cellsUnder(setup.sheet, labelsOfCoreFields().values("name"));
        std::pair<qsizetype, qsizetype> bestScore(-1, 0);
        for (qsizetype i = 0; i < types.size(); ++i) {
            progress.report(i, types.size(), QObject::tr("Reading the headings"));
            const auto& [kind, subtype] = types[i];
            setup.kind = kind;
            setup.type = subtype.key;
            // "weapons.csv" counts for more than one heading that fits, and for less than two.
            const bool isNamed = stem.contains(foldedName(subtype.label)) ||
                                 (!subtype.key.isEmpty() && stem.contains(foldedName(subtype.key)));
            const qsizetype headings = ColumnMapper(world, setup, languages, progress).bestHeadingRow().second;
            // Many subtypes have a price and a weight. Then the documents that the rows name decide.
            const QList<Entry> entries = world.list({setup.pack, kind, subtype.key}).orThrow();
            const qsizetype known = std::count_if(entries.begin(), entries.end(), [&names](const Entry& entry) {
                return names.contains(entry.name, Qt::CaseInsensitive);
            });
            const std::pair<qsizetype, qsizetype> score(2 * headings + (isNamed ? 3 : 0), known);
            if (score > bestScore) {
                best = setup;
                bestScore = score;
            }
        }
        return best;
    });
}

} // namespace sheetsmith
