#include "model/package/catalog.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/designer/script_page.h"
#include "ui/designer/sheet_layout_page.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTextBlock>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

class DesignerPagesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<ScratchWorld> m_world;
    std::unique_ptr<DesignSession> m_session;
    std::unique_ptr<QWidget> m_page;

    template <typename Page>
    Page* showPage()
    {
        auto* page = new Page(*m_session);
        m_page.reset(page);
        page->setModelFile("models/Actor.hero.json");
        page->resize(600, 600);
        page->show();
        page->activateWindow();
        static_cast<void>(QTest::qWaitForWindowActive(page));
        return page;
    }

    template <typename Widget = QWidget>
    Widget* find(const QString& name) const
    {
        return m_page->findChild<Widget*>(name);
    }
    Json sheet() const { return m_session->draft().json("sheets/Actor.hero.json"); }
    QString script() const { return QString::fromUtf8(m_session->draft().package.files["scripts/Actor.hero.js"]); }

    /// Into the editor that a row has open.
    static void enter(const QString& text)
    {
        auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        QVERIFY(line);
        typeInto(line, text);
        QTest::keyClick(line, Qt::Key_Return);
        QTest::qWait(1);
        QCoreApplication::processEvents();
    }

private slots:
    void init()
    {
        m_world = std::make_unique<ScratchWorld>();
        m_session = DesignSession::open(**m_world, "tiny").orThrow();
    }

    void cleanup()
    {
        m_page.reset();
        m_session.reset();
        m_world.reset();
    }

    void keysArrangeTabsAndFields()
    {
        showPage<ui::SheetLayoutPage>();
        auto* tree = find<QTreeWidget>("sheetLayout");
        for (const QString name : {"Body & Soul", "Tale"}) {
            tree->setFocus();
            QTest::keyClick(tree, Qt::Key_Insert);
            enter(name);
        }
        QCOMPARE(m_session->draft().json("lang/en.json"),
                 json("{'TINY':{'SHEETS':{'Tabs':{'BodySoul':'Body & Soul','Tale':'Tale'}}}}"));
        QTest::keyClick(tree, Qt::Key_Up, Qt::ControlModifier);
        clickRow(tree, "Placed automatically");
        QTest::keyClick(tree, Qt::Key_Down);
        QTest::keyClick(tree, Qt::Key_Up, Qt::ControlModifier);
        clickRow(tree, "Story");
        QTest::keyClick(tree, Qt::Key_Down, Qt::ControlModifier);
        clickRow(tree, "Size");
        QTest::keyClick(tree, Qt::Key_Down, Qt::ControlModifier);
        const Json arranged = json("{'tabs':[{'label':'TINY.SHEETS.Tabs.Tale','fields':[]},{'label':"
                                   "'TINY.SHEETS.Tabs.BodySoul','fields':['hp']}],'hidden':['story'],"
                                   "'order':['calling','size']}");
        QCOMPARE(sheet(), arranged);
        QCOMPARE(rowTexts(tree->model(), rowNamed(tree, "Placed automatically")), (QStringList{"Calling", "Size"}));

        clickRow(tree, "Body & Soul");
        QTest::keyClick(tree, Qt::Key_Delete);
        QCOMPARE(rowTexts(tree->model(), rowNamed(tree, "Placed automatically"), 1).value(2), "hp");
        QCOMPARE(m_session->draft().text("en", "TINY.SHEETS.Tabs.BodySoul"), QString());
        VERIFY_OK(m_session->undo());
        QCOMPARE(rowTexts(tree->model(), rowNamed(tree, "Body & Soul"), 1), QStringList{"hp"});
    }

    void choicesAreOfferedWithLabels()
    {
        auto* page = showPage<ui::SheetLayoutPage>();
        clickRow(find<QTreeWidget>("sheetLayout"), "Calling");
        find<QAction>("addChoice")->trigger();
        enter("bard");
        auto* choices = find<QTreeWidget>("offeredChoices");
        QTest::keyClick(choices, Qt::Key_Right);
        QTest::keyClick(choices, Qt::Key_F2);
        enter("Singer");
        const SchemaPtr schema = m_session->catalog()->declaredSchema("Actor", "hero");
        QCOMPARE(schema->choices(schema->nodeAt({"system", "calling"}, {})).value(0).label, "Singer");
        find<QAction>("addChoice")->trigger();
        enter("bard");
        VERIFY_CONTAINS(find<QLabel>("layoutRefusal")->text(), "offered already");

        VERIFY_OK(m_session->change("Add", [](DraftEditor& editor) { editor.addModel("Creature"); }));
        page->setModelFile("models/Creature.json");
        VERIFY_CONTAINS(find<QLabel>("layoutNotice")->text(), "Sheets belong to subtypes");
        QVERIFY(!choices->isVisible());
    }

    void typingIsIndentedAndBecomesOneStep()
    {
        auto* page = showPage<ui::ScriptPage>();
        QTest::mouseClick(find("addScript"), Qt::LeftButton);
        const QString fresh = script();
        auto* edit = find<QPlainTextEdit>("script");
        QTest::keyClicks(edit, "if (this.hp) {\rthis.a = 1;\r}");
        QTRY_VERIFY(script().contains("    if (this.hp) {\n        this.a = 1;\n    }\n}"));
        QVERIFY(!edit->document()->firstBlock().layout()->formats().isEmpty());
        m_page->findChild<QMenu*>()->actions().constLast()->trigger();
        page->setModelFile("models/Item.thing.json");
        VERIFY_CONTAINS(script(), "export function migrateData(source)");
        page->setModelFile("models/Actor.hero.json");
        VERIFY_OK(m_session->undo());
        QCOMPARE(edit->toPlainText(), fresh);
        QTest::mouseClick(find("removeScript"), Qt::LeftButton);
        QVERIFY(!m_session->hasChanges());
    }

    void errorsStandAtTheirLine_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("error");
        QTest::newRow("syntax") << "let = = 1;" << "Line 3: SyntaxError";
        QTest::newRow("thrown") << "throw new Error(this.calling);" << "bard";
        QTest::newRow("endless") << "for (;;) {}" << "Line 3";
    }

    void errorsStandAtTheirLine()
    {
        QFETCH(QString, code);
        QFETCH(QString, error);
        m_world->create("Actor", "hero", "{'name':'Ada','system':{'calling':'bard'}}");
        showPage<ui::ScriptPage>();
        QTest::mouseClick(find("addScript"), Qt::LeftButton);
        QTRY_COMPARE(find<QLabel>("scriptVerdict")->text(), "No errors. Tried on Ada.");
        auto* edit = find<QPlainTextEdit>("script");
        QTest::keyClicks(edit, code);
        const auto* errors = find<QListWidget>("scriptErrors");
        QTRY_VERIFY_WITH_TIMEOUT(errors->isVisible(), 30'000);
        VERIFY_CONTAINS(errors->item(0)->text(), error);
        QCOMPARE(edit->extraSelections().value(0).cursor.blockNumber(), 2);
    }
};

SHEETSMITH_TEST(DesignerPagesTest)
#include "designer_pages_test.moc"
