#include "model/html/serializer.h"

#include "model/html/elements.h"
#include "model/html/entities.h"

namespace sheetsmith::html {
namespace {

void writeNode(QString& html, const Node& node, bool raw)
{
    if (node.kind == Node::Kind::Text) {
        html += raw ? node.text : escapeText(node.text);
        return;
    }
    if (node.kind == Node::Kind::Comment) {
        html += QLatin1String("<!--%1-->").arg(node.text);
        return;
    }
    html += startTag(node.tag, node.attributes);
    if (isVoid(node.tag))
        return;
    // The parser drops the first line break of these.
    if ((node.tag == u"pre" || node.tag == u"textarea" || node.tag == u"listing") && !node.children.empty() &&
        node.children.front().kind == Node::Kind::Text && node.children.front().text.startsWith(u'\n'))
        html += u'\n';
    for (const Node& child : node.children)
        writeNode(html, child, holdsRawText(node.tag) && !holdsEscapableText(node.tag));
    html += QLatin1String("</%1>").arg(node.tag);
}

} // namespace

QString serialize(const Nodes& nodes)
{
    QString html;
    for (const Node& node : nodes)
        writeNode(html, node, false);
    return html;
}

QString serialize(const Node& node)
{
    QString html;
    writeNode(html, node, false);
    return html;
}

QString startTag(const QString& tag, const QList<Attribute>& attributes)
{
    QString html = u'<' + tag;
    for (const Attribute& attribute : attributes)
        html += QLatin1String(" %1=\"%2\"").arg(attribute.name, escapeAttribute(attribute.value));
    return html + u'>';
}

} // namespace sheetsmith::html
