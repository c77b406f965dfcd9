#include "model/document/patch.h"

#include <algorithm>

namespace sheetsmith {
namespace {

void collectDifferences(const Json& before, const Json& after, const Path& path, Json& patch);

Json valueChange(const Path& path, const Json& before, const Json& after, const Json& index = {})
{
    Json change = Json::object({{"path", Json::strings(path)}});
    change.set("before", before);
    change.set("after", after);
    change.set("index", index);
    return change;
}

QStringList sharedKeys(const Json& value, const Json& other)
{
    QStringList keys = value.keys();
    keys.removeIf([&other](const QString& key) { return !other.contains(key); });
    return keys;
}

void collectInObject(const Json& before, const Json& after, const Path& path, Json& patch)
{
    // Removals go from the back and additions from the front, so that each index holds in both directions.
    for (qsizetype i = before.size() - 1; i >= 0; --i) {
        if (const auto& [key, value] = before.members()[i]; !after.contains(key))
            patch.append(valueChange(childPath(path, key), value, {}, qint64(i)));
    }
    for (qsizetype i = 0; i < after.size(); ++i) {
        const auto& [key, value] = after.members()[i];
        if (const Json& old = before[key]; old.isAbsent())
            patch.append(valueChange(childPath(path, key), {}, value, qint64(i)));
        else if (old != value)
            collectDifferences(old, value, childPath(path, key), patch);
    }
}

void collectInList(const QList<Json>& before, const QList<Json>& after, const Path& path, Json& patch)
{
    if (before.size() == after.size()) {
        for (qsizetype i = 0; i < before.size(); ++i) {
            if (before[i] != after[i])
                collectDifferences(before[i], after[i], childPath(path, QString::number(i)), patch);
        }
        return;
    }
    const qsizetype head =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first -
        before.rbegin();
    patch.append(Json::object({{"path", Json::strings(path)},
                               {"at", qint64(head)},
                               {"removed", Json::array(before.mid(head, before.size() - head - tail))},
                               {"added", Json::array(after.mid(head, after.size() - head - tail))}}));
}

void collectDifferences(const Json& before, const Json& after, const Path& path, Json& patch)
{
    if (before.isArray() && after.isArray())
        collectInList(before.items(), after.items(), path, patch);
    else if (before.isObject() && after.isObject() && sharedKeys(before, after) == sharedKeys(after, before))
        collectInObject(before, after, path, patch);
    else if (before != after)
        patch.append(valueChange(path, before, after));
}

void applyChange(Json& document, const Json& change, bool forwards)
{
    const Path path = change["path"].toStrings();
    if (change.contains("at")) {
        const QList<Json> items = document.at(path).items();
        const auto at = qsizetype(change["at"].toNumber());
        const qsizetype leaving = change[forwards ? "removed" : "added"].size();
        document.setAt(path, Json::array(items.mid(0, at) + change[forwards ? "added" : "removed"].items() +
                                         items.mid(at + leaving)));
        return;
    }
    const Json& value = change[forwards ? "after" : "before"];
    if (value.isAbsent() || !change.contains("index")) {
        document.setAt(path, value);
        return;
    }
    Json parent = document.at(parentPath(path));
    parent.remove(path.last());
    parent.insert(qsizetype(change["index"].toNumber()), path.last(), value);
    document.setAt(parentPath(path), parent);
}

} // namespace

Json makePatch(const Json& before, const Json& after)
{
    Json patch = Json::array();
    collectDifferences(before, after, {}, patch);
    return patch;
}

Json applyPatch(Json before, const Json& patch)
{
    for (const Json& change : patch.items())
        applyChange(before, change, true);
    return before;
}

Json revertPatch(Json after, const Json& patch)
{
    std::for_each(patch.items().rbegin(), patch.items().rend(),
                  [&](const Json& change) { applyChange(after, change, false); });
    return after;
}

} // namespace sheetsmith
