#include "model/store/document_table.h"

#include "model/base/json_text.h"
#include "model/store/trouble.h"

#include <QDateTime>

namespace sheetsmith {
namespace {

QVariantList addressOf(const Uuid& uuid)
{
    return {uuid.pack(), uuid.kind(), uuid.id()};
}

Uuid uuidInRow(const Row& row)
{
    return {row[0].toString(), row[1].toString(), row[2].toString()};
}

QList<Entry> entriesWhere(Database& database, const QString& condition, const QVariantList& values)
{
    QList<Entry> entries;
    for (const Row& row :
         database.run("SELECT pack, kind, id, name, type, img, folder, sort FROM documents WHERE " + condition, values))
        entries.append({uuidInRow(row), row[3].toString(), row[4].toString(), row[5].toString(), row[6].toString(),
                        row[7].toDouble()});
    return entries;
}

} // namespace

Json StoredSource::parsed() const
{
    if (text.isEmpty())
        return {};
    auto source = parseJson(text);
    if (!source)
        fail(Error{causeOf(Trouble::Damaged) + ' ' + source.error().cause}.inDocument(uuid.toString()));
    return *std::move(source);
}

qint64 DocumentTable::keyOf(const Uuid& uuid) const
{
    return m_database.value("SELECT key FROM documents WHERE pack = ? AND kind = ? AND id = ?", addressOf(uuid))
        .toLongLong();
}

StoredSource DocumentTable::source(const Uuid& uuid) const
{
    return {uuid, m_database
                      .value("SELECT CAST(json AS BLOB) FROM documents JOIN sources ON document = key"
                             " WHERE pack = ? AND kind = ? AND id = ?",
                             addressOf(uuid))
                      .toByteArray()};
}

qint64 DocumentTable::put(const Entry& entry, const QByteArray& text, const QString& user)
{
    const QVariantList stamp{QDateTime::currentMSecsSinceEpoch(), user};
    const QVariantList listed = QVariantList{entry.name, entry.type, entry.img, entry.folder, entry.sort} + stamp;
    qint64 key = keyOf(entry.uuid);
    if (key == 0) {
        key = m_database.insert("INSERT INTO documents(name, type, img, folder, sort, modified, modified_by, created, "
                                "created_by, pack, kind, id)"
                                " VALUES(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                listed + stamp + addressOf(entry.uuid));
        m_database.run("INSERT INTO sources VALUES(?, CAST(? AS TEXT))", {key, text});
    } else {
        m_database.run("UPDATE documents SET name = ?, type = ?, img = ?, folder = ?, sort = ?, modified = ?,"
                       " modified_by = ? WHERE key = ?",
                       listed + QVariantList{key});
        m_database.run("UPDATE sources SET json = CAST(? AS TEXT) WHERE document = ?", {text, key});
    }
    return key;
}

void DocumentTable::remove(qint64 key)
{
    m_database.run("DELETE FROM sources WHERE document = ?", {key});
    m_database.run("DELETE FROM documents WHERE key = ?", {key});
}

QList<Entry> DocumentTable::list(const Query& query) const
{
    QString condition = query.kind.isEmpty() ? "kind <> 'users' AND kind <> ?" : "kind = ?";
    QVariantList values{query.kind.isEmpty() ? QString("Folder") : query.kind};
    if (query.pack) {
        condition += " AND pack = ?";
        values.append(*query.pack);
    }
    if (query.type) {
        condition += " AND type = ?";
        values.append(*query.type);
    }
    return entriesWhere(m_database, condition, values);
}

QList<Entry> DocumentTable::inFolder(const Uuid& folder) const
{
    return entriesWhere(m_database, "pack = ? AND folder = ?", {folder.pack(), folder.id()});
}

QList<Uuid> DocumentTable::all() const
{
    QList<Uuid> uuids;
    for (const Row& row : m_database.run("SELECT pack, kind, id FROM documents WHERE kind <> 'users' ORDER BY key"))
        uuids.append(uuidInRow(row));
    return uuids;
}

QList<Uuid> DocumentTable::users() const
{
    QList<Uuid> uuids;
    for (const Row& row :
         m_database.run("SELECT pack, kind, id FROM documents WHERE pack = '' AND kind = 'users' ORDER BY key"))
        uuids.append(uuidInRow(row));
    return uuids;
}

QStringList DocumentTable::kinds() const
{
    QStringList kinds;
    for (const Row& row : m_database.run("SELECT DISTINCT kind FROM documents WHERE pack = ''"))
        kinds.append(row[0].toString());
    return kinds;
}

Json DocumentTable::stampsOf(const Uuid& uuid) const
{
    const Row row = m_database
                        .run("SELECT created, created_by, modified, modified_by FROM documents"
                             " WHERE pack = ? AND kind = ? AND id = ?",
                             addressOf(uuid))
                        .value(0);
    Json stamps = Json::object();
    for (const auto& [name, column] : {std::pair{QString("_created"), 0}, {"_modified", 2}}) {
        const QString user = row.value(column + 1).toString();
        stamps.set(name + "Date",
                   QDateTime::fromMSecsSinceEpoch(row.value(column).toLongLong()).toUTC().toString(Qt::ISODateWithMs));
        stamps.set(name + "By", user.isEmpty() ? Json(nullptr) : Json(user));
    }
    return stamps;
}

QList<Count> DocumentTable::counts() const
{
    QList<Count> counts;
    for (const Row& row :
         m_database.run("SELECT pack, kind, type, folder, count(*) FROM documents WHERE kind NOT IN ('Folder', 'users')"
                        " GROUP BY pack, folder, kind, type"))
        counts.append({row[0].toString(), row[1].toString(), row[2].toString(), row[3].toString(), row[4].toInt()});
    return counts;
}

QStringList DocumentTable::typesOf(const QString& kind) const
{
    QStringList types;
    for (const Row& row : m_database.run("SELECT DISTINCT type FROM documents WHERE kind = ? AND type <> ''", {kind}))
        types.append(row[0].toString());
    return types;
}

QList<Pack> DocumentTable::packs() const
{
    QList<Pack> packs;
    for (const Row& row : m_database.run("SELECT id, label, kind FROM packs WHERE step NOT IN"
                                         " (SELECT key FROM steps WHERE undone = 1) ORDER BY rowid"))
        packs.append({row[0].toString(), row[1].toString(), row[2].toString()});
    return packs;
}

void DocumentTable::putPack(const Pack& pack, qint64 step)
{
    m_database.run("INSERT INTO packs VALUES(?, ?, ?, ?) ON CONFLICT(id) DO UPDATE SET label = excluded.label",
                   {pack.id, pack.label, pack.kind, step});
}

QHash<Uuid, QString> DocumentTable::origins(const QString& pack) const
{
    QHash<Uuid, QString> files;
    for (const Row& row : m_database.run("SELECT pack, kind, id, file FROM origins WHERE pack = ?", {pack}))
        files.insert(uuidInRow(row), row[3].toString());
    return files;
}

void DocumentTable::setOrigin(const Uuid& uuid, const QString& file)
{
    m_database.run("INSERT OR REPLACE INTO origins VALUES(?, ?, ?, ?)", addressOf(uuid) + QVariantList{file});
}

} // namespace sheetsmith
