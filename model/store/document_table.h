#pragma once

#include "model/base/json.h"
#include "model/document/entry.h"
#include "model/store/database.h"

#include <QHash>

namespace sheetsmith {

/// A top-level document's JSON text, not yet parsed.
struct StoredSource {
    Uuid uuid;
    QByteArray text;

    /// Absent if there is no text. Calls fail() if it is damaged.
    Json parsed() const;
};

/// The top-level documents, the packs that hold them, and the files that they came from.
class DocumentTable
{
public:
    explicit DocumentTable(Database& database)
        : m_database(database)
    {}

    /// The number by which other tables know the document; 0 if there is none.
    qint64 keyOf(const Uuid& uuid) const;
    qint64 lastKey() const;
    StoredSource source(const Uuid& uuid) const;
    /// Adds or replaces a document, and returns its key.
    qint64 put(const Entry& entry, const QByteArray& text, const QString& user);
    /// When and by whom it was created and last stored, under the names of a record's automatic fields.
    Json stampsOf(const Uuid& uuid) const;
    void remove(qint64 key);

    /// In no order, and without regard to `query.search`.
    QList<Entry> list(const Query& query) const;
    /// The documents and folders that lie directly in a folder.
    QList<Entry> inFolder(const Uuid& folder) const;
    /// Every document, record and folder, in the order of storage. Users are no part of a world's content, so this,
    /// counts() and a list() without a kind leave them out.
    QList<Uuid> all() const;
    QList<Uuid> users() const;
    QStringList kinds() const;
    QList<Count> counts() const;
    QStringList typesOf(const QString& kind) const;

    QList<Pack> packs() const;
    /// A new pack comes and goes with the undo step that made it.
    void putPack(const Pack& pack, qint64 step);

    /// The file that each document of a pack was imported from, relative to the pack's folder.
    QHash<Uuid, QString> origins(const QString& pack) const;
    void setOrigin(const Uuid& uuid, const QString& file);

private:
    Database& m_database;
};

} // namespace sheetsmith
