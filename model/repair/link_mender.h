#pragma once

#include "model/world/link_resolver.h"
#include "model/world/world.h"

namespace sheetsmith {

/// Finds the one document that a broken link plainly means: the only one of its kind and id in another pack, or else
/// the only one in the link's own pack that is named as the link is labelled. It must not outlast a write. Every
/// failure calls fail().
class LinkMender
{
public:
    LinkMender(const World& world, LinkResolver& resolver);

    /// Empty if no document is plainly meant, or several are.
    QString addressFor(const IndexedLink& link);

private:
    QList<Uuid> withSameId(const Uuid& lost);
    QList<Uuid> withName(const Uuid& lost, const QString& name);
    QString textOf(const IndexedLink& link);

    const World& m_world;
    LinkResolver& m_resolver;
    QList<Pack> m_packs;
    /// By pack and kind.
    QHash<std::pair<QString, QString>, QMultiHash<QString, Uuid>> m_names;
    /// The links of one document are asked for together.
    Uuid m_holder;
    Json m_source;
};

/// A value or text with each link to `from` led to `to`. Labels, anchors and options stay.
QString relinked(QString text, const QString& from, const QString& to);

} // namespace sheetsmith
