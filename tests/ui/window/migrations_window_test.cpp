#include "model/migration/migrating.h"
#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QAction>
#include <QTabWidget>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

class MigrationsWindowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;
    Uuid m_hero;
    QString m_told;

    void put(const QString& file, QByteArray content) const { putFile(m_app->path(file), content.replace('\'', '"')); }
    void putMove() const
    {
        put("game/migrations/1-mass.json",
            "{'description':'Weight is mass','steps':[{'op':'move','from':'system.weight','to':'system.mass'}]}");
    }
    void open() const { QVERIFY(m_app->window().openWorld(m_app->path("w.sheetsmith"))); }
    Json rope() const { return m_app->world().source(m_hero).valueOr({}).at({"items", "0", "system"}); }
    QWidget* offer() const { return m_app->find("packageOfferButton"); }
    static void click(const QWidget* dialog, const QString& name)
    {
        QTest::mouseClick(dialog->findChild<QWidget*>(name), Qt::LeftButton);
    }
    void expectReport()
    {
        m_app->dialogs.expect("reportDialog", [](QWidget* dialog) { dialog->close(); });
    }
    void openAndMigrate()
    {
        putMove();
        m_app->dialogs.expectMessage(&m_told);
        open();
        QTRY_VERIFY(m_app->dialogs.allAnswered());
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        put("game/system.json", "{'id':'game','documentTypes':{'Actor':{'hero':{}},'Item':{'gear':{}}}}");
        QList<Error> skipped;
        const auto world =
            World::create(m_app->path("w.sheetsmith"), {readPackage(m_app->path("game"), skipped).orThrow()}).orThrow();
        const Json hero = json("{'name':'Ada','items':[{'_id':'aaaaaaaaaaaaaaaa','name':'Rope','type':'gear',"
                               "'system':{'weight':3}}]}");
        m_hero = createDocument(*world, "Actor", "hero", hero).orThrow().created.first();
    }

    void cleanup() { m_app.reset(); }

    void openingMigratesButNotAgainAfterUndo()
    {
        openAndMigrate();
        VERIFY_CONTAINS(m_told, "w.sheetsmith.backups");
        QCOMPARE(rope(), json("{'mass':3}"));
        VERIFY_OK(m_app->world().undo());
        m_app->restart();
        QTRY_VERIFY(offer()->isVisible());
        QCOMPARE(rope(), json("{'weight':3}"));
        m_app->dialogs.expect("dryRunDialog", [](QWidget* dialog) { click(dialog, "migrate"); });
        m_app->dialogs.expectMessage(&m_told);
        QTest::mouseClick(offer(), Qt::LeftButton);
        QCOMPARE(rope(), json("{'mass':3}"));
        QVERIFY(!offer()->isVisible());
    }

    void aBrokenPackageIsToldOfOnceAndTakenWhenMended()
    {
        put("game/models/Item.gear.json", "{'fields':{'weight':{'type':'NoField'}}}");
        expectReport();
        open();
        QTRY_VERIFY(m_app->dialogs.allAnswered());
        m_app->restart();
        QTRY_VERIFY(offer()->isVisible());
        put("game/models/Item.gear.json", "{'fields':{'weight':{'type':'NumberField'}}}");
        QTRY_COMPARE(m_app->world().schema("Item", "gear")->source(), ModelSource::ModelFile);
        QTRY_VERIFY(!offer()->isVisible());
    }

    void aMigrationThatComesLaterAsksWithItsDifferences()
    {
        put("game/sheets/Item.gear.json", "{}");
        open();
        QTRY_COMPARE(m_app->status(), "Reloaded from its folder: game");
        m_app->dialogs.expect("dryRunDialog", [](QWidget* dialog) {
            const auto* tree = dialog->findChild<QTreeWidget*>("migrationChanges");
            const QModelIndex item = rowNamed(tree, "Rope");
            QCOMPARE(item.parent().data().toString(), "Ada");
            QCOMPARE(rowTexts(tree->model(), item), (QStringList{"system.weight", "system.mass"}));
            QCOMPARE(rowTexts(tree->model(), item, 2), (QStringList{"—", "3"}));
            // The user may be typing when it opens.
            QTest::keyClick(dialog, Qt::Key_Return);
            QVERIFY(dialog->isVisible());
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        putMove();
        QTRY_VERIFY(offer()->isVisible());
        QCOMPARE(rope(), json("{'weight':3}"));
    }

    void problemsOffersARetry()
    {
        put("game/migrations/1-fussy.js", "export function migrate(document) { if (document.name === 'Ada') throw "
                                          "new Error('no'); if (document.system.weight) document.system.weight++; }");
        expectReport();
        open();
        QTRY_VERIFY(m_app->dialogs.allAnswered());
        m_app->activate();
        m_app->click("problemsButton");
        QTRY_VERIFY(m_app->find("retryMigration")->isVisible());
        VERIFY_OK(updateDocument(m_app->world(), m_hero, json("{'name':'Bea'}")));
        m_app->dialogs.expectMessage(&m_told);
        m_app->click("retryMigration");
        QCOMPARE(rope(), json("{'weight':4}"));
        QTRY_VERIFY(!m_app->find("retryMigration")->isVisible());
    }

    void theDialogRunsAgainAndRestores()
    {
        openAndMigrate();
        m_app->dialogs.expect("migrationsDialog", [this](QWidget* dialog) {
            clickRow(dialog->findChild<QTreeWidget*>("versions"), "Weight is mass");
            m_app->dialogs.expect("dryRunDialog", [](QWidget* preview) { click(preview, "migrate"); });
            m_app->dialogs.expectMessage(&m_told);
            click(dialog, "runAgain");
            QCOMPARE(dialog->findChild<QTreeWidget*>("migrationLog")->topLevelItemCount(), 2);

            dialog->findChild<QTabWidget*>()->setCurrentIndex(2);
            auto* backups = dialog->findChild<QTreeWidget*>("backups");
            QTest::mouseClick(backups->viewport(), Qt::LeftButton, {},
                              backups->visualItemRect(backups->topLevelItem(1)).center());
            m_app->dialogs.expect("QMessageBox",
                                  [](QWidget* box) { QTest::keyClick(box, Qt::Key_R, Qt::AltModifier); });
            click(dialog, "restore");
            dialog->close();
        });
        m_app->find<QAction>("migrations")->trigger();
        QCOMPARE(rope(), json("{'weight':3}"));
        QTRY_VERIFY(offer()->isVisible());
    }

    void turningAModuleOnReportsItsMigration()
    {
        put("more/module.json", "{'id':'more'}");
        put("more/migrations/1-knots.json",
            "{'steps':[{'op':'default','type':'Item','path':'system.knots','value':2}]}");
        open();
        QList<Error> skipped;
        Package module = readPackage(m_app->path("more"), skipped).orThrow();
        module.enabled = false;
        VERIFY_OK(m_app->world().addPackage(module));
        m_app->dialogs.expect("packagesDialog", [this](QWidget* dialog) {
            auto* packages = dialog->findChild<QTreeWidget*>("packages");
            m_app->dialogs.expectMessage(&m_told);
            clickRow(packages, "more");
            QTest::keyClick(packages, Qt::Key_Space);
            QTRY_VERIFY(m_app->dialogs.allAnswered());
            dialog->close();
        });
        m_app->find<QAction>("packages")->trigger();
        VERIFY_CONTAINS(m_told, "Migration 1 of more");
        QCOMPARE(rope(), json("{'weight':3,'knots':2}"));
    }
};

SHEETSMITH_TEST(MigrationsWindowTest)
#include "migrations_window_test.moc"
