#include "model/exchange/collection_import.h"

#include "model/access/users.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/exchange/collection_export.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/mongo_form.h"
#include "model/package/catalog.h"
#include "model/store/store.h"
#include "model/world/constraints.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

class CollectionImporter
{
    Q_DECLARE_TR_FUNCTIONS(CollectionImporter)

public:
    CollectionImporter(World& world, Writer& writer, ImportReport& report)
        : m_world(world)
        , m_writer(writer)
        , m_report(report)
        , m_catalog(world.catalog())
    {}

    void run(const QList<CollectionSource>& sources, const Progress& progress)
    {
        const bool neededLogin = m_world.needsLogin();
        for (const CollectionSource& source : sources) {
            progress.report(0, 0, source.collection);
            if (const Status read = guarded([&] { readSource(source); }); !read)
                m_report.failures.append(read.error().inFile(source.file));
        }
        m_writer.expectRecords({m_positions.keyBegin(), m_positions.keyEnd()});
        for (qsizetype i = 0; i < m_items.size(); ++i) {
            progress.report(i, m_items.size(), m_items[i].uuid.kind());
            store(m_items[i]);
        }
        takeBackWhatDangles();
        tellOutcome();
        if (!neededLogin && m_world.needsLogin())
            m_report.notices.append({tr("A game master now has a password, so this world will ask for a login.")});
    }

private:
    struct Item {
        enum class Fate { Refused, Unchanged, Stored };

        Record place;
        Uuid uuid;
        Json source;
        QList<Error> notices = {};
        Json before = {};
        Fate fate = Fate::Refused;
    };

    FieldPtr rootOf(const QString& collection) const { return m_catalog->declaredSchema(collection, {})->root().field; }

    void readSource(const CollectionSource& source)
    {
        const QString& collection = source.collection;
        if (collection.isEmpty())
            fail(tr("These are records, but the file is not named after a collection. Name one as the pack."));
        if (!isCollectionName(collection))
            fail(tr("%1 is no name for a collection.").arg(describe(collection)));
        if (m_catalog->isStrict() && !m_catalog->hasModel(collection, {}))
            fail(tr("There is no collection %1, and strict mode allows only those that have a model.")
                     .arg(describe(collection)));
        const QByteArray bytes = readFile(source.file).orThrow();
        m_copies.clear();
        const QList<Record> places = readCollectionFile(bytes, source.file);
        if (places.isEmpty())
            m_report.notices.append({tr("The file holds no records."), source.file});
        for (const Record& place : places) {
            if (const Status read = guarded([&] { readItem(collection, place); }); !read)
                m_report.failures.append(place.locate(read.error()));
        }
        // A file of users may hold passwords, of which not even a digest is kept.
        if (collection != usersCollection)
            m_digests.append({source, digestOfCollectionFile(bytes)});
    }

    void readItem(const QString& collection, const Record& place)
    {
        Item item{{place.file, place.line, {}}, {}, {}};
        Json& record = item.source;
        record = fromMongoForm(place.parse(item.notices), item.notices);
        if (!record.isObject())
            fail(tr("Expected a record, but found %1.").arg(describe(record)));
        item.uuid = {{}, collection, idOf(collection, record)};
        if (record.contains("_id"))
            record.set("_id", item.uuid.id());
        else
            record.insert(0, "_id", item.uuid.id());
        if (collection == usersCollection)
            dropForeignSecrets(item);
        for (const auto& [key, field] : rootOf(collection)->children()) {
            const Json value = record[key];
            const bool isAutomatic = field->option("automatic").toBool();
            if (value.isNumber() && isAutomatic && key.endsWith(u"Date"))
                record.set(key, isoMomentOf(value));
            else if (value.isNumber() && (isAutomatic || field->option("reference").isString()))
                record.set(key, value.numberText());
        }
        if (const auto earlier = m_positions.constFind(item.uuid); earlier != m_positions.cend()) {
            const Item& first = m_items.at(*earlier);
            if (!first.source.sameValue(record))
                fail(Error{tr("Its id is taken by line %1 of %2.")
                               .arg(QString::number(first.place.line), QDir::toNativeSeparators(first.place.file))}
                         .atField("_id"));
            return;
        }
        m_positions.insert(item.uuid, m_items.size());
        m_items.append(item);
    }

    /// A record without an id gets one from its content, so that importing the same file again makes no duplicates.
    QString idOf(const QString& collection, Json record)
    {
        if (const Json given = record["_id"]; !given.isNothing() && given != Json("")) {
            const QString id = given.isNumber() ? given.numberText() : given.toString();
            if (id.isEmpty() || id.contains('.') || id != id.simplified())
                fail(Error{tr("Expected an id without dots or outer spaces, but found %1.").arg(describe(given))}
                         .atField("_id"));
            return id;
        }
        record.remove("password");
        const QByteArray seed = collection.toUtf8() + writeJson(record);
        return idFrom(seed + QByteArray::number(m_copies[seed]++));
    }

    /// Another program's hash would otherwise become the password.
    static void dropForeignSecrets(Item& user)
    {
        static const QRegularExpression hash("\\A\\$(2[abxy]?|argon2(id?|d)|scrypt|pbkdf2[\\w-]*)\\$");
        Json& record = user.source;
        if (record["password"].isNumber())
            record.set("password", record["password"].numberText());
        if (record.contains("password") &&
            (!record["_salt"].isNothing() || hash.match(record["password"].toString()).hasMatch())) {
            record.remove("password");
            user.notices.append(
                Error{tr("Another program's hash cannot be used, so it was left out. Set a new password.")}.atField(
                    "password"));
        }
        if (!record["_authkey"].isNothing())
            user.notices.append(Error{tr("It has no use here, so it was left out.")}.atField("_authkey"));
        record.remove("_salt");
        record.remove("_authkey");
    }

    /// With defaults, and without what strict mode ignores.
    Json fitted(Item& item) const
    {
        const FieldPtr root = rootOf(item.uuid.kind());
        Json record = item.source;
        for (const QString& key : item.source.keys() + item.before.keys()) {
            if (root->acceptsKey(key) || record[key] == item.before[key])
                continue;
            if (record.contains(key))
                item.notices.append(Error{tr("The model has no such field, so it was left out.")}.atField(key));
            record.set(key, item.before[key]);
        }
        if (item.uuid.kind() == usersCollection && !record.contains("role"))
            record.set("role", item.before["role"]);
        for (const auto& [key, field] : root->children()) {
            if (!record.contains(key) && !(field->option("default").isAbsent() && field->option("initial").isAbsent()))
                record.set(key, field->initial());
        }
        return record;
    }

    /// A file that is not beside the records will do if the world has it.
    void bringFiles(const Item& item, const Json& record)
    {
        for (const FileUse& use : filesIn(record)) {
            const QString relative = placeOfExportedFile(item.place.file, use.value);
            const QString path = pathInside(QFileInfo(item.place.file).path(), relative);
            const auto refuse = [&](const QString& cause) {
                fail(Error{cause.arg(QDir::toNativeSeparators(relative))}.atField(pathText(use.path)));
            };
            if (!QFileInfo(path).isFile()) {
                if (item.before.at(use.path) != use.value && !contentOfFile(m_world, use.value, item.uuid))
                    refuse(tr("The file %1 is missing."));
            } else if (m_writer.storeFile(path, readFile(path).orThrow())["sha256"] != use.value["sha256"]) {
                refuse(tr("The file %1 has changed since it was exported."));
            }
        }
    }

    /// Each world starts with a game master of the same name.
    bool isOtherWorldsFirstAdmin(const Item& item) const
    {
        const Json name = firstAdmin()["email"];
        if (item.uuid.kind() != usersCollection || !item.before.isAbsent() || item.source["email"] != name)
            return false;
        const QList<User> users = usersIn(m_world.store());
        return std::any_of(users.begin(), users.end(), [&](const User& user) { return user.record["email"] == name; });
    }

    Error located(const Item& item, const Error& error) const
    {
        return item.place.locate(error.inDocument(displayName(item.uuid, item.source)));
    }

    /// A failure of the store ends the whole import.
    void store(Item& item)
    {
        const auto revision = guarded([&] {
            item.before = m_world.store().documents().source(item.uuid).parsed();
            if (item.uuid.kind() == usersCollection && isOtherWorldsFirstAdmin(item))
                return std::optional<Revision>();
            const Json record = fitted(item);
            bringFiles(item, record);
            return std::optional(m_writer.admit(revise(*m_catalog, item.uuid, item.before, record)).orThrow());
        });
        if (!revision) {
            m_report.failures.append(located(item, revision.error()));
        } else if (const std::optional<Revision>& admitted = *revision) {
            m_writer.apply(*admitted, Writer::Rules::Admitted);
            item.notices += admitted->notices;
            item.fate = admitted->change ? Item::Fate::Stored : Item::Fate::Unchanged;
        } else {
            m_report.notices.append(located(item, {tr("This world has its own user of this name, who was kept.")}));
        }
    }

    /// A Reference was let through because its target was to come, and then the target was refused.
    void takeBackWhatDangles()
    {
        QList<Uuid> missing;
        for (const Item& item : std::as_const(m_items)) {
            if (item.fate == Item::Fate::Refused && item.before.isAbsent())
                missing.append(item.uuid);
        }
        while (!missing.isEmpty()) {
            for (const IndexedLink& link : m_world.store().links().towards(missing.takeLast())) {
                const qsizetype position = m_positions.value(link.holder, -1);
                if (position < 0 || m_items[position].fate != Item::Fate::Stored)
                    continue;
                Item& item = m_items[position];
                const Json stored = m_world.store().documents().source(item.uuid).parsed();
                const QList<Finding> broken = brokenConstraints(m_world, item.uuid, item.before, stored);
                if (broken.isEmpty())
                    continue;
                m_writer.apply(restore(*m_catalog, item.uuid, stored, item.before), Writer::Rules::AsItIs);
                m_report.failures.append(
                    located(item, Error{broken.first().message}.atField(pathText(broken.first().path))));
                item.fate = Item::Fate::Refused;
                if (item.before.isAbsent())
                    missing.append(item.uuid);
            }
        }
    }

    void tellOutcome()
    {
        for (const Item& item : std::as_const(m_items)) {
            if (item.fate == Item::Fate::Refused)
                continue;
            ++(item.fate == Item::Fate::Unchanged ? m_report.unchanged
               : item.before.isAbsent()           ? m_report.created
                                                  : m_report.updated);
            for (const Error& notice : item.notices)
                m_report.notices.append(located(item, notice));
        }
        // An export may replace a file that the world has all of.
        for (const auto& [source, digest] : std::as_const(m_digests)) {
            const auto isInFile = [&file = source.file](const Error& error) { return error.file == file; };
            if (std::none_of(m_report.failures.cbegin(), m_report.failures.cend(), isInFile) &&
                std::none_of(m_report.notices.cbegin(), m_report.notices.cend(), isInFile))
                m_world.store().baselines().put({{}, source.collection, {}}, {source.file, digest, digest},
                                                m_writer.currentStep());
        }
    }

    World& m_world;
    Writer& m_writer;
    ImportReport& m_report;
    std::shared_ptr<const Catalog> m_catalog;
    QList<Item> m_items;
    QHash<Uuid, qsizetype> m_positions;
    /// How often each record without an id has come up in the present file.
    QHash<QByteArray, int> m_copies;
    QList<std::pair<CollectionSource, QByteArray>> m_digests;
};

} // namespace

void importCollections(World& world, Writer& writer, const QList<CollectionSource>& sources, ImportReport& report,
                       const Progress& progress)
{
    if (!sources.isEmpty())
        CollectionImporter(world, writer, report).run(sources, progress);
}

} // namespace sheetsmith
