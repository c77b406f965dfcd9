#include "ui/table/cell_words.h"

#include "model/document/records.h"
#include "model/html/plain_text.h"
#include "ui/browser/labels.h"
#include "ui/editors/shape.h"

#include <QLocale>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr qsizetype longestCellWords = 300;
constexpr qsizetype longestCellMarkup = 1500;

QString nameOfTarget(const World& world, const Entry& row, const Field& field, const QString& text)
{
    const bool isBareId = field.typeName() != u"DocumentUUIDField" && isDocumentId(text);
    const QString kind = field.option("documentType").toString(field.option("reference").toString());
    const Result<Entry> target =
        world.resolve(isBareId ? Uuid(row.uuid.pack(), kind, text).toString() : text, row.uuid);
    return target ? shownName(target->name) : text;
}

} // namespace

bool hasPlaceFor(const DocumentSchema& schema, const Json& source, const Path& path)
{
    FieldNode node = schema.root();
    Json value = source;
    for (const QString& key : path) {
        const FieldNode child = schema.child(node, value, key);
        // A guessed model takes any key, but one that none of its documents has belongs to another subtype.
        const bool isOpen = node.field->acceptsKey(key) && !node.path.isEmpty() &&
                            !(node.field->isGuessed() && path.first() == u"system");
        if (child.role == FieldNode::Role::Stray && !value.contains(key) && !isOpen)
            return false;
        node = child;
        value = value.contains(key) ? Json(value[key]) : node.field->option("initial");
    }
    return true;
}

CellWords::CellWords(SchemaPtr schema, const Path& path)
    : m_schema(std::move(schema))
    , m_node(m_schema->nodeAt(path, Json::object()))
    , m_exists(hasPlaceFor(*m_schema, Json::object(), path))
    , m_choices(m_schema->choices(m_node))
{}

QString CellWords::of(const World& world, const Entry& row, const Json& value) const
{
    if (m_node.path == Path{"type"} && !isRecord(row.uuid))
        return documentTypeLabel(world, row.uuid.kind(), value.toString());
    if (!value.isArray())
        return ofSingle(world, row, value);
    QString words;
    for (const Json& item : value.items()) {
        if (item.isContainer() && !item["name"].isString())
            return QObject::tr("%n entries", nullptr, int(value.size()));
        if (words.size() < longestCellWords)
            words += (words.isEmpty() ? "" : ", ") + ofSingle(world, row, item);
    }
    return words;
}

QString CellWords::ofSingle(const World& world, const Entry& row, const Json& value) const
{
    if (value.isNothing())
        return {};
    const auto offered = std::find_if(m_choices.begin(), m_choices.end(),
                                      [&](const Choice& choice) { return choice.value.sameValue(value); });
    if (offered != m_choices.end())
        return offered->label;
    if (value.isNumber())
        return value.numberText().replace('.', QLocale().decimalPoint());
    if (value.isBool())
        return value.toBool() ? QObject::tr("yes") : QObject::tr("no");
    if (value.isContainer()) {
        const QString count = value.size() > 0 ? QObject::tr("%n entries", nullptr, int(value.size())) : QString();
        return value["name"].toString(count);
    }
    const Field& single = field().element() ? *field().element() : field();
    const QString text = value.toString();
    if (isReference(single) && !text.isEmpty())
        return nameOfTarget(world, row, single, text);
    return (isProse(single) ? html::plainText(text.left(longestCellMarkup)) : text).left(longestCellWords).simplified();
}

} // namespace sheetsmith::ui
