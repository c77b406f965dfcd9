#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QTextEdit>

using namespace sheetsmith;
using namespace sheetsmith::test;

class MainWindowTest : public QObject
{
    Q_OBJECT

    static void dropFiles(WindowDriver& app, const QStringList& paths)
    {
        QList<QUrl> urls;
        for (const QString& path : paths)
            urls.append(QUrl::fromLocalFile(path));
        QMimeData mime;
        mime.setUrls(urls);
        QDragEnterEvent enter({600, 300}, Qt::CopyAction | Qt::MoveAction, &mime, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&app.window(), &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent drop({600, 300}, Qt::CopyAction | Qt::MoveAction, &mime, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&app.window(), &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
    }

private slots:
    void asksBeforeRefusedTypingIsLost()
    {
        WindowDriver driver;
        driver.openSample();
        driver.searchAndOpen("Maren Tallow");
        const QStringList tabs = driver.tabs();
        typeInto(driver.field("system.hp.value"), "plenty");
        driver.dialogs.expect("QMessageBox", [](QWidget* box) { QTest::keyClick(box, Qt::Key_Escape); });
        driver.press(QKeySequence(Qt::CTRL | Qt::Key_W));
        QCOMPARE(driver.tabs(), tabs);
        driver.activate();
        driver.dialogs.expect("QMessageBox", [](QWidget* box) {
            QTest::mouseClick(qobject_cast<QMessageBox*>(box)->button(QMessageBox::Discard), Qt::LeftButton);
        });
        driver.press(QKeySequence(Qt::CTRL | Qt::Key_W));
        QCOMPARE(driver.tabs().size(), tabs.size() - 1);
    }

    void theFirstStartOffersWaysToAWorld()
    {
        WindowDriver app;
        QVERIFY(!app.window().world());
        for (const char* card : {"openSampleCard", "openWorldCard", "importCard", "newWorldCard"})
            QVERIFY(app.find(card)->isVisible());
        QVERIFY(!app.find<QAction>("export")->isEnabled());
        app.press(Qt::Key_Return);
        QVERIFY(app.sheet());
        QCOMPARE(app.window().windowTitle(), "Lantern");
    }

    void aRestartReopensTheWorldAsItWas()
    {
        WindowDriver app;
        app.openSample();
        app.searchAndOpen("Pip Farthing");
        app.searchAndOpen("Gloam Wolf");
        app.press(Qt::CTRL | Qt::Key_PageUp);
        clickRow(app.library(), "Spells");
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_H);
        const QStringList tabs = app.tabs();

        app.restart();
        QCOMPARE(app.tabs(), tabs);
        QCOMPARE(app.sheet()->title(), "Pip Farthing");
        QCOMPARE(app.window().findChildren<ui::Sheet*>().size(), 1);
        QVERIFY(app.listed().contains("Kindle") && !app.listed().contains("Gloam Wolf"));
        QVERIFY(app.find("history")->isVisible());
    }

    void aClosedWorldIsRecentButStaysClosed()
    {
        WindowDriver app;
        app.dialogs.expectFileDialog(app.path("Saga"));
        app.click("newWorldCard");
        QCOMPARE(app.world().path(), app.path("Saga.sheetsmith"));
        app.chooseFromMenu({"fileMenu", "closeWorld"});
        app.restart();
        QVERIFY(!app.window().world());
        clickRow(app.find<QAbstractItemView>("recentWorlds"), "Saga");
        QVERIFY(app.window().world());
    }

    void aFileThatIsNoWorldIsRefusedAndTheOpenOneStays()
    {
        WindowDriver app;
        app.openSample();
        const QString file = putFile(app.path("notes.sheetsmith"), "Buy more dice.");
        QString message;
        app.dialogs.expectFileDialog(file);
        app.dialogs.expectMessage(&message);
        app.press(QKeySequence::Open);
        VERIFY_CONTAINS(message, "notes.sheetsmith");
        QCOMPARE(fileContent(file), "Buy more dice.");
        QVERIFY(app.sheet());
    }

    void droppedFilesAreImportedAndBrokenOnesReported()
    {
        WindowDriver app;
        app.openSample();
        QString report;
        app.dialogs.expect("importDialog", [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        app.dialogs.expect("reportDialog", [&](QWidget* dialog) {
            report = dialog->findChild<QTextEdit*>()->toPlainText();
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        dropFiles(app, {putFile(app.path("rope.yml"), "_id: rope000000000000\n_key: '!items!rope000000000000'\n"
                                                      "name: Rope\ntype: gear\n"),
                        putFile(app.path("torn.json"), "{\n\"name\": }")});
        QTRY_VERIFY(!report.isEmpty());
        VERIFY_CONTAINS(report, "torn.json, line 2");
        clickRow(app.library(), "Items");
        QVERIFY(app.listed().contains("Rope"));
    }

    void aDroppedWorldIsOpened()
    {
        WindowDriver app;
        VERIFY_OK(World::create(app.path("other.db")));
        dropFiles(app, {app.path("other.db")});
        QTRY_COMPARE(app.window().windowTitle(), "other");
    }

    void whatAnotherProgramWritesShows()
    {
        WindowDriver app;
        app.openSample();
        const auto other = World::open(app.world().path()).orThrow();
        VERIFY_OK(editDocument(*other, app.sheet()->uuid(), {Edit::set({"name"}, "Salt & <b>Pepper")}));
        QTRY_COMPARE(app.tabs(), QStringList{"Salt && <b>Pepper"});
        QVERIFY(app.listed().contains("Salt & <b>Pepper"));
    }

    void theLanguageSwitchesWithoutARestartAndIsKept()
    {
        WindowDriver app;
        app.openSample();
        app.chooseFromMenu({"viewMenu", "byType"});
        QVERIFY(rowNamed(app.library(), "Weapon").isValid());
        app.chooseFromMenu({"viewMenu", "Language", "Deutsch"});
        QVERIFY(rowNamed(app.library(), "Waffe").isValid());
        app.restart();
        QVERIFY(rowNamed(app.library(), "Waffe").isValid());
    }

    void theAppearanceSwitchesAndIsKept()
    {
        WindowDriver app;
        const auto isDark = [&] { return app.window().palette().window().color().lightness() < 128; };
        app.chooseFromMenu({"viewMenu", "Appearance", "Dark"});
        QTRY_VERIFY(isDark());
        app.restart();
        QVERIFY(isDark());
        app.chooseFromMenu({"viewMenu", "Appearance", "Light"});
        QTRY_VERIFY(!isDark());
    }

    void noShortcutIsGivenTwice()
    {
        const WindowDriver app;
        QStringList keys;
        for (const QAction* action : app.window().findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
            for (const QKeySequence& key : action->shortcuts())
                keys.append(key.toString());
        }
        QVERIFY(keys.size() > 20);
        QCOMPARE(keys.removeDuplicates(), 0);
    }

    void theKeyboardReachesEveryPane()
    {
        WindowDriver app;
        app.openSample();
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
        for (const char* pane : {"problems", "library", "documents"}) {
            QCOMPARE(QApplication::focusWidget(), app.find(pane));
            QVERIFY(!app.find(pane)->accessibleName().isEmpty());
            app.press(Qt::Key_F6);
        }
        QVERIFY(app.sheet()->isAncestorOf(QApplication::focusWidget()));
    }
};

SHEETSMITH_TEST(MainWindowTest)
#include "main_window_test.moc"
