#include "model/world/world.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "ui/translations/text_grid.h"
#include "ui/translations/translations_window.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTabBar>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class TranslationsWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void translatesIntoANewLanguageByKeyboard()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("system.json"),
                writeJson(json("{'id':'game','documentTypes':{'Item':{'axe':{},'bow':{}}}}")));
        QList<Error> skipped;
        const auto world =
            World::create(folder.filePath("w.db"), {readPackage(folder.path(), skipped).orThrow()}).orThrow();
        const auto italian = [&] { return parseJson(fileContent(folder.filePath("lang/it.json"))).valueOr({}); };
        const auto press = [](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(QApplication::focusWidget(), key, modifiers);
            QCoreApplication::processEvents();
        };
        ui::TranslationsWindow window(*world, nullptr);
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        window.addLanguage("it");
        QTest::keyClicks(window.findChild<QLineEdit*>("words"), "types.item.");
        const QAbstractItemModel* model = window.findChild<ui::TextGrid*>()->model();
        VERIFY_CONTAINS(model->headerData(3, Qt::Horizontal).toString(), "2 missing");

        press(Qt::Key_Return);
        QTest::keyClicks(QApplication::focusWidget(), "Ascia");
        press(Qt::Key_Return);
        // The next cell is open and untouched, so undo takes back the one before.
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(italian(), json("{}"));
        press(Qt::Key_Return);
        for (const char* text : {"Scure", "Arco"}) {
            QTest::keyClicks(QApplication::focusWidget(), text);
            press(Qt::Key_Return);
        }
        QCOMPARE(italian(), json("{'TYPES':{'Item':{'axe':'Scure','bow':'Arco'}}}"));
        VERIFY_CONTAINS(model->headerData(3, Qt::Horizontal).toString(), "complete");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(italian(), json("{'TYPES':{'Item':{'axe':'Scure'}}}"));
    }

    void keepsTheCurrentCellInViewAndFindsCopiesOfEnglish()
    {
        const QTemporaryDir folder;
        Json english = Json::object();
        for (int i = 0; i < 200; ++i)
            english.set(QString("GAME.Text%1").arg(i), QString("Text %1").arg(i));
        putFile(
            folder.filePath("system.json"),
            writeJson(json("{'id':'game','languages':[{'lang':'en','path':'en.json'},{'lang':'pl','path':'pl.json'},"
                           "{'lang':'de','path':'de.json'}]}")));
        putFile(folder.filePath("en.json"), writeJson(english));
        putFile(folder.filePath("pl.json"), "{}");
        putFile(folder.filePath("de.json"), writeJson(json("{'GAME.Text1':'Eins','GAME.Text150':'Text 150'}")));
        QList<Error> skipped;
        const auto world =
            World::create(folder.filePath("w.db"), {readPackage(folder.path(), skipped).orThrow()}).orThrow();
        world->setLanguage("de");
        ui::TranslationsWindow window(*world, nullptr);
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        const auto* grid = window.findChild<ui::TextGrid*>();
        VERIFY_CONTAINS(grid->model()->headerData(3, Qt::Horizontal).toString(), "(de)");

        auto* tabs = window.findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(3).center());
        QTest::keyClick(window.findChild<QComboBox*>("need"), Qt::Key_End);
        QCOMPARE(grid->model()->rowCount(), 1);
        QTest::keyClick(window.findChild<QComboBox*>("need"), Qt::Key_Home);
        QCOMPARE(grid->currentIndex().data().toString(), "Text 150");
        QVERIFY(grid->viewport()->rect().contains(grid->visualRect(grid->currentIndex()).center()));
    }
};

SHEETSMITH_TEST(TranslationsWindowTest)
#include "translations_window_test.moc"
