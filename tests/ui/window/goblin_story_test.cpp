#include "model/base/files.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/bulk/bulk_driver.h"
#include "tests/ui/window/window_driver.h"
#include "ui/table/table_pane.h"

#include <QComboBox>
#include <QLineEdit>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// A game master's whole job, through the real window: import, find, edit, restart, export.
class GoblinStoryTest : public QObject
{
    Q_OBJECT

    static void changeHitPointsAndRestart(WindowDriver& app, const QString& name, const QString& path,
                                          const QString& from, const QString& to)
    {
        app.searchAndOpen(name.toLower());
        QVERIFY(app.sheet());
        QCOMPARE(app.sheet()->title(), name);
        QWidget* hitPoints = app.field(path);
        QVERIFY(hitPoints);
        QCOMPARE(hitPoints->property("text").toString(), from);
        // No Enter: closing the window keeps what was being typed.
        typeInto(hitPoints, to);

        app.restart();
        QVERIFY(app.sheet());
        QCOMPARE(app.sheet()->title(), name);
        hitPoints = app.field(path);
        QVERIFY(hitPoints);
        QCOMPARE(hitPoints->property("text").toString(), to);
    }

    static void exportAs(WindowDriver& app, const QString& format, const QString& folder)
    {
        app.dialogs.expect("exportDialog", [=](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("folder"), folder);
            QTest::keyClicks(dialog->findChild<QComboBox*>("format"), format);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.press(Qt::CTRL | Qt::Key_E);
        VERIFY_CONTAINS(app.status(), "Export finished");
    }

    /// "file: old line -> new line" for each line that differs.
    static QStringList differences(const QString& originals, const QString& exported)
    {
        QStringList found;
        QStringList files = filesUnder(originals) + filesUnder(exported);
        files.removeDuplicates();
        for (const QString& file : std::as_const(files)) {
            if (!QFile::exists(originals + '/' + file) || !QFile::exists(exported + '/' + file)) {
                found.append(file + ": on one side only");
                continue;
            }
            const QByteArrayList before = fileContent(originals + '/' + file).split('\n');
            const QByteArrayList after = fileContent(exported + '/' + file).split('\n');
            for (qsizetype line = 0; line < std::max(before.size(), after.size()); ++line) {
                if (before.value(line) != after.value(line))
                    found.append(file + ": " + before.value(line).trimmed() + " -> " + after.value(line).trimmed());
            }
        }
        return found;
    }

    static void strengthenMonstersAndUndo(WindowDriver& app)
    {
        const auto hitPointsOf = [&](const QString& name) {
            const QList<Entry> monsters = app.world().list({QString("dnd5e.monsters")}).orThrow();
            const auto found =
                std::find_if(monsters.begin(), monsters.end(), [&](const Entry& each) { return each.name == name; });
            const Json source = found == monsters.end() ? Json() : app.world().source(found->uuid).orThrow();
            return Json(source.at(parsePath("system.attributes.hp.max")));
        };
        clickRow(app.library(), "Monsters (SRD)");
        app.press(Qt::CTRL | Qt::Key_T);
        const auto* table = app.find<ui::TablePane>("tablePane");
        typeInto(app.find("filterText"), "system.details.cr >= 5");
        QTest::keyClick(app.find("filterText"), Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(!table->isReading(), 60000);
        table->view()->setFocus();
        app.press(QKeySequence::SelectAll);
        app.click("tableEditTogether");
        calculateInBulk(app, "system.attributes.hp.max", "Add", "10%");

        const QStringList previewed = previewAndApplyInBulk(app);
        QCOMPARE(previewed.size(), table->view()->model()->rowCount());
        QVERIFY(previewed.contains("Troll: 84 > 92"));
        QCOMPARE(hitPointsOf("Tarrasque"), Json(744));
        QCOMPARE(hitPointsOf("Ettin"), Json(85)); // of challenge rating 4

        app.press(QKeySequence::Undo);
        exportAs(app, "YAML", app.path("undone"));
        QCOMPARE(differences(realData("dnd5e") + "/packs/_source", app.path("undone")).mid(0, 5), QStringList());
        app.press(Qt::CTRL | Qt::Key_T);
    }

private slots:
    void goblinOfTheRealData()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        WindowDriver app;
        app.dialogs.expect("importDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QLineEdit*>("source"), realData("dnd5e"));
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        app.click("importCard");
        VERIFY_CONTAINS(app.status(), "New: 4,674");
        QCOMPARE(app.world().path(), app.path("worlds/dnd5e.sheetsmith"));

        // Both stories share the import, which takes longest.
        strengthenMonstersAndUndo(app);
        if (QTest::currentTestFailed())
            return;
        changeHitPointsAndRestart(app, "Goblin", "system.attributes.hp.value", "7", "12");
        if (QTest::currentTestFailed())
            return;
        exportAs(app, "YAML", app.path("export"));
        QCOMPARE(differences(realData("dnd5e") + "/packs/_source", app.path("export")).mid(0, 5).join('\n'),
                 "monsters/humanoid/goblin.yml: value: 7 -> value: 12");
    }

    void catOfTheSampleWorld()
    {
        WindowDriver app;
        app.openSample();
        exportAs(app, "YAML", app.path("before"));
        changeHitPointsAndRestart(app, "Mister Soot", "system.hp.value", "9", "4");
        if (QTest::currentTestFailed())
            return;
        exportAs(app, "YAML", app.path("after"));
        const QStringList found = differences(app.path("before"), app.path("after"));
        QCOMPARE(found.size(), 1);
        VERIFY_CONTAINS(found.first(), "mister-soot.yml: value: 9 -> value: 4");
    }
};

SHEETSMITH_TEST(GoblinStoryTest)
#include "goblin_story_test.moc"
