#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/table/table_pane.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// The table in the window, on a folder of four weapons in the sample world.
class TableWindowTest : public QObject
{
    Q_OBJECT

    enum { Name, Price, Rarity, Equipped, Total, Traits };

    std::unique_ptr<WindowDriver> m_app;
    QHash<QString, Uuid> m_weapons;
    QString m_folder;

    ui::TablePane* pane() const { return m_app->find<ui::TablePane>("tablePane"); }
    ui::GridView* grid() const { return pane()->view(); }
    void settle() const { QTRY_VERIFY_WITH_TIMEOUT(!pane()->isReading(), 30000); }
    QString textOf(const QString& name) const { return m_app->find<QLabel>(name)->text(); }
    QModelIndex cell(int row, int column) const { return grid()->model()->index(row, column); }

    QString shown(int column) const
    {
        settle();
        return rowTexts(grid()->model(), {}, column).join('|');
    }

    Json stored(const QString& name, const char* key) const
    {
        return (*m_app->world().source(m_weapons.value(name)))["system"][key];
    }

    void clickCell(int row, int column, Qt::KeyboardModifiers modifiers = {}) const
    {
        settle();
        m_app->activate();
        grid()->scrollTo(cell(row, column));
        QTest::mouseClick(grid()->viewport(), Qt::LeftButton, modifiers,
                          grid()->visualRect(cell(row, column)).center());
        grid()->setFocus();
    }

    QPoint titleAt(int column) const { return {grid()->columnViewportPosition(column) + 20, 10}; }

    void clickTitle(int column, Qt::KeyboardModifiers modifiers = {}) const
    {
        settle();
        QTest::mouseClick(grid()->header().viewport(), Qt::LeftButton, modifiers, titleAt(column));
    }

    void type(const QByteArray& text) const
    {
        for (const char character : text)
            QTest::keyClick(m_app->window().windowHandle(), character);
    }

    void filterBy(const QString& text) const
    {
        typeInto(m_app->find("filterText"), text);
        QTest::keyClick(m_app->find("filterText"), Qt::Key_Return);
    }

    void expectPreview()
    {
        m_app->dialogs.expect("planDialog", [](QWidget* dialog) { qobject_cast<QDialog*>(dialog)->accept(); });
    }

    void expectField(const QString& words)
    {
        m_app->dialogs.expect("fieldDialog", [words](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("fieldSearch"), words);
            QTest::keyClick(dialog->findChild<QWidget*>("fieldSearch"), Qt::Key_Return);
        });
    }

    void chooseFromViews(const QString& text)
    {
        m_app->dialogs.expect("viewsMenu", [text](QWidget* widget) {
            auto* menu = qobject_cast<QMenu*>(widget);
            for (QAction* action : menu->actions()) {
                if (action->text().remove('&') == text)
                    menu->setActiveAction(action);
            }
            QVERIFY(menu->activeAction());
            QTest::keyClick(menu, Qt::Key_Return);
            menu->setProperty("answered", false);
        });
        m_app->click("tableViews");
    }

    void addWeapon(const QString& name, int price, const QString& rarity)
    {
        const Json system = Json::object({{"price", price}, {"rarity", rarity}, {"quantity", 2}, {"weight", 3}});
        const Json data = Json::object({{"name", name}, {"system", system}});
        m_weapons.insert(name, createDocument(m_app->world(), "Item", "weapon", data, {{}, m_folder})->created.first());
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        m_folder =
            createDocument(m_app->world(), "Folder", "Item", Json::object({{"name", "Armory"}}))->created.first().id();
        addWeapon("Axe", 30, "common");
        addWeapon("Bow", 100, "scarce");
        addWeapon("Club", 4, "common");
        addWeapon("Dirk", 12, "fabled");
        QTRY_VERIFY(rowNamed(m_app->library(), "Armory").isValid());
        clickRow(m_app->library(), "Armory");
        m_app->click("toTable");
        settle();
        QCOMPARE(shown(Name), "Axe|Bow|Club|Dirk");
        QVERIFY(grid()->model()->columnCount() > 1);
        Arrangement arrangement;
        for (const char* path :
             {"name", "system.price", "system.rarity", "system.equipped", "system.totalWeight", "system.traits"})
            arrangement.columns.append(Column::parse(path));
        pane()->setArrangement(arrangement);
        settle();
    }

    void cleanup() { m_app.reset(); }

    void showsLabelsAndDerivedValues()
    {
        QVERIFY(!m_app->list()->isVisible() && !m_app->sheet());
        QCOMPARE(shown(Rarity), "Common|Scarce|Common|Fabled");
        QCOMPARE(shown(Total), "6|6|6|6");
        QVERIFY(cell(0, Price).data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight);
        QVERIFY(!cell(1, Rarity).data(Qt::ForegroundRole).isValid());
        QVERIFY(editDocument(m_app->world(), m_weapons["Bow"], {Edit::set({"system", "weight"}, 5)}));
        QCOMPARE(shown(Total), "6|10|6|6");
        clickCell(0, Total);
        type("7");
        QVERIFY(!m_app->find("cellEditor"));
        QVERIFY(m_app->status().contains("cannot be edited"));
    }

    void sortsByClicksOnTitlesAndKeepsTheSelection()
    {
        clickCell(0, Price);
        clickTitle(Price);
        QCOMPARE(shown(Name), "Club|Dirk|Axe|Bow");
        QCOMPARE(grid()->selectedDocuments(), QList<Uuid>{m_weapons["Axe"]});
        clickTitle(Price);
        QCOMPARE(shown(Name), "Bow|Axe|Dirk|Club");
        clickTitle(Price);
        QCOMPARE(shown(Name), "Axe|Bow|Club|Dirk");
    }

    void editsACellByTyping()
    {
        clickCell(0, Price);
        type("45");
        m_app->press(Qt::Key_Return);
        QCOMPARE(stored("Axe", "price"), Json(45));
        QCOMPARE(cell(0, Price).data().toString(), "45");
        QCOMPARE(grid()->currentIndex(), cell(1, Price));
        type("9");
        m_app->press(Qt::Key_Escape);
        QCOMPARE(stored("Bow", "price"), Json(100));
        type("8");
        m_app->press(Qt::Key_Tab);
        QCOMPARE(stored("Bow", "price"), Json(8));
        QCOMPARE(grid()->currentIndex(), cell(1, Rarity));
        m_app->press(QKeySequence::Undo);
        QCOMPARE(shown(Price), "45|100|4|12");
    }

    void keepsRefusedTyping()
    {
        clickCell(0, Price);
        type("dear");
        m_app->press(Qt::Key_Return);
        QVERIFY(textOf("remarkWords").contains("not a number"));
        QTest::mouseClick(grid()->viewport(), Qt::LeftButton, {}, grid()->visualRect(cell(3, Name)).center());
        QCOMPARE(m_app->find("cellEditor")->findChild<QLineEdit*>()->text(), "dear");
        QCOMPARE(stored("Axe", "price"), Json(30));
        m_app->press(Qt::Key_Escape);
        QVERIFY(!m_app->find("cellEditor") && grid()->hasFocus());
    }

    void editsChoicesFlagsAndSets()
    {
        m_app->dialogs.expect("QComboBoxPrivateContainer", [](QWidget* popup) {
            QTest::keyClick(popup->focusWidget(), Qt::Key_Down);
            QTest::keyClick(popup->focusWidget(), Qt::Key_Return);
        });
        clickCell(0, Rarity);
        m_app->press(Qt::Key_F2);
        QTRY_COMPARE(stored("Axe", "rarity"), Json("scarce"));
        QVERIFY(!m_app->find("cellEditor"));

        clickCell(2, Equipped);
        m_app->press(Qt::Key_Space);
        QCOMPARE(stored("Club", "equipped"), Json(true));

        clickCell(0, Traits);
        m_app->press(Qt::Key_F2);
        QVERIFY(m_app->find("cellEditor")->findChild<QWidget*>("system.traits"));
        m_app->click("cellDone");
        QVERIFY(!m_app->find("cellEditor"));
    }

    void fillsDownAsOneUndoStep()
    {
        clickCell(1, Price);
        clickCell(3, Rarity, Qt::ShiftModifier);
        expectPreview();
        m_app->press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(shown(Name), "Axe|Bow|Club|Dirk");
        QCOMPARE(shown(Price), "30|100|100|100");
        QCOMPARE(shown(Rarity), "Common|Scarce|Scarce|Scarce");
        m_app->press(QKeySequence::Undo);
        QCOMPARE(shown(Price), "30|100|4|12");
    }

    void copiesAndPastesRanges()
    {
        QVERIFY(editDocument(m_app->world(), m_weapons["Axe"], {Edit::set({"name"}, "=Axe")}));
        clickCell(0, Name);
        clickCell(1, Rarity, Qt::ShiftModifier);
        m_app->press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "'=Axe\t30\tcommon\r\nBow\t100\tscarce\r\n");

        // A bad cell, and a row below the table, are left out.
        QApplication::clipboard()->setText("7\tFabled\nmany\tscarce\n1\tcommon\n");
        clickCell(2, Price);
        expectPreview();
        m_app->press(QKeySequence::Paste);
        QCOMPARE(shown(Price), "30|100|7|12");
        QCOMPARE(shown(Rarity), "Common|Scarce|Fabled|Scarce");

        QApplication::clipboard()->setText("5");
        clickCell(0, Price);
        clickCell(2, Price, Qt::ControlModifier);
        expectPreview();
        m_app->press(QKeySequence::Paste);
        QCOMPARE(shown(Price), "5|100|5|12");
    }

    void clearsACellAndDeletesRowsOnlyByTheMenu()
    {
        clickCell(0, Price);
        m_app->press(Qt::Key_Delete);
        QVERIFY(stored("Axe", "price").isNull());
        clickCell(1, Price, Qt::ShiftModifier);
        QVERIFY(textOf("rowCount").endsWith("Selected: 2"));
        m_app->chooseFromMenu({"documentMenu", "delete"});
        QCOMPARE(shown(Name), "Club|Dirk");
        addWeapon("Adze", 1, "common");
        QCOMPARE(shown(Price), "1|4|12");
    }

    void filtersByTextAndSaysWhatIsWrong()
    {
        filterBy("system.price >= 12 and name contains x");
        QCOMPARE(shown(Name), "Axe");
        QCOMPARE(textOf("rowCount"), "Rows: 1 of 4");
        QCOMPARE(pane()->findChildren<QComboBox*>("conditionValue").size(), 2);
        filterBy("system.price >=");
        QVERIFY(m_app->find("filterComplaint")->isVisible());
        QCOMPARE(shown(Name), "Axe");
        filterBy("system.prize > 1");
        settle();
        QVERIFY(textOf("filterComplaint").contains("system.prize"));
    }

    void buildsAFilterFromLabels()
    {
        expectField("rarity");
        m_app->click("addCondition");
        QCOMPARE(shown(Name), "Axe|Bow|Club|Dirk");
        typeInto(m_app->find("conditionValue"), "Fabled");
        QCOMPARE(shown(Name), "Dirk");
        QVERIFY(m_app->find<QLineEdit>("filterText")->text().contains("fabled"));

        expectField("price");
        m_app->click("addCondition");
        typeInto(pane()->findChildren<QComboBox*>("conditionValue").last(), "100");
        QCOMPARE(shown(Name), "");
        QTest::keyClick(m_app->find("filterJoin"), Qt::Key_Down);
        QCOMPARE(shown(Name), "Bow|Dirk");
        m_app->click("removeCondition");
        QCOMPARE(shown(Name), "Bow");

        expectField("quantity");
        m_app->click("addCondition");
        QCOMPARE(shown(1), "2");
    }

    void choosesAndMovesColumns()
    {
        m_app->dialogs.expect("columnsDialog", [](QWidget* dialog) {
            QTest::mouseClick(dialog->findChild<QWidget*>("removeColumn"), Qt::LeftButton);
            typeInto(dialog->findChild<QWidget*>("fieldSearch"), "quantity");
            QTest::keyClick(dialog->findChild<QWidget*>("fieldSearch"), Qt::Key_Return);
            QTest::mouseClick(dialog->findChild<QWidget*>("columnUp"), Qt::LeftButton);
            qobject_cast<QDialog*>(dialog)->accept();
        });
        m_app->click("tableColumns");
        QCOMPARE(shown(4), "2|2|2|2");
        QCOMPARE(grid()->model()->columnCount(), 6);
        grid()->header().moveSection(Price, Name);
        QCOMPARE(shown(0), "30|100|4|12");
        QVERIFY(grid()->header().logicalIndex(0) == 0);
    }

    void opensTheSheetBeside()
    {
        clickCell(1, Price);
        m_app->press(Qt::Key_Return);
        QCOMPARE(m_app->sheet()->title(), "Bow");
        QVERIFY(grid()->isVisible());
        QTest::mouseDClick(grid()->viewport(), Qt::LeftButton, {}, grid()->visualRect(cell(3, Name)).center());
        QCOMPARE(m_app->sheet()->title(), "Dirk");
        m_app->press(Qt::CTRL | Qt::Key_T);
        QVERIFY(!grid()->isVisible() && m_app->list()->isVisible());
        QCOMPARE(m_app->list()->currentIndex().data().toString(), "Dirk");
    }

    void showsASearch()
    {
        typeInto(m_app->find("search"), "dirk");
        QTest::keyClick(m_app->find("search"), Qt::Key_Down);
        QCOMPARE(shown(Name), "Dirk");
    }

    void showsATypeOfAllPacksAndNamesEachRowsPack()
    {
        QCOMPARE(grid()->model()->headerData(0, Qt::Vertical).toString(), "1");
        m_app->window().findChild<QAction*>("byType")->trigger();
        clickRow(m_app->library(), "Weapon");
        settle();
        const QList<Entry> weapons = m_app->world().list({.kind = "Item", .type = "weapon"}).orThrow();
        QCOMPARE(grid()->model()->rowCount(), weapons.size());
        QSet<QString> packs;
        for (int row = 0; row < weapons.size(); ++row)
            packs.insert(grid()->model()->headerData(row, Qt::Vertical).toString());
        QVERIFY(packs.size() > 1 && packs.contains("World"));
    }

    void selectsADuplicateWithoutFillingTheHiddenList()
    {
        clickCell(1, Price);
        m_app->chooseFromMenu({"documentMenu", "duplicate"});
        settle();
        QCOMPARE(grid()->rowsOfSelection(), QList<int>{2});
        QCOMPARE(shown(Price), "30|100|100|4|12");
        QCOMPARE(m_app->listed().size(), 4);
    }

    void sortsByAFurtherColumnWithShift()
    {
        clickTitle(Rarity);
        clickTitle(Price, Qt::ShiftModifier);
        QCOMPARE(shown(Name), "Club|Axe|Dirk|Bow");
    }

    void countsOverlappingRangesOnce()
    {
        clickCell(3, Price);
        clickCell(0, Name, Qt::ControlModifier);
        clickCell(3, Name, Qt::ControlModifier);
        QCOMPARE(grid()->rowsOfSelection(), (QList<int>{0, 3}));
        QCOMPARE(grid()->columnsOfSelection(), (QList<int>{Name, Price}));
        m_app->press(QKeySequence::SelectAll);
        QVERIFY(textOf("rowCount").endsWith("Selected: 4"));
    }

    void remembersTheArrangementAndNamedViews()
    {
        filterBy("system.price > 5");
        clickTitle(Price);
        grid()->header().resizeSection(Name, 222);
        chooseFromViews("Save This View…");
        m_app->dialogs.expect("QDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("answer"), "Dear");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        QTRY_COMPARE(savedViews(m_app->world()).size(), 1);

        m_app->restart();
        QCOMPARE(shown(Name), "Dirk|Axe|Bow");
        QCOMPARE(grid()->columnWidth(Name), 222);

        chooseFromViews("Reset Columns, Order and Filter");
        QCOMPARE(shown(Name), "Axe|Bow|Club|Dirk");
        clickRow(m_app->library(), "The Night Shift");
        QVERIFY(shown(Name).contains("Pip"));
        chooseFromViews("Dear");
        QCOMPARE(shown(Price), "12|30|100");
        QCOMPARE(textOf("tableTitle"), "Armory");
    }

    void besideASheetTheCountAndTheNamesStayInView()
    {
        clickCell(0, Name);
        m_app->press(Qt::Key_Return);
        QTRY_VERIFY(m_app->sheet());
        const auto* count = m_app->find<QLabel>("rowCount");
        QTRY_VERIFY(count->width() >= count->fontMetrics().horizontalAdvance(count->text()));

        grid()->setColumnWidth(Rarity, 250);
        grid()->setColumnWidth(Total, 250);
        QWidget* names = m_app->find("pinnedNames");
        QVERIFY(!names->isVisible());
        clickCell(1, Traits);
        QVERIFY(names->isVisible());
        for (int column = Traits; column > Rarity; --column)
            m_app->press(Qt::Key_Left);
        QVERIFY(grid()->columnViewportPosition(Rarity) >= names->width());

        clickCell(1, Traits);
        const QPoint club(10, grid()->header().height() + grid()->rowViewportPosition(2) + 5);
        QTest::mouseClick(names, Qt::LeftButton, {}, club);
        QCOMPARE(grid()->selectedDocuments(), QList<Uuid>{m_weapons.value("Club")});
        QTRY_COMPARE(m_app->sheet()->title(), "Club");
    }
};

SHEETSMITH_TEST(TableWindowTest)
#include "table_window_test.moc"
