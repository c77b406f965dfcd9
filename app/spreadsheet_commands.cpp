#include "app/spreadsheet_commands.h"

#include "app/invocation.h"
#include "app/plan_output.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/exchange/pack_names.h"
#include "model/spreadsheet/headings.h"
#include "model/spreadsheet/spreadsheet_export.h"
#include "model/spreadsheet/spreadsheet_import.h"
#include "model/table/column_offers.h"
#include "model/table/table.h"
#include "model/world/names.h"
#include "model/world/writer.h"

#include <algorithm>

namespace sheetsmith::app {
namespace {

QChar decimalOption(const Invocation& call)
{
    const QString sign = call.value("decimal").toLower();
    if (call.has("decimal") && sign != u"point" && sign != u"comma")
        failUsage(QObject::tr("--decimal takes point or comma."));
    return sign.isEmpty() ? QChar() : QChar(sign == u"comma" ? u',' : u'.');
}

/// By path or by label.
Path onlyFieldNamed(HeadingReader& headings, const QString& name)
{
    const QList<Path> paths = headings.fieldsNamed(name);
    QStringList texts;
    for (const Path& path : paths)
        texts.append(pathText(path));
    if (paths.isEmpty())
        fail(QObject::tr("There is no field %1.").arg(describe(name)));
    if (paths.size() > 1)
        fail(QObject::tr("%1 is ambiguous: it fits %2.").arg(describe(name), texts.join(", ")));
    return paths.first();
}

void mapAsTold(const World& world, ImportSetup& setup, const QString& option)
{
    if (!option.contains(u'='))
        failUsage(QObject::tr("--map takes a heading and its field, as in --map Cost=system.price."));
    const QString heading = option.section(u'=', 0, -2).trimmed();
    const QString field = option.section(u'=', -1).trimmed();
    QList<qsizetype> named;
    QList<qsizetype> lettered;
    for (qsizetype column = 0; column < setup.columns.size(); ++column) {
        if (setup.heading(column).compare(heading, Qt::CaseInsensitive) == 0)
            named.append(column);
        if (columnLetters(column) == heading)
            lettered.append(column);
    }
    if (named.isEmpty() && lettered.isEmpty())
        fail(Error{QObject::tr("No column has the heading %1.").arg(describe(heading)), setup.sheet.file});
    OtherLanguages languages(world);
    HeadingReader headings(world, schemasFor(world, setup), languages);
    MappedColumn& mapped = setup.columns[(named + lettered).first()];
    if (field.isEmpty() || field == u"uuid")
        mapped = {field.isEmpty() ? MappedColumn::Use::Skipped : MappedColumn::Use::Address};
    else
        mapped = {MappedColumn::Use::Field, onlyFieldNamed(headings, field)};
}

/// What the options say of all the files. A pack that the world lacks gets the id that it will have.
ImportSetup setupAsTold(Invocation& call)
{
    const World& world = call.world();
    ImportSetup setup{.sheet = {}, .decimalSign = decimalOption(call)};
    if (call.has("type")) {
        const TypeName type = typeNamed(world, call.value("type"));
        if (!type.subtype.isEmpty() && !hasSubtype(world, type) && !world.subtypes(type.kind).isEmpty())
            fail(wrongSubtype(world, type));
        setup.kind = type.kind;
        setup.type = type.subtype;
    }
    if (!call.has("pack"))
        return setup;
    const QString name = call.value("pack");
    const DocumentKind* own = findKindOfCollection(name.startsWith("world-") ? name.section(u'-', 1) : name);
    if (hasPack(world, name)) {
        setup.pack = packNamed(world, name);
    } else if (own || world.collections().contains(name) || isCollectionName(setup.kind)) {
        setup.pack = QString("");
        if (setup.kind.isEmpty())
            setup.kind = world.collections().contains(name) ? name : own->name;
    } else {
        setup.pack = worldPackNamed(name).id;
    }
    return setup;
}

QList<Column> columnsAsTold(Invocation& call, const QList<Entry>& entries)
{
    const World& world = call.world();
    const QList<SchemaPtr> schemas = schemasOf(world, entries);
    OtherLanguages languages(world);
    HeadingReader headings(world, schemas, languages);
    QList<Column> columns;
    for (const QString& name : call.values("columns").join(u',').split(u',', Qt::SkipEmptyParts)) {
        Column column = Column::parse(name.trimmed());
        if (column == Column{{"uuid"}} || schemas.isEmpty())
            continue;
        column.path = onlyFieldNamed(headings, column.isFinal ? pathText(column.path) : name.trimmed());
        column.isFinal = column.isFinal || !offerOf(schemas, column).node.field->isPersisted();
        if (!columns.contains(column))
            columns.append(column);
    }
    return columns;
}

} // namespace

ExitStatus importSpreadsheets(Invocation& call, const QStringList& files)
{
    World& world = call.world();
    const Progress& progress = call.console().progress();
    const ImportSetup told = setupAsTold(call);
    QList<ImportSetup> setups;
    for (const QString& file : files) {
        ImportSetup setup = told;
        setup.sheet = readSpreadsheet(file).orThrow();
        setups.append(completeSetup(world, setup, progress).orThrow());
        for (const QString& option : call.values("map"))
            mapAsTold(world, setups.last(), option);
    }
    const QString pack = told.pack.value_or(QString());
    if (pack.isEmpty() || hasPack(world, pack))
        return carryOut(call, planSpreadsheets(world, setups, progress).orThrow());

    // The rows can be planned only while their new pack is there, and it stays only if any goes into it.
    std::optional<ExitStatus> status;
    const Result<Outcome> written = world.write({}, [&](Writer& writer) {
        writer.putPack({pack, call.value("pack"), setups.first().kind});
        const Plan plan = planSpreadsheets(world, setups, progress).orThrow();
        writer.setLabel(plan.label);
        status = carryOut(call, plan);
        if (call.has("dry-run") || plan.documents.isEmpty())
            fail(QString());
    });
    if (!written && !written.error().cause.isEmpty())
        fail(written.error());
    return status.value_or(ExitStatus::Refused);
}

ExportReport exportAsSpreadsheets(Invocation& call, bool isTabbed)
{
    const QChar sign = decimalOption(call);
    const Result<Filter> filter = Filter::parse(call.value("where"));
    if (!filter)
        failUsage("--where: " + filter.error().text());
    const World& world = call.world();
    const Progress& progress = call.console().progress();

    Query query;
    if (call.has("type")) {
        const TypeName type = typeNamed(world, call.value("type"));
        if (!type.subtype.isEmpty() && !hasSubtype(world, type))
            fail(wrongSubtype(world, type));
        query = {{}, type.kind, type.subtype.isEmpty() ? std::nullopt : std::optional(type.subtype)};
    }
    QList<Entry> entries =
        documentsOfPacks(world, query.kind == usersCollection ? QStringList{query.kind} : call.values("pack"))
            .orThrow();
    if (call.has("type") || call.has("where")) {
        QSet<Uuid> passing;
        for (const Entry& entry : listWhere(world, query, *filter, progress).orThrow())
            passing.insert(entry.uuid);
        entries.removeIf([&passing](const Entry& entry) { return !passing.contains(entry.uuid); });
    }
    ExportReport report =
        exportSpreadsheets(world, entries, columnsAsTold(call, entries), call.argument(1),
                           {isTabbed, sign.isNull() ? QChar(u'.') : sign}, call.has("dry-run"), progress)
            .orThrow();
    if (entries.isEmpty())
        report.notices.append({QObject::tr("No document was chosen, so no file was written.")});
    return report;
}

void refuseSpreadsheetOptions(const Invocation& call, const QStringList& options)
{
    for (const QString& option : options) {
        if (call.has(option))
            failUsage(QObject::tr("--%1 is only for CSV and TSV.").arg(option));
    }
}

} // namespace sheetsmith::app
