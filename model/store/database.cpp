#include "model/store/database.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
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

QString causeOf(const QSqlError& error)
{
    switch (primaryCode(error)) {
    case Busy:
        return Database::tr("Another program is writing to this world. Try again when it is done.");
    case ReadOnly:
        return Database::tr("The world cannot be changed, because its file or folder is read-only.");
    case InputOutput:
        return Database::tr("The disk failed to read or write the world. It may be full, or no longer connected.");
    case Corrupt:
        return Database::tr("The world's file is damaged.");
    case Full:
        return Database::tr("The disk is full.");
    case CannotOpen:
        return Database::tr("The file cannot be opened. Check that its folder exists, and that you may write there.");
    case NotADatabase:
        return Database::tr("This file is not a Sheetsmith world.");
    default:
        return Database::tr("The database reports: %1").arg(error.text());
    }
}

} // namespace

struct Database::Connection {
    QString name;
    QSqlDatabase database;
    std::unordered_map<QString, QSqlQuery> statements;
    int lastFailure = 0;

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
        fail(Error{causeOf(error), path});
    }

    QSqlQuery& execute(const QString& sql, const QVariantList& values, const QString& path)
    {
        auto known = statements.find(sql);
        if (known == statements.end()) {
            QSqlQuery query(database);
            query.setForwardOnly(true);
            if (!query.prepare(sql))
                failWith(query.lastError(), path);
            known = statements.emplace(sql, std::move(query)).first;
        }
        QSqlQuery& query = known->second;
        for (int i = 0; i < values.size(); ++i) {
            // Qt would bind a null string or array as NULL.
            const QVariant& value = values[i];
            const bool isNullText = value.typeId() == QMetaType::QString && value.toString().isNull();
            const bool isNullBytes = value.typeId() == QMetaType::QByteArray && value.toByteArray().isNull();
            query.bindValue(i, isNullText ? QVariant(QString("")) : isNullBytes ? QVariant(QByteArray("")) : value);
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
    const char* access = mode == Mode::Create ? "?mode=rwc" : mode == Mode::Open ? "?mode=rw" : "?mode=ro&immutable=1";
    QString location = QUrl::fromLocalFile(m_path).path();
    location.replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    const QString server = QUrl::fromLocalFile(m_path).host();
    m_connection->database.setDatabaseName("file://" + (server.isEmpty() ? QString() : "//" + server) + location +
                                           access);
    m_connection->database.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=15000");
    if (!m_connection->database.open())
        m_connection->failWith(m_connection->database.lastError(), m_path);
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
        m_database.m_connection->lastFailure = 0;
    m_database.run(m_isOutermostWrite ? "BEGIN IMMEDIATE" : "SAVEPOINT part");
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
