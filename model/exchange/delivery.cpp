#include "model/exchange/delivery.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/leveldb.h"
#include "model/exchange/nedb.h"
#include "model/exchange/source_file.h"
#include "model/exchange/text_patch.h"
#include "model/exchange/yaml.h"
#include "model/store/store.h"

#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>
#include <QSet>

#include <filesystem>

namespace sheetsmith {
namespace {

/// A NeDB file has no lock, but a running Foundry holds one in its data folder.
bool isFoundryRunningAround(const QString& path)
{
    for (QString folder = path, below; folder != below; below = std::exchange(folder, QFileInfo(folder).path())) {
        if (QFileInfo(folder).fileName() == u"Data" && QFileInfo::exists(folder + "/../Config/options.json.lock"))
            return true;
    }
    return false;
}

/// A document keeps its file, or else gets the name that it was imported under. None takes another's.
QStringList filesFor(const Comparison& tree, const QHash<Uuid, QString>& origins)
{
    // Some file systems ignore letter case.
    QSet<QString> taken;
    for (const QString& file : tree.files)
        taken.insert(file.toCaseFolded());
    const bool asYaml = tree.target.format == ExportFormat::Yaml;
    const QString extension = asYaml ? ".yml" : ".json";
    QStringList files;
    for (const Comparison::Difference& difference : tree.differences) {
        QString file = difference.file;
        if (file.isEmpty()) {
            file = origins.value(difference.change.uuid);
            if (!file.isEmpty() && isYamlFile(file) != asYaml)
                file = file.section('.', 0, -2) + extension;
            const QString stem = fileStemOf(difference.change.name, difference.change.uuid.id());
            for (int attempt = 1; !isSourceFile(file) || taken.contains(file.toCaseFolded()) ||
                                  pathInside(tree.target.path, file).isEmpty();
                 ++attempt)
                file = stem + (attempt == 1 ? QString() : '_' + QString::number(attempt)) + extension;
            taken.insert(file.toCaseFolded());
        }
        files.append(file);
    }
    return files;
}

QByteArray textForFile(const Json& source, const QString& path)
{
    if (QFileInfo(path).isFile())
        return patchedSourceText(readFile(path).orThrow(), source, isYamlFile(path));
    return isYamlFile(path) ? writeYaml(source) : writeJson(source, JsonStyle::Indented) + '\n';
}

class Delivery
{
public:
    Delivery(const World& world, ExportJournal& journal, const Progress& progress, qsizetype total)
        : m_world(world)
        , m_journal(journal)
        , m_documents(world.store().documents())
        , m_progress(progress)
        , m_total(total)
    {}

    void stage(const Comparison& comparison)
    {
        const QString folder = QFileInfo(comparison.target.path).path();
        QStringList files;
        if (comparison.target.isTree() && !comparison.differences.isEmpty())
            files = stageTree(comparison, m_journal.stageIn(folder));
        else if (!comparison.target.isTree() && (!comparison.differences.isEmpty() || !comparison.exists))
            stageDatabase(comparison, m_journal.stageIn(folder));

        // A player's export is made from a copy, whose documents are not the world's.
        if (&m_world != &m_journal.world())
            return;
        Agreement agreement{comparison.target.path};
        for (const auto& [uuid, fingerprint] : comparison.newlyAgreed)
            agreement.documents.append({uuid, fingerprint});
        for (qsizetype i = 0; i < comparison.differences.size(); ++i) {
            const Comparison::Difference& difference = comparison.differences[i];
            agreement.documents.append({difference.change.uuid, difference.fingerprint, files.value(i)});
        }
        m_journal.note(agreement);
    }

    void backUp() const
    {
        QHash<QString, QString> names;
        for (const auto& [target, file] : m_replaced) {
            for (QString name = QFileInfo(target).fileName(); !names.contains(target); name += '_') {
                if (names.key(name).isEmpty())
                    names.insert(target, name);
            }
            const QString inside = file.isEmpty() ? QString() : '/' + file;
            m_journal.backUp(target + inside, names[target] + inside);
        }
    }

private:
    /// Returns the file of each difference.
    QStringList stageTree(const Comparison& tree, StagedFiles& staged)
    {
        QStringList files = filesFor(tree, m_documents.origins(tree.pack));
        pipeline(
            files.size(),
            [&](qsizetype i) {
                return std::pair(m_documents.source(tree.differences[i].change.uuid),
                                 tree.target.path + '/' + files.at(i));
            },
            [&](const std::pair<StoredSource, QString>& item) {
                const auto& [stored, path] = item;
                if (!stored.text.isEmpty())
                    staged.add(path, textForFile(withKeys(stored.uuid, stored.parsed()), path));
                return !stored.text.isEmpty();
            },
            [&](qsizetype i, Result<bool> isWritten) {
                m_progress.report(m_done++, m_total, tree.label);
                if (!std::move(isWritten).orThrow())
                    staged.remove(tree.target.path + '/' + files.at(i));
                if (!tree.differences[i].file.isEmpty() && !tree.differences[i].replacesOwnExport)
                    m_replaced.append({tree.target.path, files.at(i)});
            });
        return files;
    }

    void stageDatabase(const Comparison& database, StagedFiles& staged)
    {
        QList<DocumentWrite> writes;
        pipeline(
            database.differences.size(),
            [&](qsizetype i) { return m_documents.source(database.differences[i].change.uuid); },
            [](const StoredSource& stored) { return DocumentWrite{stored.uuid, stored.parsed()}; },
            [&](qsizetype, Result<DocumentWrite> write) {
                m_progress.report(m_done++, m_total, database.label);
                writes.append(std::move(write).orThrow());
            });
        const QString& path = database.target.path;
        if (database.target.format == ExportFormat::NeDb) {
            staged.add(path, neDbWith(path, writes));
            if (database.exists)
                m_replaced.append({path, {}});
            return;
        }
        const QString folder = staged.placeFor(path);
        writeLevelDb(folder, writes, database.exists ? path : QString());
        static const QRegularExpression ownFile(
            "\\A(CURRENT|LOCK|LOG|LOG\\.old|MANIFEST-\\d+|\\d+\\.(ldb|sst|log))\\z");
        for (const QString& file : database.exists ? allFilesUnder(path) : QStringList()) {
            if (QFileInfo(path + '/' + file).isSymLink()) {
                copyLink(path + '/' + file, folder + '/' + file);
                continue;
            }
            m_replaced.append({path, file});
            // Some packages keep a pack's sources in its folder.
            if (!ownFile.match(file).hasMatch())
                writeFile(folder + '/' + file, readFile(path + '/' + file).orThrow()).orThrow();
        }
    }

    /// With the links, whatever they lead to.
    static QStringList allFilesUnder(const QString& folder)
    {
        QStringList files;
        for (QDirIterator each(folder, QDir::AllEntries | QDir::System | QDir::Hidden | QDir::NoDotAndDotDot,
                               QDirIterator::Subdirectories);
             each.hasNext();) {
            if (const QFileInfo entry = each.nextFileInfo(); entry.isFile() || entry.isSymLink())
                files.append(QDir(folder).relativeFilePath(entry.filePath()));
        }
        return files;
    }

    /// It stays a link: what it leads to may be none of the pack's business.
    static void copyLink(const QString& link, const QString& copy)
    {
        QDir().mkpath(QFileInfo(copy).path());
        std::error_code error;
        std::filesystem::copy_symlink(QFileInfo(link).filesystemFilePath(), QFileInfo(copy).filesystemFilePath(),
                                      error);
        if (error && error != std::errc::file_exists)
            fail(Error{
                QObject::tr("The file cannot be written: %1").arg(QString::fromLocal8Bit(error.message().c_str())),
                link});
    }

    const World& m_world;
    ExportJournal& m_journal;
    DocumentTable m_documents;
    const Progress& m_progress;
    qsizetype m_total;
    qsizetype m_done = 0;
    /// Each target, and a file inside it if it is a folder.
    QList<std::pair<QString, QString>> m_replaced;
};

} // namespace

void checkNotInUse(const Repository& target)
{
    if (target.format == ExportFormat::LevelDb
            ? isLevelDbInUse(target.path)
            : target.format == ExportFormat::NeDb && isFoundryRunningAround(target.path))
        fail(Error{QObject::tr("Foundry has this database open. Close Foundry, and try again."), target.path});
}

void deliver(const World& world, const QList<Comparison>& comparisons, ExportJournal& journal, const Progress& progress)
{
    qsizetype total = 0;
    for (const Comparison& comparison : comparisons)
        total += comparison.differences.size();
    Delivery delivery(world, journal, progress, total);
    for (const Comparison& comparison : comparisons)
        delivery.stage(comparison);
    delivery.backUp();
}

} // namespace sheetsmith
