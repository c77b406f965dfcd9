#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// A game master of the sample world takes on a player.
class UsersStoryTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    const Uuid m_pip{"", "Actor", "pipFarthing00000"};

    static void fillIn(QWidget* dialog, const QList<std::pair<QString, QString>>& lines)
    {
        for (const auto& [name, text] : lines)
            typeInto(dialog->findChild<QLineEdit*>(name), text);
        QTest::keyClick(dialog, Qt::Key_Return);
    }
    static QString messageOf(const QWidget* dialog) { return dialog->findChild<QLabel*>("message")->text(); }
    QString addPat() const
    {
        return createDocument(m_app->world(), "users", {}, json("{'email':'pat','password':'lamp'}"))
            ->created.first()
            .id();
    }
    bool findsField(const QString& path) const
    {
        typeInto(m_app->sheet()->findChild<QLineEdit*>("fieldFilter"), path);
        return m_app->sheet()->findChild<QWidget*>(path) != nullptr;
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
    }
    void cleanup() { m_app.reset(); }

    void managesUsersAndAsksForALogin()
    {
        m_app->dialogs.expect("usersDialog", [](QWidget* dialog) {
            QTest::keyClick(dialog->findChild<QComboBox*>("role:gamemaster"), Qt::Key_Down);
            QTRY_VERIFY(messageOf(dialog).contains("last game master"));
            QCOMPARE(dialog->findChild<QComboBox*>("role:gamemaster")->currentText(), "Game master");
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->chooseFromMenu({"usersMenu", "users"});
        m_app->dialogs.expect("userForm", [](QWidget* dialog) {
            fillIn(dialog, {{"password", "moth"}, {"again", "math"}});
            VERIFY_CONTAINS(messageOf(dialog), "differ");
            fillIn(dialog, {{"again", "moth"}});
        });
        m_app->chooseFromMenu({"usersMenu", "changePassword"});
        QTRY_VERIFY(m_app->world().needsLogin());

        m_app->dialogs.expect("loginDialog", [](QWidget* dialog) {
            fillIn(dialog, {{"name", "gamemaster"}, {"password", "math"}});
            VERIFY_CONTAINS(messageOf(dialog), "wrong");
            fillIn(dialog, {{"password", "moth"}});
        });
        m_app->restart();
        QCOMPARE(m_app->find<QToolButton>("currentUser")->text(), "gamemaster (Game master)");
        m_app->searchAndOpen("Mister Soot");
        QVERIFY(m_app->tabs().contains("Mister Soot"));
        m_app->chooseFromMenu({"usersMenu", "logOut"});
        QCOMPARE(m_app->find<QToolButton>("currentUser")->text(), "Not logged in");
        QVERIFY(!m_app->tabs().contains("Mister Soot") && !m_app->listed().contains("Mister Soot"));
    }

    void letsAnOwnerChangeAllButTheLevel()
    {
        const QString pat = addPat();
        m_app->searchAndOpen("Pip Farthing");
        m_app->dialogs.expect("ownershipDialog", [pat](QWidget* dialog) {
            QTest::keyClick(dialog->findChild<QComboBox*>("level:" + pat), Qt::Key_End);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->chooseFromMenu({"documentMenu", "ownership"});
        QCOMPARE((*m_app->world().source(m_pip))["ownership"], Json::object({{"default", 2}, {pat, 3}}));

        m_app->dialogs.expect("loginDialog",
                              [](QWidget* dialog) { fillIn(dialog, {{"name", "pat"}, {"password", "lamp"}}); });
        m_app->chooseFromMenu({"usersMenu", "switchUser"});
        m_app->searchAndOpen("Pip Farthing");
        QVERIFY(qobject_cast<QLineEdit*>(m_app->field("system.level"))->isReadOnly());
        QWidget* pennies = m_app->field("system.pennies");
        typeInto(pennies, "77");
        QTest::keyClick(pennies, Qt::Key_Return);
        QCOMPARE(m_app->world().source(m_pip)->at({"system", "pennies"}), Json(77));
        for (const char* name : {"users", "packages", "writeBack", "viewAs", "ownership", "changeType", "createFolder"})
            QVERIFY2(!m_app->find<QAction>(name)->isEnabled(), name);
    }

    void viewsAsAPlayerAndExportsWhatTheySee()
    {
        addPat();
        m_app->searchAndOpen("Snuffer");
        QVERIFY(findsField("system.bribe"));
        m_app->chooseFromMenu({"usersMenu", "viewAs", "pat"});
        QVERIFY(m_app->find("viewAsBanner")->isVisible());
        m_app->searchAndOpen("Snuffer");
        QVERIFY(!findsField("system.bribe"));
        QVERIFY(qobject_cast<QLineEdit*>(m_app->field("system.threat"))->isReadOnly());

        const QString copy = m_app->path("safe.sheetsmith");
        m_app->dialogs.expect("safeCopyDialog", [copy](QWidget* dialog) { fillIn(dialog, {{"path", copy}}); });
        m_app->click("exportSafeCopyButton");
        QTRY_VERIFY(m_app->status().contains("safe.sheetsmith"));
        QVERIFY(fileContent(copy).contains("Snuffer") && !fileContent(copy).contains("A taller hat"));

        m_app->click("stopViewingButton");
        QVERIFY(!m_app->find("viewAsBanner")->isVisible());
        m_app->searchAndOpen("Snuffer");
        QVERIFY(findsField("system.bribe"));
    }
};

SHEETSMITH_TEST(UsersStoryTest)
#include "users_story_test.moc"
