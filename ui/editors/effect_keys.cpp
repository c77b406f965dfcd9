#include "ui/editors/effect_keys.h"

#include "model/preparation/starting_values.h"
#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"

#include <algorithm>

namespace sheetsmith::ui {
namespace {

const QString trailJoint = QStringLiteral(" › ");

/// A group's or map's value with the keys that the map usually has.
Json withUsualKeys(const DocumentSchema& schema, const FieldNode& node, Json value)
{
    for (const Choice& choice : isMap(*node.field) ? schema.choices(node) : QList<Choice>()) {
        if (const QString key = choice.value.toString(); !value.contains(key))
            value.set(key, node.field->element()->startingValue());
    }
    return value;
}

void collectKeys(const DocumentSchema& schema, const FieldNode& parent, const Json& given, const QStringList& trail,
                 QList<EffectKeys::Key>& keys)
{
    const Json value = withUsualKeys(schema, parent, given);
    for (const FieldNode& node : schema.children(parent, value)) {
        const QStringList labels = trail + QStringList{schema.label(node)};
        if (isGroup(*node.field) || isMap(*node.field))
            collectKeys(schema, node, value[node.path.last()], labels, keys);
        else
            keys.append({node.path.join('.'), labels.join(trailJoint)});
    }
}

bool leadsToField(const DocumentSchema& schema, const Json& document, const Path& path)
{
    FieldNode node = schema.root();
    Json value = document;
    for (const QString& key : path) {
        const Field& parent = *node.field;
        const bool isFree = parent.typeName() == u"ObjectField" || parent.typeName() == u"AnyField";
        if (isFree && !parent.isGuessed() && node.path.size() > 1)
            return true;
        const bool takesAnyKey = isMap(parent) && !parent.isGuessed() && schema.choices(node).isEmpty();
        value = withUsualKeys(schema, node, value);
        node = schema.child(node, value, key);
        if (node.role != FieldNode::Role::Declared && !value.contains(key) && !takesAnyKey)
            return false;
        value = Json(value[key]);
    }
    return true;
}

/// The prepared document without what only an effect has put there: a mistyped key must not vouch for itself.
Json withoutStrayEffects(const Prepared& prepared)
{
    Json document = prepared.data;
    for (const Influence& influence : prepared.influences) {
        if (!influence.steps.first().before.isAbsent() ||
            !document.at(influence.path).sameValue(influence.steps.last().after))
            continue;
        Path stray = influence.path;
        while (stray.size() > 2 && document.at(parentPath(stray)).size() == 1 &&
               prepared.start.at(parentPath(stray)).isAbsent())
            stray.removeLast();
        document.setAt(stray, {});
    }
    return document;
}

} // namespace

EffectKeys::EffectKeys(const Binding& binding)
    : m_access(binding.world().access())
    , m_level(levelOf(binding.world(), binding.holder()))
{
    const World& world = binding.world();
    bool hasActor = false;
    for (Uuid holder = binding.holder().parent(); !holder.isNull() && !hasActor; holder = holder.parent()) {
        hasActor = holder.kind() == u"Actor";
        const Json document = withoutStrayEffects(binding.preparation().value(holder));
        m_targets.append({world.schemaOf(holder.kind(), document), document, hasActor});
    }
    for (const Subtype& subtype : hasActor ? QList<Subtype>() : world.subtypes("Actor")) {
        const SchemaPtr schema = world.schema("Actor", subtype.key);
        const Json system = startingValueOf(*schema->root().field->child("system"), Json::object());
        m_targets.append({schema, Json::object({{"system", system.isObject() ? system : Json::object()}})});
    }
    std::stable_partition(m_targets.begin(), m_targets.end(), [](const Target& each) { return each.isSuggested; });
}

bool EffectKeys::isReadable(const DocumentSchema& schema, const Json& document, const Path& path) const
{
    for (qsizetype depth = 1; !m_access.isAdmin() && depth <= path.size(); ++depth) {
        if (!m_access.mayRead(*schema.nodeAt(path.first(depth), document).field, m_level))
            return false;
    }
    return true;
}

QList<EffectKeys::Key> EffectKeys::all() const
{
    QList<Key> keys;
    for (const auto& [schema, document, isSuggested] : m_targets) {
        QList<Key> own;
        if (isSuggested)
            collectKeys(*schema, schema->nodeAt({"system"}, document), document["system"], {}, own);
        for (const Key& key : std::as_const(own)) {
            if (isReadable(*schema, document, key.path.split('.')))
                keys.append(key);
        }
    }
    QList<Key> distinct;
    QSet<QString> seen;
    for (const Key& key : std::as_const(keys)) {
        if (!seen.contains(key.path))
            distinct.append(key);
        seen.insert(key.path);
    }
    return distinct;
}

std::optional<QString> EffectKeys::labelOf(const QString& key) const
{
    const Path path = key.split('.');
    if (path.contains(QString()))
        return {};
    if (path.size() == 1 ? key == u"name" || key == u"img"
                         : QStringList{"flags", "token", "prototypeToken"}.contains(path.first()))
        return QString();
    for (const Target& target : m_targets) {
        if (path.size() > 1 && path.first() == u"system" && leadsToField(*target.schema, target.document, path) &&
            isReadable(*target.schema, target.document, path))
            return target.schema->labelTrail(path, target.document).join(trailJoint);
    }
    return {};
}

} // namespace sheetsmith::ui
