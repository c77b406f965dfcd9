#pragma once

#include "model/document/entry.h"
#include "model/document/references.h"
#include "model/store/database.h"

namespace sheetsmith {

/// A reference, and the level that holds it.
struct IndexedLink {
    Uuid holder;
    Reference reference;
    /// The id or name of a top-level document that it may lead to or into; empty if it is malformed.
    QString target = {};
};

/// The references between documents. It keeps what they say and not where they lead, so a write changes only the rows
/// of its own document.
class LinkIndex
{
public:
    explicit LinkIndex(Database& database)
        : m_database(database)
    {}

    /// `document` is the key of the top-level document.
    void add(qint64 document, const IndexedLink& link);
    void remove(qint64 document, const Uuid& level);
    void clear();

    /// Those of a top-level document and all that is embedded in it.
    QList<IndexedLink> from(const Uuid& top) const;
    /// Those that may lead to or into a top-level document, by its id or its present name.
    QList<IndexedLink> towards(const Uuid& top) const;
    QList<IndexedLink> byName() const;

    /// A document at any level, without reading its source, and without its folder and order.
    std::optional<Entry> entryAt(const Uuid& uuid) const;
    /// The first document in the pack and of the kind of `wanted` that has its id for a name. Null if there is none.
    Uuid named(const Uuid& wanted) const;

private:
    QList<IndexedLink> linksWhere(const QString& condition, const QVariantList& values) const;

    Database& m_database;
};

} // namespace sheetsmith
