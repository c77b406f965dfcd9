#pragma once

#include "model/document/entry.h"
#include "model/store/database.h"

#include <QHash>

namespace sheetsmith {

/// A document when it was last read from a place outside, or written there: fingerprints of both sides.
struct Baseline {
    QString path;
    QByteArray theirs;
    QByteArray ours;
};

struct StoredPackSource {
    QString path;
    QString format;
};

/// What the world knows of the databases and source trees that it exchanges documents with.
class BaselineTable
{
public:
    explicit BaselineTable(Database& database)
        : m_database(database)
    {}

    /// A pack without an id is the world's collection of that kind. The path is empty if there is no source.
    StoredPackSource source(const Pack& pack) const;
    void setSource(const Pack& pack, const StoredPackSource& source);

    /// For each document of a pack, one for each place.
    QHash<Uuid, QList<Baseline>> of(const QString& pack) const;
    /// With a step, it counts only while that step is not undone.
    void put(const Uuid& uuid, const Baseline& baseline, qint64 step = 0);
    void remove(const Uuid& uuid, const QString& path);

private:
    Database& m_database;
};

} // namespace sheetsmith
