#pragma once

#include "model/store/database.h"

namespace sheetsmith {

/// The hashes of users' passwords. They are no part of any document, so neither history nor exports have them.
class CredentialTable
{
public:
    explicit CredentialTable(Database& database)
        : m_database(database)
    {}

    /// Empty if the user has no password.
    QByteArray hashOf(const QString& user) const
    {
        return m_database.value("SELECT hash FROM credentials WHERE user = ?", {user}).toByteArray();
    }
    void put(const QString& user, const QByteArray& hash)
    {
        m_database.run("INSERT OR REPLACE INTO credentials VALUES(?, ?)", {user, hash});
    }

private:
    Database& m_database;
};

} // namespace sheetsmith
