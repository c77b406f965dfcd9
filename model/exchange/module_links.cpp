#include "model/exchange/module_links.h"

#include "model/document/kinds.h"
#include "model/document/references.h"
#include "model/exchange/text_replacing.h"

#include <QScopedValueRollback>

namespace sheetsmith {
namespace {

/// A pack's folders are not among its documents, and may share their ids.
QString placeOfLink(const Uuid& uuid)
{
    if (uuid.pack().isEmpty())
        return uuid.kind();
    return uuid.kind() == u"Folder" ? uuid.pack() + ".Folder" : uuid.pack();
}

} // namespace

void Relinker::addMove(const Entry& entry, const Uuid& target)
{
    m_byId.insert({placeOfLink(entry.uuid), entry.uuid.id()}, target);
    if (const std::pair key(placeOfLink(entry.uuid), entry.name); !m_byName.contains(key))
        m_byName.insert(key, target);
}

Uuid Relinker::follow(const QString& place, const QString& idOrName)
{
    // Importing an adventure puts its content into the world, which is where its links point.
    if (m_holder.kind() == u"Adventure" && findKind(place))
        return {};
    const Uuid target = isDocumentId(idOrName) || m_byId.contains({place, idOrName})
                            ? m_byId.value({place, idOrName})
                            : m_byName.value({place, idOrName});
    m_links += target.isNull() ? 0 : 1;
    return target;
}

Json Relinker::relinked(const Uuid& uuid, const Json& source)
{
    m_holder = uuid;
    return relinkedValue(source);
}

Json Relinker::relinkedValue(const Json& value)
{
    if (value.isString())
        return relinkedText(value.toString());
    if (value.size() == 0)
        return value;
    if (value.isArray()) {
        QList<Json> items;
        for (const Json& item : value.items())
            items.append(relinkedValue(item));
        return Json::array(items);
    }
    QList<JsonMember> members;
    for (const auto& [key, member] : value.members()) {
        const QScopedValueRollback provenance(m_isInProvenance, m_isInProvenance || recordsProvenance(key));
        const QString moved = relinkedText(key);
        members.append({moved == key || value.contains(moved) ? key : moved,
                        key == u"exportSource" ? member : relinkedValue(member)});
    }
    return relinkedResult(Json::object(members));
}

/// Until version 13. Its type was a number until version 12.
Json Relinker::relinkedResult(Json result)
{
    if (!result["documentCollection"].isString())
        return result;
    const Uuid target = follow(result["documentCollection"].toString(), result["documentId"].toString());
    if (!target.isNull()) {
        result.set("documentCollection", target.pack());
        result.set("type", result["type"].isNumber() ? Json(2) : Json("pack"));
    }
    return result;
}

QString Relinker::relinkedText(const QString& text)
{
    if (!text.contains('.') && !text.contains('@'))
        return text;
    static const QRegularExpression uuids(
        R"((?<![\w./-])(?:Compendium\.[\w-]+\.[^.\[\]"<>\n]+\.(?:[A-Z][A-Za-z]+\.(?=\w))?|[A-Z][A-Za-z]+\.)\w+)");
    static const QRegularExpression olderLinks(R"(@([A-Z][A-Za-z]+)\[([^\]#]+)(#[^\]]*)?\])");
    static const QRegularExpression anchors(R"re(<a\s[^<>]*\bdata-pack="([^"]+)"[^<>]*>)re");
    static const QRegularExpression anchorId(R"re(\bdata-id="(\w+)")re");

    QString result = withMatchesReplaced(text, uuids, [&](const QRegularExpressionMatch& match) {
        QStringList parts = match.captured().split('.');
        // In the older form, an id of letters alone looks like a kind when something embedded follows it.
        const QString rest = parts.size() == 5 && !findKind(parts[3]) ? '.' + parts.takeLast() : QString();
        const Uuid uuid = Uuid::parse(parts.join('.'));
        if (uuid.isNull())
            return match.captured();
        if (m_byId.contains({placeOfLink(uuid), uuid.id()})) {
            const Uuid target = follow(placeOfLink(uuid), uuid.id());
            return target.isNull() ? match.captured() : QString(target.toString() + rest);
        }
        if (!m_isInProvenance && !m_left.contains(uuid))
            m_left.insert(uuid, m_holder);
        return match.captured();
    });
    result = withMatchesReplaced(result, olderLinks, [&](const QRegularExpressionMatch& match) {
        const QString address = match.captured(2);
        const Uuid target = match.captured(1) == u"Compendium"
                                ? follow(address.section('.', 0, 1), address.section('.', 2))
                                : follow(match.captured(1), address);
        return target.isNull() ? match.captured() : QString("@UUID[" + target.toString() + match.captured(3) + ']');
    });
    return withMatchesReplaced(result, anchors, [&](const QRegularExpressionMatch& match) {
        const Uuid target = follow(match.captured(1), anchorId.match(match.captured()).captured(1));
        return target.isNull() ? match.captured()
                               : match.captured().replace(match.capturedStart(1) - match.capturedStart(),
                                                          match.capturedLength(1), target.pack());
    });
}

} // namespace sheetsmith
