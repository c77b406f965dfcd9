#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// Small things that a game master does all the time, in the sample world.
class EverydayTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;

    Uuid create(const QString& kind, const QString& type, const QByteArray& data, const Place& place = {}) const
    {
        return createDocument(m_app->world(), kind, type, json(data), place).orThrow().created.first();
    }

    Json stored(const Uuid& uuid, const QString& path) const
    {
        return m_app->world().source(uuid).orThrow().at(parsePath(path));
    }

    void quickOpen(const Uuid& uuid) const
    {
        m_app->dialogs.expect("quickOpenDialog", [&](QWidget* dialog) {
            auto* line = dialog->findChild<QLineEdit*>();
            QTest::keyClicks(line, uuid.toString());
            QTest::keyClick(line, Qt::Key_Return);
        });
        m_app->press(Qt::CTRL | Qt::Key_K);
        QTRY_VERIFY(m_app->sheet() && m_app->sheet()->uuid() == uuid);
    }

    void enter(const QString& path, const QString& text) const
    {
        QWidget* line = m_app->field(path);
        QVERIFY2(line, qPrintable(path));
        typeInto(line, text);
        QTest::keyClick(line, Qt::Key_Return);
    }

    static QStringList sharedAccessKeys(const QList<QAction*>& actions)
    {
        QHash<QKeySequence, QString> taken;
        QStringList shared;
        for (const QAction* action : actions) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && taken.contains(key))
                shared.append(taken.value(key) + " and " + action->text());
            taken.insert(key, action->text());
            if (action->menu())
                shared += sharedAccessKeys(action->menu()->actions());
        }
        return shared;
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
    }

    void cleanup() { m_app.reset(); }

    void undoWorksFromTheFieldFilter()
    {
        const Uuid zither = create("Item", "gear", "{'name':'Zither'}");
        quickOpen(zither);
        VERIFY_OK(updateDocument(m_app->world(), zither, json("{'name':'Lute'}")));
        QVERIFY(m_app->field("system.price"));
        QCOMPARE(QApplication::focusWidget()->objectName(), "fieldFilter");
        m_app->press(QKeySequence::Undo);
        QCOMPARE(stored(zither, "name").toString(), "Zither");
    }

    void commandsMeanTheDocumentThatQuickOpenShows()
    {
        const Uuid zither = create("Item", "gear", "{'name':'Zither'}");
        m_app->activate();
        clickRow(m_app->list(), m_app->listed().first());
        m_app->list()->setFocus();
        quickOpen(zither);
        m_app->press(Qt::CTRL | Qt::Key_D);
        VERIFY_CONTAINS(m_app->world().undoLabel(), "Zither");
    }

    void aNewDocumentStartsWithTheCommonestTypeAndTakesTheCommands()
    {
        const Place den{{}, create("Folder", "Actor", "{'name':'Den'}").id()};
        const QString last = m_app->world().subtypes("Actor").last().key;
        for (int i = 0; i < 20; ++i)
            create("Actor", last, "{'name':'Rat'}");
        QTRY_VERIFY(rowNamed(m_app->library(), "Den").isValid());
        m_app->activate();
        clickRow(m_app->library(), "Den");
        m_app->library()->setFocus();
        m_app->dialogs.expect("createDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("name"), "Grimm");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        m_app->press(QKeySequence::New);
        QTRY_VERIFY(m_app->sheet() && m_app->sheet()->title() == "Grimm");
        QCOMPARE(stored(m_app->sheet()->uuid(), "type").toString(), last);
        QCOMPARE(stored(m_app->sheet()->uuid(), "folder").toString(), den.folder);
        m_app->press(Qt::CTRL | Qt::Key_D);
        VERIFY_CONTAINS(m_app->world().undoLabel(), "Grimm");
    }

    void foundrysConstantsAndTimesAreShownInWords()
    {
        const Uuid rat = create("Actor", "npc", "{'name':'Rat','prototypeToken':{'disposition':-1}}");
        VERIFY_OK(updateDocument(m_app->world(), rat, json("{'_stats.createdTime':1718452800123}")));
        quickOpen(rat);
        auto* disposition = qobject_cast<QComboBox*>(m_app->field("prototypeToken.disposition"));
        QVERIFY(disposition);
        QCOMPARE(disposition->currentText(), "Hostile");
        QTest::keyClick(disposition, Qt::Key_Down);
        QCOMPARE(stored(rat, "prototypeToken.disposition"), Json(0));

        const auto* time = qobject_cast<QLineEdit*>(m_app->field("_stats.createdTime"));
        QVERIFY(time);
        VERIFY_CONTAINS(time->text(), "2024");
        enter("_stats.createdTime", time->text().replace("2024", "2023"));
        QCOMPARE(stored(rat, "_stats.createdTime"), Json(1686830400000.0));
        enter("_stats.createdTime", "soon");
        QCOMPARE(stored(rat, "_stats.createdTime"), Json(1686830400000.0));
    }

    void anEffectWithoutADurationOffersRounds()
    {
        const Uuid rat = create("Actor", "npc", "{'name':'Rat','effects':[{'_id':'rage000000000000','name':'Rage'}]}");
        const Uuid rage = rat.child("ActiveEffect", "rage000000000000");
        quickOpen(rage);
        enter("duration.rounds", "10");
        QCOMPARE(stored(rage, "duration"), json("{'rounds':10}"));
    }

    void aTextPageShowsItsTextWithoutTheSettingsOfVideos()
    {
        const Uuid journal = create("JournalEntry", {},
                                    "{'name':'Log','pages':[{'_id':'page000000000000','name':'Day','type':'text',"
                                    "'text':{'content':'<p>Rain</p>'},'video':{'volume':0.5}}]}");
        quickOpen(journal.child("JournalEntryPage", "page000000000000"));
        QTRY_VERIFY(m_app->sheet()->findChild<QWidget*>("text.content"));
        const auto* volume = m_app->sheet()->findChild<QWidget*>("video.volume");
        QVERIFY(!volume || !volume->isVisible());
        QVERIFY(m_app->field("video.volume"));
    }

    void theTrashNamesFoldersAndTimes()
    {
        const Place den{{}, create("Folder", "Actor", "{'name':'Den'}").id()};
        const Uuid rat = create("Actor", "npc", "{'name':'Rat'}", den);
        VERIFY_OK(updateDocument(m_app->world(), rat, json("{'_stats.createdTime':1718452800123}")));
        VERIFY_OK(deleteDocuments(m_app->world(), {rat}));
        QStringList values;
        m_app->dialogs.expect("trashDialog", [&](QWidget* dialog) {
            values = rowTexts(dialog->findChild<QAbstractItemView*>("differences")->model(), {}, 2);
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->chooseFromMenu({"editMenu", "showTrash"});
        QTRY_VERIFY(values.contains("Den"));
        QVERIFY(!values.contains("npc"));
        QCOMPARE(values.filter(QRegularExpression("^\\d{13}$")), QStringList());
    }

    void aModuleCannotTakeTheSystemsId()
    {
        QString complaint;
        m_app->dialogs.expect("moduleDialog", [&](QWidget* dialog) {
            auto* id = dialog->findChild<QLineEdit*>("id");
            QCOMPARE(id->text(), "lantern-homebrew");
            typeInto(id, "lantern");
            QTest::keyClick(dialog, Qt::Key_Return);
            complaint = dialog->findChild<QLabel*>("message")->text();
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->chooseFromMenu({"fileMenu", "exportModule"});
        QTRY_VERIFY(complaint.startsWith("That is the system"));
    }

    void noTwoCommandsOfAMenuShareAnAccessKey()
    {
        QCOMPARE(sharedAccessKeys(m_app->window().menuBar()->actions()), QStringList());
        QStringList shared{"The menu did not open"};
        m_app->dialogs.expect("QMenu", [&](QWidget* menu) {
            shared = sharedAccessKeys(menu->actions());
            QTest::keyClick(menu, Qt::Key_Escape);
        });
        clickRow(m_app->list(), m_app->listed().first());
        emit m_app->list()->customContextMenuRequested({5, 5});
        QCOMPARE(shared, QStringList());
    }
};

SHEETSMITH_TEST(EverydayTest)
#include "everyday_test.moc"
