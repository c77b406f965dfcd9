#include "model/base/files.h"
#include "model/exchange/export.h"
#include "model/exchange/import.h"
#include "model/exchange/module_export.h"
#include "model/world/commands.h"
#include "model/world/problems.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class CollectionsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<World> m_world;

    QString path(const QString& file) const { return m_folder->filePath(file); }
    QString put(const QString& file, QByteArray content) const
    {
        return putFile(path(file), content.replace('\'', '"'));
    }
    ImportReport take(const QString& file, const QByteArray& content, const QString& collection = {}) const
    {
        return importFiles(*m_world, {put(file, content)}, {collection}).orThrow();
    }
    Json record(const QString& collection, const QString& id) const
    {
        return m_world->source({{}, collection, id}).valueOr({});
    }
    static QString texts(const QList<Error>& errors)
    {
        QStringList lines;
        for (const Error& error : errors)
            lines.append(error.inFile(QFileInfo(error.file).fileName()).text());
        return lines.join('\n');
    }
    static QList<Json> allRecords(const World& world)
    {
        QList<Json> records;
        for (const Entry& entry : world.list().orThrow())
            records.append(world.source(entry.uuid).orThrow());
        return records;
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        put("films/models/movies.json",
            "{'title':{'required':true,'unique':true},'year':{'type':'Number','min':1800},'seen':'Date','poster':'File'"
            ","
            "'genre':{'values':['noir','farce'],'default':'noir'},'sequel':{'type':'Reference','reference':'movies'}}");
        put("films/models/reviews.json", "{'movie':{'type':'Reference','reference':'movies','required':true}}");
        m_world = World::create(path("world")).orThrow();
        VERIFY_OK(importFiles(*m_world, {path("films")}));
    }
    void cleanup() { m_world.reset(); }

    void readsMongosForm()
    {
        const ImportReport report =
            take("dump.json",
                 "{'_id':{'$oid':'5f1d7a3e9c4b2a0017e3d8b1'},'a':{'$date':'2020-01-02T04:04:05.006+01:00'},"
                 "'b':{'$date':1577934245006},'c':[{'$date':{'$numberLong':'-1000'}}],'i':{'$numberInt':'7'},"
                 "'l':{'$numberLong':'9007199254740993'},'d':{'$numberDouble':'1.5'},'m':{'$numberDecimal':'0.10'},"
                 "'n':{'$numberDouble':'NaN'},'_createdDate':1000}\n{'_id':2}\n",
                 "movies");
        QCOMPARE(texts(report.failures), QString());
        VERIFY_CONTAINS(texts(report.notices), "dump.json:1: ");
        const Json movie = record("movies", "5f1d7a3e9c4b2a0017e3d8b1");
        QCOMPARE(movie["a"], Json("2020-01-02T03:04:05.006Z"));
        QCOMPARE(movie["b"], movie["a"]);
        QCOMPARE(movie["c"], json("['1969-12-31T23:59:59.000Z']"));
        QCOMPARE(Json::array({movie["i"], movie["l"], movie["d"], movie["m"]}), json("[7,9007199254740993,1.5,0.10]"));
        QCOMPARE(movie["_createdDate"], Json("1970-01-01T00:00:01.000Z"));
        QCOMPARE(record("movies", "2")["genre"], Json("noir"));
    }

    void readsEachLayoutAlike()
    {
        QCOMPARE(take("movies.jsonl", "{'_id':'a','title':'A, [b]'}\n{'title':'}'}").created, 2);
        for (const char* text : {"\xEF\xBB\xBF[{'_id':'a','title':'A, [b]'} ,\r\n{'title':'}'}]",
                                 "{\n'_id':'a','title':'A, [b]'\n}\n{\n'title':'}'\n}\n",
                                 "\n{'_id':'a','title':'A, [b]'}\r\n\r\n{'title':'}'}\r\n"}) {
            QCOMPARE(take("movies.json", text).unchanged, 2);
            QCOMPARE(take("movies.jsonl", text).unchanged, 2);
        }
        VERIFY_CONTAINS(texts(take("movies.json", "[\n{'title':'B'},\n{oops}]").failures), "movies.json:3: ");
        VERIFY_CONTAINS(texts(take("movies.json", "[\n{'title':'B'},\n\n7]").failures),
                        "movies.json:4: Expected a rec");
        VERIFY_CONTAINS(texts(take("films.jsonl", "{'title':'C'}").failures), "not named after a collection");
    }

    void namesBadRecordsAndTakesTheRest()
    {
        const ImportReport report = take("movies.jsonl", "{'_id':'a','title':'A','sequel':'b','year':3}\n"
                                                         "{'_id':'b','title':'B'}\n"
                                                         "{'_id':'c','title':'C','sequel':'d'}\n"
                                                         "{'_id':'d','title':'D','sequel':'e'}\n"
                                                         "{'_id':'e','title':'A'}\n"
                                                         "{'_id':\n"
                                                         "{'_id':'x.y'}\n"
                                                         "{'_id':'b','title':'Other'}\n");
        QCOMPARE(report.created, 2);
        QCOMPARE(report.failures.size(), 6);
        for (const char* part : {":3: C: sequel: There is no record", ":4: D: sequel: ", ":5: A: title: ", ":6: ",
                                 ":7: _id: ", ":8: _id: Its id is taken by line 2"})
            VERIFY_CONTAINS(texts(report.failures), part);
        QCOMPARE(allRecords(*m_world).size(), 2);
        QCOMPARE(findProblems(*m_world)->value(0).path, Path{"year"});

        QCOMPARE(take("movies.jsonl", "{'_id':'b','title':'Better'}").updated, 1);
        VERIFY_OK(m_world->undo());
        QCOMPARE(record("movies", "b")["title"], Json("B"));
        VERIFY_OK(m_world->undo());
        QCOMPARE(allRecords(*m_world).size(), 0);
        VERIFY_OK(m_world->redo());
        QCOMPARE(allRecords(*m_world).size(), 2);
    }

    void keepsToStrictMode()
    {
        take("movies.jsonl", "{'_id':'a','title':'A','old':1}");
        put("films/config.json", "{'strict':true}");
        VERIFY_OK(importFiles(*m_world, {path("films")}));
        VERIFY_CONTAINS(texts(take("movies.jsonl", "{'_id':'a','title':'A','new':2}").notices), "new: The model has");
        QVERIFY(record("movies", "a").contains("old") && !record("movies", "a").contains("new"));
        VERIFY_CONTAINS(texts(take("notes.jsonl", "{}", "notes").failures), "strict mode");
    }

    void takesOnlyPlainPasswordsAndGivesNone()
    {
        const ImportReport report =
            take("users.json", "[{'_id':'p','email':'p@x.org','password':'opensesame'},"
                               "{'_id':'h','email':'h@x.org','password':'c0ffee','_salt':'s','_authkey':'k'}]");
        QCOMPARE(report.created, 2);
        QCOMPARE(report.notices.size(), 2);
        VERIFY_OK(exportWorld(*m_world, path("out"), {}));
        QVERIFY(!QFileInfo::exists(path("out/users.json")));
        VERIFY_OK(exportWorld(*m_world, path("out"), {.packs = {"users"}}));
        const QByteArray text = fileContent(path("out/users.json"));
        QVERIFY(text.contains("h@x.org"));
        for (const char* secret : {"password", "opensesame", "argon", "c0ffee", "_salt", "_authkey"})
            QVERIFY2(!text.contains(secret), secret);
        const auto fresh = World::create(path("fresh")).orThrow();
        const ImportReport again = importFiles(*fresh, {path("out")}).orThrow();
        QCOMPARE(texts(again.failures), QString());
        QCOMPARE(again.created, 2);
        VERIFY_OK(m_world->logIn("p@x.org", "opensesame"));
    }

    void exportsOnlyWhatTheUserSees()
    {
        put("films/models/notes.json", "{'text':'String','secret':{'access':'admin'}}");
        VERIFY_OK(importFiles(*m_world, {path("films"), put("in/notes.json", "[{'text':'Open','secret':'Hush'}]")}));
        VERIFY_OK(m_world->viewAs({}));
        QCOMPARE(exportWorld(*m_world, path("out"), {})->written, 1);
        QVERIFY(!fileContent(path("out/notes.json")).contains("Hush"));
        QVERIFY(exportWorld(*m_world, path("in"), {})->isRefused);
    }

    void comesBackFromAnExport()
    {
        take("movies.jsonl", "{'_id':'5f1d7a3e9c4b2a0017e3d8b1','title':'A','seen':'1950-01-02T03:04:05.000Z'}");
        take("reviews.jsonl", "{'movie':'5f1d7a3e9c4b2a0017e3d8b1','text':'Two\\nlines'}");
        take("any.json", "[{'text':'Loose','price':1.50}]", "notes");
        const Uuid movie({}, "movies", "5f1d7a3e9c4b2a0017e3d8b1");
        VERIFY_OK(m_world->write({}, [&](Writer& writer) {
            editDocument(*m_world, movie, {Edit::set({"poster"}, writer.storeFile("a.json", "[1]"))}).orThrow();
        }));
        const Json poster = m_world->source(movie).orThrow()["poster"];
        int round = 0;
        for (const ExportFormat format : {ExportFormat::Json, ExportFormat::JsonLines}) {
            for (const bool mongo : {false, true}) {
                const QString out = path(QString::number(++round));
                QCOMPARE(exportWorld(*m_world, out, {.format = format, .mongoForm = mongo})->written, 3);
                const auto fresh = World::create(out + ".world").orThrow();
                QCOMPARE(texts(importFiles(*fresh, {out, path("films")})->failures), QString());
                QCOMPARE(allRecords(*fresh), allRecords(*m_world));
                QCOMPARE(contentOfFile(*fresh, poster).valueOr({}), "[1]");
            }
        }
        QVERIFY(fileContent(path("4/reviews.jsonl")).contains("\"movie\":{\"$oid\":"));
        QVERIFY(fileContent(path("4/movies.jsonl")).contains("\"seen\":{\"$date\":{\"$numberLong\":\"-"));

        QVERIFY(QDir(path("1/movies.files")).removeRecursively());
        const auto bare = World::create(path("bare")).orThrow();
        VERIFY_CONTAINS(texts(importFiles(*bare, {path("1/movies.json")})->failures), "a.json is missing");
    }

    void replacesOnlyWhatItKnows()
    {
        take("movies.jsonl", "{'_id':'a','title':'A'}");
        const ExportOptions lines{.format = ExportFormat::JsonLines};
        QCOMPARE(exportWorld(*m_world, path("out"), lines)->written, 1);
        QCOMPARE(exportWorld(*m_world, path("out"), lines)->unchanged, 1);
        VERIFY_OK(deleteDocuments(*m_world, {Uuid({}, "movies", "a")}));
        QCOMPARE(exportWorld(*m_world, path("out"), lines)->removed, 1);

        put("out/movies.jsonl", "{'_id':'z'}");
        QVERIFY(exportWorld(*m_world, path("out"), lines)->isRefused);
        QVERIFY(fileContent(path("out/movies.jsonl")).contains('z'));
        const auto forced =
            exportWorld(*m_world, path("out"), {.format = lines.format, .onConflict = OnConflict::Overwrite});
        QVERIFY(fileContent(forced->backup + "/movies.jsonl").contains('z'));
    }

    void staysOutOfFoundrysFormats()
    {
        take("movies.jsonl", "{'_id':'a','title':'Nosferatu'}");
        put("journal/log.json", "{'_id':'log0000000000000','_key':'!journal!log0000000000000','name':'Log'}");
        QCOMPARE(importFiles(*m_world, {path("journal")})->created, 1);
        for (const ExportFormat format : {ExportFormat::Yaml, ExportFormat::LevelDb, ExportFormat::NeDb}) {
            const ExportReport report =
                exportWorld(*m_world, path("out/" + QString::number(int(format))), {format}).orThrow();
            QCOMPARE(report.written, 1);
            VERIFY_CONTAINS(texts(report.notices), "Left out: movies");
            VERIFY_CONTAINS(errorOf(exportWorld(*m_world, path("out"), {format, {"movies"}})), "only as JSON");
        }
        QCOMPARE(exportModule(*m_world, path("out"), {"mod", "Mod", "1", {}})->documents, 1);
        VERIFY_CONTAINS(errorOf(exportModule(*m_world, path("out"), {"mod", "Mod", "1", {"movies"}})), "holds records");
        QCOMPARE(writeBack(*m_world, {})->written, 0);
        for (const QString& file : filesUnder(path("out")))
            QVERIFY(!fileContent(path("out/" + file)).contains("Nosferatu"));
        QCOMPARE(exportWorld(*m_world, path("both"), {})->written, 2);
        QCOMPARE(importFiles(*m_world, {path("both")})->unchanged, 2);
    }
};

SHEETSMITH_TEST(CollectionsTest)
#include "collections_test.moc"
