#include "model/html/secrets.h"

#include "model/html/parser.h"
#include "model/html/serializer.h"

namespace sheetsmith::html {
namespace {

bool removeHiddenSecrets(Nodes& nodes)
{
    bool hasRemoved =
        std::erase_if(nodes, [](const Node& node) { return node.isSecret() && !node.hasClass(u"revealed"); }) > 0;
    for (Node& node : nodes)
        hasRemoved |= removeHiddenSecrets(node.children);
    return hasRemoved;
}

} // namespace

QString withoutSecrets(const QString& html)
{
    if (!html.contains(u"<section", Qt::CaseInsensitive))
        return html;
    Result<Nodes> nodes = parse(html);
    if (!nodes)
        return "";
    return removeHiddenSecrets(*nodes) ? serialize(*nodes) : html;
}

} // namespace sheetsmith::html
