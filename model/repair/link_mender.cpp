#include "model/repair/link_mender.h"

#include "model/html/entities.h"
#include "model/store/store.h"

#include <QSet>

namespace sheetsmith {
namespace {

QString comparableLabel(const QString& name)
{
    return name.simplified().toCaseFolded();
}

/// Empty unless all labelled links to the address agree.
QString labelOfLinks(const QString& text, const QString& address)
{
    QSet<QString> labels;
    for (const TextLink& link : linksInText(text)) {
        const qsizetype close = text.indexOf('}', link.end);
        if (link.reference.address == address && close > 0 && text.at(link.end) == '{')
            labels.insert(comparableLabel(html::decodeText(text.mid(link.end + 1, close - link.end - 1))));
    }
    return labels.size() == 1 ? *labels.cbegin() : QString();
}

} // namespace

LinkMender::LinkMender(const World& world, LinkResolver& resolver)
    : m_world(world)
    , m_resolver(resolver)
    , m_packs(world.store().documents().packs())
{}

QString LinkMender::addressFor(const IndexedLink& link)
{
    const Reference& reference = link.reference;
    const QString& address = reference.address;
    const Uuid lost = withKindOfPack(reference.candidates(link.holder).value(0), m_packs);
    // A bare id or a relative address cannot name another place.
    if (lost.isNull() || reference.form == Reference::Form::Id || reference.form == Reference::Form::NearbyId ||
        address.startsWith('.'))
        return {};
    QList<Uuid> meant = withSameId(lost);
    if (meant.isEmpty() && !lost.isEmbedded() && reference.form != Reference::Form::Value)
        meant = withName(lost, labelOfLinks(textOf(link), address));
    if (meant.size() != 1 || (!m_world.access().isAdmin() && !m_world.source(meant.first())))
        return {};
    const QString id = lost.top().id();
    const QString inside = ('.' + address + '.').section('.' + id + '.', 1);
    const QString mended = meant.first().top().toString() + (inside.isEmpty() ? QString() : '.' + inside.chopped(1));
    const QString text = textOf(link);
    return relinked(text, address, mended) == text ? QString() : mended;
}

QList<Uuid> LinkMender::withSameId(const Uuid& lost)
{
    QStringList places{QString("")};
    for (const Pack& pack : std::as_const(m_packs)) {
        if (pack.kind == lost.top().kind())
            places.append(pack.id);
    }
    QList<Uuid> found;
    for (const QString& place : std::as_const(places)) {
        Uuid moved(place, lost.top().kind(), lost.top().id());
        for (qsizetype i = 1; i < lost.steps().size(); ++i)
            moved = moved.child(lost.steps().at(i).kind, lost.steps().at(i).id);
        if (m_resolver.entryAt(moved))
            found.append(moved);
    }
    return found;
}

QList<Uuid> LinkMender::withName(const Uuid& lost, const QString& name)
{
    if (name.isEmpty())
        return {};
    const std::pair place(lost.pack(), lost.kind());
    if (!m_names.contains(place)) {
        QMultiHash<QString, Uuid>& names = m_names[place];
        for (const Entry& entry : m_world.store().documents().list({lost.pack(), lost.kind()}))
            names.insert(comparableLabel(entry.name), entry.uuid);
    }
    return m_names[place].values(name);
}

QString LinkMender::textOf(const IndexedLink& link)
{
    if (link.holder != m_holder) {
        m_holder = link.holder;
        m_source = m_world.source(m_holder).valueOr({});
    }
    return m_source.at(link.reference.path).toString();
}

QString relinked(QString text, const QString& from, const QString& to)
{
    if (text == from)
        return to;
    const QList<TextLink> links = linksInText(text);
    for (auto link = links.crbegin(); link != links.crend(); ++link) {
        QString written = text.mid(link->start, link->end - link->start);
        const qsizetype open = written.indexOf('[');
        const qsizetype at = written.indexOf(from, open);
        if (link->reference.address != from || at < 0)
            continue;
        written.replace(at, from.size(), to);
        if (link->reference.form == Reference::Form::OlderLink)
            written.replace(0, open, QString("@UUID"));
        text.replace(link->start, link->end - link->start, written);
    }
    return text;
}

} // namespace sheetsmith
