#include "model/store/census_table.h"

#include <QRegularExpression>

namespace sheetsmith {

bool CensusTable::add(const QString& kind, const QString& type, const Census& difference)
{
    return addAt({kind, type}, {}, difference);
}

bool CensusTable::addAt(const QVariantList& subtype, const QString& path, const Census& difference)
{
    bool isReshaped = false;
    for (int shape = 0; shape < Census::ShapeCount; ++shape) {
        const int added = difference.shapes[size_t(shape)];
        if (added == 0)
            continue;
        // A row stays at zero, because its key keeps the order of the fields.
        const int count = m_database
                              .value("INSERT INTO shapes(kind, type, path, shape, count) VALUES(?, ?, ?, ?, ?)"
                                     " ON CONFLICT DO UPDATE SET count = count + excluded.count RETURNING count",
                                     subtype + QVariantList{path, shape, added})
                              .toInt();
        isReshaped |= count == 0 || count == added;
    }
    for (auto word = difference.words.begin(); word != difference.words.end(); ++word) {
        if (word.value() == 0)
            continue;
        const QVariantList address = subtype + QVariantList{path, word.key()};
        m_database.run(
            "INSERT INTO short_texts VALUES(?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count",
            address + QVariantList{word.value()});
        if (word.value() < 0)
            m_database.run(
                "DELETE FROM short_texts WHERE kind = ? AND type = ? AND path = ? AND text = ? AND count <= 0",
                address);
    }
    for (const Census& child : difference.children)
        isReshaped |= addAt(subtype, path + Census::separator + child.key, child);
    return isReshaped;
}

void CensusTable::clear()
{
    m_database.run("DELETE FROM shapes");
    m_database.run("DELETE FROM short_texts");
}

Census CensusTable::shapes(const QString& kind, const QString& type) const
{
    Census census;
    for (const Row& row :
         m_database.run("SELECT path, shape, count FROM shapes WHERE kind = ? AND type = ? AND count > 0 ORDER BY key",
                        {kind, type})) {
        Census* node = &census;
        for (const QString& key : row[0].toString().split(Census::separator).mid(1))
            node = &node->child(key);
        if (const auto shape = size_t(row[1].toInt()); shape < node->shapes.size())
            node->shapes[shape] = row[2].toInt();
    }
    return census;
}

QMap<QString, Census> CensusTable::ofKind(const QString& kind) const
{
    QMap<QString, Census> subtypes;
    const auto nodeOf = [&subtypes](const Row& row) -> Census& {
        Census* node = &subtypes[row[0].toString()];
        for (const QString& key : row[1].toString().split(Census::separator).mid(1))
            node = &node->child(key);
        return *node;
    };
    for (const Row& row :
         m_database.run("SELECT type, path, shape, count FROM shapes WHERE kind = ? AND count > 0", {kind})) {
        if (const auto shape = size_t(row[2].toInt()); shape < Census::ShapeCount)
            nodeOf(row).shapes[shape] = row[3].toInt();
    }
    // A row for each path is much quicker to fetch than one for each word. No word has a line break.
    for (const Row& row : m_database.run("SELECT type, path, group_concat(count || ' ' || text, char(10))"
                                         " FROM short_texts WHERE kind = ? GROUP BY type, path",
                                         {kind})) {
        QHash<QString, int>& words = nodeOf(row).words;
        const QString lines = row[2].toString();
        for (const QStringView line : QStringView(lines).split(u'\n')) {
            if (const qsizetype space = line.indexOf(u' '); space > 0 && space + 1 < line.size())
                words.insert(line.sliced(space + 1).toString(), line.first(space).toInt());
        }
    }
    return subtypes;
}

QStringList CensusTable::types(const QString& kind) const
{
    QStringList types;
    for (const Row& row : m_database.run(
             "SELECT DISTINCT type FROM shapes WHERE kind = ? AND type <> '' AND path = '' AND count > 0", {kind}))
        types.append(row[0].toString());
    return types;
}

QStringList CensusTable::texts(const QString& kind, const QString& type, const Path& pattern, int limit) const
{
    static const QRegularExpression wildcard("([*?[])");
    QString glob;
    for (QString key : pattern)
        glob += Census::separator + (key == u"*" ? key : key.replace(wildcard, "[\\1]"));
    QStringList texts;
    // GLOB's star also spans keys, so the depth is compared as well. 3 is Census::valueMark.
    for (const Row& row : m_database.run("SELECT text FROM short_texts WHERE kind = ? AND type = ? AND path GLOB ?"
                                         " AND length(path) - length(replace(path, ?, '')) = ?"
                                         " AND unicode(text) <> 3 GROUP BY text ORDER BY sum(count) DESC, text LIMIT ?",
                                         {kind, type, glob, QString(Census::separator), pattern.size(), limit}))
        texts.append(row[0].toString());
    return texts;
}

} // namespace sheetsmith
