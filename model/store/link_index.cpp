#include "model/store/link_index.h"

#include "model/store/search_index.h"

namespace sheetsmith {

void LinkIndex::add(qint64 document, const IndexedLink& link)
{
    const Reference& reference = link.reference;
    m_database.run("INSERT INTO links VALUES(?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   {document, insideOf(link.holder), pathText(reference.path), int(reference.form), reference.kind,
                    reference.address, reference.isProvenance, reference.mayBeByName(), link.target});
}

void LinkIndex::remove(qint64 document, const Uuid& level)
{
    m_database.run("DELETE FROM links WHERE document = ? AND inside = ?", {document, insideOf(level)});
}

void LinkIndex::clear()
{
    m_database.run("DELETE FROM links");
}

QList<IndexedLink> LinkIndex::linksWhere(const QString& condition, const QVariantList& values) const
{
    QList<IndexedLink> links;
    m_database.forEach("SELECT DISTINCT pack, kind, id, inside, form, target_kind, address, path, provenance"
                       " FROM links JOIN documents ON key = document WHERE " +
                           condition,
                       values, [&links](const Statement& row) {
                           links.append({levelInside({row.text(0), row.text(1), row.text(2)}, row.text(3)),
                                         {Reference::Form(row.integer(4)), row.text(5), row.text(6),
                                          parsePath(row.text(7)), row.integer(8) != 0}});
                       });
    return links;
}

QList<IndexedLink> LinkIndex::from(const Uuid& top) const
{
    return linksWhere("pack = ? AND kind = ? AND id = ?", {top.pack(), top.kind(), top.id()});
}

QList<IndexedLink> LinkIndex::towards(const Uuid& top) const
{
    return linksWhere("target IN (?, (SELECT name FROM documents WHERE pack = ? AND kind = ? AND id = ?))",
                      {top.id(), top.pack(), top.kind(), top.id()});
}

QList<IndexedLink> LinkIndex::byName() const
{
    return linksWhere("by_name", {});
}

std::optional<Entry> LinkIndex::entryAt(const Uuid& uuid) const
{
    const Uuid top = uuid.top();
    const QVariantList address{top.pack(), top.kind(), top.id()};
    const QList<Row> rows =
        uuid.isEmbedded()
            ? m_database.run("SELECT l.name, l.type, l.img, d.name FROM documents d JOIN levels l ON document = d.key"
                             " WHERE pack = ? AND kind = ? AND id = ? AND inside = ?",
                             address + QVariantList{insideOf(uuid)})
            : m_database.run("SELECT name, type, img, '' FROM documents WHERE pack = ? AND kind = ? AND id = ?",
                             address);
    if (rows.isEmpty())
        return {};
    const Row& row = rows.first();
    return Entry{uuid, row[0].toString(), row[1].toString(), row[2].toString(), {}, 0, row[3].toString()};
}

Uuid LinkIndex::named(const Uuid& wanted) const
{
    const QVariant id =
        m_database.value("SELECT id FROM documents WHERE name = ? AND pack = ? AND kind = ? ORDER BY key LIMIT 1",
                         {wanted.id(), wanted.pack(), wanted.kind()});
    return id.isValid() ? Uuid(wanted.pack(), wanted.kind(), id.toString()) : Uuid();
}

} // namespace sheetsmith
