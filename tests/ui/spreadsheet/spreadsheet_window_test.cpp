#include "model/spreadsheet/code_page.h"
#include "model/spreadsheet/spreadsheet.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/table/table_pane.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <numeric>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// CSV out of the window and into it again.
class SpreadsheetWindowTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 120'000;

    static QString summaryOf(const QWidget* dialog)
    {
        const auto* summary = dialog->findChild<QLabel*>("planSummary");
        return summary->isVisible() ? summary->text() : QString();
    }

    static void clickButton(const QWidget* dialog, QDialogButtonBox::StandardButton button)
    {
        QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(button), Qt::LeftButton);
    }

    static void importThrough(WindowDriver& app, const QString& file, const std::function<void(QWidget*)>& answer)
    {
        app.dialogs.expectFileDialog(file);
        app.dialogs.expect("spreadsheetDialog", answer);
        app.chooseFromMenu({"fileMenu", "importSpreadsheet"});
    }

    static ui::TablePane* readTable(const WindowDriver& app)
    {
        auto* pane = app.find<ui::TablePane>("tablePane");
        return QTest::qWaitFor([pane] { return !pane->isReading(); }, patience) ? pane : nullptr;
    }

    /// Semicolons, decimal commas, WAHR and FALSCH, and Windows-1252 with "?" for what that lacks.
    static QByteArray savedByGermanExcel(const CellRows& rows)
    {
        QByteArray bytes(256, 0);
        std::iota(bytes.begin(), bytes.end(), 0);
        const QString codePage = fromWindows1252(bytes);
        CellRows shown = rows;
        for (QStringList& row : shown) {
            for (QString& cell : row)
                cell = cell == u"true" ? QString("WAHR") : cell == u"false" ? QString("FALSCH") : cell;
        }
        QByteArray saved;
        for (const QChar letter : writeDelimited(shown, u';', u','))
            saved.append(codePage.contains(letter) ? char(codePage.indexOf(letter)) : '?');
        return saved;
    }

    static QHash<Uuid, Json> itemsOf(const World& world)
    {
        QHash<Uuid, Json> items;
        for (const Entry& entry : world.list({.kind = "Item"}).orThrow())
            items.insert(entry.uuid, world.source(entry.uuid).orThrow());
        return items;
    }

private slots:
    void aColumnIsMappedByHandAndTheImportIsOneStep()
    {
        WindowDriver app;
        app.openSample();
        const QHash<Uuid, Json> before = itemsOf(app.world());
        const QString file = putFile(app.path("weapons.csv"),
                                     "Market day\n\nName;Cost;Gewicht\nWick Shears;20;2\nAwl;3;0,25\nBill;4;?\n");
        importThrough(app, file, [](QWidget* dialog) {
            QCOMPARE(dialog->findChild<QComboBox*>("type")->currentText(), "Items: Weapon");
            QCOMPARE(dialog->findChild<QComboBox*>("fieldC")->currentText(), "Weight");
            QCOMPARE(summaryOf(dialog), "New documents: 1 · Unchanged: 1 · Refused: 1");
            auto* cost = dialog->findChild<QComboBox*>("fieldB");
            typeInto(cost, "Price");
            QTest::keyClick(cost, Qt::Key_Return);
            cost->completer()->popup()->hide();
            QVERIFY(dialog->isVisible());
            QTRY_COMPARE_WITH_TIMEOUT(summaryOf(dialog), "Documents that change: 1 · New documents: 1 · Refused: 1",
                                      patience);
            clickButton(dialog, QDialogButtonBox::Ok);
        });
        VERIFY_CONTAINS(app.status(), "New: 1, updated: 1");
        const Uuid shears("lantern.gear", "Item", "wickShears000000");
        QCOMPARE(itemsOf(app.world())[shears]["system"]["price"], Json(20));
        app.press(QKeySequence::Undo);
        QVERIFY(itemsOf(app.world()) == before);

        importThrough(app, file, [](QWidget* dialog) { clickButton(dialog, QDialogButtonBox::Cancel); });
        QVERIFY(itemsOf(app.world()) == before);
    }

    void anotherTypeMapsTheColumnsAgain()
    {
        WindowDriver app;
        app.openSample();
        importThrough(app, putFile(app.path("armor.csv"), "Name,Weight\nWick Shears,9\n"), [](QWidget* dialog) {
            QCOMPARE(summaryOf(dialog), "New documents: 1");
            auto* type = dialog->findChild<QComboBox*>("type");
            QTest::keyClick(type, Qt::Key_F4);
            QTest::keyClicks(type->view(), "Items: W");
            QTest::keyClick(type->view(), Qt::Key_Return);
            QTRY_COMPARE_WITH_TIMEOUT(summaryOf(dialog), "Documents that change: 1", patience);
            clickButton(dialog, QDialogButtonBox::Ok);
        });
        VERIFY_CONTAINS(app.status(), "New: 0, updated: 1");
    }

    void theExportDialogWritesAFileForEachPack()
    {
        WindowDriver app;
        app.openSample();
        app.dialogs.expect("exportDialog", [&app](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("folder"), app.path("out"));
            QTest::keyClicks(dialog->findChild<QComboBox*>("format"), "TSV");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.press(Qt::CTRL | Qt::Key_E);
        VERIFY_CONTAINS(app.status(), "Export finished");
        VERIFY_CONTAINS(QString::fromUtf8(fileContent(app.path("out/gear.tsv"))), "\tWick Shears\tweapon\t");
    }

    void realWeaponsComeBackFromGermanExcelWithOnlyNewPrices()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        WindowDriver app;
        app.dialogs.expect("importDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("source"), realData("dnd5e"));
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.click("importCard");
        QHash<Uuid, Json> expected = itemsOf(app.world());

        app.click("toTable");
        ui::TablePane* pane = readTable(app);
        QVERIFY(pane);
        const Path price = parsePath("system.price.value");
        Arrangement arrangement;
        for (const char* path : {"name", "system.price.value", "system.weight.value", "system.description.value",
                                 "system.properties", "system.equipped", "system.activities"})
            arrangement.columns.append(Column::parse(path));
        pane->setArrangement(arrangement);
        typeInto(app.find("filterText"), "type = weapon");
        QTest::keyClick(app.find("filterText"), Qt::Key_Return);
        QVERIFY(readTable(app));
        app.dialogs.expect("QFileDialog", [&app](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QComboBox*>("fileTypeCombo"), "CSV with s");
            typeInto(dialog->findChild<QLineEdit*>("fileNameEdit"), app.path("weapons.csv"));
            QTest::keyClick(dialog->findChild<QLineEdit*>("fileNameEdit"), Qt::Key_Return);
        });
        app.click("tableExport");

        CellRows rows = readSpreadsheet(app.path("weapons.csv")).orThrow().rows;
        QCOMPARE(rows.first().first(3), (QStringList{"uuid", "name", "system.price.value"}));
        QCOMPARE(rows.size() - 1, app.world().list({.kind = "Item", .type = "weapon"})->size());
        for (qsizetype row = 1; row < rows.size(); ++row) {
            Json& weapon = expected[Uuid::parse(rows[row][0])];
            const double raised = weapon.at(price).toNumber() + 0.5;
            weapon.setAt(price, raised);
            rows[row][2] = QString::number(raised, 'f', 2).replace(u'.', u',');
        }
        const QByteArray saved = savedByGermanExcel(rows).replace(";'", ";");
        QVERIFY(!saved.isValidUtf8());
        importThrough(app, putFile(app.path("weapons.csv"), saved), [&rows](QWidget* dialog) {
            QCOMPARE(summaryOf(dialog), QString("Documents that change: %1").arg(rows.size() - 1));
            clickButton(dialog, QDialogButtonBox::Ok);
        });

        const QHash<Uuid, Json> items = itemsOf(app.world());
        QCOMPARE(items.size(), expected.size());
        for (const auto& [uuid, item] : items.asKeyValueRange())
            QVERIFY2(item.sameValue(expected[uuid]), qPrintable(uuid.toString()));
    }
};

SHEETSMITH_TEST(SpreadsheetWindowTest)
#include "spreadsheet_window_test.moc"
