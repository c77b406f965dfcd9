#include "model/exchange/import.h"
#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"
#include "ui/common/document_mime.h"
#include "ui/editors/controls.h"
#include "ui/sheet/embedded_tree.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace sheetsmith::test {

class SheetTest : public QObject
{
    Q_OBJECT

    static void visitAllTabs(const SheetBench& bench)
    {
        auto* tabs = bench.find<QTabBar>("pageTabs");
        for (int tab = 0; tab < tabs->count(); ++tab) {
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
            SheetBench::settle();
            for (QWidget* stop : ui::tabStops(bench.sheet())) {
                stop->setFocus();
                const QString name = QAccessible::queryAccessibleInterface(stop)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty(), qPrintable(stop->objectName() + ' ' + stop->metaObject()->className()));
            }
        }
        bench.sheet().commitPending();
    }

    static QStringList itemNames(const SheetBench& bench)
    {
        QStringList names;
        const Json items = bench.stored("items");
        for (const Json& item : items.items())
            names.append(item["name"].toString());
        return names;
    }

private slots:
    void lookingChangesNothingAndEveryControlHasAName()
    {
        SheetBench bench;
        const QSignalSpy changes(&bench.world(), &World::changed);
        QSet<QString> types;
        for (const Entry& entry : bench.world().list().orThrow()) {
            if (types.contains(entry.type))
                continue;
            types.insert(entry.type);
            bench.open(entry.uuid.toString());
            QCOMPARE(bench.sheet().title(), entry.name);
            visitAllTabs(bench);
        }
        QVERIFY(types.size() >= 7);
        QCOMPARE(changes.size(), 0);
    }

    void tabsFollowTheSheetFileAndAreBuiltWhenShown()
    {
        SheetBench bench;
        bench.open(maren);
        QCOMPARE(bench.find<QTabBar>("pageTabs")->tabText(1), "Skills");
        QVERIFY(bench.find("system.hp.value"));
        QVERIFY(!bench.sheet().findChild<QWidget*>("system.skills.climbing.rank"));
        QVERIFY(bench.reveal("system.skills.climbing.rank")->hasFocus());
        QCOMPARE(bench.find<QTabBar>("pageTabs")->currentIndex(), 1);
    }

    void anEditChangesItsValueAloneAndKeepsTheOtherWidgets()
    {
        SheetBench bench;
        bench.open(maren);
        Json expected = bench.stored({});
        expected.setAt({"system", "hp", "value"}, 12);
        const QList<QLineEdit*> before = bench.sheet().findChildren<QLineEdit*>();
        bench.enter("system.hp.value", "12");
        QCOMPARE(bench.stored({}), expected);
        QCOMPARE(bench.sheet().findChildren<QLineEdit*>(), before);
        VERIFY_OK(bench.world().undo());
        QCOMPARE(bench.find<QLineEdit>("system.hp.value")->text(), "17");
    }

    void typingSurvivesAChangeElsewhere()
    {
        SheetBench bench;
        bench.open(maren);
        const QSignalSpy titles(&bench.sheet(), &ui::Sheet::titleChanged);
        auto* name = bench.reveal<QLineEdit>("name");
        QTest::keyClick(name, Qt::Key_Home);
        QTest::keyClicks(name, "Old ");
        VERIFY_OK(editDocument(bench.world(), bench.sheet().uuid(), {Edit::set({"system", "level"}, 4)}));
        QCOMPARE(bench.find<QLineEdit>("system.level")->text(), "4");
        QCOMPARE(name->cursorPosition(), 4);
        QTRY_COMPARE(bench.stored("name"), Json("Old Maren Tallow"));
        QCOMPARE(name->cursorPosition(), 4);
        QCOMPARE(titles.last().first().toString(), "Old Maren Tallow");
    }

    void tabGoesThroughTheFieldsInReadingOrder()
    {
        SheetBench bench;
        bench.open(maren);
        QTest::keyClick(bench.reveal("system.hp.value"), Qt::Key_Tab);
        QCOMPARE(QApplication::focusWidget()->objectName(), "system.hp.max");
        QTest::keyClick(bench.reveal("system.abilities.grace.value"), Qt::Key_Tab, Qt::ShiftModifier);
        QCOMPARE(QApplication::focusWidget()->objectName(), "system.abilities.grit.favored");
    }

    void theFilterFindsFieldsByLabelOrPath()
    {
        SheetBench bench;
        bench.open(maren);
        bench.sheet().focusFilter();
        QWidget* filter = QApplication::focusWidget();
        QTest::keyClicks(filter, "CLIMB rank");
        SheetBench::settle();
        QVERIFY(!bench.find("system.hp.value"));
        QTest::keyClick(filter, Qt::Key_Return);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Up);
        QCOMPARE(bench.stored("system.skills.climbing.rank"), Json(3));

        bench.sheet().focusFilter();
        QTest::keyClicks(filter, "system.hp.m");
        SheetBench::settle();
        QVERIFY(bench.find("system.hp.max") && !bench.find("system.hp.value"));
        QTest::keyClick(filter, Qt::Key_Escape);
        QVERIFY(bench.find("system.hp.value"));
    }

    void invalidValuesStandOutAndCanBeRepaired()
    {
        SheetBench bench;
        bench.openImported(
            "Actor",
            json("{'name':'Broken','type':'npc','system':{'size':'vast','defense':'lots','hp':7,'odd':{'a':1}}}"));
        VERIFY_CONTAINS(bench.remark("system.size"), "vast");
        VERIFY_CONTAINS(bench.remark("system.defense"), "lots");
        QVERIFY(!bench.find<QTabBar>("pageTabs")->tabIcon(0).isNull());

        bench.enter("system.odd.a", "2");
        QCOMPARE(bench.stored("system.odd.a"), Json(2));
        bench.enter("system.defense", "9");
        QCOMPARE(bench.stored("system.defense"), Json(9));
        QCOMPARE(bench.remark("system.defense"), "");
        bench.command("system.hp", "Reset");
        QCOMPARE(bench.find<QLineEdit>("system.hp.max")->text(), "10");
        QCOMPARE(bench.stored("system.size"), Json("vast"));
    }

    void aHiddenFieldIsShownOnlyToBeRepaired()
    {
        SheetBench bench;
        bench.openImported("Item", json("{'name':'Odd','type':'lantern-relics.relic','system':{'quantity':'many'}}"));
        QVERIFY(!bench.find("system.quantity"));
        VERIFY_CONTAINS(bench.find<QLabel>("sheetBanner")->text(), "many");
        bench.enter("system.quantity", "2");
        QCOMPARE(bench.stored("system.quantity"), Json(2));
        QVERIFY(!bench.find("sheetBanner"));
    }

    void theLanguageSwitchesLiveAndKeepsRefusedTyping()
    {
        SheetBench bench;
        bench.open(maren);
        const QString english = bench.reveal("system.skills.climbing.rank")->accessibleName();
        bench.enter("system.skills.climbing.rank", "2x");
        bench.world().setLanguage("de");
        SheetBench::settle();
        auto* rank = bench.find<QLineEdit>("system.skills.climbing.rank");
        QVERIFY(rank && rank->hasFocus());
        QVERIFY(rank->accessibleName() != english);
        QCOMPARE(rank->text(), "2x");
    }

    void embeddedDocumentsAreOpenedReorderedDuplicatedAndDeleted()
    {
        SheetBench bench;
        bench.open(maren);
        const QSignalSpy opened(&bench.sheet(), &ui::Sheet::openRequested);
        QStringList names = itemNames(bench);
        auto* list = bench.reveal<QTreeWidget>("items");
        QTest::keyClick(list, Qt::Key_Return);
        QCOMPARE(opened.last().first().value<Uuid>().toString(), maren + ".Item.lamplighterPole0");

        QTest::keyClick(list, Qt::Key_Down, Qt::AltModifier);
        names.move(0, 1);
        QCOMPARE(itemNames(bench), names);
        QCOMPARE(list->currentItem()->text(0), names[1]);
        bench.sheet().addAction("As the window has it", Qt::CTRL | Qt::Key_D);
        QTest::keyClick(list, Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(list->topLevelItemCount(), names.size() + 1);
        QTest::keyClick(list, Qt::Key_Delete);
        QCOMPARE(itemNames(bench), names);
    }

    void embeddedDocumentsAreCreatedAndDroppedIn()
    {
        SheetBench bench;
        bench.open(maren);
        auto* list = bench.reveal<ui::EmbeddedTree>("items");
        QTimer::singleShot(0, [] { SheetBench::answer("Spoon"); });
        bench.click("add:items");
        QCOMPARE(itemNames(bench).last(), "Spoon");

        const auto drop = [](QWidget* target, const QString& uuid, QPoint at = {5, 5}) {
            const std::unique_ptr<QMimeData> mime(ui::documentsToMime({Uuid::parse(uuid)}));
            QDragEnterEvent enter(at, Qt::CopyAction, mime.get(), Qt::LeftButton, {});
            QApplication::sendEvent(target, &enter);
            QDropEvent release(at, Qt::CopyAction, mime.get(), Qt::LeftButton, {});
            return enter.isAccepted() && QApplication::sendEvent(target, &release);
        };
        const qsizetype count = itemNames(bench).size();
        QVERIFY(!drop(list->viewport(), "Actor.pipFarthing00000"));
        QVERIFY(drop(list->viewport(), "Item.sunsSpareKey0000"));
        QVERIFY(drop(&bench.sheet(), "Item.sunsSpareKey0000"));
        QCOMPARE(list->rows().size(), count + 2);
        const QPoint first = list->visualItemRect(list->rows().first()).center();
        QVERIFY(drop(list->viewport(), maren + ".Item." + bench.stored("items").items()[count - 1]["_id"].toString(),
                     first));
        QCOMPARE(itemNames(bench).first(), "Spoon");
    }

    void itTellsWhenItsDocumentGoesAndWorksWhenItIsBack()
    {
        SheetBench bench;
        bench.open(maren + ".Item.lamplighterPole0");
        const QSignalSpy gone(&bench.sheet(), &ui::Sheet::documentGone);
        VERIFY_OK(deleteDocuments(bench.world(), {Uuid::parse(maren)}));
        QCOMPARE(gone.size(), 1);
        VERIFY_OK(bench.world().undo());
        bench.enter("system.range", "3");
        QCOMPARE(bench.stored("system.range"), Json(3));
    }

    void realDocumentsWithoutAModelAreShownAndLeftAlone()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        SheetBench bench;
        const QString sources = realData("dnd5e") + "/packs/_source/";
        const QStringList files{sources + "monsters/humanoid/goblin.yml", sources + "spells/3rd-level/fireball.yml"};
        for (const QString& file : files)
            QCOMPARE(importFiles(bench.world(), {file}, {QFileInfo(file).baseName()}).orThrow().created, 1);
        const QSignalSpy changes(&bench.world(), &World::changed);
        for (const Entry& entry : bench.world().list({.pack = "world.goblin"}).orThrow() +
                                      bench.world().list({.pack = "world.fireball"}).orThrow()) {
            bench.open(entry.uuid.toString());
            visitAllTabs(bench);
        }
        QCOMPARE(bench.sheet().title(), "Fireball");
        QCOMPARE(changes.size(), 0);
    }
};

SHEETSMITH_TEST(SheetTest)

} // namespace sheetsmith::test

#include "sheet_test.moc"
