#include "model/html/tree.h"

namespace sheetsmith::html {

QString Node::attribute(const QString& name) const
{
    for (const Attribute& candidate : attributes) {
        if (candidate.name == name)
            return candidate.value.isNull() ? QStringLiteral("") : candidate.value;
    }
    return {};
}

bool Node::hasClass(QStringView name) const
{
    return attribute(QStringLiteral("class")).simplified().split(u' ').contains(name);
}

} // namespace sheetsmith::html
