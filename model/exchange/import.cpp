#include "model/exchange/import.h"

#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/exchange/attachments.h"
#include "model/exchange/collection_import.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/import_plan.h"
#include "model/exchange/package_folder.h"
#include "model/exchange/recognition.h"
#include "model/migration/migration_pass.h"
#include "model/package/catalog.h"
#include "model/package/foundry_folders.h"
#include "model/reader/script_schemas.h"
#include "model/store/store.h"
#include "model/world/problems.h"
#include "model/world/writer.h"

#include <QDir>

namespace sheetsmith {
namespace {

bool hasErrors(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    const QList<Problem> problems = problemsOfSource(catalog, uuid, source);
    return std::any_of(problems.begin(), problems.end(),
                       [](const Problem& problem) { return problem.severity == Severity::Error; });
}

struct Arrival {
    Incoming incoming;
    /// The source after repeatable migrations.
    Json current;
    QByteArray fingerprint;
    /// Only for a document that the world does not have yet.
    std::optional<Revision> creation;
    QList<FileUse> files = {};
    bool hasErrors = false;
};

class Importer
{
    Q_DECLARE_TR_FUNCTIONS(Importer)

public:
    Importer(World& world, Writer& writer, ImportReport& report)
        : m_world(world)
        , m_writer(writer)
        , m_report(report)
        , m_catalog(world.catalog())
        , m_migrator(m_catalog, actorTypesIn(world.store()))
    {
        const QList<Uuid> all = world.store().documents().all();
        m_existing = QSet<Uuid>(all.begin(), all.end());
        for (const Pack& pack : world.packs().orThrow())
            m_packKinds.insert(pack.id, pack.kind);
    }

    void run(const QList<ImportBatch>& batches, const Progress& progress)
    {
        for (const ImportBatch& batch : batches)
            m_totalWeight += weightOf(batch);
        // Folders of files go through the workers together, so that none waits at the end of a pack.
        QList<Reading> readings;
        for (const ImportBatch& batch : batches) {
            if (!batch.source.isTree())
                importAll(std::exchange(readings, {}), progress);
            if (const auto read = guarded([&] { return readRecords(batch.source, batch.files); }))
                readings.append({&batch, *read});
            else
                m_report.failures.append(read.error());
            if (!batch.source.isTree())
                importAll(std::exchange(readings, {}), progress);
        }
        importAll(readings, progress);
    }

private:
    struct Reading {
        const ImportBatch* batch;
        Records content;
    };
    using Arrivals = QList<Result<Arrival>>;

    /// How much a database holds shows only when it is read, so it counts as a pack of middling size.
    static qsizetype weightOf(const ImportBatch& batch) { return batch.files.isEmpty() ? 200 : batch.files.size(); }

    void importAll(const QList<Reading>& readings, const Progress& progress)
    {
        // Each record, and after a batch's last one its end.
        QList<std::pair<const Reading*, qsizetype>> steps;
        for (const Reading& reading : readings) {
            for (qsizetype i = 0; i <= reading.content.records.size(); ++i)
                steps.append({&reading, i});
        }
        QString label;
        pipeline(
            steps.size(), [&](qsizetype step) { return steps.at(step); },
            [&](const std::pair<const Reading*, qsizetype>& step) {
                const QList<Record>& records = step.first->content.records;
                return step.second < records.size() ? prepare(*step.first->batch, records[step.second]) : Arrivals();
            },
            [&](qsizetype step, const Result<Arrivals>& found) {
                const auto [reading, i] = steps.at(step);
                const ImportBatch& batch = *reading->batch;
                const QList<Record>& records = reading->content.records;
                if (i == 0) {
                    m_report.failures += reading->content.failures;
                    m_report.notices += reading->content.notices;
                    label = m_catalog->localizer().text(batch.pack.label, batch.pack.name());
                }
                if (i == records.size()) {
                    endBatch(batch, records.isEmpty() && reading->content.failures.isEmpty());
                    return;
                }
                progress.report(m_doneWeight + i * weightOf(batch) / records.size(), m_totalWeight, label);
                acceptAll(batch, records[i], batch.files.value(i), found ? *found : Arrivals{found.error()});
            });
    }

    void acceptAll(const ImportBatch& batch, const Record& record, const QString& file, const Arrivals& arrivals)
    {
        for (const Result<Arrival>& prepared : arrivals) {
            const Status status = prepared ? accept(batch, record, *prepared) : prepared.error();
            if (!status)
                m_report.failures.append(record.locate(status.error()));
            else if (m_world.access().isAdmin() && !file.isEmpty() && arrivals.size() == 1 &&
                     !prepared->incoming.isSingleExport)
                m_world.store().documents().setOrigin(prepared->incoming.uuid, file);
        }
    }

    void endBatch(const ImportBatch& batch, bool isSoundAndEmpty)
    {
        m_doneWeight += weightOf(batch);
        // What packs there are, and where they are written back to, is the game master's affair.
        if (!m_world.access().isAdmin())
            return;
        if (isSoundAndEmpty && !batch.pack.id.isEmpty() && !batch.pack.kind.isEmpty())
            m_writer.putPack(batch.pack);
        if (batch.isHome && !(batch.pack.id + batch.pack.kind).isEmpty())
            m_world.store().baselines().setSource(batch.pack, {batch.source.path, formatName(batch.source.format)});
    }

    /// Runs on any thread.
    Arrivals prepare(const ImportBatch& batch, const Record& record)
    {
        QList<Error> notices;
        const Json content = record.parse(notices);
        Arrivals documents;
        for (const Json& data : content.items().isEmpty() ? QList<Json>{content} : content.items()) {
            documents.append(guarded([&] {
                Arrival prepared{
                    recognize(*m_catalog, data, {record.file, batch.pack.id, batch.pack.kind}), {}, {}, {}};
                const Incoming& incoming = prepared.incoming;
                prepared.incoming.notices += notices;
                prepared.current = caughtUp(prepared.incoming);
                if (!m_existing.contains(incoming.uuid))
                    prepared.creation = revise(*m_catalog, incoming.uuid, {}, prepared.current);
                if (!prepared.creation || mayHoldFiles(prepared.creation->text))
                    prepared.files = filesIn(prepared.current);
                prepared.hasErrors = hasErrors(*m_catalog, incoming.uuid, prepared.current);
                const bool isAsWritten = prepared.creation && prepared.creation->source == incoming.source;
                prepared.fingerprint =
                    fingerprintOf({incoming.uuid, isAsWritten ? prepared.creation->text : writeJson(incoming.source)});
                return prepared;
            }));
        }
        return documents;
    }

    /// A document that cannot be migrated comes in as it is.
    Json caughtUp(Incoming& incoming)
    {
        const auto migrated =
            guarded([&] { return m_migrator.caughtUp(incoming.uuid, incoming.source, incoming.notices); });
        if (!migrated)
            incoming.notices.append({tr("It was imported without being migrated: %1").arg(migrated.error().text())});
        return migrated.valueOr(incoming.source);
    }

    /// What is wrong with the document is returned. A failure of the store ends the whole import.
    Status accept(const ImportBatch& batch, const Record& record, const Arrival& prepared)
    {
        const Incoming& incoming = prepared.incoming;
        const Uuid& uuid = incoming.uuid;
        const auto refusal = [&](const QString& cause) {
            return Error{cause}.inDocument(nameAndUuid(uuid, incoming.source));
        };
        const bool isRepeated = m_seen.contains(uuid);
        const Json before =
            prepared.creation && !isRepeated ? Json() : m_world.store().documents().source(uuid).parsed();
        const auto revision = guarded([&] {
            bringAttachments(m_writer, batch.source.path, prepared.files);
            return m_writer
                .admit(prepared.creation && !isRepeated ? *prepared.creation
                                                        : revise(*m_catalog, uuid, before, replacing(before, prepared)))
                .orThrow();
        });
        if (!revision)
            return revision.error();
        if (isRepeated)
            return revision->change ? refusal(tr("Its id is taken by %1.").arg(QDir::toNativeSeparators(m_seen[uuid])))
                                          .atField("_id")
                                    : Status();

        if (const Pack& pack = batch.pack; !pack.id.isEmpty()) {
            const QString kind = uuid.kind() == u"Folder" ? incoming.source["type"].toString() : uuid.kind();
            const QString held = m_packKinds.value(pack.id, pack.kind.isEmpty() ? kind : pack.kind);
            if (!findKind(held) || (held != kind && uuid.kind() != u"Folder"))
                return refusal(tr("The pack %1 cannot hold %2.").arg(describe(pack.name()), kindPluralLabel(kind)));
            if (std::exchange(m_currentPack, pack.id) != pack.id)
                m_writer.putPack({pack.id, pack.label, held});
            m_packKinds.insert(pack.id, held);
        }
        m_seen.insert(uuid, record.file);
        m_writer.apply(*revision, Writer::Rules::Admitted);
        if (batch.isHome && m_world.access().isAdmin()) {
            const QByteArray ours = revision->source == incoming.source
                                        ? prepared.fingerprint
                                        : fingerprintOf({uuid, writeJson(revision->source)});
            m_world.store().baselines().put(uuid, {batch.source.path, prepared.fingerprint, ours},
                                            revision->change ? m_writer.currentStep() : 0);
        }
        ++(!revision->change ? m_report.unchanged : before.isAbsent() ? m_report.created : m_report.updated);
        m_report.withErrors += prepared.hasErrors ? 1 : 0;
        for (const Error& notice : incoming.notices + revision->notices)
            m_report.notices.append(record.locate(notice));
        return {};
    }

    /// As in Foundry's Import Data, the document keeps its place and its owners.
    static Json replacing(const Json& stored, const Arrival& arrival)
    {
        Json source = arrival.current;
        for (const char* key : {"folder", "sort", "ownership"}) {
            if (arrival.incoming.isSingleExport && stored.contains(key))
                source.set(key, stored[key]);
        }
        return source;
    }

    World& m_world;
    Writer& m_writer;
    ImportReport& m_report;
    std::shared_ptr<const Catalog> m_catalog;
    Migrator m_migrator;
    QSet<Uuid> m_existing;
    QHash<QString, QString> m_packKinds;
    QHash<Uuid, QString> m_seen;
    QString m_currentPack;
    qsizetype m_totalWeight = 0;
    qsizetype m_doneWeight = 0;
};

/// What comes from Foundry's data folder has its images there.
void addDataFoldersAround(World& world, const QStringList& paths)
{
    QStringList folders = world.assetFolders();
    for (const QString& path : paths) {
        if (const QString data = foundryDataAround(path); !data.isEmpty() && !folders.contains(data))
            folders.append(data);
    }
    if (folders != world.assetFolders())
        world.setAssetFolders(folders).orThrow();
}

} // namespace

Result<ImportReport> importFiles(World& world, const QStringList& paths, const ImportOptions& options,
                                 const Progress& progress)
{
    const QString label = QObject::tr("Import %1")
                              .arg(paths.size() == 1 ? QDir(QDir(paths.first()).absolutePath()).dirName()
                                                     : QObject::tr("%n file(s)", nullptr, int(paths.size())));
    ImportReport report;
    ImportPlan plan;
    // Scripts take seconds, so they run before the world is locked.
    const Status planned = guarded([&] {
        const QList<Error> finished = finishInterruptedExport(world);
        plan = planImport(world, paths, options);
        plan.notices += finished;
        const ScriptOptions scripts{
            options.runScripts, settingsOf(options.runScripts ? world.packages() + plan.packages : QList<Package>())};
        plan.notices += provideSchemas(plan.packages, world.packages(), scripts, progress);
    });
    if (!planned)
        return planned.error();
    const auto outcome = world.write(label, [&](Writer& writer) {
        report.failures = plan.failures;
        report.notices = plan.notices;
        for (const Package& package : plan.packages) {
            writer.putPackage(package);
            if (const Package* system = world.catalog()->system();
                system && package.kind == Package::Kind::System && system->id != package.id) {
                report.notices.append({QObject::tr("This world's system is %1, so %2 was added but not turned on.")
                                           .arg(system->title(), package.title()),
                                       package.folder});
            }
        }
        const MigrationReport migrated = runMigrations(world, writer, {}, progress);
        for (const QString& line : migrated.backup.isEmpty() ? QStringList() : migrated.summary())
            report.notices.append({line});
        report.notices += migrated.failures + migrated.notices;
        importCollections(world, writer, plan.collections, report, progress);
        Importer(world, writer, report).run(plan.batches, progress);
        if (report.created + report.updated > 0 && world.access().isAdmin())
            addDataFoldersAround(world, paths);
    });
    if (!outcome)
        return outcome.error();
    return report;
}

} // namespace sheetsmith
