#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAbstractButton>
#include <QApplication>

using namespace sheetsmith;
using namespace sheetsmith::test;

class UsedByTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    Uuid m_owl;
    Uuid m_pupil;

    QAbstractButton* button() const { return m_app->sheet()->findChild<QAbstractButton*>("usedBy"); }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        m_app->openSample();
        m_owl = createDocument(m_app->world(), "Actor", "npc", json("{'name':'Aardowl'}"))->created.first();
        const Json pupil = Json::object({{"name", "Pupil"}, {"system.guild.mentor", m_owl.id()}});
        m_pupil = createDocument(m_app->world(), "Actor", "character", pupil)->created.first();
        m_app->searchAndOpen("Aardowl");
    }

    void cleanup() { m_app.reset(); }

    void theListLeadsToTheFieldAndFollowsEdits()
    {
        QTRY_VERIFY(button()->isVisible());
        QCOMPARE(button()->text(), "Used by 1");
        m_app->dialogs.expect("usedByMenu",
                              [](QWidget* menu) { clickRow(menu->findChild<QAbstractItemView*>("uses"), "Pupil"); });
        QTest::mouseClick(button(), Qt::LeftButton);
        QTRY_COMPARE(m_app->sheet()->title(), "Pupil");
        QTRY_VERIFY(QApplication::focusWidget());
        VERIFY_CONTAINS(QApplication::focusWidget()->objectName(), "system.guild.mentor");

        m_app->press(QKeySequence::Back);
        QCOMPARE(m_app->sheet()->title(), "Aardowl");
        VERIFY_OK(deleteDocuments(m_app->world(), {m_pupil}));
        QTRY_VERIFY(!button()->isVisible());
    }

    void aSetShowsItsDocumentsByName()
    {
        const Json data = Json::object({{"name", "Perch"}, {"system.tags", Json::strings({m_owl.toString()})}});
        VERIFY_OK(createDocument(m_app->world(), "Item", "gear", data));
        m_app->searchAndOpen("Perch");
        QVERIFY(m_app->field("system.tags"));
        QStringList names;
        for (const QAbstractButton* each : m_app->sheet()->findChildren<QAbstractButton*>())
            names.append(each->accessibleName());
        QVERIFY(names.contains("Remove Aardowl"));
    }

    void deletingAsksAndProblemsFollow()
    {
        const auto* summary = m_app->find<QAbstractButton>("problemsButton");
        QTRY_COMPARE(summary->text(), "No problems");
        clickRow(m_app->list(), "Aardowl");
        QStringList users;
        m_app->dialogs.expect("deleteDialog", [&](QWidget* dialog) {
            users = rowTexts(dialog->findChild<QAbstractItemView*>("uses")->model());
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        m_app->press(Qt::Key_Delete);
        QCOMPARE(users, QStringList{"Pupil"});
        QVERIFY(m_app->world().source(m_owl));

        m_app->dialogs.expect("deleteDialog", [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        m_app->press(Qt::Key_Delete);
        QVERIFY(!m_app->world().source(m_owl));
        QTRY_COMPARE(summary->text(), "Notes: 1");
        m_app->press(QKeySequence::Undo);
        QTRY_COMPARE(summary->text(), "No problems");
    }
};

SHEETSMITH_TEST(UsedByTest)
#include "used_by_test.moc"
