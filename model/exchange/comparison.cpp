#include "model/exchange/comparison.h"

#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/exchange/leveldb.h"
#include "model/exchange/recognition.h"
#include "model/exchange/source_file.h"
#include "model/store/store.h"

#include <QDir>

namespace sheetsmith {
namespace {

struct Theirs {
    Uuid uuid;
    QString name;
    QByteArray fingerprint;
    QString file = {};
};

class Comparer
{
    Q_DECLARE_TR_FUNCTIONS(Comparer)

public:
    Comparer(const World& world, const ExportBatch& batch, const Repository& target)
        : result{target, batch.pack.id, batch.label}
        , m_world(world)
        , m_batch(batch)
        , m_baselines(world.store().baselines().of(batch.pack.id))
        , m_isHome(world.store().baselines().source(batch.pack).path == target.path)
    {}

    void run(const Progress& progress)
    {
        readTheirs(progress);
        const DocumentTable documents = m_world.store().documents();
        QList<Entry> ours = m_batch.entries;
        const auto isPackFolder = [](const Entry& entry) {
            return entry.uuid.kind() == u"Folder" && !entry.uuid.pack().isEmpty();
        };
        if (result.target.format == ExportFormat::NeDb && ours.removeIf(isPackFolder) > 0)
            notify(tr("A NeDB pack has no folders, so they were left out."));
        for (const Entry& entry : std::as_const(ours))
            judge(entry.uuid, entry.name, fingerprintOf(documents.source(entry.uuid)), m_theirs.take(entry.uuid));
        for (const Theirs& theirs : std::as_const(m_theirs)) {
            const StoredSource stored = documents.source(theirs.uuid);
            judge(theirs.uuid, theirs.name, stored.text.isEmpty() ? QByteArray() : fingerprintOf(stored), theirs);
        }
        if (!m_strangers.isEmpty())
            notify(tr("Not in the world, and left as they are: %1").arg(shortened(m_strangers)));
        if (!m_newerThere.isEmpty())
            notify(tr("Changed only there, and left as they are: %1").arg(shortened(m_newerThere)));
    }

    Comparison result;

private:
    static QString shortened(const QStringList& names)
    {
        constexpr qsizetype most = 5;
        return names.mid(0, most).join(", ") +
               (names.size() > most ? QString(" (+%1)").arg(names.size() - most) : QString());
    }

    void notify(const QString& text) { result.notices.append({text, result.target.path}); }

    void readTheirs(const Progress& progress)
    {
        const Repository& target = result.target;
        result.exists =
            target.format == ExportFormat::LevelDb ? isLevelDb(target.path) : QFileInfo::exists(target.path);
        if (target.format == ExportFormat::LevelDb && !result.exists && QFileInfo::exists(target.path) &&
            !(QFileInfo(target.path).isDir() &&
              QDir(target.path).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)))
            fail(Error{tr("This is in the way, and is not a LevelDB database."), target.path});
        if (!result.exists)
            return;
        if (target.isTree()) {
            result.files = sourceFilesUnder(target.path);
            // An export in both formats is two trees in one folder, but a pack's own sources may mix them.
            result.files.removeIf([&](const QString& file) {
                return isYamlFile(file) != (target.format == ExportFormat::Yaml) && !keepsOtherFormat();
            });
        }
        const Records read = readRecords(target, result.files);
        if (!read.failures.isEmpty())
            fail(read.failures.first());
        const auto catalog = m_world.catalog();
        const auto identify = [&](qsizetype i) {
            QList<Error> ignored;
            const Incoming found = recognize(*catalog, read.records[i].parse(ignored),
                                             {read.records[i].file, m_batch.pack.id, m_batch.pack.kind});
            return Theirs{found.uuid, displayName(found.uuid, found.source),
                          fingerprintOf({found.uuid, writeJson(found.source)}), std::as_const(result.files).value(i)};
        };
        pipeline(
            read.records.size(), [](qsizetype i) { return i; }, identify,
            [&](qsizetype i, const Result<Theirs>& found) {
                progress.report(i, read.records.size(), m_batch.label);
                if (!found && !target.isTree())
                    fail(read.records[i].locate(found.error()));
                if (found && !m_theirs.contains(found->uuid))
                    m_theirs.insert(found->uuid, *found);
                else
                    m_strangers.append(std::as_const(result.files).value(i));
            });
    }

    bool keepsOtherFormat() const
    {
        return m_isHome && m_world.store().baselines().source(m_batch.pack).format == formatName(result.target.format);
    }

    /// An empty fingerprint stands for a document that is not there.
    void judge(const Uuid& uuid, const QString& name, const QByteArray& ours, const Theirs& theirs)
    {
        const QList<Baseline> known = result.exists ? m_baselines.value(uuid) : QList<Baseline>();
        const auto here = std::find_if(known.begin(), known.end(),
                                       [&](const Baseline& one) { return one.path == result.target.path; });
        const bool hasBaseline = here != known.end();
        if (ours == theirs.fingerprint) {
            ++result.unchanged;
            if (!hasBaseline || here->theirs != ours || here->ours != ours)
                result.newlyAgreed.append({uuid, ours});
            return;
        }
        const bool isMissingThere = theirs.fingerprint.isEmpty();
        if (ours.isEmpty() && !hasBaseline) {
            m_strangers.append(theirs.file.isEmpty() ? name : theirs.file);
            return;
        }
        // A file that is gone from an export folder is written again; what was deleted in Foundry stays deleted.
        const bool isRestored = isMissingThere && result.target.isTree() && !m_isHome;
        if (hasBaseline && here->ours == ours && !isRestored) {
            ++result.unchanged;
            if (here->theirs != theirs.fingerprint)
                m_newerThere.append(name);
            return;
        }
        const auto isTheirs = [&](const Baseline& one) { return one.theirs == theirs.fingerprint; };
        const bool isAsWeKnowIt =
            hasBaseline ? isTheirs(*here) || isRestored
                        : isMissingThere || result.target.isTree() || std::any_of(known.begin(), known.end(), isTheirs);
        using enum ExportChange::Action;
        result.differences.append({{ours.isEmpty()   ? Remove
                                    : isMissingThere ? Add
                                                     : Change,
                                    uuid, name, result.target.path, !isAsWeKnowIt},
                                   ours,
                                   theirs.file,
                                   hasBaseline && isAsWeKnowIt && !m_isHome && result.target.isTree()});
    }

    const World& m_world;
    const ExportBatch& m_batch;
    QHash<Uuid, QList<Baseline>> m_baselines;
    bool m_isHome;
    QHash<Uuid, Theirs> m_theirs;
    QStringList m_strangers;
    QStringList m_newerThere;
};

} // namespace

Comparison compare(const World& world, const ExportBatch& batch, const Repository& target, const Progress& progress)
{
    progress.report(0, 0, batch.label);
    Comparer comparer(world, batch, target);
    comparer.run(progress);
    return comparer.result;
}

} // namespace sheetsmith
