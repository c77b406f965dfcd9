#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAbstractButton>
#include <QMessageBox>

using namespace sheetsmith;
using namespace sheetsmith::test;

class HistoryWindowTest : public QObject
{
    Q_OBJECT

    static void clickIn(const QWidget* dialog, const char* name)
    {
        QTest::mouseClick(dialog->findChild<QAbstractButton*>(name), Qt::LeftButton);
    }
    static Uuid createZither(const WindowDriver& app)
    {
        return createDocument(app.world(), "Item", "gear", json("{'name':'Zither'}")).orThrow().created.first();
    }

private slots:
    void aRevisionIsRestoredFromTheSheet()
    {
        WindowDriver app;
        app.openSample();
        VERIFY_OK(updateDocument(app.world(), createZither(app), json("{'name':'Xylophone'}")));
        app.searchAndOpen("Xylophone");
        app.dialogs.expect("revisionsDialog", [](QWidget* dialog) {
            const QAbstractItemModel* fields = dialog->findChild<QAbstractItemView*>("differences")->model();
            QCOMPARE(rowTexts(fields, {}, 1) + rowTexts(fields, {}, 2), QStringList({"Zither", "Xylophone"}));
            QVERIFY(!dialog->findChild<QWidget*>("restoreRevision")->isEnabled());
            clickRow(dialog->findChild<QAbstractItemView*>("revisionList"), "Create Zither");
            clickIn(dialog, "restoreRevision");
        });
        clickIn(app.sheet(), "revisionsButton");
        QTRY_COMPARE(app.sheet()->title(), "Zither");
        app.activate();
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(app.sheet()->title(), "Xylophone");
    }

    void theTrashShowsRestoresAndIsPrunedOnlyAfterAsking()
    {
        WindowDriver app;
        app.openSample();
        const Uuid zither = createZither(app);
        VERIFY_OK(deleteDocuments(app.world(), {zither}));
        app.dialogs.expect("trashDialog", [](QWidget* dialog) {
            QCOMPARE(rowTexts(dialog->findChild<QAbstractItemView*>("trashList")->model()), QStringList{"Zither"});
            QVERIFY(rowTexts(dialog->findChild<QAbstractItemView*>("differences")->model(), {}, 2).contains("Zither"));
            clickIn(dialog, "restoreFromTrash");
        });
        app.chooseFromMenu({"editMenu", "showTrash"});
        QTRY_COMPARE(app.sheet()->title(), "Zither");

        VERIFY_OK(deleteDocuments(app.world(), {zither}));
        app.dialogs.expect("pruneDialog", [](QWidget* dialog) {
            auto* all = dialog->findChild<QAbstractButton*>("pruneAll");
            QTest::keyClick(all, Qt::Key_Space);
            QTimer::singleShot(0, all, [all] { QTest::keyClick(all, Qt::Key_Return); });
        });
        app.dialogs.expect("QMessageBox", [](QWidget* box) {
            VERIFY_CONTAINS(qobject_cast<QMessageBox*>(box)->informativeText(), "in the trash: 1");
            clickIn(box, "confirm");
        });
        app.activate();
        app.chooseFromMenu({"editMenu", "pruneHistory"});
        QTRY_VERIFY(app.dialogs.allAnswered() && app.world().undoLabel().isEmpty());
    }
};

SHEETSMITH_TEST(HistoryWindowTest)
#include "history_window_test.moc"
