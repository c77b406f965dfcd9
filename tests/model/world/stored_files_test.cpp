#include "model/access/visible_copy.h"
#include "model/base/file_content.h"
#include "model/schema/field_reader.h"
#include "model/schema/file_field.h"
#include "model/store/store.h"
#include "model/world/commands.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"
#include "tests/support/checks.h"
#include "tests/support/image_headers.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QCryptographicHash>

using namespace sheetsmith;
using namespace sheetsmith::test;

class StoredFilesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<World> m_master;
    std::unique_ptr<World> m_player;
    Uuid m_movie;

    Result<Outcome> attach(World& world, const QString& key, const QByteArray& content, const QString& name = "a.png")
    {
        return world.write({}, [&](Writer& writer) {
            editDocument(world, m_movie, {Edit::set({key}, writer.storeFile(name, content))}).orThrow();
        });
    }
    Json held(const QString& key) const { return (*m_master->source(m_movie))[key]; }
    static bool stores(const World& world, const QByteArray& content)
    {
        const QString hash = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
        return world.store().files().factsOf(hash).isObject();
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        const Package system =
            systemOf({{"system.json", "{'id':'game'}"},
                      {"models/movies.json",
                       "{'collection':true,'fields':{'extra':{'type':'FileField'},'script':{'type':'FileField','access'"
                       ":'admin'},"
                       "'poster':{'type':'FileField','filetype':'image','maxsize':'1K','minwidth':10,'maxwidth':20,"
                       "'minheight':30,'maxheight':40,'unique':true}}}"}});
        m_master = World::create(m_folder->filePath("world"), {system}).orThrow();
        const Uuid player =
            createDocument(*m_master, "users", {}, json("{'email':'pat@x.org','password':'lamp'}"))->created.first();
        m_player = *World::open(m_master->path(), Session{player.id()});
        m_movie = createDocument(*m_master, "movies", {}, json("{'title':'Up'}"))->created.first();
    }
    void cleanup()
    {
        m_player.reset();
        m_master.reset();
    }

    void judgesTypesByContent()
    {
        const QByteArray zip = QByteArray("PK\3\4").leftJustified(30, '\0');
        const QByteArray ogg = QByteArray("OggS").leftJustified(28, '\0');
        const QByteArray webm = QByteArray::fromHex("1a45dfa39f4286810142f7810142f2810442f38108428284") + "webm";
        const QList<std::pair<QByteArray, QString>> cases{
            {pngHeader(1, 1), "image png .PNG image/* */* * image/p*"},
            {QByteArray::fromHex("ffd8ffe000104a46494600"), "image jpg jpeg image/jpeg"},
            {"%PDF-1.4\n", "document pdf application/pdf"},
            {zip + "a.txt", "archive zip"},
            {zip + "[Content_Types].xml word/document.xml", "document docx"},
            {QByteArray::fromHex("1f8b0800000000000003"), "archive gz"},
            {QByteArray("RIFF\0\0\0\0WAVEfmt ", 16), "audio wav audio/wav audio/x-wav"},
            {ogg + "\1vorbis", "audio ogg"},
            {ogg + "\x80theora", "video ogv"},
            {webm + "A_OPUS", "audio webm"},
            {webm + "V_VP9 A_OPUS", "video webm"},
            {QByteArray("wOF2\0\1\0\0", 8), "font woff2"},
            {"name,hp\nWolf,7\n", "csv txt text/*"}};
        for (const auto& [content, listed] : cases) {
            const QString type = mediaTypeOf(content);
            const QStringList wanted = listed.split(' ');
            for (const QString& each : wanted + QString("archive image video audio document font png svg").split(' '))
                QVERIFY2(hasFileType(type, each) == wanted.contains(each), qPrintable(type + " as " + each));
        }
    }

    void readsSizesFromHeaders()
    {
        const QByteArray riff("RIFF\0\0\0\0WEBP", 12);
        for (const QByteArray& header :
             {pngHeader(640, 480).left(24),
              QByteArray::fromHex("ffd8 ffe10008ffc000000000 ffc40002 ffffc2001108 01e00280"),
              riff + "VP8X" + QByteArray::fromHex("0a000000 00000000 7f0200 df0100"),
              riff + "VP8L" + QByteArray::fromHex("05000000 2f 7fc27700"),
              riff + "VP8 " + QByteArray::fromHex("0a000000 000000 9d012a 8002 e001"),
              "GIF89a" + QByteArray::fromHex("8002e001")}) {
            QCOMPARE(pixelSizeOf(header), QSize(640, 480));
            for (qsizetype length = 0; length < header.size(); ++length)
                QCOMPARE(pixelSizeOf(header.left(length)), QSize());
        }
    }

    void keepsNamesPlain()
    {
        for (const auto& [given, plain] : {std::pair<QString, QString>{"../../a.png", "a.png"},
                                           {"C:\\art\\Köln 1.png", "Köln 1.png"},
                                           {"..", "file"},
                                           {".profile", "profile"},
                                           {"a:b\n?.txt. ", "a_b__.txt"},
                                           {"NUL.txt", "_NUL.txt"},
                                           {QString(300, QChar(0xe9)) + ".png", QString(98, QChar(0xe9)) + ".png"}}) {
            QCOMPARE(plainFileName(given), plain);
            QCOMPARE(plainFileName(plain), plain);
        }
    }

    void refusesWrongRules()
    {
        QCOMPARE(bytesOfSize("1.5m"), 1572864.0);
        QCOMPARE(bytesOfSize("12B"), 12.0);
        for (const char* rule :
             {"'maxsize':'big'", "'maxsize':-1", "'filetype':'imgae'", "'filetype':[1]", "'minwidth':'1'"})
            VERIFY_CONTAINS(errorOf(readField(json(QByteArray("{'type':'FileField',") + rule + '}'))), "Expected");
    }

    void storesNothingOfARefusedWrite()
    {
        for (const auto& [content, cause] : {std::pair{QByteArray("Only words"), "is text/plain"},
                                             {pngHeader(10, 30).leftJustified(1025), "too large"},
                                             {pngHeader(9, 30), "too narrow"},
                                             {pngHeader(2'000'000'000, 30), "too wide"},
                                             {pngHeader(10, 29), "too low"},
                                             {pngHeader(10, 41), "too high"},
                                             {pngHeader(10, 30).left(18), "damaged"}}) {
            VERIFY_CONTAINS(errorOf(attach(*m_master, "poster", content)), cause);
            QVERIFY(!stores(*m_master, content));
        }
        QCOMPARE(attach(*m_player, "script", "Mine")->notices.size(), 1);
        QVERIFY(!stores(*m_master, "Mine"));
    }

    void storesAContentOnceAndKeepsItForUndo()
    {
        const QByteArray image = pngHeader(20, 40).leftJustified(1024);
        VERIFY_OK(attach(*m_master, "poster", image, "art/cover.txt"));
        QCOMPARE(m_master->undoLabel(), "Change Poster of Up");
        const Json poster = held("poster");
        QCOMPARE(poster, merged(poster, json("{'name':'cover.txt','size':1024,'mediaType':'image/png','width':20}")));
        VERIFY_OK(attach(*m_master, "extra", image));
        QCOMPARE(held("extra")["sha256"], poster["sha256"]);
        QCOMPARE(Database(m_master->path(), Database::Mode::Open).value("SELECT count(*) FROM files").toInt(), 1);
        VERIFY_CONTAINS(errorOf(createDocument(*m_master, "movies", {}, Json::object({{"poster", held("extra")}}))),
                        "must be unique");
        QCOMPARE(m_master->search("cover", 9)->size(), 1);
        QCOMPARE(m_master->search(poster["sha256"].toString(), 9)->size(), 0);

        VERIFY_OK(deleteDocuments(*m_master, {m_movie}));
        VERIFY_OK(m_master->undo());
        QCOMPARE(*contentOfFile(*m_master, held("poster")), image);
        VERIFY_OK(attach(*m_master, "extra", {}));
        QCOMPARE(contentOfFile(*m_master, held("extra")).valueOr("none"), QByteArray());
    }

    void holdsAValueAgainstItsContent()
    {
        VERIFY_OK(attach(*m_master, "poster", pngHeader(10, 30)));
        VERIFY_OK(attach(*m_master, "extra", pngHeader(99, 99)));
        const auto setPoster = [&](const QByteArray& changes) {
            return errorOf(
                updateDocument(*m_master, m_movie, Json::object({{"poster", merged(held("extra"), json(changes))}})));
        };
        VERIFY_CONTAINS(setPoster("{}"), "too wide");
        VERIFY_CONTAINS(setPoster("{'width':10,'height':30}"), "does not describe");
        VERIFY_CONTAINS(setPoster("{'width':10,'height':30,'sha256':'00'}"), "does not have the content");
        VERIFY_CONTAINS(errorOf(assignTexts(*m_master, m_movie, {{{"poster", "name"}, "../a.png"}})), "plain name");
        VERIFY_CONTAINS(errorOf(updateDocument(*m_master, m_movie, json("{'poster.-=sha256':null}"))), "not a file");
        VERIFY_OK(assignTexts(*m_master, m_movie, {{{"poster", "name"}, "b.png"}}));
        QCOMPARE(held("poster")["name"], Json("b.png"));
    }

    void hidesTheFilesOfHiddenFields()
    {
        VERIFY_OK(attach(*m_master, "script", "The butler did it"));
        VERIFY_OK(attach(*m_master, "poster", pngHeader(10, 30)));
        VERIFY_CONTAINS(errorOf(contentOfFile(*m_player, held("script"), m_movie)), "does not have");
        QCOMPARE(*contentOfFile(*m_player, held("poster")), pngHeader(10, 30));
        for (const char* key : {"extra", "undeclared"}) {
            const Json data = Json::object({{key, held("script")}});
            VERIFY_CONTAINS(errorOf(updateDocument(*m_player, m_movie, data)), "does not have");
            VERIFY_CONTAINS(errorOf(createDocument(*m_player, "movies", {}, data)), "does not have");
        }
        VERIFY_OK(createDocument(*m_player, "movies", {}, Json::object({{"extra", held("poster")}})));

        VERIFY_OK(writeVisibleCopy(*m_player, m_folder->filePath("copy")));
        const auto copy = *World::open(m_folder->filePath("copy"));
        QCOMPARE(*contentOfFile(*copy, held("poster")), pngHeader(10, 30));
        QVERIFY(!stores(*copy, "The butler did it"));

        VERIFY_OK(attach(*m_player, "extra", "The butler did it"));
    }
};

SHEETSMITH_TEST(StoredFilesTest)
#include "stored_files_test.moc"
