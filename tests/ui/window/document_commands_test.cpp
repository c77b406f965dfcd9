#include "model/base/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/common/document_mime.h"

#include <QApplication>
#include <QLineEdit>
#include <QMimeData>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// The Document menu and the tabs, on the sample world.
class DocumentCommandsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    const Uuid m_pip{"", "Actor", "pipFarthing00000"};

    void expectName(const QString& dialogName, const QString& name)
    {
        m_app->dialogs.expect(dialogName, [name](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("name"), name);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
    }

    bool dropOnShelf(const Uuid& uuid, const QString& shelf)
    {
        QAbstractItemView* library = m_app->library();
        library->scrollTo(rowNamed(library, shelf));
        const QPoint point = library->visualRect(rowNamed(library, shelf)).center();
        const std::unique_ptr<QMimeData> mime(ui::documentsToMime({uuid}));
        QDragEnterEvent enter(point, Qt::MoveAction, mime.get(), Qt::LeftButton, {});
        QDragMoveEvent move(point, Qt::MoveAction, mime.get(), Qt::LeftButton, {});
        QDropEvent drop(point, Qt::MoveAction, mime.get(), Qt::LeftButton, {});
        for (QEvent* event : QList<QEvent*>{&enter, &move, &drop})
            QApplication::sendEvent(library->viewport(), event);
        return drop.isAccepted();
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        clickRow(m_app->library(), "The Night Shift");
    }

    void cleanup() { m_app.reset(); }

    void createsInTheChosenFolderAndOpens()
    {
        expectName("createDialog", "Wren");
        m_app->press(QKeySequence::New);
        QVERIFY(m_app->listed().contains("Wren"));
        QCOMPARE(m_app->sheet()->title(), "Wren");
        QCOMPARE((*m_app->world().source(m_app->sheet()->uuid()))["folder"], Json("folderParty00000"));

        m_app->press(QKeySequence::Undo);
        QVERIFY(!m_app->listed().contains("Wren") && !m_app->tabs().contains("Wren"));
        m_app->press(QKeySequence::Redo);
        QVERIFY(m_app->listed().contains("Wren"));
    }

    void asksForTheKindWhereEverythingIsListed()
    {
        clickRow(m_app->library(), "All Documents");
        m_app->dialogs.expect("kindMenu", [](QWidget* menu) { QTest::keyClick(menu, Qt::Key_Return); });
        expectName("createDialog", "Wren");
        m_app->press(QKeySequence::New);
        QCOMPARE(m_app->sheet()->title(), "Wren");
    }

    void createsRenamesAndDeletesAFolder()
    {
        expectName("createDialog", "Retired");
        m_app->press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        QCOMPARE(m_app->library()->currentIndex().data(), "Retired");
        QCOMPARE(m_app->library()->currentIndex().parent().data(), "The Night Shift");

        clickRow(m_app->library(), "The Night Shift");
        expectName("renameDialog", "A Day Shift");
        m_app->press(Qt::Key_F2);
        QCOMPARE(m_app->library()->currentIndex().data(), "A Day Shift");

        m_app->dialogs.expect("QMessageBox", [](QWidget* box) { QTest::keyClick(box, Qt::Key_Return); });
        m_app->press(Qt::Key_Delete);
        QVERIFY(!rowNamed(m_app->library(), "A Day Shift").isValid());
        QCOMPARE(m_app->library()->currentIndex().data(), "Actors");
        QVERIFY(m_app->listed().contains("Pip Farthing"));
    }

    void duplicatesAndDeletesTheSelection()
    {
        const QStringList before = m_app->listed();
        clickRow(m_app->list(), "Pip Farthing");
        clickRow(m_app->list(), "Odile Thrum", Qt::ControlModifier);
        m_app->press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(m_app->listed().size(), before.size() + 2);
        m_app->press(Qt::Key_Delete);
        QCOMPARE(m_app->listed(), before);
    }

    void deleteInASheetLeavesTheDocument()
    {
        clickRow(m_app->list(), "Pip Farthing");
        m_app->find("sheetTabs")->setFocus();
        m_app->press(Qt::Key_Delete);
        QVERIFY(m_app->listed().contains("Pip Farthing"));
    }

    void undoTakesBackWhatWasStillBeingTyped()
    {
        const Json before = *m_app->world().source(m_pip);
        clickRow(m_app->list(), "Pip Farthing");
        typeInto(m_app->field("system.hp.value"), "1");
        m_app->press(Qt::Key_Return);
        typeInto(m_app->field("system.hp.max"), "99");
        m_app->chooseFromMenu({"editMenu", "undo"});
        QCOMPARE(m_app->world().source(m_pip)->at({"system", "hp"}),
                 merged(before.at({"system", "hp"}), json("{'value': 1}")));
    }

    void movesToAPackAndTheSheetFollows()
    {
        clickRow(m_app->list(), "Pip Farthing");
        m_app->dialogs.expect("moveDialog", [](QWidget* dialog) {
            clickRow(dialog->findChild<QAbstractItemView*>("places"), "Bestiary");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->chooseFromMenu({"documentMenu", "moveTo"});
        QVERIFY(!m_app->listed().contains("Pip Farthing"));
        QCOMPARE(m_app->sheet()->uuid().toString(), "Compendium.lantern.bestiary.Actor.pipFarthing00000");
    }

    void aDropMovesOnlyToWhereItFits()
    {
        QVERIFY(!dropOnShelf(m_pip, "Spells"));
        QVERIFY(dropOnShelf(m_pip, "People of Wick"));
        QTRY_COMPARE((*m_app->world().source(m_pip))["folder"], Json("folderTown000000"));
    }

    void exportsOneDocument()
    {
        clickRow(m_app->list(), "Pip Farthing");
        m_app->dialogs.expectFileDialog(m_app->path("pip.json"));
        m_app->chooseFromMenu({"documentMenu", "exportDocument"});
        QCOMPARE(readJsonFile(m_app->path("pip.json")).valueOr({})["name"], Json("Pip Farthing"));
    }

    void aPreviewGivesWayUnlessItWasOpenedOrEdited()
    {
        clickRow(m_app->list(), "Maren Tallow");
        m_app->press(Qt::Key_Down);
        QTRY_COMPARE(m_app->tabs(), QStringList{"Odile Thrum"});
        m_app->press(Qt::Key_Return);
        clickRow(m_app->list(), "Pip Farthing");
        typeInto(m_app->field("system.hp.value"), "1");
        clickRow(m_app->list(), "Maren Tallow");
        QCOMPARE(m_app->tabs(), (QStringList{"Odile Thrum", "Pip Farthing", "Maren Tallow"}));
        m_app->press(QKeySequence::Close);
        QCOMPARE(m_app->tabs(), (QStringList{"Odile Thrum", "Pip Farthing"}));
    }

    void backAndForwardStepOverWhatIsGone()
    {
        for (const char* name : {"Maren Tallow", "Odile Thrum", "Pip Farthing"})
            clickRow(m_app->list(), name);
        m_app->press(QKeySequence::Back);
        QCOMPARE(m_app->sheet()->title(), "Odile Thrum");
        m_app->press(QKeySequence::Forward);
        QCOMPARE(m_app->sheet()->title(), "Pip Farthing");
        QVERIFY(!m_app->find<QAction>("forward")->isEnabled());

        m_app->dialogs.expect("deleteDialog", [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        m_app->press(Qt::Key_Delete);
        QVERIFY(!m_app->sheet());
        m_app->press(QKeySequence::Back);
        QCOMPARE(m_app->sheet()->title(), "Odile Thrum");
    }
};

SHEETSMITH_TEST(DocumentCommandsTest)
#include "document_commands_test.moc"
