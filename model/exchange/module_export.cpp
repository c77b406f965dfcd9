#include "model/exchange/module_export.h"

#include "model/access/visible_copy.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/export_plan.h"
#include "model/exchange/leveldb.h"
#include "model/exchange/module_links.h"
#include "model/exchange/module_manifest.h"
#include "model/exchange/module_media.h"
#include "model/store/store.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace sheetsmith {
namespace {

/// Each with the id that it has in the module.
QList<ExportBatch> planModule(const World& world, const ModuleOptions& options, QList<Error>& notices)
{
    static const QStringList packKinds{"ActiveEffect", "Actor", "Adventure", "Cards",     "Item",
                                       "JournalEntry", "Macro", "Playlist",  "RollTable", "Scene"};
    const QList<Entry> folders = world.store().documents().list({QString(), "Folder"});
    QList<ExportBatch> planned;
    QSet<QString> names;
    for (ExportBatch batch : planExport(world, options.packs)) {
        if (!packKinds.contains(batch.pack.kind)) {
            if (batch.pack.kind != u"Folder" && !options.packs.isEmpty())
                notices.append({QObject::tr("A module cannot hold %1. They were left out.").arg(batch.label)});
            continue;
        }
        for (const Entry& folder : folders) {
            if (batch.pack.id.isEmpty() && folder.type == batch.pack.kind)
                batch.entries.append(folder);
        }
        const QString stem = QString(batch.name).replace(QRegularExpression("[^A-Za-z0-9_-]+"), "-");
        QString name = stem;
        for (int number = 2; names.contains(name.toLower()); ++number)
            name = stem + '-' + QString::number(number);
        names.insert(name.toLower());
        batch.pack = {options.id + '.' + name, batch.label, batch.pack.kind};
        planned.append(batch);
    }
    if (planned.isEmpty())
        fail(QObject::tr("There is nothing to put into a module."));
    return planned;
}

Uuid addressIn(const ExportBatch& batch, const Uuid& uuid)
{
    return {batch.pack.id, uuid.kind(), uuid.id()};
}

/// Nobody who installs the module has this world's own documents and packs.
QList<Error> linksThatWillBreak(const World& world, const Relinker& links)
{
    QList<Error> notices;
    for (const auto& [uuid, holder] : links.linksLeft().asKeyValueRange()) {
        const bool isOwn = uuid.pack().isEmpty() || uuid.pack().startsWith(u"world.");
        if (const auto target = isOwn ? world.resolve(uuid.toString()) : Result<Entry>(Error()); target) {
            notices.append(Error{QObject::tr("It links to %1 (%2), which is not in the module.")
                                     .arg(target->name, target->uuid.toString())}
                               .inDocument(nameAndUuid(holder, world.source(holder).valueOr({}))));
        }
    }
    std::sort(notices.begin(), notices.end(), [](const Error& a, const Error& b) { return a.text() < b.text(); });
    return notices;
}

/// What an export with this manifest has put into the module's folder.
QStringList partsOfModule(const QString& folder, const Json& manifest)
{
    QStringList parts{ModuleMedia::folderName};
    for (const Json& pack : manifest["packs"].items()) {
        const QString part = QDir::cleanPath(pack["path"].toString());
        if (part.startsWith(u"packs/") && !part.contains('\\') && !pathInside(folder, part).isEmpty())
            parts.append(part);
    }
    return parts << "module.json";
}

/// Links are passed over: they may lead anywhere.
void backUpModulePart(ExportJournal& journal, const QString& path, const QString& name)
{
    const QFileInfo part(path);
    if (part.isSymLink())
        return;
    if (part.isFile())
        journal.backUp(path, name);
    for (const QString& file : part.isDir() ? filesUnder(path) : QStringList())
        backUpModulePart(journal, path + '/' + file, name + '/' + file);
}

/// Writes the whole module into an empty folder, and returns its manifest.
Json writeModule(const World& world, const QString& folder, const ModuleOptions& options, const Json& earlier,
                 ModuleReport& report, const Progress& progress)
{
    if (!world.access().isAdmin())
        return onVisibleWorld(world, progress, [&](const World& seen) {
            return writeModule(seen, folder, options, earlier, report, progress);
        });
    const Transaction snapshot = world.store().snapshot();
    const QList<ExportBatch> batches = planModule(world, options, report.notices);
    Relinker links;
    ModuleMedia media(world, options.id, folder);
    ModuleManifest manifest(world);
    qsizetype total = 0;
    for (const ExportBatch& batch : batches) {
        total += batch.entries.size();
        for (const Entry& entry : batch.entries)
            links.addMove(entry, addressIn(batch, entry.uuid));
    }

    QDir().mkpath(folder + "/packs");
    qsizetype done = 0;
    for (const ExportBatch& batch : batches) {
        QList<DocumentWrite> writes;
        pipeline(
            batch.entries.size(), [&](qsizetype i) { return world.store().documents().source(batch.entries[i].uuid); },
            [](const StoredSource& stored) { return stored.parsed(); },
            [&](qsizetype i, Result<Json> parsed) {
                progress.report(done++, total, batch.label);
                const Uuid& uuid = batch.entries[i].uuid;
                const Json source = std::move(parsed).orThrow();
                manifest.addDocument(uuid, source);
                writes.append({addressIn(batch, uuid), media.withCopies(links.relinked(uuid, source))});
                report.documents += uuid.kind() == u"Folder" ? 0 : 1;
            });
        writeLevelDb(folder + "/packs/" + batch.pack.name(), writes);
        manifest.addPack(batch.pack);
    }

    Json written = manifest.written(options, earlier);
    writeFile(folder + "/module.json", writeJson(written, JsonStyle::Indented) + '\n').orThrow();
    report.packs = int(batches.size());
    report.links = links.linkCount();
    report.media = media.fileCount();
    report.notices += linksThatWillBreak(world, links);
    if (manifest.lacksSystem())
        report.notices.append({QObject::tr("This world has no system. Foundry needs one for packs of actors and items: "
                                           "add it to the world, and export again.")});
    progress.report(total, total, {});
    return written;
}

} // namespace

bool isModuleId(const QString& id)
{
    static const QRegularExpression pattern("\\A[a-z0-9]+([_-][a-z0-9]+)*\\z");
    return id != u"world" && pattern.match(id).hasMatch();
}

Status checkModuleTarget(const QString& folder, const QString& id)
{
    if (!isModuleId(id)) {
        return Error{
            QObject::tr("%1 cannot be a module's id. Use small letters, digits and hyphens, as in my-monsters.")
                .arg(describe(id))};
    }
    const QString target = folder + '/' + id;
    if (pathInside(folder, id + "/module.json").isEmpty())
        return Error{QObject::tr("This leads outside the folder of the export."), target};
    const bool isEmpty = QFileInfo(target).isDir() && QDir(target).isEmpty();
    if (!QFileInfo::exists(target) || isEmpty ||
        ModuleManifest::isOfExport(readJsonFile(target + "/module.json").valueOr({}), id))
        return {};
    return Error{QObject::tr("This exists, and is not an earlier export of the module. Choose another id or folder."),
                 target};
}

Result<ModuleReport> exportModule(const World& world, const QString& folder, const ModuleOptions& options,
                                  const Progress& progress)
{
    return guarded([&] {
        ExportJournal journal(world, progress);
        checkModuleTarget(folder, options.id).orThrow();
        ModuleReport report{QDir::cleanPath(QDir(folder).absoluteFilePath(options.id))};
        const QString target = report.folder;
        const Json earlier = readJsonFile(target + "/module.json").valueOr({});

        StagedFiles& stage = journal.stageIn(folder);
        const Json manifest = writeModule(world, stage.scratch(), options, earlier, report, progress);
        QStringList parts = partsOfModule(target, earlier) + partsOfModule(stage.scratch(), manifest);
        parts.removeDuplicates();
        for (const QString& part : std::as_const(parts)) {
            const QString path = pathInside(target, part);
            if (path.isEmpty())
                fail(Error{QObject::tr("This leads outside the folder of the export."), target + '/' + part});
            if (!earlier.isAbsent())
                backUpModulePart(journal, path, options.id + '/' + part);
            if (const QString built = stage.scratch() + '/' + part; QFileInfo::exists(built))
                makeMoves({{FileMove::Kind::Add, built, stage.placeFor(path)}});
            else if (QFileInfo::exists(path))
                stage.remove(path);
        }
        journal.commit();
        report.backup = journal.backup();
        report.notices += journal.notices();
        return report;
    });
}

} // namespace sheetsmith
