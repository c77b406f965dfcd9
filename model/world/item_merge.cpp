#include "model/world/item_merge.h"

#include "model/document/levels.h"
#include "model/document/value_text.h"

namespace sheetsmith {
namespace {

/// The same path with the effect's index for its id; for an effect that the item lacks, the index after the last.
Path indexedPath(const Json& item, Path path)
{
    if (path.size() < 2 || path.first() != u"effects")
        return path;
    const QList<Json>& effects = item["effects"].items();
    const auto hasId = [&](const Json& effect) { return effect["_id"].toString() == path[1]; };
    path[1] = QString::number(std::find_if(effects.begin(), effects.end(), hasId) - effects.begin());
    return path;
}

/// One value in the three versions.
struct Versions {
    Json original;
    Json copy;
    Json source;

    Versions operator[](const QString& key) const { return {original[key], copy[key], source[key]}; }
};

class ItemComparison
{
public:
    ItemComparison(const World& world, bool knowsOriginal)
        : m_world(world)
        , m_knowsOriginal(knowsOriginal)
    {}

    QList<Difference> run(const Versions& item)
    {
        compareDocument("Item", {}, item);
        QStringList ids;
        for (const Json& effect : item.copy["effects"].items() + item.source["effects"].items())
            ids.append(effect["_id"].toString());
        ids.removeDuplicates();
        for (const QString& id : std::as_const(ids)) {
            const Path path{"effects", id};
            const Versions effect{itemValue(item.original, path), itemValue(item.copy, path),
                                  itemValue(item.source, path)};
            if (effect.copy.isObject() && effect.source.isObject())
                compareDocument("ActiveEffect", path, effect);
            else
                note(path, contents("ActiveEffect", effect));
        }
        return m_found;
    }

private:
    static Json content(const QString& kind, const Json& document)
    {
        if (!document.isObject())
            return {};
        Json data = ownData(kind, document);
        for (const char* key : {"_id", "_key", "_stats", "sort", "folder", "ownership"})
            data.remove(key);
        if (data["flags"]["core"].contains("sourceId"))
            data.setAt({"flags", "core", "sourceId"}, {});
        return data;
    }

    static Versions contents(const QString& kind, const Versions& document)
    {
        return {content(kind, document.original), content(kind, document.copy), content(kind, document.source)};
    }

    void compareDocument(const QString& kind, const Path& prefix, const Versions& document)
    {
        Versions data = contents(kind, document);
        // One subtype's data means nothing in another, so the two go together.
        if (subtypeOf(kind, data.copy) != subtypeOf(kind, data.source)) {
            const auto split = [](Json& version) {
                Json typed;
                for (const char* key : {"type", "system"}) {
                    typed.set(key, version[key]);
                    version.remove(key);
                }
                return typed;
            };
            note(childPath(prefix, "type"), {split(data.original), split(data.copy), split(data.source)});
        }
        const SchemaPtr schema = m_world.schemaOf(kind, document.copy);
        compare(*schema, schema->root(), prefix, data);
    }

    void compare(const DocumentSchema& schema, const FieldNode& node, const Path& prefix, const Versions& value)
    {
        // A scope of flags, or a group that the model fills in, may be left out whole and is still compared by field.
        const Field& field = *node.field;
        const bool isImplied = node.path.value(0) == u"flags" ||
                               (node.role == FieldNode::Role::Declared && field.isRequired() && !field.isNullable() &&
                                field.schemaFor({}) && field.option("initial").isAbsent());
        const auto isGroup = [isImplied](const Json& one) { return one.isObject() || (isImplied && one.isAbsent()); };
        if (!isGroup(value.copy) || !isGroup(value.source) ||
            node.field->schemaFor(value.copy) != node.field->schemaFor(value.source)) {
            if (!meanTheSame(node, value.copy, value.source))
                note(prefix + node.path, value);
            return;
        }
        QStringList keys = value.copy.keys() + value.source.keys();
        keys.removeDuplicates();
        for (const QString& key : std::as_const(keys)) {
            if (const Versions inner = value[key]; !inner.copy.sameValue(inner.source))
                compare(schema, schema.child(node, value.copy, key), prefix, inner);
        }
    }

    /// A key that is left out stands for its initial value, and a set has no order.
    static bool meanTheSame(const FieldNode& node, const Json& a, const Json& b)
    {
        if (node.field->typeName() == u"SetField" && a.isArray() && b.isArray())
            return std::is_permutation(a.items().begin(), a.items().end(), b.items().begin(), b.items().end());
        Check check(Check::Purpose::Write);
        const bool isEntry = node.role != FieldNode::Role::Declared;
        if (!isEntry && node.field->clean(a, check).sameValue(node.field->clean(b, check)) &&
            check.findings().isEmpty())
            return true;
        if (!a.isAbsent() && !b.isAbsent())
            return false;
        const Json& given = a.isAbsent() ? b : a;
        const Json initial = isEntry ? Json() : node.field->initial();
        return given.sameValue(initial) || (holdsNothing(given) && holdsNothing(initial));
    }

    void note(const Path& path, const Versions& value)
    {
        using enum Difference::Kind;
        if (!m_knowsOriginal)
            m_found.append({path, Question});
        else if (value.original.sameValue(value.source))
            m_found.append({path, Local, Difference::Choice::Keep});
        else if (value.original.sameValue(value.copy))
            m_found.append({path, Update, Difference::Choice::Take});
        else
            m_found.append({path, Clash});
    }

    const World& m_world;
    bool m_knowsOriginal;
    QList<Difference> m_found;
};

/// Whether the path leads to the subtype of the item or of one of its effects.
bool isSubtypePath(const Path& path)
{
    return path == Path{"type"} || matchesPattern(path, {"effects", "*", "type"});
}

} // namespace

QList<Difference> compareItems(const World& world, const Json& original, const Json& copy, const Json& source)
{
    return ItemComparison(world, original.isObject()).run({original, copy, source});
}

Json itemValue(const Json& item, const Path& path)
{
    return item.at(indexedPath(item, path));
}

Json withValueOf(Json item, const Json& other, const Path& path)
{
    const bool inEffect = path.value(0) == u"effects";
    if (inEffect && path.size() > 2 && itemValue(item, path.first(2)).isAbsent())
        return item;
    if (inEffect && !item["effects"].isArray())
        item.set("effects", Json::array());
    const auto take = [&](const Path& taken) {
        if (const Json value = itemValue(other, taken); value != itemValue(item, taken))
            item.setAt(indexedPath(item, taken), value);
    };
    take(path);
    if (isSubtypePath(path))
        take(childPath(parentPath(path), "system"));
    return item;
}

DifferenceText describeDifference(const World& world, const Path& path, const Json& copy, const Json& source)
{
    const Path prefix = path.value(0) == u"effects" ? path.first(2) : Path();
    const QString kind = prefix.isEmpty() ? "Item" : "ActiveEffect";
    const Path field = path.mid(prefix.size());
    const Json here = itemValue(copy, prefix);
    const Json there = itemValue(source, prefix);
    const Json& holder = here.at(field).isAbsent() ? there : here;

    QStringList title;
    if (!prefix.isEmpty())
        title.append(QObject::tr("Effect %1").arg(displayName({{}, kind, prefix.last()}, holder)));
    if (!field.isEmpty())
        title.append(fieldTitle(*world.schemaOf(kind, holder), field, holder));
    const auto textOf = [&](const Json& document) {
        if (field.isEmpty())
            return document.isAbsent() ? QObject::tr("Not there") : QObject::tr("Present");
        if (isSubtypePath(path))
            return QObject::tr("%1, with its data").arg(world.localizer().typeLabel(kind, subtypeOf(kind, document)));
        return valueText(*world.schemaOf(kind, document), field, document);
    };
    DifferenceText text{title.join(QString(" %1 ").arg(QChar(0x203A))), textOf(here), textOf(there)};
    if (text.here == text.source)
        text = {text.field, storedText(here.at(field)), storedText(there.at(field))};
    return text;
}

} // namespace sheetsmith
