#include "app/file_arguments.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/update.h"
#include "model/schema/file_field.h"
#include "model/world/writer.h"

#include <QFileInfo>

#include <algorithm>

namespace sheetsmith::app {

Json FileArguments::inData(const QString& kind, const Json& source, const Json& data) const
{
    const SchemaPtr schema = m_world.schemaOf(kind, data["type"].isString() ? data : source);
    const Json expanded = expandKeys(*schema, data);
    const Json read = inValue(*schema, schema->root(), source, expanded);
    return read == expanded ? data : read;
}

QString FileArguments::inText(const QString& kind, const Json& source, const Path& path, const QString& text) const
{
    const SchemaPtr schema = m_world.schemaOf(kind, source);
    const FieldNode node = schema->nodeAt(path, source);
    const Json given = node.field->fromText(text);
    const Json read = inValue(*schema, node, source.at(path), given);
    return read == given ? text : QString::fromUtf8(writeJson(read));
}

Json FileArguments::inValue(const DocumentSchema& schema, const FieldNode& node, const Json& stored,
                            const Json& given) const
{
    if (isFileField(*node.field) && given.toString().startsWith('@')) {
        const QString file = given.toString().mid(1);
        if (file.isEmpty())
            fail(Error{QObject::tr("The path of a file must follow the @.")}.atField(pathText(node.path)));
        const Result<QByteArray> content = readFile(file);
        if (!content)
            fail(content.error().atField(pathText(node.path)));
        return m_writer.storeFile(QFileInfo(file).fileName(), *content);
    }
    if (node.field->typeName() == u"EmbeddedCollectionField")
        return inEmbedded(node.field->option("documentType").toString(), stored, given);
    // Of the parent's value, only the variant counts.
    const Json variant = Json::object({{"type", given["type"].toString(stored["type"].toString())}});
    Json read = given;
    for (const QString& key : given.keys()) {
        const QString plain = key.startsWith("==") ? key.mid(2) : key;
        read.set(key, inValue(schema, schema.child(node, variant, plain), stored[plain], given[key]));
    }
    return read;
}

Json FileArguments::inEmbedded(const QString& kind, const Json& stored, const Json& given) const
{
    if (!given.isArray())
        return given.isObject() ? inData(kind, stored, given) : given;
    Json read = Json::array();
    for (const Json& data : given.items()) {
        const auto old = std::find_if(stored.items().begin(), stored.items().end(),
                                      [&data](const Json& each) { return each["_id"] == data["_id"]; });
        read.append(inData(kind, old == stored.items().end() ? Json() : *old, data));
    }
    return read;
}

} // namespace sheetsmith::app
