#include "model/exchange/import.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/browser/document_list_model.h"
#include "ui/browser/library_model.h"

#include <QAbstractItemModelTester>

using namespace sheetsmith;
using namespace sheetsmith::test;

class BrowserTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;

    int countOf(const QString& shelf) const
    {
        return rowNamed(m_app->library(), shelf).data(ui::LibraryModel::CountRole).toInt();
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        for (QAbstractItemView* view : {m_app->library(), m_app->list()})
            new QAbstractItemModelTester(view->model(), view);
    }

    void cleanup() { m_app.reset(); }

    void eachCountIsWhatItsShelfLists()
    {
        QCOMPARE(rowTexts(m_app->library()->model()),
                 (QStringList{"All Documents", "World", "Actors", "Items", "Packs", "Bestiary", "Gear", "Spells"}));
        QCOMPARE(countOf("Actors"), 7);
        for (const char* shelf : {"All Documents", "Actors", "Lost Property", "Relics", "Gear", "The Night Shift"}) {
            clickRow(m_app->library(), shelf);
            QCOMPARE(m_app->listed().size(), countOf(shelf));
        }
    }

    void groupsByTypeLabel()
    {
        m_app->chooseFromMenu({"viewMenu", "byType"});
        const QAbstractItemModel* shelves = m_app->library()->model();
        const QModelIndex pack = shelves->match(shelves->index(0, 0), Qt::DisplayRole, "Gear").value(0);
        QCOMPARE(rowTexts(shelves, pack), (QStringList{"Armor", "Gear", "Weapon"}));
        QCOMPARE(rowNamed(m_app->library(), "Armor").parent().data(), "All Documents");
        clickRow(m_app->library(), "Armor");
        QCOMPARE(m_app->listed(), (QStringList{"Kettle Helm", "Waxed Greatcoat"}));
    }

    void followsChangesAndKeepsTheSelection()
    {
        clickRow(m_app->library(), "The Night Shift");
        clickRow(m_app->list(), "Pip Farthing");
        VERIFY_OK(createDocument(m_app->world(), "Actor", "npc", json("{'name': 'Aa'}"), {"", "folderParty00000"}));
        QCOMPARE(countOf("The Night Shift"), 5);
        QCOMPARE(m_app->listed().first(), "Aa");
        QCOMPARE(m_app->list()->selectionModel()->selectedIndexes().value(0).data(), "Pip Farthing");
    }

    void followsALargeJobAMomentLater()
    {
        const int before = countOf("Items");
        const QString file = putFile(m_app->path("items.db"), manyItems(10'100));
        VERIFY_OK(importFiles(*World::open(m_app->world().path()).orThrow(), {file}));
        m_app->world().refresh();
        QCOMPARE(countOf("Items"), before);
        VERIFY_OK(createDocument(m_app->world(), "Item", "gear", json("{'name': 'Aa'}")));
        QCOMPARE(countOf("Items"), before + 10'101);

        const auto other = World::open(m_app->world().path()).orThrow();
        VERIFY_OK(createDocument(*other, "Item", "gear", json("{'name': 'Ab'}")));
        m_app->world().refresh();
        QTRY_COMPARE_WITH_TIMEOUT(countOf("Items"), before + 10'102, 60'000);
    }

    void searchesEverywhereAlsoInsideActors()
    {
        clickRow(m_app->library(), "Spells");
        typeInto(m_app->find("search"), "CÖNKER slingshot");
        QTRY_COMPARE(m_app->listed().count("Conker Slingshot"), 2);
        const QAbstractItemModel* model = m_app->list()->model();
        const QModelIndex embedded =
            model->match(model->index(0, 0), ui::DocumentListModel::DetailRole, "Weapon in Pip Farthing").value(0);
        QVERIFY(embedded.isValid());
        QTest::mouseClick(m_app->list()->viewport(), Qt::LeftButton, {}, m_app->list()->visualRect(embedded).center());
        QCOMPARE(m_app->sheet()->uuid().parent().id(), "pipFarthing00000");

        m_app->press(QKeySequence::Find);
        m_app->press(Qt::Key_Escape);
        QCOMPARE(m_app->listed().size(), countOf("Spells"));
    }

    void foldersThatHoldEachOtherOrLackTheirParentAreShown()
    {
        const auto folder = [&](const QByteArray& name, const QByteArray& parent) {
            const QByteArray id = name.leftJustified(16, '0');
            return putFile(m_app->path(name + ".yml"), "_id: " + id + "\n_key: '!folders!" + id + "'\nname: " + name +
                                                           "\ntype: Item\nfolder: " + parent.leftJustified(16, '0'));
        };
        VERIFY_OK(importFiles(m_app->world(), {folder("Hen", "Egg"), folder("Egg", "Hen"), folder("Stray", "Gone")}));
        QCOMPARE(rowNamed(m_app->library(), "Hen").parent().data(), "Egg");
        QCOMPARE(rowNamed(m_app->library(), "Egg").parent().data(), "Items");
        QCOMPARE(rowNamed(m_app->library(), "Stray").parent().data(), "Items");
    }
};

SHEETSMITH_TEST(BrowserTest)
#include "browser_test.moc"
