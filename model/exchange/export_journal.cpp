#include "model/exchange/export_journal.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/exchange/delivery.h"
#include "model/store/store.h"
#include "model/world/world.h"

#include <QDateTime>
#include <QDir>
#include <QThread>

#include <algorithm>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

// The journal has a JSON list on each line, in this order:
//   ["stage", PATH, MADE ITS FOLDER]                       before the stage is created
//   ["move", KIND, STAGED, TARGET, DIGEST OF THE TARGET]
//   ["agreed", TARGET, [[PACK, KIND, ID, FINGERPRINT, FILE], ...]]
//   ["ready"]                                              before the first move
//   ["over"]                                               before the stages are removed
namespace sheetsmith {
namespace {

constexpr QLatin1StringView journaledStagePrefix(".sheetsmith-export-");

QString journalOf(const World& world)
{
    return QFileInfo(world.path()).canonicalFilePath() + "-export.journal";
}

enum class JournalLock { Taken, Busy, Unavailable };

/// Leaves the file open only if it is taken. The system drops the lock when its holder dies, so none is ever stale.
JournalLock takeJournal([[maybe_unused]] QFile& journal, [[maybe_unused]] QIODevice::OpenMode mode)
{
#ifdef Q_OS_UNIX
    if (QFileInfo(journal.fileName()).isSymLink() || !journal.open(mode))
        return JournalLock::Unavailable;
    const bool isLocked = flock(journal.handle(), LOCK_EX | LOCK_NB) == 0;
    // The last holder may have removed it since it was opened.
    struct stat facts{};
    const bool isBusy = isLocked ? fstat(journal.handle(), &facts) == 0 && facts.st_nlink == 0 : errno == EWOULDBLOCK;
    const QByteArray start = "[\"stage\"";
    if (isLocked && !isBusy && start.startsWith(journal.peek(start.size())))
        return JournalLock::Taken;
    journal.close();
    if (isBusy)
        return JournalLock::Busy;
#endif
    return JournalLock::Unavailable;
}

/// By name: the file's own remove() would let go of the lock first.
void removeJournal(const QFile& journal)
{
    QFile::remove(journal.fileName());
}

bool appendToJournal(QFile& journal, const Json& entry)
{
    const QByteArray line = writeJson(entry) + '\n';
    return journal.write(line) == line.size() && journal.flush();
}

Json journalEntryOf(const Agreement& agreement)
{
    QList<Json> documents;
    documents.reserve(agreement.documents.size());
    for (const auto& [uuid, fingerprint, file] : agreement.documents)
        documents.append(
            Json::array({uuid.pack(), uuid.kind(), uuid.id(), QString::fromLatin1(fingerprint.toHex()), file}));
    return Json::array({"agreed", agreement.target, Json::array(documents)});
}

void checkNoDatabaseInUse(const FileMove& move)
{
    if (const auto database = databaseAt(move.target, false))
        checkNotInUse(*database);
}

/// The files are written by now, so a failure is only a notice.
void recordAgreements(const World& world, const QList<Agreement>& agreements, QList<Error>& notices)
{
    if (agreements.isEmpty())
        return;
    const Status noted = guarded([&] {
        Transaction transaction = world.store().beginWrite();
        BaselineTable baselines = world.store().baselines();
        for (const auto& [target, documents] : agreements) {
            for (const Agreement::Document& document : documents) {
                if (document.fingerprint.isEmpty())
                    baselines.remove(document.uuid, target);
                else
                    baselines.put(document.uuid, {target, document.fingerprint, document.fingerprint});
            }
        }
        transaction.commit();
    });
    if (!noted)
        notices.append({QObject::tr("The world could not note this export, so the next may report conflicts: %1")
                            .arg(noted.error().cause)});
}

/// Takes over from a program that has died. A journal may have come with somebody else's world, so it is trusted only
/// within the folders that hold its stages.
class InterruptedExport
{
public:
    InterruptedExport(const World& world, QFile& journal)
        : m_world(world)
        , m_journal(journal)
    {}

    QList<Error> finish()
    {
        QList<Json> entries;
        while (!m_journal.atEnd())
            entries.append(parseJson(m_journal.readLine()).valueOr({}));
        const auto has = [&](const char* mark) { return entries.contains(Json::strings({mark})); };
        for (const Json& entry : std::as_const(entries)) {
            if (entry.items().value(0) == "stage")
                addStage(entry.items().value(1).toString(), entry.items().value(2).toBool());
        }
        if (has("ready") && !has("over")) {
            rollForward(entries);
            // The last line may be cut off.
            m_journal.write("\n");
            appendToJournal(m_journal, Json::strings({"over"}));
        }
        for (const QString& stage : std::as_const(m_stages))
            QDir(stage).removeRecursively();
        for (const QString& folder : std::as_const(m_madeFolders))
            QDir().rmdir(folder);
        return m_notices;
    }

private:
    void addStage(const QString& path, bool madeFolder)
    {
        const QFileInfo stage(path);
        if (!stage.fileName().startsWith(journaledStagePrefix) || !stage.isDir() || stage.isSymLink())
            return;
        m_stages.append(path);
        if (madeFolder)
            m_madeFolders.prepend(stage.path());
    }

    void rollForward(const QList<Json>& entries)
    {
        m_notices.append({QObject::tr("An export or write-back was interrupted, and has now been finished.")});
        QList<Agreement> agreements;
        for (const Json& entry : entries) {
            if (entry.items().value(0) == "agreed")
                agreements.append(agreementIn(entry));
            if (entry.items().value(0) != "move")
                continue;
            const FileMove move{FileMove::Kind(int(std::clamp(entry.items().value(1).toNumber(), 0.0, 2.0))),
                                entry.items().value(2).toString(), entry.items().value(3).toString()};
            const Status made =
                guarded([&] { resume(move, QByteArray::fromHex(entry.items().value(4).toString().toLatin1())); });
            if (!made) {
                m_leftOut.append(move.target);
                m_notices.append(
                    {QObject::tr("This was left as it is; write it again. %1").arg(made.error().cause), move.target});
            }
        }
        recordAgreements(m_world, agreements, m_notices);
    }

    void resume(const FileMove& move, const QByteArray& before) const
    {
        const QString stage = QFileInfo(move.staged).path();
        const QDir folder = QFileInfo(stage).dir();
        if (!m_stages.contains(stage) || QDir::cleanPath(move.target) != move.target ||
            !QDir::isAbsolutePath(move.target) ||
            pathInside(folder.path(), folder.relativeFilePath(move.target)).isEmpty())
            fail(QObject::tr("What was to be written there is gone."));
        if (wasMade(move, before))
            return;
        checkNoDatabaseInUse(move);
        if (digestOfPlace(move.target) != before)
            fail(QObject::tr("It has changed since."));
        makeMoves({move});
    }

    Agreement agreementIn(const Json& entry) const
    {
        Agreement agreement{entry.items().value(1).toString()};
        const Json documents = entry.items().value(2);
        for (const Json& document : documents.items()) {
            const QStringList parts = document.toStrings();
            const QString place = agreement.target + '/' + parts.value(4) + '/';
            if (std::none_of(m_leftOut.cbegin(), m_leftOut.cend(),
                             [&](const QString& target) { return place.startsWith(target + '/'); }))
                agreement.documents.append(
                    {{parts.value(0), parts.value(1), parts.value(2)}, QByteArray::fromHex(parts.value(3).toLatin1())});
        }
        return agreement;
    }

    const World& m_world;
    QFile& m_journal;
    QStringList m_stages;
    QStringList m_madeFolders;
    QStringList m_leftOut;
    QList<Error> m_notices;
};

} // namespace

ExportJournal::ExportJournal(const World& world, const Progress& progress)
    : m_world(world)
    , m_file(journalOf(world))
{
    constexpr int pauseMilliseconds = 100;
    while (takeJournal(m_file, QIODevice::ReadWrite) == JournalLock::Busy) {
        progress.report(0, 0, QObject::tr("Waiting for another export of this world"));
        QThread::msleep(pauseMilliseconds);
    }
    if (m_file.isOpen())
        m_notices = InterruptedExport(world, m_file).finish();
    m_isKept = m_file.isOpen() && m_file.resize(0) && m_file.seek(0);
}

ExportJournal::~ExportJournal()
{
    if (m_file.isOpen() && !m_stages.empty())
        appendToJournal(m_file, Json::strings({"over"}));
    // The first stage may have made the folder that the others lie in.
    while (!m_stages.empty())
        m_stages.pop_back();
    if (m_file.isOpen())
        removeJournal(m_file);
}

void ExportJournal::write(const Json& entry)
{
    m_isKept = m_isKept && appendToJournal(m_file, entry);
}

StagedFiles& ExportJournal::stageIn(const QString& folder)
{
    const QDir place(QDir(folder).absolutePath());
    if (StagedFiles* known = m_stagesByFolder.value(place.path()))
        return *known;
    const QString name = journaledStagePrefix + randomId();
    write(Json::array({"stage", place.filePath(name), !place.exists()}));
    StagedFiles& stage = m_stages.emplace_back(folder, m_isKept ? name : QString());
    m_stagesByFolder.insert(place.path(), &stage);
    return stage;
}

void ExportJournal::backUp(const QString& file, const QString& name)
{
    if (m_backup.isEmpty()) {
        const QString folder = m_world.path() + ".backups";
        const QString stem = folder + '/' + QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss");
        m_backup = stem;
        for (int attempt = 2; QFileInfo::exists(m_backup); ++attempt)
            m_backup = stem + '-' + QString::number(attempt);
        m_stagedBackup = stageIn(folder).placeFor(m_backup);
    }
    if (const Status written = writeFile(m_stagedBackup + '/' + name, readFile(file).orThrow()); !written)
        fail(Error{written.error().cause, m_backup + '/' + name});
}

void ExportJournal::commit()
{
    QList<FileMove> moves;
    for (const StagedFiles& stage : m_stages)
        moves += stage.moves();
    std::stable_partition(moves.begin(), moves.end(),
                          [&](const FileMove& move) { return move.staged == m_stagedBackup; });
    bool replaces = false;
    for (const FileMove& move : std::as_const(moves)) {
        const QByteArray before = move.kind == FileMove::Kind::Add ? QByteArray() : digestOfPlace(move.target);
        write(Json::array({"move", int(move.kind), move.staged, move.target, QString::fromLatin1(before.toHex())}));
        replaces |= !before.isEmpty();
    }
    if (!moves.isEmpty()) {
        for (const Agreement& agreement : std::as_const(m_agreements))
            write(journalEntryOf(agreement));
        std::for_each(moves.cbegin(), moves.cend(), checkNoDatabaseInUse);
        write(Json::strings({"ready"}));
    }
#ifdef Q_OS_UNIX
    if (replaces && m_isKept)
        m_isKept = fsync(m_file.handle()) == 0;
#endif
    makeMoves(moves);
    recordAgreements(m_world, m_agreements, m_notices);
}

QList<Error> finishInterruptedExport(const World& world)
{
    QFile journal(journalOf(world));
    if (takeJournal(journal, QIODevice::ReadWrite | QIODevice::ExistingOnly) != JournalLock::Taken)
        return {};
    QList<Error> notices = InterruptedExport(world, journal).finish();
    removeJournal(journal);
    return notices;
}

} // namespace sheetsmith
