#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/bulk/bulk_driver.h"

#include <QLabel>
#include <QLineEdit>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// The sheet of several documents, and Find and Replace, on a folder of three weapons in the sample world.
class BulkWindowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    QList<Uuid> m_weapons;

    /// Of all three, with ' for ".
    QString stored(const QString& path) const
    {
        Json values = Json::array();
        for (const Uuid& uuid : m_weapons)
            values.append(m_app->world().source(uuid).valueOr({}).at(parsePath(path)));
        return QString::fromUtf8(writeJson(values)).replace(u'"', u'\'');
    }

    void selectAxeAndBow() const
    {
        m_app->activate();
        m_app->list()->setFocus();
        clickRow(m_app->list(), "Axe");
        clickRow(m_app->list(), "Bow", Qt::ControlModifier);
        QTRY_VERIFY(m_app->tabs().contains("2 documents"));
    }

    static void previewReplacing(QWidget* dialog, const QString& find, const QString& replacement)
    {
        typeInto(dialog->findChild<QWidget*>("find"), find);
        typeInto(dialog->findChild<QWidget*>("replacement"), replacement);
        QTest::keyClick(dialog->findChild<QWidget*>("replacement"), Qt::Key_Return);
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        World& world = m_app->world();
        const QString folder = createDocument(world, "Folder", "Item", json("{'name':'Armory'}"))->created.first().id();
        m_weapons.clear();
        for (const char* data :
             {"{'name':'Axe','system':{'range':20,'weight':3,'ability':'grit','traits':['quick'],"
              "'description':'<p><strong>A strong</strong> arm</p>'}}",
              "{'name':'Bow','system':{'range':45,'weight':3,'ability':'wits','traits':['quiet'],'description':''}}",
              "{'name':'Strong Club','system':{'range':5,'weight':1,'ability':'grit','traits':[],'description':''}}"})
            m_weapons.append(createDocument(world, "Item", "weapon", json(data), {{}, folder})->created.first());
        QTRY_VERIFY(rowNamed(m_app->library(), "Armory").isValid());
        clickRow(m_app->library(), "Armory");
    }

    void cleanup() { m_app.reset(); }

    void marksDifferencesAndSetsForAllInOneStep()
    {
        selectAxeAndBow();
        auto* weight = qobject_cast<QLineEdit*>(m_app->field("system.weight"));
        QVERIFY(weight);
        QCOMPARE(weight->text(), "3");
        auto* ability = qobject_cast<QComboBox*>(m_app->field("system.ability"));
        QVERIFY(ability);
        QCOMPARE(ability->currentIndex(), -1);
        QTest::keyClicks(ability, "Glow");
        auto* range = qobject_cast<QLineEdit*>(m_app->field("system.range"));
        QVERIFY(range);
        QCOMPARE(range->placeholderText(), "varies");
        typeInto(range, "7");
        QCOMPARE(stored("system.range"), "[20,45,5]");

        QCOMPARE(previewAndApplyInBulk(*m_app).size(), 4);
        QCOMPARE(stored("system.range"), "[7,7,5]");
        QCOMPARE(stored("system.ability"), "['glow','glow','grit']");
        m_app->press(QKeySequence::Undo);
        QCOMPARE(stored("system.range"), "[20,45,5]");
        QCOMPARE(stored("system.ability"), "['grit','wits','grit']");
    }

    void calculatesAndChangesSets()
    {
        selectAxeAndBow();
        calculateInBulk(*m_app, "system.range", "Multiply", "1.5");
        QCOMPARE(m_app->find("foundFields")->findChild<QAbstractButton*>("calculate:system.range")->text(), "× 1.5");
        QCOMPARE(previewAndApplyInBulk(*m_app), QStringList({"Axe: 20 > 30", "Bow: 45 > 68"}));
        calculateInBulk(*m_app, "system.traits", "Add", "Hooked");
        calculateInBulk(*m_app, "system.traits", "Remove", "Quick");
        previewAndApplyInBulk(*m_app);
        QCOMPARE(stored("system.traits"), "[['hooked'],['quiet','hooked'],[]]");
        m_app->find("bulkFilter")->setFocus();
        m_app->press(QKeySequence::Undo);
        QCOMPARE(stored("system.traits"), "[['quick'],['quiet'],[]]");
    }

    void keepsChangesThatAreNotAppliedUntilTheUserDropsThem()
    {
        selectAxeAndBow();
        calculateInBulk(*m_app, "system.range", "Add", "1");
        clickRow(m_app->list(), "Strong Club");
        QVERIFY(m_app->sheet());
        QVERIFY(m_app->tabs().contains("2 documents"));

        QString question;
        m_app->dialogs.expectMessage(&question);
        QVERIFY(!m_app->window().close());
        VERIFY_CONTAINS(question, "not applied");

        selectAxeAndBow();
        QTRY_VERIFY(m_app->find("bulkSheet")->isVisible());
        const QString lastStep = m_app->world().undoLabel();
        m_app->press(QKeySequence::Undo);
        QCOMPARE(m_app->world().undoLabel(), lastStep);
        clickRow(m_app->list(), "Strong Club");
        QVERIFY(!m_app->tabs().contains("2 documents"));
        QCOMPARE(stored("system.range"), "[20,45,5]");
    }

    void replacesTextButNoMarkupAfterAPreview()
    {
        m_app->dialogs.expect("replaceDialog", [this](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QWidget*>("reach"), "Armory");
            previewReplacing(dialog, "strong", "stout");
            QCOMPARE(previewedChanges(dialog).size(), 2);
            // Neither a second Enter nor a preview of other words writes anything.
            QTest::keyClick(dialog->findChild<QWidget*>("replacement"), Qt::Key_Return);
            typeInto(dialog->findChild<QWidget*>("replacement"), "mighty");
            clickDialogAction(dialog);
            QCOMPARE(stored("name"), "['Axe','Bow','Strong Club']");
            previewReplacing(dialog, "strong", "mighty");
            clickDialogAction(dialog);
        });
        m_app->chooseFromMenu({"editMenu", "replace"});
        QCOMPARE(stored("name"), "['Axe','Bow','mighty Club']");
        QCOMPARE(stored("system.description"), "['<p><strong>A mighty</strong> arm</p>','','']");
        m_app->press(QKeySequence::Undo);
        QCOMPARE(stored("name"), "['Axe','Bow','Strong Club']");
        VERIFY_CONTAINS(stored("system.description"), "A strong");
    }
};

SHEETSMITH_TEST(BulkWindowTest)
#include "bulk_window_test.moc"
