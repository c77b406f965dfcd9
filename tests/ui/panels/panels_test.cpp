#include "model/exchange/import.h"
#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/panels/problems_model.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QDialogButtonBox>
#include <QPushButton>

using namespace sheetsmith;
using namespace sheetsmith::test;

class PanelsTest : public QObject
{
    Q_OBJECT

private slots:
    void aProblemLeadsToItsFieldAndGoesWhenMended()
    {
        WindowDriver app;
        app.openSample();
        auto* table = app.find<QAbstractItemView>("problems");
        const QAbstractItemModelTester shown(table->model());
        const QAbstractItemModelTester all(app.window().findChild<ui::ProblemsModel*>());
        const auto* summary = app.find<QAbstractButton>("problemsButton");
        QTRY_COMPARE(summary->text(), "No problems");

        const QString file = putFile(app.path("mole.yml"), "_id: mole000000000000\n"
                                                           "name: Mole\ntype: npc\nsystem: {hp: {value: lots}}\n");
        VERIFY_OK(importFiles(app.world(), {file}, {"bestiary"}));
        QTRY_COMPARE(summary->text(), "Errors: 1");
        app.click("problemsButton");
        QCoreApplication::processEvents(); // lays the panel out
        const QModelIndex cause = table->model()->index(0, 0);
        QCOMPARE(rowTexts(table->model(), cause, ui::ProblemsModel::NameColumn), QStringList{"Mole"});
        VERIFY_CONTAINS(rowTexts(table->model(), cause, ui::ProblemsModel::FieldColumn).first(), " › ");

        QVERIFY(table->visualRect(table->model()->index(0, 0, cause)).isValid());
        clickRow(table, "Bestiary");
        QCOMPARE(app.sheet()->title(), "Mole");
        QTRY_COMPARE(QApplication::focusWidget()->objectName(), "system.hp.value");
        typeInto(QApplication::focusWidget(), "3");
        app.press(Qt::Key_Return);
        QTRY_COMPARE(summary->text(), "No problems");
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(summary->text(), "Errors: 1");

        typeInto(app.find("problemFilter"), "badger");
        QCOMPARE(table->model()->rowCount(), 0);
    }

    void problemsAreFixedOneByOneOrAllAtOnce()
    {
        WindowDriver app;
        app.openSample();
        auto* table = app.find<QAbstractItemView>("problems");
        const QAbstractItemModelTester tester(table->model());
        const auto* summary = app.find<QAbstractButton>("problemsButton");
        const QString file = putFile(app.path("mole.yml"), "_id: mole000000000000\nname: Mole\ntype: npc\n"
                                                           "system: {hp: {value: lots, max: '7'}, whiskers: 4}\n");
        VERIFY_OK(importFiles(app.world(), {file}, {"bestiary"}));
        QTRY_COMPARE(summary->text(), "Errors: 1 · Notes: 2");
        app.click("problemsButton");
        QCoreApplication::processEvents(); // lays the panel out
        QCOMPARE(rowTexts(table->model()), QStringList({"Values that their field does not allow (1) · with a fix: 1",
                                                        "Values that need converting (1) · with a fix: 1",
                                                        "Keys that the model does not store (1) · with a fix: 1"}));
        const auto applyPreviewOf = [&app](const QStringList& before) {
            app.dialogs.expect("planDialog", [before](QWidget* dialog) {
                auto* changes = dialog->findChild<QAbstractItemView*>("planChanges");
                QCOMPARE(rowTexts(changes->model(), {}, 2).size(), before.size());
                QVERIFY(rowTexts(changes->model(), {}, 2).contains(before.first()));
                QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
            });
        };

        applyPreviewOf({"lots"});
        const QModelIndex reset = table->model()->index(0, ui::ProblemsModel::FixColumn, table->model()->index(0, 0));
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(reset).center());
        QTRY_COMPARE(summary->text(), "Notes: 2");
        app.activate();
        applyPreviewOf({"4", "7"});
        app.click("fixAll");
        QTRY_COMPARE(summary->text(), "No problems");
        QCOMPARE(table->model()->rowCount(), 0);
        QVERIFY(!app.find("fixAll")->isEnabled());
        app.activate();
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(summary->text(), "Notes: 2");
    }

    void historyTravelsSeveralStepsAtOnce()
    {
        WindowDriver app;
        app.openSample();
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_H);
        auto* table = app.find<QAbstractItemView>("history");
        const QAbstractItemModelTester tester(table->model());
        for (const char* name : {"One", "Two", "Three"})
            VERIFY_OK(createDocument(app.world(), "Item", "gear", Json::object({{"name", name}})));
        const QStringList steps = rowTexts(table->model());
        QCOMPARE(steps.size(), 3);
        VERIFY_CONTAINS(steps.first(), "Three");
        clickRow(app.library(), "Items");

        clickRow(table, steps.at(1));
        app.click("travel");
        QVERIFY(app.listed().contains("One") && !app.listed().contains("Two") && !app.listed().contains("Three"));
        clickRow(table, steps.at(0));
        app.click("travel");
        QVERIFY(app.listed().contains("Two") && app.listed().contains("Three"));
    }
};

SHEETSMITH_TEST(PanelsTest)
#include "panels_test.moc"
