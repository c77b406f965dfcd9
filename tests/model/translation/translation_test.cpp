#include "model/translation/text_saving.h"
#include "model/translation/text_table.h"
#include "model/world/world.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

struct TranslatedGame {
    explicit TranslatedGame(const QByteArray& german = "{'GAME':{'Hello':'Hallo {nome}'}}")
    {
        put("system.json", "{'id':'game','languages':[{'lang':'de','path':'de.json'},{'lang':'en','path':'en.json'}]}");
        put("models/Item.thing.json", "{'localizationPrefixes':['T'],'fields':{'bare':{'type':'NumberField'},'size':{'"
                                      "type':'StringField','choices':{'s':'GAME.Small'}}}}");
        put("en.json",
            "{'GAME':{'Hello':'Hello {name}','Small':'Small'},'T.FIELDS.size':{'label':'Size','hint':'How big'}}");
        put("de.json", german);
        QList<Error> skipped;
        world = World::create(folder.filePath("w.db"), {readPackage(path({}), skipped).orThrow()}).orThrow();
    }
    QString path(const QString& file) const { return folder.filePath("game/" + file); }
    void put(const QString& file, QByteArray content) const { putFile(path(file), content.replace('\'', '"')); }
    Json read(const QString& file) const { return parseJson(fileContent(path(file))).valueOr({}); }

    QTemporaryDir folder;
    std::unique_ptr<World> world;
};

} // namespace

class TranslationTest : public QObject
{
    Q_OBJECT

private slots:
    void groupsKeysAndFindsWhatIsMissing()
    {
        const TranslatedGame game;
        const TextTable table(*game.world);
        QStringList due;
        for (const TextRow& row : table.rows()) {
            if (row.isDue)
                due.append(QString::number(int(row.group)) + row.key);
        }
        QCOMPARE(due, QStringList({"0TYPES.Item.thing", "1T.FIELDS.size.label", "1T.FIELDS.size.hint", "2GAME.Small",
                                   "3GAME.Hello"}));
        QCOMPARE(table.languages(), QStringList({"en", "de"}));
        QCOMPARE(table.coverage("en").percent(), 80);
        QCOMPARE(table.coverage("de").percent(), 20);
        QCOMPARE(table.placeholderWarning(table.rows().last(), "de"),
                 "It lacks {name}. The English text has no {nome}.");
    }

    void changesOneLineHoweverTheFileIsSaved()
    {
        for (QByteArray saved : {"{\n  'GAME': {\n    'Hello': 'Alt',\n    'A': '\\u00e4'\n  }\n}\n",
                                 "\xEF\xBB\xBF{\r\n\t'Z' : 'z',\r\n\r\n\t'GAME.Hello' : 'Alt'\r\n}"}) {
            const TranslatedGame game(saved);
            game.world->setLanguage("de");
            QVERIFY(saveText(*game.world, {"game", "de", "GAME.Hello", "Neu"}).orThrow().isEmpty());
            QCOMPARE(fileContent(game.path("de.json")), saved.replace('\'', '"').replace("Alt", "Neu"));
            QCOMPARE(game.world->localizer().find("GAME.Hello"), "Neu");
        }
    }

    void putsANewKeyWhereEnglishHasIt()
    {
        QByteArray saved = "{\n   'GAME.Hello': 'Hallo',\n\n   'GAME.Last': 'z'\n}";
        const TranslatedGame game(saved);
        VERIFY_OK(saveText(*game.world, {"game", "de", "GAME.Small", "Klein"}));
        QList<QByteArray> lines = fileContent(game.path("de.json")).split('\n');
        QVERIFY(lines.removeOne("   \"GAME.Small\": \"Klein\","));
        QCOMPARE(lines, saved.replace('\'', '"').split('\n'));
    }

    void keepsWhatOthersWrote()
    {
        const TranslatedGame game;
        game.put("de.json", "{'Theirs':'x'}");
        game.put("lang/it.json", "{'Unlisted':'y'}");
        VERIFY_OK(saveText(*game.world, {"game", "de", "Mine", "a"}));
        VERIFY_OK(saveText(*game.world, {"game", "it", "Mine", "b"}));
        QCOMPARE(game.read("de.json"), json("{'Theirs':'x','Mine':'a'}"));
        QCOMPARE(game.read("lang/it.json"), json("{'Unlisted':'y','Mine':'b'}"));
        QCOMPARE(game.read("system.json")["languages"]["2"]["lang"], Json("it"));

        game.put("de.json", "{'Half");
        VERIFY_CONTAINS(saveText(*game.world, {"game", "de", "Mine", "c"}).orThrow().value(0).text(), "de.json");
        QCOMPARE(fileContent(game.path("de.json")), "{\"Half");
    }

    void waitsForAMissingFolder()
    {
        const TranslatedGame game;
        QVERIFY(QDir(game.folder.path()).rename("game", "away"));
        VERIFY_CONTAINS(saveText(*game.world, {"game", "en", "GAME.Small", "Wee"}).orThrow().value(0).text(),
                        "missing");
        QCOMPARE(game.world->localizer().find("GAME.Small"), "Wee");
        QCOMPARE(waitingTextCount(*game.world), 1);

        QVERIFY(QDir(game.folder.path()).rename("away", "game"));
        QVERIFY(saveWaitingTexts(*game.world).orThrow().isEmpty());
        QCOMPARE(game.read("en.json")["GAME"]["Small"], Json("Wee"));
        QCOMPARE(waitingTextCount(*game.world), 0);
    }
};

SHEETSMITH_TEST(TranslationTest)
#include "translation_test.moc"
