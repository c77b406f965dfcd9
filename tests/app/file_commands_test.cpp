#include "tests/app/desk.h"
#include "tests/support/image_headers.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class FileCommandsTest : public QObject
{
    Q_OBJECT

private slots:
    void addsAndSavesTheFilesOfARecord()
    {
        const Desk desk;
        desk.put(
            "films/models/movies.json",
            jsonText("{'title':'String','seen':'Date','poster':{'type':'File','required':true,'filetype':'image'}}"));
        desk.put("art/a.png", pngHeader(1, 2));
        desk.put("b.txt", pngHeader(3, 4));
        desk.put("words.png", "Only words");
        VERIFY_DONE(desk.run({"new", "w.db", "--system", "films"}));
        VERIFY_REFUSED(desk.run({"create", "w.db", "movies", "title=Up"}), "poster: A value is required");
        const Run created =
            desk.run({"create", "w.db", "movies", "title=@b.txt", "seen=5.3.2024", "poster=@art/a.png"});
        VERIFY_DONE(created);
        const QString up = created.output.trimmed();
        QCOMPARE(desk.get(up)["title"], Json("@b.txt"));
        QCOMPARE(desk.get(up)["seen"], Json("2024-03-05"));

        VERIFY_REFUSED(desk.run({"set", "w.db", up, "seen=03/04/2024"}), "3 April 2024 or 4 March 2024");
        VERIFY_REFUSED(desk.run({"set", "w.db", up, "poster=@words.png"}), "is text/plain");
        VERIFY_REFUSED(desk.run({"set", "w.db", up, "poster=@gone.png"}), "gone.png");
        VERIFY_REFUSED(desk.run({"set", "w.db", up, "poster=b.txt"}), "with @");
        VERIFY_DONE(desk.run({"set", "w.db", up, "poster=@b.txt"}));
        QCOMPARE(desk.get(up)["poster"]["width"], Json(3));
        VERIFY_DONE(desk.run({"undo", "w.db"}));

        VERIFY_DONE(desk.run({"save-file", "w.db", up, "poster"}));
        QCOMPARE(fileContent(desk.path("a.png")), pngHeader(1, 2));
        VERIFY_REFUSED(desk.run({"save-file", "w.db", up, "poster", "b.txt"}), "exists already");
        VERIFY_DONE(desk.run({"save-file", "w.db", up, "poster", "b.txt", "--force"}));
        QCOMPARE(fileContent(desk.path("b.txt")), pngHeader(1, 2));
        VERIFY_REFUSED(desk.run({"save-file", "w.db", up, "poster", "w.db", "--force"}), "world's own file");
        VERIFY_REFUSED(desk.run({"save-file", "w.db", up, "title"}), "no file here");
    }

    void findsFileFieldsAtAnyDepth()
    {
        const Desk desk;
        desk.put("game/system.json", jsonText("{'id':'game','documentTypes':{'Actor':{'hero':{}}}}"));
        desk.put("game/models/Item.map.json",
                 jsonText("{'fields':{'by':{'type':'StringField'},'scan':{'type':'FileField'},"
                          "'pages':{'type':'ArrayField','element':{'type':'FileField'}}}}"));
        desk.put("a.png", pngHeader(1, 2));
        desk.put("b.txt", "Words");
        VERIFY_DONE(desk.run({"new", "w.db", "--system", "game"}));
        const Run created = desk.run(
            {"create", "w.db", "Actor.hero", "name=Wren", "--data",
             jsonText("{'items':[{'name':'Map','type':'map','system.scan':'@a.png','system':{'by':'@a.png'}}]}")});
        VERIFY_DONE(created);
        const QString hero = created.output.trimmed();
        const QString map = hero + ".Item." + desk.get(hero)["items"]["0"]["_id"].toString();
        QCOMPARE(desk.get(map)["system"]["by"], Json("@a.png"));
        QCOMPARE(desk.get(map)["system"]["scan"]["height"], Json(2));

        VERIFY_DONE(desk.run({"set", "w.db", map, "--data", jsonText("{'system.scan':'@b.txt'}")}));
        QCOMPARE(desk.get(map)["system"]["scan"].keys(), QString("name sha256 size mediaType").split(' '));
        VERIFY_DONE(desk.run({"set", "w.db", map, "system.pages=[\"@a.png\"]", "system.pages.1=@b.txt"}));
        VERIFY_DONE(desk.run({"save-file", "w.db", map, "system.pages.1", "out/"}));
        QCOMPARE(fileContent(desk.path("out/b.txt")), "Words");

        desk.put("c.json", "[]");
        VERIFY_DONE(desk.run({"set", "w.db", map, "system.scan=@c.json"}));
        VERIFY_DONE(desk.run({"export", "w.db", "all", "--format", "json"}));
        VERIFY_DONE(desk.run({"new", "other.db", "--system", "game"}));
        VERIFY_DONE(desk.run({"import", "other.db", "all"}));
        VERIFY_DONE(desk.run({"save-file", "other.db", map, "system.scan", "again/"}));
        QCOMPARE(fileContent(desk.path("again/c.json")), "[]");
    }
};

SHEETSMITH_TEST(FileCommandsTest)
#include "file_commands_test.moc"
