#include "model/store/database.h"
#include "model/world/backups.h"
#include "model/world/commands.h"
#include "tests/support/disk_trouble.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/table/table_pane.h"

#include <QtWidgets>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// The window on a failing disk, on a damaged world, and beside another program.
class NothingLostTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    QString m_path;
    const Uuid m_maren = Uuid::parse("Actor.marenTallow00000");
    const QString m_health = "system.hp.value";
    const QString m_story = "system.biography";

    Json stored(const QString& path) const
    {
        return World::open(m_path).orThrow()->source(m_maren).orThrow().at(parsePath(path));
    }

    void storeElsewhere(const QString& path, const Json& value) const
    {
        VERIFY_OK(editDocument(*World::open(m_path).orThrow(), m_maren, {Edit::set(parsePath(path), value)}));
    }

    QWidget* shown(const QString& name) const
    {
        const QList<QWidget*> all = m_app->window().findChildren<QWidget*>(name);
        const auto found = std::find_if(all.begin(), all.end(), [](const QWidget* each) { return each->isVisible(); });
        return found == all.end() ? nullptr : *found;
    }

    QString words(const QString& name) const
    {
        return shown(name) ? shown(name)->property("text").toString() : QString();
    }

    void click(const QString& name) const
    {
        QTRY_VERIFY(shown(name));
        QTest::mouseClick(shown(name), Qt::LeftButton);
    }

    static void commit(QWidget* input) { QTest::keyClick(input, Qt::Key_Return, Qt::ControlModifier); }

    static QString textIn(const QWidget* input)
    {
        return input->property(input->inherits("QLineEdit") ? "text" : "plainText").toString();
    }

    /// The input of the kind that the test's row names, and the path that it edits.
    std::pair<QWidget*, QString> input() const
    {
        QFETCH(QString, kind);
        if (kind != u"cell") {
            const QString path = kind == u"line" ? QString("name") : m_story;
            m_app->sheet()->revealField(parsePath(path));
            return {QTest::qWaitFor([&] { return shown(path) != nullptr; }) ? shown(path) : nullptr, path};
        }
        m_app->press(Qt::CTRL | Qt::Key_T);
        auto* pane = m_app->find<ui::TablePane>("tablePane");
        ui::GridView* grid = pane->view();
        if (!QTest::qWaitFor([&] { return !pane->isReading() && rowNamed(grid, "Maren Tallow").isValid(); }, 30000))
            return {};
        clickRow(grid, "Maren Tallow");
        grid->setFocus();
        QTest::keyClick(grid, Qt::Key_X);
        return {shown("cellEditor") ? shown("cellEditor")->findChild<QLineEdit*>() : nullptr, "name"};
    }

    static void addInputs()
    {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"line", "rich text", "cell"})
            QTest::newRow(kind) << kind;
    }

    void closeWorld() const { m_app->find<QAction>("closeWorld")->trigger(); }

    void expectRecovery(QString* told) const
    {
        m_app->dialogs.expect("recoveryDialog", [](QWidget* box) {
            QTest::mouseClick(box->findChild<QWidget*>("recover"), Qt::LeftButton);
        });
        m_app->dialogs.expectMessage(told);
    }

private slots:
    void initTestCase() { obeyPermissions(); }

    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        m_path = m_app->world().path();
        storeElsewhere(m_story, "<p>old</p>");
        m_app->world().refresh();
        m_app->searchAndOpen("Maren Tallow");
    }

    void cleanup() { m_app.reset(); }

    void typingOutlastsAFullDisk_data() { addInputs(); }
    void typingOutlastsAFullDisk()
    {
        const auto [field, path] = input();
        QVERIFY(field);
        const Json before = stored(path);
        std::optional<FileSizeLimit> limit(std::in_place, 1);
        typeInto(field, "Precious");
        commit(field);
        VERIFY_CONTAINS(words("remarkWords"), "full");
        QTRY_VERIFY(words("troubleText").contains("full"));
        m_app->dialogs.expect("QMessageBox", [](QWidget* box) { QTest::keyClick(box, Qt::Key_Escape); });
        QVERIFY(!m_app->window().close());
        limit.reset();
        QCOMPARE(textIn(field), "Precious");
        QCOMPARE(stored(path), before);
        click("troubleButton");
        VERIFY_CONTAINS(stored(path).toString(), "Precious");
        QTRY_VERIFY(!shown("troubleBanner"));
    }

    void closingWarnsOfTypingThatTheFilterHides()
    {
        const FileSizeLimit limit(1);
        typeInto(m_app->field(m_health), "3");
        QVERIFY(m_app->field("system.level"));
        m_app->dialogs.expect("QMessageBox", [](QWidget* box) { QTest::keyClick(box, Qt::Key_Escape); });
        QVERIFY(!m_app->window().close());
        QTRY_COMPARE(words(m_health), "3");
    }

    void aReadOnlyWorldOpensAndSaysSo()
    {
        SKIP_UNLESS_PERMISSIONS_HOLD();
        closeWorld();
        std::optional<ReadOnly> readOnly(std::in_place, m_path);
        QVERIFY(m_app->window().openWorld(m_path));
        VERIFY_CONTAINS(words("troubleText"), "read-only");
        QWidget* field = m_app->field(m_health);
        typeInto(field, "3");
        commit(field);
        VERIFY_CONTAINS(words("remarkWords"), "read-only");
        QCOMPARE(textIn(field), "3");
        readOnly.reset();
        storeElsewhere("system.level", 5);
        click("troubleButton");
        QCOMPARE(stored(m_health), Json(3));
        QCOMPARE(stored("system.level"), Json(5));
    }

    void backupsAreMadeListedAndRestored()
    {
        m_app->find<QTimer>("backupTimer")->start(0);
        QTRY_COMPARE_WITH_TIMEOUT(backupsOf(m_path).size(), 1, 30000);
        storeElsewhere(m_health, 3);
        m_app->dialogs.expect("backupsDialog", [this](QWidget* dialog) {
            auto* list = dialog->findChild<QTreeWidget*>("backups");
            QTest::mouseClick(dialog->findChild<QWidget*>("backUpNow"), Qt::LeftButton);
            QCOMPARE(rowTexts(list->model(), {}, 1), (QStringList{"On request", "While you worked"}));
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualItemRect(list->topLevelItem(1)).center());
            m_app->dialogs.expect("QMessageBox",
                                  [](QWidget* box) { QTest::keyClick(box, Qt::Key_R, Qt::AltModifier); });
            QTest::mouseClick(dialog->findChild<QWidget*>("restore"), Qt::LeftButton);
            dialog->close();
        });
        m_app->chooseFromMenu({"fileMenu", "showBackups"});
        QCOMPARE(textIn(m_app->field(m_health)), "17");
    }

    void damageOnOpeningOffersABackup()
    {
        VERIFY_OK(backUpIfDue(m_path));
        closeWorld();
        damageFile(m_path, 0, 100);
        QString told;
        expectRecovery(&told);
        QVERIFY(m_app->window().openWorld(m_path));
        QVERIFY(QFile::exists(told.section('\n', -1)));
        QCOMPARE(stored(m_health), Json(17));
    }

    void damageInUseOffersABackup()
    {
        VERIFY_OK(backUpIfDue(m_path));
        closeWorld();
        QVERIFY(damageText(m_path, "\"name\":\"Maren Tallow\""));
        QVERIFY(m_app->window().openWorld(m_path));
        QTRY_VERIFY(words("troubleText").contains("damaged"));
        QString told;
        expectRecovery(&told);
        click("troubleButton");
        QVERIFY(QFile::exists(told.section('\n', -1)));
        VERIFY_OK(m_app->world().source(m_maren));
        QVERIFY(!shown("troubleBanner"));
    }

    void editsToDifferentFieldsBothSurvive_data() { addInputs(); }
    void editsToDifferentFieldsBothSurvive()
    {
        const auto [field, path] = input();
        QVERIFY(field);
        typeInto(field, "Mine");
        storeElsewhere(m_health, 3);
        commit(field);
        VERIFY_CONTAINS(stored(path).toString(), "Mine");
        QCOMPARE(stored(m_health), Json(3));
    }

    void aClashShowsBothValues_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("button");
        QTest::addColumn<QString>("result");
        QTest::newRow("line, mine") << "line" << "keepMine" << "Mine";
        QTest::newRow("line, theirs") << "line" << "takeTheirs" << "Theirs";
        QTest::newRow("cell, mine") << "cell" << "keepMine" << "Mine";
        QTest::newRow("rich text, mine") << "rich text" << "keepMine" << "<p>Mine</p>";
        QTest::newRow("rich text, theirs") << "rich text" << "takeTheirs" << "<p>Theirs</p>";
        QTest::newRow("rich text, both") << "rich text" << "keepBoth" << "<p>Mine Theirs</p>";
    }

    void aClashShowsBothValues()
    {
        QFETCH(QString, button);
        QFETCH(QString, result);
        const auto [field, path] = input();
        QVERIFY(field);
        const Json theirs = path == m_story ? "<p>Theirs</p>" : "Theirs";
        typeInto(field, "Mine");
        storeElsewhere(path, theirs);
        commit(field);
        QTRY_COMPARE(words("clashMine"), "Mine");
        QCOMPARE(words("clashTheirs"), "Theirs");
        QCOMPARE(stored(path), theirs);
        click(button);
        QCOMPARE(stored(path), Json(result));
        QCOMPARE(textIn(field), result.remove("<p>").remove("</p>"));
        QVERIFY(!shown("clashCard"));
    }

    void aChoiceHoldsOnlyAgainstTheValueThatWasShown()
    {
        QWidget* field = m_app->field(m_health);
        typeInto(field, "3");
        storeElsewhere(m_health, 4);
        commit(field);
        QTRY_COMPARE(words("clashTheirs"), "4");
        storeElsewhere(m_health, 5);
        click("keepMine");
        QCOMPARE(words("clashTheirs"), "5");
        m_app->dialogs.expect("QMessageBox", [](QWidget* box) { QTest::keyClick(box, Qt::Key_Escape); });
        QVERIFY(!m_app->window().close());
        QCOMPARE(stored(m_health), Json(5));
    }

    void aChoiceFromAListClashesToo()
    {
        auto* box = qobject_cast<QComboBox*>(m_app->field("system.calling"));
        QVERIFY(box);
        const Json before = stored("system.calling");
        QTest::keyClick(box, Qt::Key_End);
        const Json last = stored("system.calling");
        QVERIFY(last != before);
        storeElsewhere("system.calling", before);
        QTest::keyClick(box, Qt::Key_Up);
        QCOMPARE(stored("system.calling"), before);
        VERIFY_CONTAINS(m_app->status(), "changed elsewhere");
    }

    void typingWaitsForAnotherProgramsLongWrite_data() { addInputs(); }
    void typingWaitsForAnotherProgramsLongWrite()
    {
        const auto [field, path] = input();
        QVERIFY(field);
        {
            Database other(m_path, Database::Mode::Open);
            const Transaction writing(other, Transaction::Kind::Write);
            typeInto(field, "Patient");
            commit(field);
            VERIFY_CONTAINS(words("remarkWords"), "Another program is writing");
        }
        const QString wanted = path;
        QTRY_VERIFY(stored(wanted).toString().contains("Patient"));
    }
};

SHEETSMITH_TEST(NothingLostTest)
#include "nothing_lost_test.moc"
