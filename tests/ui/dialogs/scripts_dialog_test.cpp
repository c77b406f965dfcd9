#include "model/package/catalog.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/dialogs/packages_dialog.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace sheetsmith;
using namespace sheetsmith::test;

class ScriptsDialogTest : public QObject
{
    Q_OBJECT

    static void closeDialog(QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); }
    static void pressEnter(QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); }

    static void agree(QWidget* dialog)
    {
        VERIFY_CONTAINS(dialog->findChild<QPlainTextEdit*>("scripts")->toPlainText(), "game.mjs");
        VERIFY_CONTAINS(dialog->findChild<QLabel*>("confinement")->text(), NodeRuntime::find()->confinement());
        QTest::mouseClick(dialog->findChild<QPushButton*>("runScripts"), Qt::LeftButton);
    }

    static void import(WindowDriver& app, const std::function<void(QWidget*)>& answer, bool reports = true)
    {
        app.dialogs.expect("importDialog", [&](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("source"), putScriptedSystem(app.path("game")));
            pressEnter(dialog);
        });
        app.dialogs.expect("scriptsDialog", answer);
        if (reports)
            app.dialogs.expect("reportDialog", closeDialog);
        app.click("importCard");
        QVERIFY(app.dialogs.allAnswered());
    }

private slots:
    void init() { SKIP_WITHOUT_NODE(); }

    void anImportRunsScriptsOnceTheUserAgrees()
    {
        WindowDriver app;
        import(app, agree);
        QVERIFY(app.world().catalog()->hasModel("Item", "tool"));
    }

    void cancellingAFirstImportLeavesNoWorld()
    {
        WindowDriver app;
        import(app, closeDialog, false);
        QVERIFY(!app.window().world());
        QCOMPARE(QDir(app.path("worlds")).entryList(QDir::Files), QStringList());
    }

    void enterIsNoConsentAndPackagesCanReadLater()
    {
        WindowDriver app;
        import(app, pressEnter);
        QCOMPARE(app.world().packages().size(), 1);
        QVERIFY(!app.world().catalog()->hasModel("Item", "tool"));

        app.dialogs.expect("packagesDialog", [&](QWidget* dialog) {
            const auto close = qScopeGuard([dialog] { closeDialog(dialog); });
            const QAbstractItemModel* rows = dialog->findChild<QAbstractItemView*>("packages")->model();
            QCOMPARE(rowTexts(rows, {}, 3), QStringList{"Guessed from template.json"});
            QTest::mouseClick(dialog->findChild<QPushButton*>("readSchemas"), Qt::LeftButton);
            QTRY_COMPARE(rowTexts(rows, {}, 3), QStringList{"Read from its scripts"});
        });
        app.dialogs.expect("scriptsDialog", agree);
        app.dialogs.expect("reportDialog", closeDialog);
        ui::showPackages(&app.window(), app.world());
        QVERIFY(app.world().catalog()->hasModel("Item", "tool"));
    }

    void withoutNodeTheDialogSaysWhatIsNeeded()
    {
        WindowDriver app;
        const ScopedVariable node("SHEETSMITH_NODE", app.path("no-node").toUtf8());
        import(app, [](QWidget* dialog) {
            const auto goOn = qScopeGuard([dialog] { pressEnter(dialog); });
            VERIFY_CONTAINS(dialog->findChild<QLabel*>("confinement")->text(), "was not found");
            QVERIFY(!dialog->findChild<QPushButton*>("runScripts")->isEnabled());
        });
        QCOMPARE(app.world().packages().size(), 1);
    }
};

SHEETSMITH_TEST(ScriptsDialogTest)
#include "scripts_dialog_test.moc"
