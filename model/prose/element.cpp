#include "model/html/elements.h"
#include "model/prose/prose.h"

#include <algorithm>

namespace sheetsmith::prose {
namespace {

bool declares(const QString& declaration, const QString& property)
{
    return declaration.section(u':', 0, 0).trimmed().compare(property, Qt::CaseInsensitive) == 0;
}

} // namespace

QString Element::attribute(const QString& name) const
{
    const auto found = std::find_if(attributes.begin(), attributes.end(),
                                    [&](const html::Attribute& one) { return one.name == name; });
    return found == attributes.end() ? QString() : found->value;
}

void Element::setAttribute(const QString& name, const QString& value)
{
    const auto isNamed = [&](const html::Attribute& one) { return one.name == name; };
    if (value.isNull())
        attributes.removeIf(isNamed);
    else if (const auto found = std::find_if(attributes.begin(), attributes.end(), isNamed); found != attributes.end())
        found->value = value;
    else
        attributes.append({name, value});
}

bool Element::hasClass(const QString& name) const
{
    return attribute("class").simplified().split(u' ').contains(name);
}

void Element::setClass(const QString& name, bool present)
{
    QStringList classes = attribute("class").simplified().split(u' ', Qt::SkipEmptyParts);
    classes.removeAll(name);
    if (present)
        classes.append(name);
    setAttribute("class", classes.isEmpty() ? QString() : classes.join(u' '));
}

QString Element::style(const QString& property) const
{
    QString value;
    for (const QString& declaration : attribute("style").split(u';', Qt::SkipEmptyParts)) {
        if (declares(declaration, property))
            value = declaration.section(u':', 1).remove("!important").trimmed();
    }
    return value;
}

void Element::setStyle(const QString& property, const QString& value)
{
    QStringList declarations = attribute("style").split(u';');
    declarations.removeIf(
        [&](const QString& declaration) { return declaration.trimmed().isEmpty() || declares(declaration, property); });
    if (!value.isEmpty())
        declarations.append(QString(" %1: %2").arg(property, value));
    setAttribute("style", declarations.isEmpty() ? QString() : declarations.join(u';').trimmed());
}

bool isTextBlock(const QString& tag)
{
    static const auto tags = html::nameSet("p h1 h2 h3 h4 h5 h6 pre");
    return tags.contains(tag);
}

bool isList(const QString& tag)
{
    return tag == u"ul" || tag == u"ol" || tag == u"menu";
}

bool isCell(const QString& tag)
{
    return tag == u"td" || tag == u"th";
}

} // namespace sheetsmith::prose
