#include "model/schema/inference.h"

#include "model/schema/field_reader.h"

#include <QSet>

#include <algorithm>
#include <deque>

namespace sheetsmith {
namespace {

/// A key that fewer of its parents have is shown only where it is present.
constexpr double usualShare = 0.9;

Json guessed(const char* type)
{
    return Json::object({{"type", type}, {"guessed", true}});
}

int textCount(const Census& census)
{
    const auto& shapes = census.shapes;
    return shapes[Census::Blank] + shapes[Census::Text] + shapes[Census::Html] + shapes[Census::Image] +
           shapes[Census::Reference] + shapes[Census::Color];
}

/// The commonest kind of value, with Text for all texts. Null if there are only nulls.
Census::Shape prevailingShape(const Census& census)
{
    Census::Shape best = Census::Null;
    int most = 0;
    for (const auto shape : {Census::Object, Census::List, Census::Number, Census::Boolean, Census::Text}) {
        if (const int count = shape == Census::Text ? textCount(census) : census.shapes[shape]; count > most) {
            best = shape;
            most = count;
        }
    }
    return best;
}

double shareOf(const Census& child, const Census& parent)
{
    return double(child.total()) / std::max(1, parent.shapes[Census::Object]);
}

QSet<QString> keysWithShare(const Census& census, double share)
{
    QSet<QString> keys;
    for (const Census& child : census.children) {
        if (shareOf(child, census) >= share)
            keys.insert(child.key);
    }
    return keys;
}

/// Deleted documents leave their paths behind, with a count of nothing.
void addCounted(Census& sum, const Census& census)
{
    for (size_t shape = 0; shape < sum.shapes.size(); ++shape)
        sum.shapes[shape] += census.shapes[shape];
    for (const Census& child : census.children) {
        if (child.total() > 0)
            addCounted(sum.child(child.key), child);
    }
}

Census entriesOf(const Census& census)
{
    Census entries;
    for (const Census& child : census.children)
        addCounted(entries, child);
    return entries;
}

/// Keys are open if they are ids, or if their values are alike and the keys are many or vary between documents.
bool isMap(const Census& census)
{
    const auto& children = census.children;
    if (std::any_of(children.begin(), children.end(), [](const Census& child) { return child.key == Census::anyKey; }))
        return true;
    const Census::Shape shape = prevailingShape(children.front());
    if (!std::all_of(children.begin(), children.end(),
                     [shape](const Census& c) { return prevailingShape(c) == shape; }))
        return false;

    const Census entries = entriesOf(census);
    const bool keysVary = shareOf(entries, census) < 0.5 * double(children.size());
    if (shape != Census::Object)
        return keysVary && children.size() >= 4;
    const auto areAlikeAt = [&](double share) {
        const QSet<QString> usual = keysWithShare(entries, share);
        return std::all_of(children.begin(), children.end(), [&](const Census& child) {
            const QSet<QString> own = keysWithShare(child, share);
            return double((own & usual).size()) > 0.6 * double((own | usual).size());
        });
    };
    // By their common keys, or else by all: a key that about half of the entries have falls on either side.
    return children.size() >= (keysVary ? 2U : 3U) && (areAlikeAt(0.5) || areAlikeAt(0));
}

Json inferDefinition(const Census& census);

Json inferText(const Census& census)
{
    const auto& shapes = census.shapes;
    const int filled = textCount(census) - shapes[Census::Blank];
    // Rich text is often stored as plain words too.
    if (shapes[Census::Html] * 5 > filled)
        return guessed("HTMLField");
    if (shapes[Census::Image] * 2 > filled)
        return merged(guessed("FilePathField"), Json::object({{"categories", Json::strings({"IMAGE"})}}));
    if (shapes[Census::Reference] * 2 > filled)
        return guessed("DocumentUUIDField");
    return guessed(shapes[Census::Color] * 2 > filled ? "ColorField" : "StringField");
}

Json inferSchema(const Census& census)
{
    QList<JsonMember> fields;
    for (const Census& child : census.children) {
        if (child.key == Census::anyKey)
            continue;
        Json definition = inferDefinition(child);
        if (shareOf(child, census) < usualShare)
            definition.set("rare", true);
        fields.append({child.key, definition});
    }
    return merged(guessed("SchemaField"), Json::object({{"fields", Json::object(fields)}}));
}

Json inferCollection(const char* type, const Census& entries)
{
    Json definition = guessed(type);
    definition.set("element", entries.total() > 0 ? inferDefinition(entries) : guessed("StringField"));
    return definition;
}

Json inferObject(const Census& census)
{
    if (census.children.empty())
        return guessed("ObjectField");
    if (!isMap(census))
        return inferSchema(census);
    Json definition = inferCollection("TypedObjectField", entriesOf(census));
    QList<JsonMember> keys;
    for (const Census& child : census.children) {
        if (child.key != Census::anyKey)
            keys.append({child.key, ""});
    }
    if (!keys.isEmpty())
        definition.set("keys", Json::object(keys));
    return definition;
}

Json inferDefinition(const Census& census)
{
    switch (prevailingShape(census)) {
    case Census::Object:
        return inferObject(census);
    case Census::List:
        return inferCollection("ArrayField", entriesOf(census));
    case Census::Number:
        return merged(guessed("NumberField"), textCount(census) > 0 ? Json::object({{"mixed", true}}) : Json());
    case Census::Boolean:
        return guessed("BooleanField");
    case Census::Text:
        return inferText(census);
    default:
        return guessed("AnyField");
    }
}

Json withDefaults(Json definition, const Json& defaults)
{
    definition.remove("rare");
    if (!definition.contains("fields") || defaults.members().isEmpty()) {
        definition.set("initial", defaults);
        return definition;
    }
    for (const auto& [key, value] : defaults.members()) {
        Census alone;
        alone.count(value);
        const Json& counted = definition["fields"][key];
        definition.setAt({"fields", key}, withDefaults(counted.isAbsent() ? inferDefinition(alone) : counted, value));
    }
    return definition;
}

Json withHtmlAt(Json definition, const Path& path)
{
    if (path.isEmpty()) {
        Json html = guessed("HTMLField");
        html.set("initial", definition["initial"]);
        html.set("rare", definition["rare"]);
        return definition.contains("fields") || definition.contains("element") ? definition : html;
    }
    if (definition.contains("element")) {
        if (path.first() == u"*")
            definition.set("element", withHtmlAt(definition["element"], path.mid(1)));
        return definition;
    }
    if (definition.isAbsent() && !path.contains("*"))
        definition = inferSchema({});
    if (definition.contains("fields") && path.first() != u"*")
        definition.setAt({"fields", path.first()}, withHtmlAt(definition["fields"][path.first()], path.mid(1)));
    return definition;
}

} // namespace

FieldPtr inferModel(const Census& documents, const Json& defaults, const QList<Path>& htmlPaths)
{
    Census census;
    census.count(defaults);
    addCounted(census, documents);
    Json definition = inferSchema(census);
    if (!defaults.members().isEmpty())
        definition = withDefaults(definition, defaults);
    for (const Path& path : htmlPaths)
        definition = withHtmlAt(definition, path);
    return *readField(definition);
}

FieldPtr guessField(const Json& value)
{
    const auto guess = [&value] {
        Census census;
        census.count(value);
        return *readField(inferDefinition(census));
    };
    // A form asks about the same few values again and again.
    constexpr size_t mostRemembered = 64;
    thread_local std::deque<std::pair<Json, FieldPtr>> recent;
    const auto known =
        std::find_if(recent.begin(), recent.end(), [&](const auto& each) { return each.first == value; });
    if (known != recent.end())
        return known->second;
    if (recent.size() == mostRemembered)
        recent.pop_back();
    return recent.emplace_front(value, guess()).second;
}

FieldPtr guessedHtmlField()
{
    static const FieldPtr field = *readField(guessed("HTMLField"));
    return field;
}

} // namespace sheetsmith
