#include "model/base/json_picking.h"

#include "model/base/json_text.h"

#include <QObject>

#include <simdjson.h>

#include <algorithm>

namespace sheetsmith {
namespace {

void gatherAtPattern(const Json& value, const Path& pattern, qsizetype depth, QList<Json>& found)
{
    if (value.isAbsent())
        return;
    if (depth == pattern.size()) {
        found += value.isArray() ? value.items() : QList<Json>{value};
        return;
    }
    for (const QString& key : pattern[depth] == u"*" ? value.keys() : QStringList{pattern[depth]})
        gatherAtPattern(value[key], pattern, depth + 1, found);
}

/// An object with only those members that lie on the way to one of the patterns.
Json pickMembers(simdjson::ondemand::object object, const QList<const Path*>& patterns, qsizetype depth)
{
    Json picked = Json::object();
    qsizetype open = patterns.size();
    for (auto member : object) {
        const std::string_view utf8 = member.unescaped_key();
        const QUtf8StringView key(utf8.data(), qsizetype(utf8.size()));
        QList<const Path*> here;
        bool isWantedWhole = false;
        for (const Path* pattern : patterns) {
            if (QAnyStringView::equal(pattern->at(depth), key)) {
                here.append(pattern);
                isWantedWhole |= pattern->size() == depth + 1 || pattern->at(depth + 1) == u"*";
            }
        }
        if (here.isEmpty())
            continue;
        simdjson::ondemand::value value = member.value();
        if (isWantedWhole || value.type() != simdjson::ondemand::json_type::object) {
            const std::string_view text = simdjson::to_json_string(value);
            picked.set(here.first()->at(depth), parseJson({text.data(), qsizetype(text.size())}).orThrow());
        } else {
            picked.set(here.first()->at(depth), pickMembers(value.get_object(), here, depth + 1));
        }
        // Only the outermost object may be left before its end.
        open -= here.size();
        if (depth == 0 && open == 0)
            break;
    }
    return picked;
}

Json pickedParts(const QByteArray& utf8, const QList<Path>& patterns)
{
    QList<const Path*> wanted;
    for (const Path& pattern : patterns) {
        if (pattern.isEmpty() || pattern.first() == u"*")
            return parseJson(utf8).orThrow();
        wanted.append(&pattern);
    }
    thread_local simdjson::ondemand::parser parser;
    const simdjson::padded_string padded(utf8.constData(), size_t(utf8.size()));
    try {
        simdjson::ondemand::document document = parser.iterate(padded);
        return pickMembers(document.get_object(), wanted, 0);
    } catch (const simdjson::simdjson_error&) {
        // The full parser says what is wrong, and where.
        return parseJson(utf8).orThrow();
    }
}

} // namespace

Json valueAtPattern(const Json& value, const Path& pattern)
{
    if (!pattern.contains("*"))
        return value.at(pattern);
    QList<Json> found;
    gatherAtPattern(value, pattern, 0, found);
    return found.isEmpty() ? Json() : Json::array(found);
}

Result<QList<Json>> pickFromJson(const QByteArray& utf8, const QList<Path>& patterns)
{
    return guarded([&] {
        const Json parts = pickedParts(utf8, patterns);
        QList<Json> values;
        values.reserve(patterns.size());
        for (const Path& pattern : patterns)
            values.append(valueAtPattern(parts, pattern));
        return values;
    });
}

} // namespace sheetsmith
