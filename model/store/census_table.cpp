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
    // Rows of one path follow each other.
    std::string lastType;
    std::string lastPath;
    Census* node = nullptr;
    const auto nodeOf = [&](const Statement& row) -> Census& {
        if (node && row.bytes(0) == lastType && row.bytes(1) == lastPath)
            return *node;
        lastType = row.bytes(0);
        lastPath = row.bytes(1);
        node = &subtypes[row.text(0)];
        for (const QString& key : row.text(1).split(Census::separator).mid(1))
            node = &node->child(key);
        return *node;
    };
    m_database.forEach("SELECT type, path, shape, count FROM shapes WHERE kind = ? AND count > 0", {kind},
                       [&](const Statement& row) {
                           if (const auto shape = size_t(row.integer(2)); shape < Census::ShapeCount)
                               nodeOf(row).shapes[shape] = int(row.integer(3));
                       });
    m_database.forEach("SELECT type, path, text, count FROM short_texts WHERE kind = ?", {kind},
                       [&](const Statement& row) { nodeOf(row).words.insert(row.text(2), int(row.integer(3))); });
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
