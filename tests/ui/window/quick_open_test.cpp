#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAction>
#include <QLineEdit>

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
};

SHEETSMITH_TEST(QuickOpenTest)
#include "quick_open_test.moc"
