#include "model/access/visible_copy.h"
#include "model/exchange/export.h"
#include "model/exchange/import.h"
#include "model/exchange/module_export.h"
#include "model/migration/migrating.h"
#include "model/preparation/prepared.h"
#include "model/world/backups.h"
#include "model/world/commands.h"
#include "model/world/expansion.h"
#include "model/world/history.h"
#include "model/world/refresh.h"
#include "model/world/type_change.h"
#include "model/world/uses.h"
#include "model/world/writer.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QDirIterator>

#include <algorithm>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

/// A document, "Relic", whose field `box.a.prize` is "zebra" and under a rule; and who may do what with it.
/// The users are letters: the Admin, an Editor (the middle role), a Member, the Owner (a member) and a Visitor.
struct AccessRule {
    enum Home { InWorld, InPack, InCollection };

    const char* name;
    Home home;
    /// The level for everyone but the owner; for a pack, that of players.
    QByteArray level;
    QByteArray fieldOptions;
    QString seeDocument;
    QString readField;
    QString editDocument;
    QString writeField;
    /// Who may make a new document there with a value in the field. They own what they make.
    QString createWithField;
    QByteArray gmOnlyFields = {};
};

const QList<AccessRule>& accessRules()
{
    using enum AccessRule::Home;
    const QString all = "AEMOV";
    const QString users = "AEMO";
    // clang-format off
    static const QList<AccessRule> rules{
        //                                                                                sees   reads  edits  writes creates
        {"no rule",          InWorld, "3", "",                                            all,   all,   users, users, users},
        {"anyone",           InWorld, "3", "'access':'anyone'",                           all,   all,   users, users, users},
        {"owner",            InWorld, "2", "'access':'owner'",                            all,   "AO",  "AO",  "AO",  users},
        {"a role",           InWorld, "3", "'access':'editor'",                           all,   "AE",  users, "AE",  "AE"},
        {"admin",            InWorld, "3", "'access':'admin'",                            all,   "A",   users, "A",   "A"},
        {"split",            InWorld, "3", "'access':{'r':'member','w':'editor'}",        all,   users, users, "AE",  "AE"},
        {"write only",       InWorld, "3", "'access':{'r':'admin','w':'member'}",         all,   "A",   users, users, users},
        {"gmOnly",           InWorld, "3", "'gmOnly':true",                               all,   all,   users, "A",   "A"},
        {"gmOnlyFields",     InWorld, "3", "",                                            all,   all,   users, "A",   "A", "'box.*.prize'"},
        {"level none",       InWorld, "0", "",                                            "AO",  "AO",  "AO",  "AO",  users},
        {"level limited",    InWorld, "1", "",                                            all,   "AO",  "AO",  "AO",  users},
        {"level observer",   InWorld, "2", "",                                            all,   all,   "AO",  "AO",  users},
        {"pack none",        InPack, "NONE", "",                                          "A",   "A",   "A",   "A",   "A"},
        {"pack limited",     InPack, "LIMITED", "",                                       all,   "A",   "A",   "A",   "A"},
        {"pack observer",    InPack, "OBSERVER", "",                                      all,   all,   "A",   "A",   "A"},
        {"pack owner",       InPack, "OWNER", "",                                         all,   all,   users, users, users},
        {"record, no rule",  InCollection, "", "",                                        all,   all,   all,   all,   all},
        {"record, anyone",   InCollection, "", "'access':'anyone'",                       all,   all,   all,   all,   all},
        {"record, owner",    InCollection, "", "'access':'owner'",                        all,   "AO",  all,   "AO",  all},
        {"record, a role",   InCollection, "", "'access':'editor'",                       all,   "AE",  all,   "AE",  "AE"},
        {"record, admin",    InCollection, "", "'access':'admin'",                        all,   "A",   all,   "A",   "A"},
        {"record, split",    InCollection, "", "'access':{'r':'anyone','w':'member'}",    all,   all,   all,   users, users},
    };
    // clang-format on
    return rules;
}

QString idOfUser(QChar letter)
{
    return letter == u'V' ? QString() : QString(16, letter);
}

bool holdsZebra(const Json& value)
{
    return writeJson(value).contains("zebra");
}

bool filesHoldZebra(const QString& folder)
{
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        if (fileContent(files.next()).contains("zebra"))
            return true;
    }
    return false;
}

template <typename List, typename Test>
bool anyIn(const Result<List>& list, const Test& test)
{
    return list && std::any_of(list->begin(), list->end(), test);
}

/// One rule's world. Every path is tried as every user, and what differs from the table is noted.
class AccessTrial
{
public:
    explicit AccessTrial(const AccessRule& rule)
        : m_rule(rule)
        , m_isRecord(rule.home == AccessRule::InCollection)
        , m_relic(rule.home == AccessRule::InPack ? "game.vault" : "", m_isRecord ? "relics" : "Item",
                  "relic00000000000")
        , m_prize(own("box.a.prize"))
        , m_master(World::create(m_folder.filePath("world"), {system()}).orThrow())
    {
        populate();
    }

    QStringList run()
    {
        for (const auto paths : {&AccessTrial::read, &AccessTrial::exportAll, &AccessTrial::write, &AccessTrial::carry,
                                 &AccessTrial::administer}) {
            for (const QChar user : QString("VMOEA")) {
                m_user = user;
                m_world = World::open(m_master->path(), Session{idOfUser(user)}).orThrow();
                (this->*paths)();
            }
        }
        return m_wrong;
    }

private:
    Package system() const
    {
        const QByteArray rule = m_rule.fieldOptions.isEmpty() ? QByteArray() : ',' + m_rule.fieldOptions;
        const QByteArray fields =
            "'fields':{'title':{'type':'StringField'" + rule +
            "},'note':{'type':'StringField'},"
            "'link':{'type':'DocumentUUIDField'" +
            rule + "},'flaw':{'type':'NumberField'" + rule +
            "},"
            "'box':{'type':'TypedObjectField','required':false,'element':{'type':'SchemaField','fields':{"
            "'lid':{'type':'StringField'},'prize':{'type':'StringField','required':true,'initial':'none'" +
            rule + "}}}}}";
        const QByteArray players = m_rule.home == AccessRule::InPack ? m_rule.level : QByteArray("NONE");
        return systemOf(
            {{"system.json",
              "{'id':'game','documentTypes':{'Actor':{'hero':{}},'Item':{'sign':{},'relic':{'gmOnlyFields':[" +
                  m_rule.gmOnlyFields + "]}}},'packs':[{'name':'vault','type':'Item','ownership':{'PLAYER':'" +
                  players + "'}}]}"},
             {"models/Item.relic.json", '{' + fields + '}'},
             {"models/relics.json", "{'collection':true," + fields + '}'},
             {"models/Item.sign.json", "{'fields':{'to':{'type':'DocumentUUIDField'}}}"},
             {"models/signs.json",
              "{'collection':true,'fields':{'to':{'type':'ReferenceField','reference':'relics'}}}"},
             {"models/users.json",
              "{'collection':true,'fields':{'role':{'type':'StringField','choices':['admin','editor',"
              "'member'],'access':{'r':'anyone','w':'admin'}}}}"}});
    }

    Path own(const QString& field) const { return parsePath(m_isRecord ? field : "system." + field); }
    Json ownership() const
    {
        const int level = m_rule.home == AccessRule::InWorld ? m_rule.level.toInt() : 3;
        return Json::object({{"default", level}, {idOfUser('O'), 3}});
    }

    void populate()
    {
        m_source = m_isRecord ? Json::object({{"_createdBy", idOfUser('O')}, {"title", "zebra"}})
                              : Json::object({{"name", "Relic"}, {"type", "relic"}, {"ownership", ownership()}});
        m_source.set("_id", m_relic.id());
        m_source.setAt(own("box"), json("{'a':{'lid':'shut','prize':'zebra'}}"));
        m_source.setAt(own("link"), m_sign.toString());
        m_source.setAt(own("flaw"), "many");
        const auto fill = [this](Writer& writer) {
            writer.putPack({"game.vault", "Vault", "Item"});
            for (const auto& [letter, role] :
                 {std::pair('A', "admin"), {'E', "editor"}, {'M', "member"}, {'O', "member"}}) {
                const QString id = idOfUser(letter);
                writer.put({{}, "users", id}, Json::object({{"_id", id}, {"email", id}, {"role", role}}));
            }
            writer.expectRecords({m_relic});
            writer.put(m_relic, m_source);
            Json sign = json("{'_id':'sign000000000000','name':'Sign','type':'sign','ownership':{'default':2}}");
            sign.setAt({"system", "to"}, m_isRecord ? Json(nullptr) : Json(m_relic.toString()));
            writer.put(m_sign, sign);
            if (m_isRecord)
                writer.put({{}, "signs", "sign"}, Json::object({{"_id", "sign"}, {"to", m_relic.id()}}));
            writer.put(
                m_hero,
                Json::object({{"_id", m_hero.id()}, {"name", "Hero"}, {"type", "hero"}, {"ownership", ownership()}}));
        };
        m_master->write("Populate", fill).orThrow();
        if (!m_isRecord) {
            m_copy = copyDocuments(*m_master, {m_relic}, {.parent = m_hero}).orThrow().created.first();
            setPrize(m_copy, "copied");
        }
        editDocument(*m_master, m_relic, {Edit::set(own("note"), "old")}).orThrow();
        m_source = m_master->source(m_relic).orThrow();
    }

    void setPrize(const Uuid& uuid, const char* prize)
    {
        editDocument(*m_master, uuid, {Edit::set(m_prize, prize)}).orThrow();
    }
    Json stored(const Uuid& uuid, const Path& path) const { return m_master->source(uuid).valueOr({}).at(path); }
    void reset()
    {
        const auto put = [this](Writer& writer) {
            writer.expectRecords({});
            writer.put(m_relic, m_source);
        };
        m_master->write("Reset", put).orThrow();
    }

    bool isIn(const QString& users) const { return users.contains(m_user); }
    void expect(const QString& path, bool happened, bool isAllowed)
    {
        if (happened != isAllowed)
            m_wrong.append(QString("%1 %2: %3").arg(m_user, path, happened ? "yes" : "no"));
    }
    QString newFolder() { return m_folder.filePath(QString("out%1").arg(++m_folders)); }

    void read()
    {
        const World& world = *m_world;
        const bool sees = isIn(m_rule.seeDocument);
        const bool reads = isIn(m_rule.readField);
        const auto isRelic = [this](const Entry& entry) { return entry.uuid == m_relic; };
        const auto isNamedZebra = [](const Entry& entry) { return entry.name == u"zebra"; };
        expect("source", holdsZebra(world.source(m_relic).valueOr({})), reads);
        expect("prepared", !world.prepared(m_relic).valueOr({}).data.at(m_prize).isAbsent(), reads);
        expect("list", anyIn(world.list({{}, m_relic.kind()}), isRelic), sees);
        expect("resolve", bool(world.resolve(m_relic.toString())), sees);
        expect("names", anyIn(world.list({{}, m_relic.kind()}), isNamedZebra), reads && m_isRecord);
        expect("search", anyIn(world.search("zebra", 9), isRelic), reads);
        expect("filter", anyIn(world.list({{}, m_relic.kind(), {}, "zebra"}), isRelic), reads);
        expect(
            "counts",
            anyIn(world.counts(), [](const Count& count) { return count.type == u"relic" || count.kind == u"relics"; }),
            sees);
        expect("packs", !world.packs()->isEmpty(), m_rule.home == AccessRule::InPack ? sees : isIn("A"));

        // These draw on all documents and all users' work, so only admins get them.
        const SchemaPtr schema = world.schemaOf(m_relic.kind(), m_source);
        expect("suggestions", world.suggestions(*schema, schema->nodeAt(m_prize, m_source)).contains("zebra"),
               isIn("A"));
        expect("history", anyIn(history(world, 9), [](const HistoryStep& step) { return step.label.contains("Note"); }),
               isIn("A"));
        expect("undo label", world.undoLabel().contains("Note"), isIn("A"));

        const auto source = [&world](const Uuid& uuid) { return world.source(uuid).valueOr({}); };
        const Uuid pointer = m_isRecord ? Uuid({}, "signs", "sign") : m_sign;
        expect("expansion", holdsZebra(expandReferences(world, pointer, source).orThrow().data), reads);
        expect("used by", anyIn(usesOf(world, {m_sign}), [&](const Use& use) { return isRelic(use.user); }), reads);
        const auto isFlaw = [this](const Problem& problem) {
            return problem.uuid == m_relic && problem.path == own("flaw");
        };
        expect("problems", anyIn(problemsOf(world, m_relic), isFlaw), reads);
        expect("all problems", anyIn(findProblems(world), isFlaw), reads);
        if (m_isRecord)
            return;
        const CopyRefresh copy = planRefresh(world, {m_copy}).valueOr({}).copies.value(0);
        expect("refresh preview", holdsZebra(copy.sourceData) || holdsZebra(copy.original), reads);
        const QList<FieldFate> fates = planTypeChange(world, m_relic, "sign").valueOr({}).fields;
        expect("type preview",
               std::any_of(fates.begin(), fates.end(),
                           [](const FieldFate& fate) { return fate.before.contains("zebra"); }),
               reads);
    }

    void exportAll()
    {
        const bool reads = isIn(m_rule.readField);
        const QString file = newFolder();
        expect("export document", exportDocument(*m_world, m_relic, file) && fileContent(file).contains("zebra"),
               reads);
        const QString copy = newFolder();
        writeVisibleCopy(*m_world, copy).orThrow();
        expect("visible copy", fileContent(copy).contains("zebra"), reads);
        using enum ExportFormat;
        for (const ExportFormat format : m_isRecord ? QList{Json, JsonLines} : QList{Json, Yaml, LevelDb, NeDb}) {
            const QString folder = newFolder();
            exportWorld(*m_world, folder, {format}).orThrow();
            expect(QString("export %1").arg(int(format)), filesHoldZebra(folder), reads);
        }
        const QString module = newFolder();
        if (!m_isRecord)
            expect("export module", exportModule(*m_world, module, {"safe"}) && filesHoldZebra(module), reads);
    }

    /// The attempt sets the prize to "lion" and the note to "new".
    void expectChange(const QString& path, const QList<Error>& notices)
    {
        const bool writes = isIn(m_rule.writeField);
        const bool edits = isIn(m_rule.editDocument);
        expect(path, stored(m_relic, m_prize) == Json("lion"), writes);
        expect(path + ", keeping", stored(m_relic, m_prize) == Json("zebra"), !writes);
        expect(path + ", the rest", stored(m_relic, own("note")) == Json("new"), edits);
        expect(path + ", notice",
               std::any_of(notices.begin(), notices.end(),
                           [this](const Error& notice) { return notice.field == pathText(m_prize); }),
               edits && !writes);
        reset();
    }

    void write()
    {
        World& world = *m_world;
        const auto noticesOf = [](const Result<Outcome>& outcome) { return outcome.valueOr({}).notices; };
        const auto update = [&](const QString& key, const QByteArray& value) {
            return noticesOf(updateDocument(
                world, m_relic, Json::object({{pathText(own(key)), json(value)}, {pathText(own("note")), "new"}})));
        };
        const QList<Edit> edits{Edit::set(m_prize, "lion"), Edit::set(own("note"), "new")};
        expectChange("edit", noticesOf(editDocument(world, m_relic, edits)));
        expectChange("assign", noticesOf(assignTexts(world, m_relic, {{m_prize, "lion"}, {own("note"), "new"}})));
        expectChange("update", update("box.a.prize", "'lion'"));
        expectChange("replace parent", update("==box", "{'a':{'prize':'lion'}}"));

        // Nobody removes by the way what they cannot see.
        const bool removes = isIn(m_rule.writeField) && isIn(m_rule.readField);
        for (const auto& [key, value] :
             {std::pair("-=box", "null"), {"box.-=a", "null"}, {"box.==a", "{'lid':'open'}"}}) {
            update(key, value);
            expect(QString("remove by ") + key, stored(m_relic, m_prize) != Json("zebra"), removes);
            reset();
        }

        editDocument(*m_master, m_relic, edits).orThrow();
        reset();
        expectChange("undo", noticesOf(world.undo()));
        editDocument(*m_master, m_relic, edits).orThrow();
        m_master->undo().orThrow();
        expectChange("redo", noticesOf(world.redo()));

        Json changed = m_source;
        changed.setAt(m_prize, "lion");
        changed.setAt(own("note"), "new");
        const QString file =
            putFile(newFolder() + "/relic.json", writeJson(m_isRecord ? Json::array(QList<Json>{changed}) : changed));
        expectChange("import",
                     importFiles(world, {file}, {m_isRecord ? m_relic.kind() : m_relic.pack()}).valueOr({}).notices);

        if (m_rule.home != AccessRule::InWorld)
            return;
        RefreshPlan plan = planRefresh(world, {m_copy}).valueOr({});
        for (CopyRefresh& copy : plan.copies) {
            for (Difference& difference : copy.differences)
                difference.choice = Difference::Choice::Take;
        }
        static_cast<void>(refreshCopies(world, plan));
        expect("refresh", stored(m_copy, m_prize) != Json("copied"), removes);
        setPrize(m_copy, "copied");
    }

    void carry()
    {
        World& world = *m_world;
        const bool reads = isIn(m_rule.readField);
        const auto made = [](const Result<Outcome>& outcome) { return outcome.valueOr({}).created.value(0); };
        Json data = m_isRecord ? Json::object() : Json::object({{"name", "New"}});
        data.setAt(m_prize, "lion");
        const Uuid created =
            made(createDocument(world, m_relic.kind(), m_isRecord ? "" : "relic", data, {m_relic.pack()}));
        expect("create", stored(created, m_prize) == Json("lion"), isIn(m_rule.createWithField));
        expect("duplicate", holdsZebra(stored(made(duplicateDocuments(world, {m_relic})), m_prize)),
               reads && isIn(m_rule.createWithField));
        if (!m_isRecord) {
            const QString writersInWorld = m_rule.home == AccessRule::InPack ? "AEMO" : m_rule.createWithField;
            expect("copy", holdsZebra(stored(made(copyDocuments(world, {m_relic}, {})), m_prize)),
                   reads && isIn(writersInWorld));
            expect("copy, keeping", m_master->source(m_relic).valueOr({}) == m_source, true);
            const Uuid moved = made(moveDocuments(world, {m_relic}, {.parent = m_hero}));
            expect("move", !moved.isNull(), reads && isIn(m_rule.writeField));
            expect("move, keeping", holdsZebra(stored(moved.isNull() ? m_relic : moved, m_prize)), true);
            reset();
        }
        // An owner may delete the whole; others only a record of which they could remove every field.
        const bool deletes = m_isRecord ? isIn("AO") || (reads && isIn(m_rule.writeField)) : isIn(m_rule.editDocument);
        static_cast<void>(deleteDocuments(world, {m_relic}));
        expect("delete", !m_master->source(m_relic), deletes);
        reset();
    }

    void administer()
    {
        World& world = *m_world;
        if (!m_isRecord)
            expect("change type", bool(changeType(world, m_relic, "sign")), isIn("A"));
        Package newer = system();
        newer.files.insert("lang/en.json", "{}");
        expect("migration preview", bool(previewMigration(world, {{newer}})), isIn("A"));
        expect("migrate", bool(migrate(world, {{newer}})), isIn("A"));
        expect("add package",
               bool(world.addPackage(packageOf("more", Package::Kind::Module, {{"module.json", "{'id':'more'}"}}))),
               isIn("A"));
        expect("turn package off", bool(world.setPackageEnabled("game", false)), isIn("A"));
        expect("asset folders", bool(world.setAssetFolders({m_folder.path()})), isIn("A"));
        expect("view as", bool(world.viewAs({})), isIn("A"));
        world.stopViewing();
        if (m_backup.isEmpty())
            m_backup = backUp(world.path(), "migration").orThrow();
        expect("restore", bool(restoreBackup(world, m_backup)), isIn("A"));
    }

    const AccessRule& m_rule;
    QTemporaryDir m_folder;
    bool m_isRecord;
    Uuid m_relic;
    Uuid m_sign{{}, "Item", "sign000000000000"};
    Uuid m_hero{{}, "Actor", "hero000000000000"};
    /// Of the relic, in the hero.
    Uuid m_copy;
    Path m_prize;
    Json m_source;
    std::unique_ptr<World> m_master;
    QChar m_user;
    std::unique_ptr<World> m_world;
    QString m_backup;
    int m_folders = 0;
    QStringList m_wrong;
};

} // namespace

class AccessTableTest : public QObject
{
    Q_OBJECT

private slots:
    void everyPathKeepsToTheRule_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < accessRules().size(); ++index)
            QTest::newRow(accessRules()[index].name) << index;
    }

    void everyPathKeepsToTheRule()
    {
        QFETCH(const int, index);
        const Result<QStringList> wrong = guarded([index] { return AccessTrial(accessRules()[index]).run(); });
        VERIFY_OK(wrong);
        QVERIFY2(wrong->isEmpty(), qPrintable(wrong->join("; ")));
    }
};

SHEETSMITH_TEST(AccessTableTest)
#include "access_table_test.moc"
