#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/dialogs/job.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QThread>

using namespace sheetsmith;
using namespace sheetsmith::test;

class DialogsTest : public QObject
{
    Q_OBJECT

    static QString complaintOf(QWidget* dialog)
    {
        QTest::keyClick(dialog, Qt::Key_Return);
        return dialog->isVisible() ? dialog->findChild<QLabel*>("message")->text() : QString();
    }

private slots:
    void aCancelledJobChangesNothing()
    {
        WindowDriver app;
        app.openSample();
        app.dialogs.expect("jobDialog", [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        const auto endless = [](World& own, const Progress& progress) {
            return own.write("Endless", [&](Writer&) {
                createDocument(own, "Item", "gear", json("{'name': 'Halfway'}")).orThrow();
                for (;; QThread::yieldCurrentThread())
                    progress.report(1, 2, "Waiting");
            });
        };
        QVERIFY(!ui::runWorldJob(&app.window(), "Working", ui::Cancel::Offered, app.world(), endless));
        QVERIFY(app.world().search("Halfway", 1)->isEmpty());
    }

    void importSaysWhatIsMissingAndReplacesNoFile()
    {
        WindowDriver app;
        const QString taken = putFile(app.path("taken.sheetsmith"), "mine");
        app.dialogs.expect("importDialog", [&](QWidget* dialog) {
            VERIFY_CONTAINS(complaintOf(dialog), "Choose a folder or files");
            typeInto(dialog->findChild<QLineEdit*>("source"), app.path("nowhere"));
            VERIFY_CONTAINS(complaintOf(dialog), "nowhere");
            typeInto(dialog->findChild<QLineEdit*>("source"), '"' + sourcePath("resources/samples/lantern") + '"');
            typeInto(dialog->findChild<QLineEdit*>("newWorld"), app.path("taken"));
            VERIFY_CONTAINS(complaintOf(dialog), "already");
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        app.click("importCard");
        QVERIFY(!app.window().world());
        QCOMPARE(fileContent(taken), "mine");
    }

    void exportWritesOnlyWhatIsTicked()
    {
        WindowDriver app;
        app.openSample();
        app.dialogs.expect("exportDialog", [&](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("folder"), app.path("out"));
            QTest::keyClick(dialog->findChild<QCheckBox*>("everything"), Qt::Key_Space);
            VERIFY_CONTAINS(complaintOf(dialog), "Choose what to export");
            auto* packs = dialog->findChild<QAbstractItemView*>("packs");
            for (const char* name : {"World: Actors", "Spells"}) {
                clickRow(packs, name);
                QTest::keyClick(packs, Qt::Key_Space);
            }
            QCOMPARE(complaintOf(dialog), QString());
        });
        app.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(QDir(app.path("out")).entryList(QDir::Dirs | QDir::NoDotAndDotDot), (QStringList{"actors", "spells"}));
    }

    void createOffersLabelsAndStoresTheKey()
    {
        WindowDriver app;
        app.openSample();
        app.chooseFromMenu({"viewMenu", "Language", "Deutsch"});
        clickRow(app.library(), "The Night Shift");
        app.dialogs.expect("createDialog", [](QWidget* dialog) {
            auto* type = dialog->findChild<QComboBox*>("type");
            QCOMPARE(rowTexts(type->model()), (QStringList{"Charakter", "Nichtspielercharakter"}));
            QTest::keyClick(type, Qt::Key_Down);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.press(QKeySequence::New);
        QCOMPARE(app.sheet()->title(), "Nichtspielercharakter");
        QCOMPARE((*app.world().source(app.sheet()->uuid()))["type"], Json("npc"));
    }

    void packagesAddsAndSwitchesAModuleAndAnImageFolder()
    {
        WindowDriver app;
        app.openSample();
        putFile(app.path("mist/module.json"), "{\"id\": \"mist\", \"title\": \"Mist\"}");
        putFile(app.path("art/fog.svg"), "<svg/>");
        app.dialogs.expect("packagesDialog", [&](QWidget* dialog) {
            auto* packages = dialog->findChild<QAbstractItemView*>("packages");
            QTest::mouseClick(dialog->findChild<QWidget*>("addPackage"), Qt::LeftButton);
            QTRY_VERIFY(rowNamed(packages, "Mist").isValid());
            clickRow(packages, "Mist");
            QTest::keyClick(packages, Qt::Key_Space);
            QTest::mouseClick(dialog->findChild<QWidget*>("addFolder"), Qt::LeftButton);
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        app.dialogs.expectFileDialog(app.path("mist"));
        app.dialogs.expectFileDialog(app.path("art"));
        app.chooseFromMenu({"fileMenu", "packages"});
        QCOMPARE(app.world().packages().last().id, "mist");
        QVERIFY(!app.world().packages().last().enabled);
        QCOMPARE(app.world().asset("fog.svg"), "<svg/>");
    }
};

SHEETSMITH_TEST(DialogsTest)
#include "dialogs_test.moc"
