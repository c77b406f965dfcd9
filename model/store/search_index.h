#pragma once

#include "model/document/entry.h"
#include "model/store/level_names.h"

namespace sheetsmith {

/// How the indexes name a level within its top-level document: "Item.id.ActiveEffect.id", or empty for that itself.
QString insideOf(const Uuid& uuid);
Uuid levelInside(Uuid top, const QString& inside);

/// What search knows of one level of a document.
struct IndexedLevel {
    Entry entry;
    /// Folded, and set apart by spaces.
    QString words;
};

/// Finds documents at every level by their names and words.
class SearchIndex
{
public:
    SearchIndex(Database& database, LevelNames& names)
        : m_database(database)
        , m_names(names)
    {}

    /// `document` is the key of the top-level document.
    void add(qint64 document, const IndexedLevel& level);
    void remove(qint64 document, const Uuid& level);
    void clear();

    bool prepareSome() { return m_names.loadSome(); }
    /// First those whose name holds what was typed, then those with words that start with it. -1 is no limit.
    QList<Entry> find(const QString& typed, int limit) const;

private:
    Database& m_database;
    LevelNames& m_names;
};

} // namespace sheetsmith
