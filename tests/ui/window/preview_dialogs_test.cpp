#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QComboBox>
#include <QPushButton>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// Refresh from Source and Change Type, on the sample world.
class PreviewDialogsTest : public QObject
{
    Q_OBJECT

    const Uuid m_sling{"lantern.gear", "Item", "conkerSling00000"};

private slots:
    void refreshTakesWhatIsTicked()
    {
        WindowDriver app;
        app.openSample();
        World& world = app.world();
        const Uuid holder = world.list({{}, "Actor", {}, "Mister Soot"})->first().uuid;
        const Uuid copy = copyDocuments(world, {m_sling}, {{}, {}, holder})->created.first();
        VERIFY_OK(updateDocument(world, m_sling, json("{'name':'Catapult','system.range':99,'system.weight':7}")));
        VERIFY_OK(updateDocument(world, copy, json("{'name':'Mine','system.weight':8}")));
        app.searchAndOpen("Mister Soot");

        app.dialogs.expect("refreshDialog", [](QWidget* dialog) {
            auto* tree = dialog->findChild<QTreeWidget*>("differences");
            const auto state = [tree](const char* label) {
                return rowNamed(tree, label).data(Qt::CheckStateRole).toInt();
            };
            QCOMPARE(state("Name"), Qt::Unchecked);
            QTest::mouseClick(dialog->findChild<QPushButton*>("takeAll"), Qt::LeftButton);
            QCOMPARE(state("Name"), Qt::Checked);
            clickRow(tree, "Name");
            QTest::keyClick(tree, Qt::Key_Space);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.chooseFromMenu({"documentMenu", "refresh"});
        QCOMPARE(world.source(copy)->at({"name"}), Json("Mine"));
        QCOMPARE(world.source(copy)->at({"system", "range"}), Json(99));
        QCOMPARE(world.source(copy)->at({"system", "weight"}), Json(7));
        app.press(QKeySequence::Undo);
        QCOMPARE(world.source(copy)->at({"system", "weight"}), Json(8));
    }

    void theHeadersTypeChangesIt()
    {
        WindowDriver app;
        app.openSample();
        app.searchAndOpen("Pip Farthing");
        const Uuid pip = app.sheet()->uuid();
        const Json before = *app.world().source(pip);
        app.dialogs.expect("typeDialog", [](QWidget* dialog) {
            QCOMPARE(dialog->findChild<QComboBox*>("type")->currentData(), "npc");
            VERIFY_CONTAINS(rowTexts(dialog->findChild<QTreeWidget*>("fields")->model()).value(0), "Dropped");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        QTest::mouseClick(app.sheet()->findChild<QWidget*>("changeTypeButton"), Qt::LeftButton);
        QCOMPARE(app.world().source(pip)->at({"type"}), Json("npc"));
        app.chooseFromMenu({"editMenu", "undo"});
        QCOMPARE(*app.world().source(pip), before);
    }
};

SHEETSMITH_TEST(PreviewDialogsTest)
#include "preview_dialogs_test.moc"
