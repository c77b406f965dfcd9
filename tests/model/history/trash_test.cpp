#include "model/history/pruning.h"
#include "model/history/revisions.h"
#include "model/history/trash.h"
#include "model/store/store.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <QFileInfo>

using namespace sheetsmith;
using namespace sheetsmith::test;

class TrashTest : public QObject
{
    Q_OBJECT

    static QStringList trashed(const World& world)
    {
        QStringList names;
        for (const TrashedDocument& document : trashOf(world).orThrow())
            names.append(document.source["name"].toString());
        return names;
    }
    static Outcome restoreNamed(World& world, const QStringList& names)
    {
        QList<TrashedDocument> documents = trashOf(world).orThrow();
        documents.removeIf(
            [&](const TrashedDocument& each) { return !names.contains(each.source["name"].toString()); });
        return restoreFromTrash(world, documents).orThrow();
    }
    /// All steps so far are older than what this returns.
    static QDateTime nextInstant()
    {
        QTest::qSleep(2);
        return QDateTime::currentDateTime();
    }
    static Json attach(World& world, const Uuid& uuid, const QByteArray& content)
    {
        Json value;
        const auto store = [&](Writer& writer) {
            value = writer.storeFile("a.txt", content);
            editDocument(world, uuid, {Edit::set({"flags", "a", "file"}, value)}).orThrow();
        };
        world.write({}, store).orThrow();
        return value;
    }

private slots:
    void holdsWhatWasDeletedUntilItIsBack()
    {
        ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}", {{}, {}, hero});
        world.create("Item", "thing", "{'name':'Lamp'}", {{}, {}, hero});
        const Json whole = world.at(hero);
        VERIFY_OK(deleteDocuments(*world, {rope}));
        VERIFY_OK(deleteDocuments(*world, {hero}));
        world.reopen();
        QCOMPARE(trashed(*world), QStringList({"Wren", "Rope"}));

        QVERIFY(restoreNamed(*world, {"Rope", "Wren"}).notices.isEmpty());
        QCOMPARE(world.at(hero), whole);
        VERIFY_OK(updateDocument(*world, rope, json("{'name':'Cord'}")));
        QCOMPARE(trashed(*world), QStringList());
        VERIFY_OK(world->undo());
        VERIFY_OK(world->undo());
        QCOMPARE(trashed(*world), QStringList({"Wren", "Rope"}));
        VERIFY_OK(world->undo());
        QCOMPARE(trashed(*world), QStringList{"Rope"});
        VERIFY_OK(restoreRevision(*world, hero, revisionsOf(*world, hero)->at(1).number));
        QCOMPARE(trashed(*world), QStringList());
    }

    void leavesOutWhatWasMoved()
    {
        const ScratchWorld world;
        const Uuid wren = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid moth = world.create("Actor", "hero", "{'name':'Moth'}");
        Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        for (const Place& place : {Place{{}, {}, wren}, Place{{}, {}, moth}, Place()})
            rope = moveDocuments(*world, {rope}, place).orThrow().created.first();
        QCOMPARE(trashed(*world), QStringList());
    }

    void findsAnotherPlaceAndAnotherId()
    {
        const ScratchWorld world;
        const Uuid folder = world.create("Folder", "Actor", "{'name':'Party'}");
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}", {{}, folder.id()});
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}", {{}, {}, hero});
        VERIFY_OK(deleteDocuments(*world, {rope}));
        VERIFY_OK(deleteDocuments(*world, {folder}, FolderContents::Delete));

        QCOMPARE(restoreNamed(*world, {"Rope"}).created, QList<Uuid>{Uuid({}, "Item", rope.id())});
        QCOMPARE(restoreNamed(*world, {"Party"}).created, QList<Uuid>({folder, hero}));
        QCOMPARE(trashed(*world), QStringList());
        VERIFY_OK(world->undo());

        world.create("Actor", "hero", "{'name':'Usurper','_id':'" + hero.id().toUtf8() + "'}");
        const Outcome outcome = restoreNamed(*world, {"Wren"});
        QCOMPARE(outcome.notices.size(), 2);
        QCOMPARE(world.at(hero, "name"), Json("Usurper"));
        QCOMPARE(world.at(outcome.created.first(), "name"), Json("Wren"));
        QVERIFY(world.at(outcome.created.first(), "folder").isNull());
        QCOMPARE(trashed(*world), QStringList{"Party"});
    }

    void emptyingLeavesUndo()
    {
        const ScratchWorld world;
        const Uuid wren = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid moth = world.create("Actor", "hero", "{'name':'Moth'}");
        VERIFY_OK(deleteDocuments(*world, {wren}));
        const QList<TrashedDocument> earlier = trashOf(*world).orThrow();
        VERIFY_OK(emptyTrash(*world));
        VERIFY_CONTAINS(errorOf(restoreFromTrash(*world, earlier)), "not in the trash");
        VERIFY_OK(deleteDocuments(*world, {moth}));
        QCOMPARE(trashed(*world), QStringList{"Moth"});
        VERIFY_OK(world->undo());
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(wren, "name"), Json("Wren"));
    }

    void pruningKeepsWhatNewerStepsNeed()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        const Uuid kept = copyDocuments(*world, {rope}, {{}, {}, hero})->created.first();
        const Uuid moth = world.create("Actor", "hero", "{'name':'Moth'}");
        const Uuid lost = copyDocuments(*world, {rope}, {{}, {}, moth})->created.first();
        VERIFY_OK(deleteDocuments(*world, {moth}));
        const Json first = attach(*world, hero, "first");
        const Json second = attach(*world, hero, "second");
        const Json then = world.at(hero);
        const QDateTime cut = nextInstant();
        const Json third = attach(*world, hero, "third");
        VERIFY_OK(deleteDocuments(*world, {rope}));

        QCOMPARE(planPruning(*world, cut.addDays(-1))->steps, 0);
        const Pruning pruning = pruneHistory(*world, cut).orThrow();
        QCOMPARE(QList<int>({pruning.steps, pruning.trashed, pruning.files}), QList<int>({8, 1, 1}));
        QCOMPARE(trashed(*world), QStringList{"Rope"});
        QVERIFY(!contentOfFile(*world, first) && contentOfFile(*world, second) && contentOfFile(*world, third));
        QVERIFY(world->store().originals().of(kept).data.isObject());
        QVERIFY(world->store().originals().of(lost).data.isAbsent());
        QCOMPARE(revisionsOf(*world, hero)->last().number, 0);
        QCOMPARE(revisionsOf(*world, hero)->last().source, then);
        VERIFY_OK(world->undo());
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero), then);
        QVERIFY(!world->undo());
    }

    void pruningAllKeepsPacksAndGivesTheSpaceBack()
    {
        ScratchWorld world;
        const auto importInto = [&](const QString& pack) {
            const QString file = world.put(pack + ".json", "{'_id':'aaaaaaaaaaaaaaaa','name':'Axe','type':'thing'}");
            importFiles(*world, {file}, {pack}).orThrow();
        };
        importInto("kept");
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        constexpr qint64 megabyte = 1 << 20;
        attach(*world, hero, QByteArray(megabyte, 'x'));
        VERIFY_OK(deleteDocuments(*world, {hero}));
        importInto("undone");
        VERIFY_OK(world->undo());
        world.reopen();
        const qint64 size = QFileInfo(world->path()).size();

        const Pruning pruning = pruneHistory(*world, {}).orThrow();
        QVERIFY(pruning.notices.isEmpty());
        QVERIFY(pruning.bytesFreed >= megabyte);
        QCOMPARE(QFileInfo(world->path()).size(), size - pruning.bytesFreed);
        QCOMPARE(world->undoLabel() + world->redoLabel(), QString());
        // A later step that is undone must not be taken for the one that made the pack.
        world.create("Actor", "hero", "{'name':'Moth'}");
        VERIFY_OK(world->undo());
        QCOMPARE(world->packs()->size(), 1);
        QCOMPARE(world->packs()->first().name(), "kept");
        QCOMPARE(world.found("axe"), QStringList{"Axe"});
    }
};

SHEETSMITH_TEST(TrashTest)
#include "trash_test.moc"
