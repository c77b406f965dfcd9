#include "model/document/value_text.h"

#include "model/base/dates.h"
#include "model/base/json_text.h"
#include "model/document/core_hints.h"
#include "model/document/uuid.h"
#include "model/html/plain_text.h"
#include "model/schema/file_field.h"

#include <algorithm>

#include <QLocale>

namespace sheetsmith {
namespace {

QString labelOrName(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    if (node.role != FieldNode::Role::Declared && isDocumentId(node.path.last())) {
        for (const char* key : {"name", "title", "label"}) {
            if (!value[key].toString().isEmpty())
                return value[key].toString();
        }
        if (!value["type"].toString().isEmpty())
            return labelFromKey(value["type"].toString());
    }
    return schema.label(node);
}

QString textOfValue(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    if (holdsNothing(value))
        return QChar(0x2014);
    if (value.isBool())
        return value.toBool() ? QObject::tr("Yes") : QObject::tr("No");
    if (isFileValue(value))
        return QString("%1 (%2)").arg(value["name"].toString(), sizeInWords(value["size"].toNumber()));
    if (value.isNumber() && core_hints::isTime(schema.kind(), node.path) && momentOf(value).isValid())
        return QLocale().toString(momentOf(value).toLocalTime(), QLocale::ShortFormat);
    if (!value.isContainer()) {
        for (const Choice& choice : schema.choices(node)) {
            if (choice.value.sameValue(value))
                return choice.label;
        }
        const QString text = value.toString(value.numberText());
        const QString words = node.field->typeName() == u"HTMLField" ? html::plainText(text) : QString();
        return (words.isEmpty() ? text : words).simplified();
    }
    QStringList parts;
    for (const QString& key : value.keys()) {
        const Json& inner = value[key];
        if (holdsNothing(inner) || (key.startsWith('_') && value.size() > 1))
            continue;
        const FieldNode child = schema.child(node, value, key);
        const QString text = QString(inner.isObject() ? "(%1)" : "%1").arg(textOfValue(schema, child, inner));
        parts.append(value.isArray() ? text : QObject::tr("%1: %2").arg(labelOrName(schema, child, inner), text));
    }
    return parts.join(", ");
}

} // namespace

QString fieldTitle(const DocumentSchema& schema, const Path& path, const Json& document)
{
    QStringList labels;
    for (qsizetype length = path.size() > 1 && path.first() == u"system" ? 2 : 1; length <= path.size(); ++length)
        labels.append(
            labelOrName(schema, schema.nodeAt(path.first(length), document), document.at(path.first(length))));
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    return labels.join(QString(" %1 ").arg(QChar(0x203A)));
}

QString valueText(const DocumentSchema& schema, const Path& path, const Json& document)
{
    return textOfValue(schema, schema.nodeAt(path, document), document.at(path));
}

QString storedText(const Json& value)
{
    return value.isAbsent() ? QString(QChar(0x2014)) : QString::fromUtf8(writeJson(value));
}

bool holdsNothing(const Json& value)
{
    if (!value.isContainer())
        return value.isNothing() || value == Json("");
    return std::all_of(value.items().begin(), value.items().end(), holdsNothing) &&
           std::all_of(value.members().begin(), value.members().end(),
                       [](const JsonMember& member) { return holdsNothing(member.value); });
}

} // namespace sheetsmith
