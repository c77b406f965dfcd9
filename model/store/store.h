#pragma once

#include "model/store/baseline_table.h"
#include "model/store/census_table.h"
#include "model/store/credential_table.h"
#include "model/store/document_table.h"
#include "model/store/file_table.h"
#include "model/store/link_index.h"
#include "model/store/migration_log.h"
#include "model/store/original_table.h"
#include "model/store/package_table.h"
#include "model/store/search_index.h"
#include "model/store/step_log.h"
#include "model/store/unique_index.h"

#include <functional>

namespace sheetsmith {

class HistoryTable;

/// One connection to a world file, for the thread that opened it. Every failure calls fail().
class Store
{
public:
    /// Writes a new world file whole or not at all, and never over another file.
    static void create(const QString& path, const QList<Package>& packages, const Json& settings, const Json& admin);

    explicit Store(const QString& path);

    const QString& path() const { return m_database.path(); }
    Transaction beginWrite() { return {m_database, Transaction::Kind::Write}; }
    Transaction snapshot() { return {m_database, Transaction::Kind::Snapshot}; }
    /// Differs from the last call's once another connection has written.
    qint64 dataVersion();
    bool wasBusy() const { return m_database.wasBusy(); }
    /// Takes on all that another world file holds. `within` runs last in the same transaction.
    void replaceBy(const QString& source, const std::function<void()>& within);

    DocumentTable documents() { return DocumentTable(m_database); }
    SearchIndex searchIndex() { return {m_database, m_levelNames}; }
    LinkIndex links() { return LinkIndex(m_database); }
    CensusTable census() { return CensusTable(m_database); }
    StepLog steps() { return StepLog(m_database); }
    HistoryTable history();
    BaselineTable baselines() { return BaselineTable(m_database); }
    OriginalTable originals() { return OriginalTable(m_database); }
    MigrationLog migrationLog() { return MigrationLog(m_database); }
    CredentialTable credentials() { return CredentialTable(m_database); }
    UniqueIndex uniqueValues() { return UniqueIndex(m_database); }
    FileTable files() { return FileTable(m_database); }
    PackageTable packages() { return PackageTable(m_database); }

    /// Absent if it was never set.
    Json setting(const QString& key);
    void setSetting(const QString& key, const Json& value);

private:
    Database m_database;
    LevelNames m_levelNames{m_database};
};

} // namespace sheetsmith
