#include "model/history/revisions.h"
#include "model/history/trash.h"
#include "tests/model/scratch_world.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

class RevisionsTest : public QObject
{
    Q_OBJECT

    static QStringList described(const World& world, const Uuid& uuid, const DocumentRevision& revision)
    {
        QStringList lines;
        for (const LevelChange& level : levelChanges(world, uuid, revision.before, revision.source)) {
            if (level.action != LevelChange::Action::Changed) {
                lines.append((level.action == LevelChange::Action::Added ? "+" : "-") + level.name);
                continue;
            }
            for (const FieldChange& field : level.fields)
                lines.append(
                    QStringList{level.name, pathText(field.path), field.beforeText, field.afterText}.join(' '));
        }
        return lines;
    }
    static void set(World& world, const Uuid& uuid, const QByteArray& update)
    {
        updateDocument(world, uuid, json(update)).orThrow();
    }

private slots:
    void tellsWhoChangedWhichFieldAtEveryLevel()
    {
        const ScratchWorld world;
        const QDateTime start = QDateTime::currentDateTime();
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope','system':{'weight':1}}", {{}, {}, hero});
        set(*world, hero, "{'system.hp':4}");
        set(*world, rope, "{'system.weight':2}");
        QCOMPARE(revisionsOf(*world, rope)->size(), 2);
        VERIFY_OK(deleteDocuments(*world, {rope}));
        set(*world, hero, "{'name':'Undone'}");
        VERIFY_OK(world->undo());

        const QList<DocumentRevision> revisions = revisionsOf(*world, hero).orThrow();
        QStringList lines;
        for (const DocumentRevision& revision : revisions)
            lines += described(*world, hero, revision);
        QCOMPARE(lines, QStringList({"-Rope", "Rope system.weight 1 2", "Wren system.hp 10 4", "+Rope", "+Wren"}));
        QCOMPARE(revisions.first().label, "Delete Rope");
        VERIFY_CONTAINS(revisions.first().author.toLower(), "gamemaster");
        QVERIFY(revisions.last().time >= start);
    }

    void restoresEveryRevisionExactlyAsAStepOfItsOwn()
    {
        ScratchWorld world;
        QRandomGenerator random(8);
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        QList<Json> versions{world.at(hero)};
        for (int i = 0; i < 24; ++i) {
            const QByteArray number = QByteArray::number(i);
            const QList<Json> items = world.at(hero, "items").items();
            if (const int choice = random.bounded(4); choice == 0)
                world.create("Item", "thing", "{'name':'Item " + number + "'}", {{}, {}, hero});
            else if (choice == 1 && !items.isEmpty())
                VERIFY_OK(deleteDocuments(*world, {hero.child("Item", items.first()["_id"].toString())}));
            else
                set(*world, hero, "{'flags.a.key" + number + "':1.50}");
            versions.prepend(world.at(hero));
        }
        world.reopen();
        const QList<DocumentRevision> revisions = revisionsOf(*world, hero).orThrow();
        QCOMPARE(revisions.size(), versions.size());
        for (qsizetype i = 1; i < revisions.size(); ++i) {
            VERIFY_OK(restoreRevision(*world, hero, revisions[i].number));
            QCOMPARE(world.at(hero), versions[i]);
            VERIFY_OK(world->undo());
            QCOMPARE(world.at(hero), versions.first());
        }
        VERIFY_CONTAINS(errorOf(restoreRevision(*world, hero, 999)), "no revision 999");
    }

    void anAddedKeyIsAbsentAgainAfterUndoOrRestore()
    {
        const ScratchWorld world;
        const QString file = world.put("a.json", "{'_id':'aaaaaaaaaaaaaaaa','name':'A','type':'hero','system':{}}");
        VERIFY_OK(importFiles(*world, {file}, {}));
        const Uuid hero({}, "Actor", "aaaaaaaaaaaaaaaa");
        const Json original = world.at(hero);
        set(*world, hero, "{'system.hp':3,'flags.a.b':1}");
        VERIFY_OK(world->undo());
        QVERIFY(world.at(hero, "system.hp").isAbsent());
        QCOMPARE(world.at(hero), original);
        VERIFY_OK(world->redo());
        VERIFY_OK(restoreRevision(*world, hero, revisionsOf(*world, hero)->last().number));
        QCOMPARE(world.at(hero), original);
    }

    void restoringAnItemLeavesItsActorAlone()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}", {{}, {}, hero});
        set(*world, rope, "{'name':'Cord'}");
        set(*world, hero, "{'system.hp':1}");
        VERIFY_OK(restoreRevision(*world, rope, revisionsOf(*world, rope)->last().number));
        QCOMPARE(world.at(rope, "name"), Json("Rope"));
        QCOMPARE(world.at(hero, "system.hp"), Json(1));
    }

    void staysOutOfAFolderThatIsGone()
    {
        const ScratchWorld world;
        const Uuid folder = world.create("Folder", "Actor", "{'name':'Party'}");
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}", {{}, folder.id()});
        VERIFY_OK(deleteDocuments(*world, {folder}));
        const Outcome outcome = restoreRevision(*world, hero, revisionsOf(*world, hero)->last().number).orThrow();
        VERIFY_CONTAINS(outcome.notices.value(0).cause, "folder");
        QVERIFY(world.at(hero, "folder").isNull());
    }

    void aPlayerSeesAndRestoresOnlyWhatTheyMay()
    {
        const QTemporaryDir folder;
        const Package system =
            systemOf({{"system.json", "{'id':'game','documentTypes':{'Actor':{'hero':{}}}}"},
                      {"models/Actor.hero.json", "{'fields':{'story':{'type':'HTMLField'},'hp':{'type':'NumberField'},"
                                                 "'fate':{'type':'StringField','access':'admin'}}}"}});
        const auto master = World::create(folder.filePath("world"), {system}).orThrow();
        const auto create = [&](const QString& kind, const QString& type, const QByteArray& data) {
            return createDocument(*master, kind, type, json(data)).orThrow().created.first();
        };
        const Uuid pat = create("users", {}, "{'email':'pat@x.org','password':'lamp'}");
        const QByteArray owned = "'ownership':{'" + pat.id().toUtf8() + "':3}";
        const Uuid hero = create("Actor", "hero", "{'name':'SECRET draft','system':{'hp':1,'fate':'SECRET 1'}}");
        set(*master, hero, "{'name':'Wren'," + owned + "}");
        set(*master, hero, "{'system.fate':'SECRET 2'}");
        set(*master, hero, "{'system.hp':2,'system.fate':'SECRET 3'}");
        const Uuid watched = create("Actor", "hero",
                                    "{'name':'Moth'," + owned +
                                        ",'system':{'story':'<p>Hi</p><section class=secret>SECRET</section>'}}");
        set(*master, watched, "{'ownership':{'" + pat.id().toUtf8() + "':2}}");
        const Uuid hidden = create("Actor", "hero", "{'name':'SECRET spy'}");
        const auto player = World::open(master->path(), Session{pat.id()}).orThrow();

        QVERIFY(!revisionsOf(*player, hidden));
        const QList<DocumentRevision> revisions = revisionsOf(*player, hero).orThrow();
        QCOMPARE(revisions.size(), 2);
        for (const DocumentRevision& revision : revisions + revisionsOf(*player, watched).orThrow()) {
            QVERIFY(!writeJson(Json::array({revision.before.isAbsent() ? Json(0) : revision.before, revision.source}))
                         .contains("SECRET"));
            QVERIFY2(revision.label == "Added" || revision.label == "Changed", qPrintable(revision.label));
        }
        VERIFY_OK(restoreRevision(*player, hero, revisions.last().number));
        master->refresh();
        QCOMPARE(master->source(hero)->at({"system", "hp"}), Json(1));
        QCOMPARE(master->source(hero)->at({"system", "fate"}), Json("SECRET 3"));
        QVERIFY(!restoreRevision(*player, watched, revisionsOf(*player, watched)->last().number));

        const Json whole = *master->source(hero);
        VERIFY_OK(deleteDocuments(*master, {hidden, watched}));
        VERIFY_OK(deleteDocuments(*player, {hero}));
        const QList<TrashedDocument> trash = trashOf(*player).orThrow();
        QCOMPARE(trash.size(), 2);
        for (const TrashedDocument& document : trash)
            QVERIFY(!writeJson(document.source).contains("SECRET"));
        VERIFY_CONTAINS(errorOf(restoreFromTrash(*player, {trash.last()})), "Only a game master");
        VERIFY_CONTAINS(errorOf(emptyTrash(*player)), "Only a game master");
        VERIFY_OK(restoreFromTrash(*player, {trash.first()}));
        master->refresh();
        QCOMPARE(*master->source(hero), whole);
    }
};

SHEETSMITH_TEST(RevisionsTest)
#include "revisions_test.moc"
