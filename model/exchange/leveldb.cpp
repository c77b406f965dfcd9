#include "model/exchange/leveldb.h"

#include "model/base/extent.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/document/levels.h"
#include "model/exchange/leveldb_files.h"
#include "model/exchange/source_file.h"

#include <QDir>
#include <QMap>
#include <QSet>
#include <QTemporaryDir>

#include <leveldb/db.h>
#include <leveldb/write_batch.h>

namespace sheetsmith {
namespace {

/// The records of one top-level document and of all that is embedded in it, by key.
using Family = QMap<QString, QByteArray>;

class OpenDatabase
{
public:
    /// `name` is the database that the user knows, of which `folder` is a copy.
    OpenDatabase(const QString& folder, QString name, bool isNew)
        : m_name(std::move(name))
    {
        leveldb::Options options;
        options.create_if_missing = isNew;
        options.paranoid_checks = true;
        leveldb::DB* opened = nullptr;
        m_folder = folder;
        check(leveldb::DB::Open(options, QFile::encodeName(folder).toStdString(), &opened));
        m_database.reset(opened);
    }

    /// By the key of the top-level document: "!actors.items!A.I" belongs to "!actors!A".
    QMap<QString, Family> families() const
    {
        // A large database is measured before more of it is kept.
        constexpr qsizetype partUnmeasured = 16;
        Extent kept;
        bool isMeasured = false;
        QMap<QString, Family> found;
        const std::unique_ptr<leveldb::Iterator> record = firstRecord();
        for (; record->Valid(); record->Next()) {
            kept.add(*record);
            if (!isMeasured && (kept.bytes > limits::databaseBytes / partUnmeasured ||
                                kept.records > limits::databaseRecords / partUnmeasured)) {
                checkExtent();
                isMeasured = true;
            }
            const QString key = QString::fromUtf8(record->key().data(), qsizetype(record->key().size()));
            const QString top =
                '!' + key.section('!', 1, 1).section('.', 0, 0) + '!' + key.section('!', 2).section('.', 0, 0);
            found[top].insert(key, {record->value().data(), qsizetype(record->value().size())});
        }
        check(record->status());
        return found;
    }

    void write(leveldb::WriteBatch& batch)
    {
        leveldb::WriteOptions options;
        options.sync = true;
        check(m_database->Write(options, &batch));
        // Leaves the log empty, as Foundry's own tool does: repositories often ignore *.log.
        m_database->CompactRange(nullptr, nullptr);
    }

private:
    struct Extent {
        qsizetype records = 0;
        qsizetype bytes = 0;

        void add(const leveldb::Iterator& record)
        {
            ++records;
            bytes += qsizetype(record.key().size() + record.value().size());
        }
    };

    std::unique_ptr<leveldb::Iterator> firstRecord() const
    {
        leveldb::ReadOptions options;
        options.verify_checksums = true;
        options.fill_cache = false;
        std::unique_ptr<leveldb::Iterator> record(m_database->NewIterator(options));
        record->SeekToFirst();
        return record;
    }

    void checkExtent() const
    {
        Extent all;
        for (const auto record = firstRecord(); record->Valid(); record->Next()) {
            all.add(*record);
            if (all.bytes > limits::databaseBytes || all.records > limits::databaseRecords)
                fail(Error{QObject::tr("The database holds more than %L1 MB, or more than %L2 records.")
                               .arg(limits::databaseBytes / limits::mebibyte)
                               .arg(limits::databaseRecords),
                           m_name});
        }
    }

    void check(const leveldb::Status& status) const
    {
        const QString reason = QString::fromStdString(status.ToString()).remove(m_folder + '/');
        if (status.IsIOError())
            fail(Error{QObject::tr("The database reports: %1").arg(reason), m_name});
        if (!status.ok())
            failAsDamaged(m_name, reason);
    }

    QString m_name;
    QString m_folder;
    std::unique_ptr<leveldb::DB> m_database;
};

/// Puts each child in the place of its id, and takes it out of the family.
Json assemble(const Uuid& uuid, Family& family, QList<Error>& notices)
{
    const QString key = databaseKey(uuid);
    const auto parsed = parseJson(family.take(key));
    if (!parsed || !parsed->isObject())
        fail(Error{QObject::tr("The database is damaged: %1").arg(parsed ? describe(*parsed) : parsed.error().cause)}
                 .inDocument(key));
    Json source = *parsed;
    const auto inlined = [&](const EmbeddedCollection& collection, const Json& held) {
        const Uuid child = uuid.child(collection.kind, held.toString());
        if (!held.isString())
            return held;
        if (family.contains(databaseKey(child)))
            return assemble(child, family, notices);
        notices.append(Error{QObject::tr("It lists %1, which the database does not have.").arg(describe(held))}
                           .inDocument(nameAndUuid(uuid, source))
                           .atField(collection.key));
        return collection.single ? Json(nullptr) : Json();
    };
    for (const EmbeddedCollection& collection : findKind(uuid.kind())->embedded) {
        const Json held = source[collection.key];
        QList<Json> children;
        for (const Json& item : held.items()) {
            if (const Json child = inlined(collection, item); !child.isAbsent())
                children.append(child);
        }
        source.set(collection.key, held.isArray()      ? Json::array(children)
                                   : collection.single ? inlined(collection, held)
                                                       : held);
    }
    return source;
}

Json parseFamily(const Uuid& uuid, Family family, QList<Error>& notices)
{
    checkValuesIn(family.values());
    Json source = assemble(uuid, family, notices);
    checkPathLengths(source);
    for (auto orphan = family.keyBegin(); orphan != family.keyEnd(); ++orphan)
        notices.append(Error{QObject::tr("No document lists this record, so it was skipped.")}.inDocument(*orphan));
    source.set("_key", databaseKey(uuid));
    return source;
}

void putLevels(const DocumentWrite& write, leveldb::WriteBatch& batch)
{
    QSet<Uuid> seen;
    for (const Level& level : levelsOf(write.uuid, write.source)) {
        if (seen.contains(level.uuid))
            fail(Error{QObject::tr("Another document in the same list has this id.")}
                     .inDocument(nameAndUuid(level.uuid, level.source))
                     .atField("_id"));
        seen.insert(level.uuid);
        Json record = level.source;
        record.remove("_key");
        const auto idOf = [](const Json& child) { return child.isObject() ? Json(child["_id"].toString()) : child; };
        for (const EmbeddedCollection& collection : findKind(level.uuid.kind())->embedded) {
            const Json held = record[collection.key];
            QList<Json> ids;
            std::transform(held.items().begin(), held.items().end(), std::back_inserter(ids), idOf);
            record.set(collection.key, held.isArray() ? Json::array(ids) : collection.single ? idOf(held) : held);
        }
        batch.Put(databaseKey(level.uuid).toStdString(), writeJson(record).toStdString());
    }
}

Uuid uuidOfKey(const QString& key)
{
    const DocumentKind* kind = findKindOfCollection(key.section('!', 1, 1));
    return kind ? Uuid({}, kind->name, key.section('!', 2)) : Uuid();
}

} // namespace

Records readLevelDb(const QString& folder)
{
    const QTemporaryDir copy;
    if (!copy.isValid())
        fail(Error{QObject::tr("The folder cannot be written: %1").arg(copy.errorString()), QDir::tempPath()});
    copyLevelDb(folder, copy.path());
    const QMap<QString, Family> families = OpenDatabase(copy.path(), folder, false).families();
    Records found;
    for (auto family = families.begin(); family != families.end(); ++family) {
        const Uuid uuid = uuidOfKey(family.key());
        if (uuid.isNull() || !family->contains(family.key()))
            found.notices.append(
                Error{QObject::tr("No document lists this record, so it was skipped."), folder}.inDocument(
                    family->firstKey()));
        else
            found.records.append({folder, 0, [uuid, records = *family](QList<Error>& notices) {
                                      return parseFamily(uuid, records, notices);
                                  }});
    }
    return found;
}

void writeLevelDb(const QString& target, const QList<DocumentWrite>& writes, const QString& base)
{
    if (base.isEmpty())
        QDir().mkpath(target);
    else
        copyLevelDb(base, target);
    {
        OpenDatabase database(target, base.isEmpty() ? target : base, base.isEmpty());
        const QMap<QString, Family> families = database.families();
        leveldb::WriteBatch batch;
        for (const DocumentWrite& write : writes) {
            // Only what was read as part of the document goes; a record that nothing lists stays.
            const Family old = families.value(databaseKey(write.uuid));
            Family unlisted = old;
            if (QList<Error> ignored; old.contains(databaseKey(write.uuid)))
                assemble(write.uuid, unlisted, ignored);
            for (auto key = old.keyBegin(); key != old.keyEnd(); ++key) {
                if (!unlisted.contains(*key))
                    batch.Delete(key->toStdString());
            }
            putLevels(write, batch);
        }
        database.write(batch);
    }
    for (const char* diary : {"/LOG", "/LOG.old"})
        QFile::remove(target + diary);
}

} // namespace sheetsmith
