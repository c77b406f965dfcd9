#pragma once

#include "model/schema/census.h"
#include "model/store/database.h"

#include <QMap>

namespace sheetsmith {

/// The census of each subtype's `system` data, kept current so that no inference has to read the documents.
class CensusTable
{
public:
    explicit CensusTable(Database& database)
        : m_database(database)
    {}

    /// Adds a difference. True if a path gained or lost a shape by it.
    bool add(const QString& kind, const QString& type, const Census& difference);
    void clear();

    /// Without the words.
    Census shapes(const QString& kind, const QString& type) const;
    /// That of each subtype, with the words.
    QMap<QString, Census> ofKind(const QString& kind) const;
    /// The subtypes that documents of a kind have, at any level.
    QStringList types(const QString& kind) const;
    /// The short texts at the paths that match, commonest first. The pattern counts from `system`.
    QStringList texts(const QString& kind, const QString& type, const Path& pattern, int limit) const;

private:
    bool addAt(const QVariantList& subtype, const QString& path, const Census& difference);

    Database& m_database;
};

} // namespace sheetsmith
