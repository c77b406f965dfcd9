#include "model/store/search_index.h"

#include "model/document/words.h"

#include <QSet>

namespace sheetsmith {
namespace {

Entry hitInRow(const Row& row)
{
    Entry hit{Uuid(row[1].toString(), row[2].toString(), row[3].toString()),
              row[5].toString(),
              row[6].toString(),
              row[7].toString(),
              {}};
    hit.uuid = levelInside(hit.uuid, row[4].toString());
    if (hit.uuid.isEmbedded()) {
        hit.holderName = row[8].toString();
    } else {
        hit.folder = row[9].toString();
        hit.sort = row[10].toDouble();
    }
    return hit;
}

/// In the order of the index levels_by_name, which lets a search stop at its limit.
constexpr QLatin1StringView byName("folded_name");
constexpr QLatin1StringView byLevelAndName("inside <> '', folded_name");
/// The plus keeps SQLite from walking that index for the sake of a few rows.
constexpr QLatin1StringView sortedAfterwards("+(inside <> ''), folded_name");

/// Joins last, so that only the rows within the limit are looked up.
QString hitsOf(const QString& condition, const QString& order)
{
    return QString("SELECT l.key, pack, kind, id, inside, l.name, l.type, l.img, d.name, folder, sort"
                   " FROM levels l JOIN documents d ON d.key = document"
                   " WHERE l.key IN (SELECT key FROM levels WHERE %1 ORDER BY %2, key LIMIT ?) ORDER BY %3, l.key")
        .arg(condition, order, sortedAfterwards);
}

/// A byte for each key from 1 on, which is 1 for those in the comma-separated list.
QByteArray marksOfKeys(const QByteArray& list)
{
    QByteArray marks;
    qsizetype key = 0;
    for (const char c : QByteArray(list + ',')) {
        if (c != ',') {
            key = key * 10 + (c - '0');
        } else if (key > 0) {
            marks.append(std::max<qsizetype>(0, key - marks.size()), '\0');
            marks[std::exchange(key, 0) - 1] = 1;
        }
    }
    return marks;
}

} // namespace

QString insideOf(const Uuid& uuid)
{
    QStringList parts;
    for (const Uuid::Step& step : uuid.steps().mid(1))
        parts << step.kind << step.id;
    return parts.join('.');
}

Uuid levelInside(Uuid top, const QString& inside)
{
    const QStringList parts = inside.split('.');
    for (qsizetype i = 0; i + 1 < parts.size(); i += 2)
        top = top.child(parts[i], parts[i + 1]);
    return top;
}

void SearchIndex::add(qint64 document, const IndexedLevel& level)
{
    const Entry& entry = level.entry;
    const qint64 key =
        m_database.insert("INSERT INTO levels(document, inside, folded_name, name, type, img) VALUES(?, ?, ?, ?, ?, ?)",
                          {document, insideOf(entry.uuid), foldedName(entry.name), entry.name, entry.type, entry.img});
    m_database.run("INSERT INTO level_words(rowid, words) VALUES(?, ?)", {key, level.words});
}

void SearchIndex::remove(qint64 document, const Uuid& level)
{
    for (const Row& row : m_database.run("DELETE FROM levels WHERE document = ? AND inside = ? RETURNING key",
                                         {document, insideOf(level)}))
        m_database.run("DELETE FROM level_words WHERE rowid = ?", row);
}

void SearchIndex::clear()
{
    m_database.run("DELETE FROM levels");
    m_database.run("DELETE FROM level_words");
}

QList<Entry> SearchIndex::find(const QString& typed, int limit) const
{
    constexpr qsizetype mostWords = 32;
    const QStringList words = foldedWords(typed).mid(0, mostWords);
    const QString name = foldedName(typed);
    if (name.isEmpty())
        return {};

    QList<Entry> hits;
    QSet<qint64> found;
    const auto collect = [&](const QString& condition, const QString& order, const QVariantList& values) {
        if (hits.size() == limit)
            return;
        for (const Row& row : m_database.run(hitsOf(condition, order), values + QVariantList{limit})) {
            if (hits.size() != limit && !found.contains(row[0].toLongLong()))
                hits.append(hitInRow(row));
            found.insert(row[0].toLongLong());
        }
    };

    // Inside a word too, for "sword" in "Longsword". A name of signs alone has no words.
    const QStringList parts = words.isEmpty() ? QStringList{name} : words;
    const QString holdsAll = QStringList(parts.size(), "instr(folded_name, ?)").join(" AND ");
    for (const int isEmbedded : {0, 1}) {
        collect("(inside <> '') = ? AND folded_name BETWEEN ? AND ? || char(1114111)", byName,
                {isEmbedded, name, name});
        collect("(inside <> '') = ? AND " + holdsAll, byName,
                QVariantList{isEmbedded} + QVariantList(parts.begin(), parts.end()));
    }
    if (hits.size() == limit || words.isEmpty())
        return hits;

    // Folded words hold only letters and digits, and in quotes none of them is an operator.
    constexpr qsizetype quickerToSort = 4000;
    const QString match = '"' + words.join("\"* \"") + "\"*";
    const QByteArray keys =
        m_database.value("SELECT CAST(group_concat(rowid) AS BLOB) FROM level_words WHERE level_words MATCH ?", {match})
            .toByteArray();
    if (keys.count(',') > quickerToSort)
        collect("substr(?, key, 1) = x'01'", byLevelAndName, {marksOfKeys(keys)});
    else
        collect("key IN (SELECT value FROM json_each(?))", sortedAfterwards,
                {QString('[' + QString::fromLatin1(keys) + ']')});
    return hits;
}

} // namespace sheetsmith
