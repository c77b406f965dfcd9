#pragma once

#include "model/base/result.h"
#include "model/store/statement.h"

#include <QCoreApplication>

#include <functional>
#include <memory>

namespace sheetsmith {

/// One SQLite connection, for the thread that opened it. Every failure calls fail(), naming the file.
class Database
{
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    enum class Mode {
        Create,
        /// For reading only, as long as the file or its folder cannot be written.
        Open,
        /// Takes no lock and writes nothing, not even a journal: for files that may not be ours.
        Peek,
    };

    Database(const QString& path, Mode mode);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    const QString& path() const { return m_path; }

    /// Runs one statement, which is prepared once, and returns all its rows. Users' text goes in `values` only.
    QList<Row> run(const QString& sql, const QVariantList& values = {});
    /// The same without making rows, for where there are many. `visit` must not run this very statement.
    void forEach(const QString& sql, const QVariantList& values, const std::function<void(const Statement&)>& visit);
    /// The first column of the first row; invalid if there is no row.
    QVariant value(const QString& sql, const QVariantList& values = {});
    /// Runs an INSERT and returns the new row's key.
    qint64 insert(const QString& sql, const QVariantList& values);
    /// Runs a pragma, now and whenever a read-only file has to be opened anew.
    void configure(const QString& pragma);
    /// Differs from the last call's once another connection has written.
    qint64 dataVersion();
    /// How many writes this connection has taken back.
    qint64 rollbacks() const { return m_rollbacks; }
    /// For the window's thread: from now on its writes wait a second for another program's, and after such a failure
    /// hardly at all. Other threads wait 15 seconds.
    static void hurryThisThread();
    /// Whether the last failure was SQLite finding the file damaged.
    bool foundDamage() const;
    /// Whether the last write gave up waiting for another program's write.
    bool wasBusy() const;

private:
    friend class Transaction;
    struct Connection;

    void followFile();
    void beginWrite();

    QString m_path;
    std::unique_ptr<Connection> m_connection;
    int m_openTransactions = 0;
    qint64 m_rollbacks = 0;
};

/// Rolls back unless it is committed. One inside another is a savepoint.
class Transaction
{
public:
    enum class Kind {
        /// Every read sees the same moment, whatever other connections write.
        Snapshot,
        /// Takes the write lock at once, so that what is read cannot go stale.
        Write,
    };

    Transaction(Database& database, Kind kind);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database& m_database;
    Kind m_kind;
    bool m_isOutermostWrite;
    bool m_isOpen = true;
};

} // namespace sheetsmith
