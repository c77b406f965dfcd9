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

/// Joins last, so that only the rows within the limit are looked up.
QString hitsOf(const QString& condition, const QString& order)
{
    return QString("SELECT l.key, pack, kind, id, inside, l.name, l.type, l.img, d.name, folder, sort"
                   " FROM levels l JOIN documents d ON d.key = document"
                   " WHERE l.key IN (SELECT key FROM levels WHERE %1 ORDER BY %2, key LIMIT ?) ORDER BY %2, l.key")
        .arg(condition, order);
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
    const auto collect = [&](const QList<Row>& rows) {
        for (const Row& row : rows) {
            if (hits.size() != limit && !found.contains(row[0].toLongLong()))
                hits.append(hitInRow(row));
            found.insert(row[0].toLongLong());
        }
    };

    // Inside a word too, for "sword" in "Longsword". A name of signs alone has no words.
    const QStringList parts = words.isEmpty() ? QStringList{name} : words;
    QVariantList values(parts.begin(), parts.end());
    values << name << name << limit << name << name;
    collect(m_database.run(hitsOf(QStringList(parts.size(), "instr(folded_name, ?)").join(" AND "),
                                  "inside <> '', folded_name <> ?, instr(folded_name, ?) <> 1, folded_name"),
                           values));

    // Folded words hold only letters and digits, and in quotes none of them is an operator.
    if (hits.size() != limit && !words.isEmpty()) {
        collect(m_database.run(
            hitsOf("key IN (SELECT rowid FROM level_words WHERE level_words MATCH ?)", "inside <> '', folded_name"),
            {'"' + words.join("\"* \"") + "\"*", limit < 0 ? limit : limit + hits.size()}));
    }
    return hits;
}

} // namespace sheetsmith
