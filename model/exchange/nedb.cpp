#include "model/exchange/nedb.h"

#include "model/base/extent.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"

#include <QFileInfo>

namespace sheetsmith {
namespace {

struct Line {
    int number = 0;
    QByteArray text;
    /// Empty for a line that describes an index.
    QString id;
};

/// The lines that count, in the order in which their documents first appear.
QList<Line> liveLines(const QString& file, QList<Error>& failures)
{
    const auto filled = guarded([&] {
        QList<NumberedText> found =
            filledLines(normalizedText(readFile(file).orThrow()).orThrow(), limits::fileRecords + 1);
        checkRecordCount(found.size());
        return found;
    });
    if (!filled)
        fail(filled.error().inFile(file));
    constexpr qsizetype mostToName = 10;
    QList<Line> lines;
    QHash<QString, qsizetype> positions;
    for (const auto& [text, number] : *filled) {
        const auto record = parseOutsideJson(text);
        const QString id = record ? (*record)["_id"].toString() : QString();
        if (id.isEmpty() && record && (record->contains("$$indexCreated") || record->contains("$$indexRemoved"))) {
            lines.append({number, text, {}});
        } else if (id.isEmpty()) {
            const Error damage{QObject::tr("The database is damaged: %1")
                                   .arg(record ? QObject::tr("A record has no _id.") : record.error().cause),
                               file, number};
            if (failures.size() == mostToName)
                fail(failures.first());
            failures.append(damage);
        } else {
            if (!positions.contains(id)) {
                positions.insert(id, lines.size());
                lines.append(Line());
            }
            lines[positions[id]] = {number, (*record)["$$deleted"].toBool() ? QByteArray() : text, id};
        }
    }
    lines.removeIf([](const Line& line) { return line.text.isEmpty(); });
    return lines;
}

/// Renames the key in its place, in an actor or item and in the items that it holds.
Json withDataKey(Json source, const QString& from, const QString& to)
{
    if (source["type"].isString() && source[from].isObject() && !source.contains(to)) {
        QList<JsonMember> members = source.members();
        members[source.indexOf(from)].key = to;
        source = Json::object(members);
    }
    for (const QString& index : source["items"].keys())
        source.setAt({"items", index}, withDataKey(source["items"][index], from, to));
    return source;
}

} // namespace

Records readNeDb(const QString& file)
{
    Records found;
    for (const Line& line : liveLines(file, found.failures)) {
        if (!line.id.isEmpty())
            found.records.append({file, line.number, [text = line.text](QList<Error>&) {
                                      return withDataKey(parseJson(text).orThrow(), "data", "system");
                                  }});
    }
    return found;
}

QByteArray neDbWith(const QString& base, const QList<DocumentWrite>& writes)
{
    QList<Error> failures;
    QList<Line> lines = QFileInfo::exists(base) ? liveLines(base, failures) : QList<Line>();
    if (!failures.isEmpty())
        fail(failures.first());
    QHash<QString, qsizetype> positions;
    for (qsizetype i = 0; i < lines.size(); ++i)
        positions.insert(lines[i].id, i);
    // The Foundry that wrote `data` reads nothing else.
    const auto hasOldKey = [](const Line& line) {
        const Json source = parseJson(line.text).valueOr({});
        return withDataKey(source, "data", "system") != source;
    };
    const bool isOldDatabase = !lines.isEmpty() && std::all_of(lines.cbegin(), lines.cend(), [&](const Line& line) {
        return line.id.isEmpty() || hasOldKey(line);
    });
    for (const auto& [uuid, source] : writes) {
        const qsizetype at = positions.value(uuid.id(), -1);
        Json written = (at < 0 ? isOldDatabase : hasOldKey(lines[at])) ? withDataKey(source, "system", "data") : source;
        written.remove("_key");
        (at < 0 ? lines.emplace_back() : lines[at]).text = source.isAbsent() ? QByteArray() : writeJson(written);
    }
    QByteArray content;
    for (const Line& line : std::as_const(lines))
        content += line.text.isEmpty() ? QByteArray() : line.text + '\n';
    return content;
}

} // namespace sheetsmith
