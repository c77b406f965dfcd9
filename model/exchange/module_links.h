#pragma once

#include "model/base/json.h"
#include "model/document/entry.h"

#include <QHash>

namespace sheetsmith {

/// Points links at the new addresses of documents that have moved into packs. Links to embedded documents follow their
/// holders, and all other links and text stay as they are.
class Relinker
{
public:
    void addMove(const Entry& entry, const Uuid& target);

    /// Rewrites UUIDs in any value or key, the older forms `@Actor[id]` and `@Compendium[pack.id]` (also by name),
    /// `data-pack` attributes, and table results that name a collection and an id.
    Json relinked(const Uuid& uuid, const Json& source);

    int linkCount() const { return m_links; }
    /// What the documents link to that has not moved, and one document that does so for each.
    const QHash<Uuid, Uuid>& linksLeft() const { return m_left; }

private:
    /// `place` is a pack's id, or the kind of a document of the world's own. Null if it has not moved.
    Uuid follow(const QString& place, const QString& idOrName);
    Json relinkedValue(const Json& value);
    Json relinkedResult(Json result);
    QString relinkedText(const QString& text);

    QHash<std::pair<QString, QString>, Uuid> m_byId;
    QHash<std::pair<QString, QString>, Uuid> m_byName;
    QHash<Uuid, Uuid> m_left;
    Uuid m_holder;
    bool m_isInProvenance = false;
    int m_links = 0;
};

} // namespace sheetsmith
