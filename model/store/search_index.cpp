#include "model/store/search_index.h"

#include "model/document/words.h"

#include <QSet>
#include <QStringBuilder>

namespace sheetsmith {
namespace {

Entry hitInRow(const Statement& row)
{
    Entry hit{
        levelInside({row.text(0), row.text(1), row.text(2)}, row.text(3)), row.text(4), row.text(5), row.text(6), {}};
    if (hit.uuid.isEmbedded()) {
        hit.holderName = row.text(7);
    } else {
        hit.folder = row.text(8);
        hit.sort = row.number(9);
    }
    return hit;
}

/// The keys, ascending, of the levels in which each of the words starts a word.
std::vector<qint64> levelsWithWords(Database& database, const QStringList& words)
{
    std::vector<qint64> keys;
    // Folded words hold only letters and digits, and in quotes none of them is an operator.
    database.forEach("SELECT rowid FROM level_words WHERE level_words MATCH ? ORDER BY rowid",
                     {QString('"' + words.join("\"* \"") + "\"*")},
                     [&keys](const Statement& row) { keys.push_back(row.integer(0)); });
    return keys;
}

} // namespace

QString insideOf(const Uuid& uuid)
{
    QString inside;
    for (qsizetype depth = 1; depth < uuid.steps().size(); ++depth)
        inside += uuid.steps()[depth].kind % u'.' % uuid.steps()[depth].id % u'.';
    inside.chop(1);
    return inside;
}

Uuid levelInside(Uuid top, const QString& inside)
{
    const QStringList parts = inside.isEmpty() ? QStringList() : inside.split('.');
    for (qsizetype i = 0; i + 1 < parts.size(); i += 2)
        top = top.child(parts[i], parts[i + 1]);
    return top;
}

void SearchIndex::add(qint64 document, const IndexedLevel& level)
{
    const Entry& entry = level.entry;
    const QString folded = foldedName(entry.name);
    const qint64 key =
        m_database.insert("INSERT INTO levels(document, inside, folded_name, name, type, img) VALUES(?, ?, ?, ?, ?, ?)",
                          {document, insideOf(entry.uuid), folded, entry.name, entry.type, entry.img});
    m_database.run("INSERT INTO level_words(rowid, words) VALUES(?, ?)", {key, level.words});
    m_names.add(key, entry.uuid.isEmbedded(), folded);
}

void SearchIndex::remove(qint64 document, const Uuid& level)
{
    for (const Row& row : m_database.run("DELETE FROM levels WHERE document = ? AND inside = ? RETURNING key",
                                         {document, insideOf(level)})) {
        m_database.run("DELETE FROM level_words WHERE rowid = ?", row);
        m_names.remove(row[0].toLongLong());
    }
}

void SearchIndex::clear()
{
    m_names.forget();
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

    const Transaction snapshot(m_database, Transaction::Kind::Snapshot);
    // Inside a word too, for "sword" in "Longsword". A name of signs alone has no words.
    QList<qint64> keys = m_names.holding(name, words.isEmpty() ? QStringList{name} : words, limit);
    if (keys.size() != limit && !words.isEmpty()) {
        const QSet<qint64> named(keys.cbegin(), keys.cend());
        for (const qint64 key : m_names.firstOf(levelsWithWords(m_database, words), limit)) {
            if (keys.size() != limit && !named.contains(key))
                keys.append(key);
        }
    }
    QList<Entry> hits;
    const QString hitOfKey = "SELECT pack, kind, id, inside, l.name, l.type, l.img, d.name, folder, sort"
                             " FROM levels l JOIN documents d ON d.key = document WHERE l.key = ?";
    for (const qint64 key : std::as_const(keys))
        m_database.forEach(hitOfKey, {key}, [&hits](const Statement& row) { hits.append(hitInRow(row)); });
    return hits;
}

} // namespace sheetsmith
