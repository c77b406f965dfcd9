#pragma once

#include "model/store/database.h"

#include <optional>
#include <string>
#include <vector>

namespace sheetsmith {

/// The folded names of all levels, in memory: no index of SQLite's finds a word inside a name, or orders a great many
/// hits by name, as quickly as one types. Read when first needed, and again once another connection has written.
class LevelNames
{
public:
    explicit LevelNames(Database& database)
        : m_database(database)
    {}

    /// Reads as many as fit into a frame. True once it has them all.
    bool loadSome();
    void forget();
    /// These follow the connection's own writes.
    void add(qint64 key, bool isEmbedded, const QString& folded);
    void remove(qint64 key);

    /// The keys of the names that start with `start` or hold all the parts: top-level documents first, among them
    /// those that start so, and then by name. -1 is no limit.
    QList<qint64> holding(const QString& start, const QStringList& parts, int limit);
    /// The first of these keys, which ascend: top-level documents first, and then by name.
    QList<qint64> firstOf(const std::vector<qint64>& keys, int limit);

private:
    /// Has all the bits of the signature of any part of the text.
    static quint64 signatureOf(std::string_view text);

    struct Name {
        qint64 key = 0;
        bool isEmbedded = false;
        /// In UTF-8. Empty once the level is removed.
        std::string folded;
        /// Rules out most names without a look at their text.
        quint64 signature = signatureOf(folded);
    };
    using Ranked = std::vector<std::pair<int, const Name*>>;

    void load();
    static QList<qint64> keysOfBest(Ranked ranked, int limit);
    std::vector<Name>::iterator placeOf(qint64 key);

    Database& m_database;
    /// By key.
    std::vector<Name> m_names;
    /// The database's version and its count of rollbacks when the names were read.
    std::optional<std::pair<qint64, qint64>> m_readAt;
    bool m_isComplete = false;
};

} // namespace sheetsmith
