#include "model/exchange/export.h"

#include "model/access/visible_copy.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/records.h"
#include "model/document/words.h"
#include "model/exchange/attachments.h"
#include "model/exchange/collection_export.h"
#include "model/exchange/delivery.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/source_file.h"
#include "model/store/store.h"

#include <QDir>

namespace sheetsmith {
namespace {

using TargetOf = std::function<std::optional<Repository>(const ExportBatch&)>;

std::optional<Repository> homeOf(const World& world, const Pack& pack)
{
    const StoredPackSource source = world.store().baselines().source(pack);
    const auto format = formatOfName(source.format);
    // The sample comes from the program's own resources.
    if (!format || source.path.startsWith(':') || !QFileInfo::exists(source.path))
        return {};
    return Repository{source.path, *format};
}

/// Baselines go by path, so a place must have one name, also before it exists.
QString realPathOf(const QString& path)
{
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    return info.exists() || info.isRoot() ? info.canonicalFilePath()
                                          : QDir(realPathOf(info.path())).filePath(info.fileName());
}

void tally(Comparison& comparison, OnConflict onConflict, ExportReport& report)
{
    report.notices += comparison.notices;
    report.unchanged += comparison.unchanged;
    for (const Comparison::Difference& difference : std::as_const(comparison.differences)) {
        report.changes.append(difference.change);
        report.isRefused |= difference.change.isConflict && onConflict == OnConflict::Refuse;
    }
    if (onConflict == OnConflict::KeepTheirs)
        comparison.differences.removeIf([](const Comparison::Difference& one) { return one.change.isConflict; });
    for (const Comparison::Difference& difference : std::as_const(comparison.differences))
        ++(difference.change.action == ExportChange::Action::Remove ? report.removed : report.written);
}

/// Compares, and stages what is to be written.
ExportReport exportTo(const World& world, const ExportOptions& options, const TargetOf& targetOf,
                      ExportJournal& journal, const Progress& progress)
{
    ExportReport report;
    QList<Comparison> comparisons;
    const Transaction snapshot = world.store().snapshot();
    for (const ExportBatch& batch : planExport(world, options.packs)) {
        const auto target = targetOf(batch);
        if (!target)
            continue;
        // A database that is being written may look damaged, which would be the wrong thing to say.
        checkNotInUse(*target);
        comparisons.append(compare(world, batch, *target, progress));
        tally(comparisons.last(), options.onConflict, report);
    }
    if (report.isRefused)
        report.written = report.removed = 0;
    else if (!options.dryRun)
        deliver(world, comparisons, journal, progress);
    return report;
}

void finishExport(ExportJournal& journal, const ExportOptions& options, ExportReport& report)
{
    if (!options.dryRun && !report.isRefused) {
        journal.commit();
        report.backup = journal.backup();
    }
    report.notices += journal.notices();
}

ExportReport exportFoundryDocuments(World& world, const QString& root, const ExportOptions& options,
                                    ExportJournal& journal, const Progress& progress)
{
    const auto targetOf = [&](const ExportBatch& batch) {
        // A pack's folder need not have the pack's name.
        if (const auto home = homeOf(world, batch.pack);
            home && home->format == options.format && QFileInfo(home->path).path() == root)
            return home;
        const QString path = pathInside(root, options.format == ExportFormat::NeDb ? batch.name + ".db" : batch.name);
        if (path.isEmpty())
            fail(Error{QObject::tr("This leads outside the folder of the export."), root + '/' + batch.name});
        return std::optional(Repository{realPathOf(path), options.format});
    };
    ExportReport report = exportTo(world, options, targetOf, journal, progress);
    if (!options.dryRun && !report.isRefused)
        stageAttachments(world, report.changes, journal);
    return report;
}

QStringList collectionsWithRecords(const World& world)
{
    QStringList collections;
    for (const Count& count : world.counts().orThrow()) {
        if (isCollectionName(count.kind) && count.kind != usersCollection)
            collections.append(count.kind);
    }
    return collections;
}

/// What an export is of.
struct ExportChoice {
    QStringList collections;
    /// For Foundry's documents; none if no such are wanted.
    std::optional<ExportOptions> documents;
    QList<Error> notices;
};

ExportChoice chooseForExport(const World& world, const QString& root, const ExportOptions& options)
{
    const bool takesDocuments = options.format != ExportFormat::JsonLines;
    const bool takesRecords = !takesDocuments || options.format == ExportFormat::Json;
    ExportChoice choice;
    ExportOptions rest = options;
    const QStringList filled = collectionsWithRecords(world);
    for (const QString& collection : world.collections()) {
        // One that is empty now may still have deletions to pass on.
        const bool hasFile = takesRecords && collection != usersCollection &&
                             QFileInfo::exists(root + '/' + collection + '.' + formatName(options.format));
        if (options.packs.isEmpty() ? filled.contains(collection) || hasFile : rest.packs.removeAll(collection) > 0)
            choice.collections.append(collection);
    }
    const auto leaveOut = [&](const QString& cause) {
        if (!options.packs.isEmpty())
            fail(cause);
        choice.notices.append({cause});
    };
    if (!takesRecords && !choice.collections.isEmpty())
        leaveOut(QObject::tr("Records can be exported only as JSON or JSON Lines. Left out: %1.")
                     .arg(std::exchange(choice.collections, {}).join(", ")));
    if (!options.packs.isEmpty() && rest.packs.isEmpty())
        return choice;
    if (takesDocuments)
        choice.documents = rest;
    else if (!planExport(world, rest.packs).isEmpty())
        leaveOut(QObject::tr("JSON Lines is only for records, so Foundry's documents were left out."));
    return choice;
}

} // namespace

Result<ExportReport> exportWorld(World& world, const QString& folder, const ExportOptions& options,
                                 const Progress& progress)
{
    return guarded([&] {
        const QString root = realPathOf(folder);
        // The files there hold what a player's export leaves out.
        for (const PackSource& source : world.access().isAdmin() ? QList<PackSource>() : packSources(world).orThrow()) {
            if (QFileInfo(source.path).path() == root)
                fail(
                    Error{QObject::tr("The world's own sources are here. Export what a player sees to another folder."),
                          folder});
        }
        ExportJournal journal(world, progress);
        ExportChoice choice = chooseForExport(world, root, options);
        CollectionExport records(world, root, choice.collections, options, progress);
        const bool mayWrite = !options.dryRun && !records.report().isRefused;
        if (mayWrite)
            records.stage(journal);
        ExportReport report;
        if (choice.documents) {
            ExportOptions own = *choice.documents;
            own.dryRun = !mayWrite;
            report = onVisibleWorld(world, progress, [&](World& seen) {
                return exportFoundryDocuments(seen, root, own, journal, progress);
            });
        }
        report.isRefused |= records.report().isRefused;
        report.written = report.isRefused ? 0 : report.written + records.report().written;
        report.removed = report.isRefused ? 0 : report.removed + records.report().removed;
        report.unchanged += records.report().unchanged;
        report.changes += records.report().changes;
        report.notices += choice.notices + records.report().notices;
        finishExport(journal, options, report);
        return report;
    });
}

Result<QList<PackSource>> packSources(const World& world)
{
    return guarded([&] {
        QList<PackSource> sources;
        for (const ExportBatch& batch : planExport(world, {})) {
            if (const auto home = homeOf(world, batch.pack))
                sources.append({batch.name, batch.label, home->path, home->format});
        }
        return sources;
    });
}

Result<ExportReport> writeBack(World& world, const ExportOptions& options, const Progress& progress)
{
    return guarded([&] {
        world.access().requireAdmin();
        if (packSources(world).orThrow().isEmpty())
            fail(QObject::tr("Nothing in this world was imported from a place that still exists."));
        QList<Error> homeless;
        const auto targetOf = [&](const ExportBatch& batch) {
            const auto home = homeOf(world, batch.pack);
            if (!home)
                homeless.append({QObject::tr("%1: not imported from a place that still exists. Use an export instead.")
                                     .arg(batch.label)});
            if (!home && !options.packs.isEmpty())
                fail(homeless.last());
            return home;
        };
        ExportJournal journal(world, progress);
        ExportReport report = exportTo(world, options, targetOf, journal, progress);
        finishExport(journal, options, report);
        report.notices += homeless;
        return report;
    });
}

QString exportFileName(const Uuid& uuid, const QString& name)
{
    constexpr qsizetype longestSlug = 60;
    return QString("fvtt-%1-%2-%3.json")
        .arg(uuid.kind(), foldedWords(name).join('-').left(longestSlug), fileStemOf({}, uuid.id()).mid(1));
}

Status exportDocument(const World& world, const Uuid& uuid, const QString& file)
{
    return guarded([&] {
        if (QFileInfo(file) == QFileInfo(world.path()))
            fail(Error{QObject::tr("This is the world's own file."), file});
        writeFile(file, writeJson(world.source(uuid).orThrow(), JsonStyle::Indented) + '\n').orThrow();
    });
}

} // namespace sheetsmith
