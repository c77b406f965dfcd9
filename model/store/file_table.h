#pragma once

#include "model/base/json.h"
#include "model/document/uuid.h"
#include "model/store/database.h"

namespace sheetsmith {

/// The contents of File fields, each once, by its SHA-256. They outlive their values, which undo may bring back.
class FileTable
{
public:
    explicit FileTable(Database& database)
        : m_database(database)
    {}

    /// What was found out about the content when it was stored; absent if there is no such content.
    Json factsOf(const QString& hash) const;
    bool isEmpty() const { return !m_database.value("SELECT 1 FROM files LIMIT 1").isValid(); }
    QByteArray contentOf(const QString& hash) const;
    void add(const QString& hash, const Json& facts, const QByteArray& content);
    void remove(const QString& hash);
    /// The top-level documents in whose text the hash stands. It reads through all of them.
    QList<Uuid> mentionsOf(const QString& hash) const;

private:
    Database& m_database;
};

} // namespace sheetsmith
