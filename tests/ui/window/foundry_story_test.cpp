#include "model/world/commands.h"
#include "tests/support/foundry_data.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// From Foundry's data folder into a world, and back.
class FoundryStoryTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;

    QString pack() const { return m_app->path("Foundry/Data/systems/tiny/packs/things.db"); }
    QAbstractItemView* installed() const { return m_app->find<QAbstractItemView>("foundryPackages"); }

    void openTiny() const
    {
        QTRY_VERIFY(installed()->isVisible());
        clickRow(installed(), "Tiny: A/Game");
        QVERIFY(m_app->window().world());
    }

    void rename(const QString& id, const QString& name) const
    {
        const Uuid uuid("tiny.things", "Item", id.leftJustified(16, '0'));
        VERIFY_OK(updateDocument(m_app->world(), uuid, Json::object({{"name", name}})));
    }

    /// The rows of the first pack, as "name: change".
    static QStringList previewed(QWidget* dialog)
    {
        const QTreeWidgetItem* first = dialog->findChild<QTreeWidget*>("changes")->topLevelItem(0);
        QStringList rows{first->text(0) + ": " + first->text(1)};
        for (int row = 0; row < first->childCount(); ++row)
            rows.append(first->child(row)->text(0) + ": " + first->child(row)->text(1));
        return rows;
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        makeFoundryData(m_app->path("Foundry"));
        m_app->restart();
    }

    void cleanup() { m_app.reset(); }

    void aClickImportsAndTheNextOpens()
    {
        QTRY_COMPARE(rowTexts(installed()->model()), QStringList({"Tiny: A/Game", "Art", "broken"}));
        openTiny();
        QCOMPARE(m_app->world().path(), m_app->path("worlds/Tiny A Game.sheetsmith"));
        QCOMPARE(m_app->world().asset("uploads/my%20lamp.svg"), "lamp");
        rename("Rope", "Cord");
        m_app->chooseFromMenu({"fileMenu", "closeWorld"});
        openTiny();
        QCOMPARE(m_app->world().list().orThrow().first().name, "Cord");
    }

    void chosenFoldersAreRemembered()
    {
        putFile(m_app->path("Elsewhere/Data/worlds/home/world.json"), writeJson(json("{'id':'home','title':'Home'}")));
        putFile(m_app->path("Program/resources/app/public/icons/svg/bag.svg"), "bag");
        QString message;
        m_app->dialogs.expectFileDialog(m_app->path("Program"));
        m_app->dialogs.expectMessage(&message);
        m_app->click("chooseFoundryData");
        VERIFY_CONTAINS(message, "not Foundry’s data folder");
        m_app->dialogs.expectFileDialog(m_app->path("Elsewhere"));
        m_app->click("chooseFoundryData");
        m_app->restart();
        QTRY_COMPARE(rowTexts(installed()->model()), QStringList{"Home"});

        if (!m_app->find("findIcons")->isVisible())
            QSKIP("Foundry is installed here, so nobody is asked for its icons.");
        m_app->dialogs.expectFileDialog(m_app->path("Program"));
        m_app->click("findIcons");
        m_app->dialogs.expect("reportDialog", [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        clickRow(installed(), "Home");
        QCOMPARE(m_app->world().asset("icons/svg/bag.svg"), "bag");
    }

    void aFailedFirstImportLeavesNoWorld()
    {
        QTRY_VERIFY(installed()->isVisible());
        QString message;
        m_app->dialogs.expectMessage(&message);
        clickRow(installed(), "broken");
        VERIFY_CONTAINS(message, "module.json");
        QVERIFY(!m_app->window().world());
        QCOMPARE(QDir(m_app->path("worlds")).entryList(QDir::Files), QStringList());
        QVERIFY(!m_app->find("recentWorlds")->isVisible());
    }

    void writingBackShowsConflictsFirst_data()
    {
        QTest::addColumn<QString>("choice");
        QTest::addColumn<QString>("name");
        QTest::newRow("keep") << "keepTheirs" << "Their Rope";
        QTest::newRow("overwrite") << "overwrite" << "Our Rope";
    }

    void writingBackShowsConflictsFirst()
    {
        QFETCH(QString, choice);
        QFETCH(QString, name);
        openTiny();
        QString message;
        m_app->dialogs.expectMessage(&message);
        m_app->chooseFromMenu({"fileMenu", "writeBack"});
        VERIFY_CONTAINS(message, "nothing to write back");

        rename("Rope", "Our Rope");
        rename("Lamp", "Lantern");
        const QByteArray theirs = fileContent(pack()).replace("\"Rope\"", "\"Their Rope\"");
        putFile(pack(), theirs);
        m_app->dialogs.expect("changesDialog", [](QWidget* dialog) {
            QCOMPARE(previewed(dialog),
                     QStringList({"Things: 2 to change", "Our Rope: Change (conflict)", "Lantern: Change"}));
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->chooseFromMenu({"fileMenu", "writeBack"});
        QCOMPARE(fileContent(pack()), theirs);

        m_app->dialogs.expect("changesDialog", [&](QWidget* dialog) {
            QTest::mouseClick(dialog->findChild<QRadioButton*>(choice), Qt::LeftButton, {}, {8, 8});
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->dialogs.expectMessage(&message);
        m_app->chooseFromMenu({"fileMenu", "writeBack"});
        VERIFY_CONTAINS(fileContent(pack()), name);
        VERIFY_CONTAINS(fileContent(pack()), "Lantern");
        QCOMPARE(fileContent(message.section('\n', -1) + "/things.db"), theirs);
    }

    void aChangeDuringThePreviewIsAskedAbout()
    {
        openTiny();
        rename("Rope", "Our Rope");
        const QByteArray theirs = fileContent(pack()).replace("\"Rope\"", "\"Their Rope\"");
        m_app->dialogs.expect("changesDialog", [&](QWidget* dialog) {
            putFile(pack(), theirs);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->dialogs.expect("changesDialog", [](QWidget* dialog) {
            QCOMPARE(previewed(dialog).last(), "Our Rope: Change (conflict)");
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->chooseFromMenu({"fileMenu", "writeBack"});
        QCOMPARE(fileContent(pack()), theirs);
    }

    void thePreviewNamesWhatHasNowhereToGo()
    {
        openTiny();
        rename("Rope", "Cord");
        VERIFY_OK(createDocument(m_app->world(), "Item", "thing", json("{'name':'Pearl'}"), {}));
        m_app->dialogs.expect("changesDialog", [](QWidget* dialog) {
            const QString notices = dialog->findChild<QLabel*>("notices")->text();
            QTest::keyClick(dialog, Qt::Key_Escape);
            VERIFY_CONTAINS(notices, "Items: not imported");
        });
        m_app->chooseFromMenu({"fileMenu", "writeBack"});
        QVERIFY(m_app->dialogs.allAnswered());
    }

    void onlyAnExportOverDataIsPreviewed()
    {
        openTiny();
        const auto answer = [&](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("folder"), m_app->path("out"));
            QTest::keyClicks(dialog->findChild<QComboBox*>("format"), "L");
            QTest::keyClick(dialog, Qt::Key_Return);
        };
        m_app->dialogs.expect("exportDialog", answer);
        m_app->chooseFromMenu({"fileMenu", "export"});
        QVERIFY(QFileInfo::exists(m_app->path("out/things/CURRENT")));

        rename("Rope", "Cord");
        QString message;
        m_app->dialogs.expect("exportDialog", answer);
        m_app->dialogs.expect("changesDialog", [](QWidget* dialog) {
            QCOMPARE(previewed(dialog), QStringList({"Things: 1 to change", "Cord: Change"}));
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->dialogs.expectMessage(&message);
        m_app->chooseFromMenu({"fileMenu", "export"});
        VERIFY_CONTAINS(message, "Written: 1");
    }

    void aModuleIsInstalledIntoFoundry()
    {
        openTiny();
        m_app->dialogs.expect("moduleDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("title"), "Art");
            QTest::keyClick(dialog, Qt::Key_Return);
            VERIFY_CONTAINS(dialog->findChild<QLabel*>("message")->text(), "not an earlier export");
            typeInto(dialog->findChild<QLineEdit*>("title"), "Café & Things");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->chooseFromMenu({"fileMenu", "exportModule"});
        VERIFY_CONTAINS(m_app->status(), "cafe-things");
        m_app->chooseFromMenu({"fileMenu", "closeWorld"});
        QTRY_VERIFY(rowNamed(installed(), "Café & Things").isValid());
    }
};

SHEETSMITH_TEST(FoundryStoryTest)
#include "foundry_story_test.moc"
