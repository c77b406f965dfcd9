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

/// A column that mostly holds the same as in the row before, which then needs no string of its own.
class RepeatingText
{
public:
    const QString& operator()(const Statement& row, int column)
    {
        if (const std::string_view bytes = row.bytes(column); bytes != m_bytes) {
            m_bytes = bytes;
            m_text = row.text(column);
        }
        return m_text;
    }

private:
    std::string m_bytes;
    QString m_text = "";
};

/// Reads the pack, kind and id that rows start with.
class UuidColumns
{
public:
    Uuid operator()(const Statement& row) { return {m_pack(row, 0), m_kind(row, 1), row.text(2)}; }

private:
    RepeatingText m_pack;
    RepeatingText m_kind;
};

QList<Uuid> uuidsWhere(Database& database, const QString& condition)
{
    QList<Uuid> uuids;
    UuidColumns uuid;
    database.forEach("SELECT pack, kind, id FROM documents WHERE " + condition + " ORDER BY key", {},
                     [&](const Statement& row) { uuids.append(uuid(row)); });
    return uuids;
}

QList<Entry> entriesWhere(Database& database, const QString& condition, const QVariantList& values)
{
    QList<Entry> entries;
    UuidColumns uuid;
    RepeatingText type;
    RepeatingText folder;
    database.forEach("SELECT pack, kind, id, name, type, img, folder, sort FROM documents WHERE " + condition, values,
                     [&](const Statement& row) {
                         entries.append(
                             {uuid(row), row.text(3), type(row, 4), row.text(5), folder(row, 6), row.number(7)});
                     });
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

qint64 DocumentTable::lastKey() const
{
    return m_database.value("SELECT max(key) FROM documents").toLongLong();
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
        // The plus keeps SQLite from looking through the documents of this subtype in all packs.
        condition += query.pack ? " AND +type = ?" : " AND type = ?";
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
    return uuidsWhere(m_database, "kind <> 'users'");
}

QList<Uuid> DocumentTable::users() const
{
    return uuidsWhere(m_database, "pack = '' AND kind = 'users'");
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
    m_database.forEach("SELECT pack, kind, type, folder, count(*) FROM documents GROUP BY pack, folder, kind, type", {},
                       [&counts](const Statement& row) {
                           if (const std::string_view kind = row.bytes(1); kind != "Folder" && kind != "users")
                               counts.append({row.text(0), row.text(1), row.text(2), row.text(3), int(row.integer(4))});
                       });
    return counts;
}

QStringList DocumentTable::typesOf(const QString& kind) const
{
    QStringList types;
    // Leaps from one subtype to the next, where DISTINCT would pass every document.
    for (QString last = "";;) {
        last = m_database.value("SELECT min(type) FROM documents WHERE kind = ? AND type > ?", {kind, last}).toString();
        if (last.isEmpty() || types.contains(last))
            break;
        types.append(last);
    }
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
    UuidColumns uuid;
    m_database.forEach("SELECT pack, kind, id, file FROM origins WHERE pack = ?", {pack},
                       [&](const Statement& row) { files.insert(uuid(row), row.text(3)); });
    return files;
}

void DocumentTable::setOrigin(const Uuid& uuid, const QString& file)
{
    m_database.run("INSERT OR REPLACE INTO origins VALUES(?, ?, ?, ?)", addressOf(uuid) + QVariantList{file});
}

} // namespace sheetsmith
