#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

class QuickOpenTest : public QObject
{
    Q_OBJECT

    static void go(WindowDriver& app, const QString& words, int stepsDown = 0)
    {
        app.dialogs.expect("quickOpenDialog", [&](QWidget* dialog) {
            auto* line = dialog->findChild<QLineEdit*>();
            QTest::keyClicks(line, words);
            for (int i = 0; i < stepsDown; ++i)
                QTest::keyClick(line, Qt::Key_Down);
            QTest::keyClick(line, Qt::Key_Return);
        });
        app.activate();
        app.press(Qt::CTRL | Qt::Key_K);
    }

private slots:
    void goesToDocumentsAndCommands()
    {
        WindowDriver app;
        app.openSample();
        const Uuid owl = createDocument(app.world(), "Actor", "npc", json("{'name':'Aardowl'}"))->created.first();
        VERIFY_OK(createDocument(app.world(), "Actor", "npc", json("{'name':'Aardowl <b>Chick'}")));
        go(app, "aardo", 1);
        QTRY_COMPARE(app.sheet()->title(), "Aardowl <b>Chick");
        go(app, owl.toString());
        QTRY_COMPARE(app.sheet()->title(), "Aardowl");
        go(app, "> by type");
        QTRY_VERIFY(app.find<QAction>("byType")->isChecked());
        QVERIFY(app.dialogs.allAnswered());
    }

    void goesToFoldersAndRunsTheTablesCommands()
    {
        WindowDriver app;
        app.openSample();
        const Uuid folder = createDocument(app.world(), "Folder", "Actor", json("{'name':'Aviary'}"))->created.first();
        VERIFY_OK(createDocument(app.world(), "Actor", "npc", json("{'name':'Aviary Keeper'}"), {{}, folder.id()}));
        go(app, "aviary");
        QTRY_COMPARE(app.listed(), QStringList{"Aviary Keeper"});

        go(app, "table");
        auto* grid = app.find<QAbstractItemView>("grid");
        QTRY_COMPARE(grid->model()->rowCount(), 1);
        app.activate();
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(0, 0)).center());
        go(app, "copy with titles");
        QTRY_COMPARE(QApplication::clipboard()->text(), "Name\r\nAviary Keeper\r\n");
    }

    void staysOpenWhileNothingMatches()
    {
        WindowDriver app;
        app.openSample();
        app.dialogs.expect("quickOpenDialog", [](QWidget* dialog) {
            auto* line = dialog->findChild<QLineEdit*>();
            QTest::keyClicks(line, "\"*%(");
            QTest::keyClick(line, Qt::Key_Return);
            QVERIFY(dialog->isVisible());
            QCOMPARE(rowTexts(dialog->findChild<QTreeWidget*>()->model()), QStringList{"Nothing matches."});
            QTest::keyClick(line, Qt::Key_Escape);
        });
        app.activate();
        app.press(Qt::CTRL | Qt::Key_K);
        QVERIFY(app.dialogs.allAnswered());
    }
};

SHEETSMITH_TEST(QuickOpenTest)
#include "quick_open_test.moc"
