#include "model/store/database.h"

#include "model/store/file_access.h"
#include "model/store/trouble.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QSysInfo>
#include <QUrl>

#include <atomic>
#include <unordered_map>

namespace sheetsmith {
namespace {

enum SqliteCode {
    Busy = 5,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

int primaryCode(const QSqlError& error)
{
    return error.nativeErrorCode().toInt() & 0xFF;
}

constexpr int patientMilliseconds = 15000;
thread_local bool isHurried = false;

Trouble troubleBehind(const QSqlError& error, const QString& path)
{
    constexpr qint64 leastRoom = qint64(64) * 1024;
    switch (primaryCode(error)) {
    case Busy:
        return Trouble::Busy;
    case ReadOnly:
        return Trouble::ReadOnly;
    case InputOutput: {
        // SQLite reports a log's index that cannot grow in this way.
        const qint64 room = freeBytesBeside(path);
        return room >= 0 && room < leastRoom ? Trouble::Full : Trouble::DiskFailed;
    }
    case Corrupt:
        return Trouble::Damaged;
    case Full:
        return Trouble::Full;
    case NotADatabase:
        return Trouble::NoWorld;
    default:
        return Trouble::None;
    }
}

QString otherCauseOf(const QSqlError& error)
{
    return primaryCode(error) == CannotOpen
               ? Database::tr("The file cannot be opened. Check that its folder exists, and that you may write there.")
               : Database::tr("The database reports: %1").arg(error.text());
}

QString uriOf(const QString& path, Database::Mode mode, FileAccess access)
{
    QString location = QUrl::fromLocalFile(path).path();
    location.replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    const QString server = QUrl::fromLocalFile(path).host();
    const QString uri = "file://" + (server.isEmpty() ? QString() : "//" + server) + location;
    switch (access) {
    case FileAccess::Write:
        return uri + (mode == Database::Mode::Create ? "?mode=rwc" : "?mode=rw");
    case FileAccess::ReadShared:
        return uri + "?mode=ro";
    case FileAccess::ReadWithLog:
        return uri + "?mode=ro&vfs=" + (QSysInfo::kernelType() == u"winnt" ? "win32-none" : "unix-none");
    case FileAccess::ReadAlone:
        break;
    }
    return uri + "?mode=ro&immutable=1";
}

QString placeName(int position)
{
    thread_local QStringList names;
    while (names.size() <= position)
        names.append(":p" + QString::number(names.size()));
    return names.at(position);
}

/// Qt formats a name anew whenever a value is bound by position, which slows an import.
QString withNamedPlaces(const QString& sql)
{
    QString named;
    int position = 0;
    for (const QChar c : sql)
        named += c == u'?' ? placeName(position++) : QString(c);
    return named;
}

} // namespace

struct Database::Connection {
    QString name;
    QSqlDatabase database;
    std::unordered_map<QString, QSqlQuery> statements;
    int lastFailure = 0;
    Mode mode = Mode::Open;
    FileAccess access = FileAccess::Write;
    /// The file's, when it was opened for reading.
    QDateTime lastWrite;
    QStringList settings;
    qint64 reopenings = 0;

    Connection()
    {
        static std::atomic_int opened = 0;
        name = "sheetsmith-" + QString::number(++opened);
        database = QSqlDatabase::addDatabase("QSQLITE", name);
    }
    ~Connection()
    {
        statements.clear();
        database = {};
        QSqlDatabase::removeDatabase(name);
    }
    Q_DISABLE_COPY_MOVE(Connection)

    [[noreturn]] void failWith(const QSqlError& error, const QString& path)
    {
        lastFailure = primaryCode(error);
        const Trouble trouble = troubleBehind(error, path);
        // Without locks, another program's write can look like damage.
        if (trouble != Trouble::None && mode == Mode::Open && !isOutdated(path))
            emit TroubleWatch::instance().found(path, trouble);
        fail(Error{trouble == Trouble::None ? otherCauseOf(error) : causeOf(trouble), path});
    }

    void open(const QString& path)
    {
        statements.clear();
        database.close();
        const FileAccess wanted = mode == Mode::Open     ? fileAccessTo(path)
                                  : mode == Mode::Create ? FileAccess::Write
                                                         : FileAccess::ReadAlone;
        database.setDatabaseName(uriOf(path, mode, wanted));
        database.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1").arg(patientMilliseconds));
        if (!database.open())
            failWith(database.lastError(), path);
        access = wanted;
        if (mode == Mode::Open && access != FileAccess::Write)
            lastWrite = lastWriteTo(path);
        if (access == FileAccess::ReadWithLog)
            execute("PRAGMA locking_mode = EXCLUSIVE", {}, path).finish();
        for (const QString& pragma : std::as_const(settings))
            execute(pragma, {}, path).finish();
    }

    /// A connection for reading does not learn by itself that the file has changed, or can be written now.
    bool isOutdated(const QString& path) const
    {
        if (mode != Mode::Open || access == FileAccess::Write)
            return false;
        return fileAccessTo(path) != access || (access != FileAccess::ReadShared && lastWriteTo(path) != lastWrite);
    }

    QSqlQuery& execute(const QString& sql, const QVariantList& values, const QString& path)
    {
        auto known = statements.find(sql);
        if (known == statements.end()) {
            QSqlQuery query(database);
            query.setForwardOnly(true);
            if (!query.prepare(withNamedPlaces(sql)))
                failWith(query.lastError(), path);
            known = statements.emplace(sql, std::move(query)).first;
        }
        QSqlQuery& query = known->second;
        for (int i = 0; i < values.size(); ++i) {
            // Qt would bind a null string or array as NULL.
            const QVariant& value = values[i];
            const bool isNullText = value.typeId() == QMetaType::QString && value.toString().isNull();
            const bool isNullBytes = value.typeId() == QMetaType::QByteArray && value.toByteArray().isNull();
            query.bindValue(placeName(i), isNullText    ? QVariant(QString(""))
                                          : isNullBytes ? QVariant(QByteArray(""))
                                                        : value);
        }
        if (!query.exec())
            failWith(query.lastError(), path);
        return query;
    }
};

Database::Database(const QString& path, Mode mode)
    : m_path(QFileInfo(path).absoluteFilePath())
    , m_connection(std::make_unique<Connection>())
{
    m_connection->mode = mode;
    m_connection->open(m_path);
}

Database::~Database() = default;

QList<Row> Database::run(const QString& sql, const QVariantList& values)
{
    QSqlQuery& query = m_connection->execute(sql, values, m_path);
    QList<Row> rows;
    for (int columns = 0; query.next();) {
        if (rows.isEmpty())
            columns = query.record().count();
        Row& row = rows.emplace_back(columns);
        for (int i = 0; i < columns; ++i)
            row[i] = query.value(i);
    }
    const QSqlError error = query.lastError();
    query.finish();
    if (error.isValid())
        m_connection->failWith(error, m_path);
    return rows;
}

QVariant Database::value(const QString& sql, const QVariantList& values)
{
    return run(sql, values).value(0).value(0);
}

qint64 Database::insert(const QString& sql, const QVariantList& values)
{
    return m_connection->execute(sql, values, m_path).lastInsertId().toLongLong();
}

void Database::configure(const QString& pragma)
{
    run(pragma);
    m_connection->settings.append(pragma);
}

qint64 Database::dataVersion()
{
    followFile();
    return (m_connection->reopenings << 32) + value("PRAGMA data_version").toLongLong();
}

void Database::hurryThisThread()
{
    isHurried = true;
}

void Database::followFile()
{
    if (m_openTransactions == 0 && m_connection->isOutdated(m_path)) {
        ++m_connection->reopenings;
        m_connection->open(m_path);
    }
}

void Database::beginWrite()
{
    followFile();
    const bool wasKeptWaiting = std::exchange(m_connection->lastFailure, 0) == Busy;
    if (isHurried)
        run(wasKeptWaiting ? "PRAGMA busy_timeout = 20" : "PRAGMA busy_timeout = 1000");
    const Status begun = guarded([this] { run("BEGIN IMMEDIATE"); });
    if (isHurried)
        run(QString("PRAGMA busy_timeout = %1").arg(patientMilliseconds));
    if (!begun)
        fail(begun.error());
}

bool Database::foundDamage() const
{
    return m_connection->lastFailure == Corrupt;
}

bool Database::wasBusy() const
{
    return m_connection->lastFailure == Busy;
}

Transaction::Transaction(Database& database, Kind kind)
    : m_database(database)
    , m_isOutermostWrite(kind == Kind::Write && database.m_openTransactions == 0)
{
    if (m_isOutermostWrite)
        m_database.beginWrite();
    else
        m_database.run("SAVEPOINT part");
    ++m_database.m_openTransactions;
}

Transaction::~Transaction()
{
    --m_database.m_openTransactions;
    if (!m_isOpen)
        return;
    // This fails only where SQLite has rolled back by itself, as it does on a full disk.
    static_cast<void>(guarded([this] {
        m_database.run(m_isOutermostWrite ? "ROLLBACK" : "ROLLBACK TO part");
        if (!m_isOutermostWrite)
            m_database.run("RELEASE part");
    }));
}

void Transaction::commit()
{
    m_database.run(m_isOutermostWrite ? "COMMIT" : "RELEASE part");
    m_isOpen = false;
}

} // namespace sheetsmith
