#include "model/migration/step_rules.h"

#include "model/base/json_text.h"
#include "model/migration/conversions.h"

#include <QObject>

#include <algorithm>

namespace sheetsmith {
namespace {

/// The paths that a pattern stands for, last first, so that removing one does not shift the others. The keys after its
/// last "*" need not exist.
QList<Path> pathsMatching(const Json& value, const Path& pattern, const Path& path = {})
{
    const qsizetype star = pattern.indexOf("*", path.size());
    if (star < 0)
        return {path + pattern.mid(path.size())};
    const Path holder = path + pattern.mid(path.size(), star - path.size());
    QList<Path> paths;
    for (const QString& key : value.at(holder).keys())
        paths = pathsMatching(value, pattern, childPath(holder, key)) + paths;
    return paths;
}

/// `pattern` with the keys that the stars of `matched` stood for.
Path filledIn(Path pattern, const Path& matched, const Path& path)
{
    for (qsizetype i = matched.indexOf("*"); i >= 0 && pattern.contains("*"); i = matched.indexOf("*", i + 1))
        pattern[pattern.indexOf("*")] = QChar(1) + path[i];
    // A key may itself be "*", so the filled ones were marked until now.
    for (QString& key : pattern)
        key = key.startsWith(QChar(1)) ? key.mid(1) : key;
    return pattern;
}

bool meetsCondition(const MigrationStep& step, const Json& document, const Path& path)
{
    const QList<JsonMember>& conditions = step.options["where"].members();
    return std::all_of(conditions.begin(), conditions.end(), [&](const JsonMember& condition) {
        return document.at(filledIn(parsePath(condition.key), step.path, path)).sameValue(condition.value);
    });
}

/// Whether setting the path would replace nothing, neither there nor on the way.
bool isFree(const Json& document, const Path& path)
{
    const Json* value = &document;
    for (const QString& key : path) {
        if (value->isAbsent())
            return true;
        if (!value->isObject() && !(value->isArray() && value->contains(key)))
            return false;
        value = &(*value)[key];
    }
    return value->isAbsent();
}

/// Groups that a step has emptied go too, but not the entries of lists and maps, nor `system` and `flags`.
void removeWithEmptied(Json& document, Path path, const Path& pattern, const Path& needed = {})
{
    const qsizetype shortest = std::max<qsizetype>(1, pattern.lastIndexOf("*") + 1);
    document.setAt(path, {});
    for (path.removeLast(); path.size() > shortest && document.at(path) == Json::object(); path.removeLast()) {
        if (startsWith(needed, path) && needed != path)
            return;
        document.setAt(path, {});
    }
}

void moveValue(const MigrationStep& step, Json& document, const Path& from, QList<Error>& notices)
{
    const Json value = document.at(from);
    const Path to = filledIn(step.target, step.path, from);
    if (value.isAbsent() || (startsWith(to, from) && !document.at(to).isAbsent()))
        return;
    Json moved = document;
    if (startsWith(to, from)) {
        Json wrapped;
        wrapped.setAt(to.mid(from.size()), value);
        document.setAt(from, wrapped);
        return;
    }
    removeWithEmptied(moved, from, step.path, to);
    if (startsWith(from, to) && (moved.at(to).isAbsent() || moved.at(to) == Json::object())) {
        document.setAt(to, value);
    } else if (moved.at(to).sameValue(value)) {
        document = moved;
    } else if (!isFree(moved, to)) {
        Path obstacle = to;
        while (moved.at(obstacle).isAbsent())
            obstacle.removeLast();
        notices.append(
            Error{QObject::tr("The value was not moved, because %1 already has one.").arg(pathText(obstacle))}.atField(
                pathText(from)));
    } else if (Json group = moved.at(parentPath(to)); parentPath(to) == parentPath(from) && group.isObject()) {
        group.insert(document.at(parentPath(from)).indexOf(from.last()), to.last(), value);
        if (to.size() == 1)
            document = group;
        else
            document.setAt(parentPath(to), group);
    } else {
        moved.setAt(to, value);
        document = moved;
    }
}

Json reshaped(const MigrationStep& step, const Json& value)
{
    switch (step.operation) {
    case MigrationStep::Operation::Convert:
        return convertedValue(value, step.options["to"].toString(), step.options["separator"].toString());
    case MigrationStep::Operation::Map:
        return step.options["keys"].toBool() ? withMappedKeys(value, step.options["values"])
                                             : mappedValue(value, step.options["values"]);
    case MigrationStep::Operation::ListToMap:
        return listAsMap(value, step.options);
    default:
        return mapAsList(value, step.options);
    }
}

/// Whether a conversion has made another number of it: by rounding, or by making it true.
bool changesAmount(const MigrationStep& step, const Json& before, const Json& after)
{
    if (step.operation != MigrationStep::Operation::Convert || !(after.isNumber() || after.isBool()))
        return false;
    const auto amountOf = [](const Json& value) {
        return guarded([&] { return convertedValue(value, "number", {}); }).valueOr({});
    };
    return amountOf(before).isNumber() && !amountOf(before).sameValue(amountOf(after));
}

} // namespace

Json applyStep(const MigrationStep& step, Json document, QList<Error>& notices)
{
    using enum MigrationStep::Operation;
    if (step.operation == RenameType) {
        if (meetsCondition(step, document, {}))
            document.set("type", step.options["to"]);
        return document;
    }
    for (const Path& path : pathsMatching(document, step.path)) {
        if (!meetsCondition(step, document, path))
            continue;
        const Json value = document.at(path);
        if (step.operation == Move) {
            moveValue(step, document, path, notices);
        } else if (step.operation == Default) {
            if (isFree(document, path))
                document.setAt(path, step.options["value"]);
        } else if (value.isAbsent()) {
            continue;
        } else if (step.operation == Delete) {
            document.setAt(path, {});
        } else if (const auto changed = guarded([&] { return reshaped(step, value); }); !changed) {
            fail(changed.error().atField(pathText(path)));
        } else if (*changed != value) {
            document.setAt(path, *changed);
            if (changesAmount(step, value, *changed))
                notices.append(Error{QObject::tr("%1 becomes %2, which is not the same amount.")
                                         .arg(describe(value), describe(*changed))}
                                   .atField(pathText(path)));
        }
    }
    return document;
}

Path pathAfterMove(const MigrationStep& move, const Path& path)
{
    const auto liesAt = [&path](const Path& pattern) {
        return path.size() >= pattern.size() && matchesPattern(path.mid(0, pattern.size()), pattern);
    };
    const bool isMovedAlready = move.target.size() > move.path.size() && liesAt(move.target);
    if (!liesAt(move.path) || isMovedAlready)
        return path;
    return filledIn(move.target, move.path, path) + path.mid(move.path.size());
}

} // namespace sheetsmith
