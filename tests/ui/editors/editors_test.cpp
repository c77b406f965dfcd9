#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace sheetsmith::test {

class EditorsTest : public QObject
{
    Q_OBJECT

    static QAbstractButton* button(const SheetBench& bench, const QString& text)
    {
        const QList<QAbstractButton*> all = bench.sheet().findChildren<QAbstractButton*>();
        const auto found = std::find_if(all.begin(), all.end(), [&](const QAbstractButton* each) {
            return each->isVisible() && (each->text() == text || each->accessibleName() == text);
        });
        return found == all.end() ? nullptr : *found;
    }

    static void press(const SheetBench& bench, const QString& text)
    {
        QAbstractButton* found = button(bench, text);
        QVERIFY2(found, qPrintable(text));
        QTest::keyClick(found, Qt::Key_Space);
        SheetBench::settle();
    }

private slots:
    void typedValuesAreStored_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QByteArray>("expected");
        QTest::newRow("number") << "system.lantern.oil" << "2.5" << QByteArray("2.5");
        QTest::newRow("clamped") << "system.level" << "99" << QByteArray("10");
        QTest::newRow("alpha") << "system.lantern.brightness" << "0.125" << QByteArray("0.125");
        QTest::newRow("angle") << "system.lantern.beam" << "45" << QByteArray("45");
        QTest::newRow("colour") << "system.lantern.flame" << "#102030" << QByteArray("'#102030'");
        QTest::newRow("no colour") << "system.lantern.flame" << "" << QByteArray("null");
        QTest::newRow("file") << "system.guild.badge" << "art/a.webp" << QByteArray("'art/a.webp'");
        QTest::newRow("id") << "system.guild.license" << "abcdefgh12345678" << QByteArray("'abcdefgh12345678'");
        QTest::newRow("text in a list") << "system.bonds.1.why" << "<b> & co" << QByteArray("'<b> & co'");
    }

    void typedValuesAreStored()
    {
        QFETCH(QString, path);
        QFETCH(QString, typed);
        QFETCH(QByteArray, expected);
        SheetBench bench;
        bench.open(maren);
        bench.enter(path, typed);
        QCOMPARE(bench.stored(path), json(expected));
    }

    void refusedTypingStaysBesideItsErrorUntilEscape()
    {
        SheetBench bench;
        bench.open(maren);
        bench.enter("system.hp.value", "1x");
        auto* input = bench.find<QLineEdit>("system.hp.value");
        QCOMPARE(input->text(), "1x");
        VERIFY_CONTAINS(bench.remark("system.hp.value"), "not a number");
        QCOMPARE(bench.stored("system.hp.value"), Json(17));
        QTest::keyClick(input, Qt::Key_Escape);
        QCOMPARE(input->text(), "17");
        QCOMPARE(bench.remark("system.hp.value"), "");
    }

    void cleaningIsTold()
    {
        SheetBench bench;
        bench.open(maren);
        bench.enter("system.level", "99");
        QCOMPARE(bench.find<QLineEdit>("system.level")->text(), "10");
        VERIFY_CONTAINS(bench.remark("system.level"), "99");
    }

    void nullAndAbsentAreSeenAndSet()
    {
        SheetBench bench;
        bench.open(maren);
        QCOMPARE(bench.find<QLineEdit>("system.hp.temp")->placeholderText(), "none");
        bench.enter("system.hp.temp", "3");
        bench.command("system.hp.temp", "Set to null");
        QCOMPARE(bench.stored("system.hp.temp"), Json(nullptr));
        bench.command("system.pennies", "Remove");
        QVERIFY(bench.stored("system.pennies").isAbsent());
        QCOMPARE(bench.find<QLineEdit>("system.pennies")->text(), "");
        QCOMPARE(bench.find<QLineEdit>("system.pennies")->placeholderText(), "12");
        bench.command("system.pennies", "Reset");
        QCOMPARE(bench.stored("system.pennies"), Json(12));
        bench.command("system.pennies", "Copy Path");
        QCOMPARE(QGuiApplication::clipboard()->text(), "system.pennies");
    }

    void theWheelChangesNothing()
    {
        SheetBench bench;
        bench.open(maren);
        const Json before = bench.stored({});
        QList<QWidget*> controls{bench.find("system.size"), bench.find("system.level"),
                                 bench.sheet().findChild<QSlider*>()};
        for (QWidget* control : std::as_const(controls)) {
            control->setFocus();
            QWheelEvent wheel({4, 4}, control->mapToGlobal(QPointF(4, 4)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                              false);
            QApplication::sendEvent(control, &wheel);
        }
        bench.sheet().commitPending();
        QCOMPARE(bench.stored({}), before);
    }

    void choicesAndCheckBoxesTakeTheKeyboard()
    {
        SheetBench bench;
        bench.open(maren);
        QTest::keyClick(bench.reveal("system.size"), Qt::Key_Down);
        QCOMPARE(bench.stored("system.size"), Json("large"));
        QTest::keyClick(bench.reveal("system.lantern.lit"), Qt::Key_Space);
        QCOMPARE(bench.stored("system.lantern.lit"), Json(false));
        press(bench, "Fire");
        QCOMPARE(bench.stored("system.resistances"), json("['fire']"));
        press(bench, "Fire");
        QCOMPARE(bench.stored("system.resistances"), json("[]"));
    }

    void aValueThatIsNoLongerOfferedStaysMarked()
    {
        SheetBench bench;
        bench.openImported("Item", json("{'name':'Shell','type':'gear','system':{'category':'curio'}}"));
        QCOMPARE(bench.find<QComboBox>("system.category")->currentText(), "Curio");
        VERIFY_OK(bench.world().setPackageEnabled("lantern-relics", false));
        QCOMPARE(bench.find<QComboBox>("system.category")->currentText(), "curio (not offered)");
        QCOMPARE(bench.remark("system.category"), "");
    }

    void tagsAreAddedAndRemoved()
    {
        SheetBench bench;
        bench.openImported("Item", json("{'name':'Shell','type':'gear','system':{'tags':['a&b']}}"));
        bench.enter("system.tags", "zzz");
        QCOMPARE(bench.stored("system.tags"), json("['a&b','zzz']"));
        press(bench, "Remove a&b");
        QCOMPARE(bench.stored("system.tags"), json("['zzz']"));
    }

    void aShortStringSuggestsWhatOthersHave()
    {
        SheetBench bench;
        bench.open(maren);
        auto* knack = bench.reveal<QLineEdit>("system.skills.climbing.knack");
        QTest::keyClick(knack, Qt::Key_Down);
        QVERIFY(qobject_cast<QStringListModel*>(knack->completer()->model())->stringList().contains("Stuck shutters"));
        knack->completer()->popup()->close();
    }

    void listsAddReorderAndRemove()
    {
        SheetBench bench;
        bench.open(maren);
        const QList<Json> bonds = bench.stored("system.bonds").items();
        bench.reveal("system.bonds");
        bench.click("add:system.bonds");
        QVERIFY(bench.find("system.bonds.2.why")->hasFocus() || bench.find("system.bonds.2.who")->hasFocus());
        // What is being typed must reach its own entry before that moves.
        QTest::keyClicks(bench.reveal("system.bonds.2.why"), "Zz");
        bench.click("more:system.bonds.2");
        SheetBench::clickInMenu("Move Up");
        QCOMPARE(bench.find<QLineEdit>("system.bonds.1.why")->text(), "Zz");
        bench.click("more:system.bonds.0");
        SheetBench::clickInMenu("Remove");
        QCOMPARE(bench.stored("system.bonds"), Json::array({json("{'who':null,'why':'Zz'}"), bonds[1]}));
    }

    void mapsAddRenameAndRemoveKeys()
    {
        SheetBench bench;
        bench.open(maren);
        bench.reveal("system.skills");
        bench.click("add:system.skills");
        SheetBench::clickInMenu("Cooking");
        bench.click("more:system.skills.climbing");
        SheetBench::clickInMenu("Rename Key…");
        SheetBench::answer("cooking");
        VERIFY_CONTAINS(QApplication::activeModalWidget()->findChild<QLabel*>("refusal")->text(), "taken");
        SheetBench::answer("juggling");
        bench.click("more:system.skills.tinkering");
        SheetBench::clickInMenu("Remove");
        QCOMPARE(bench.stored("system.skills").keys(), QStringList({"juggling", "wayfinding", "cooking"}));
        QCOMPARE(bench.find<QLineEdit>("system.skills.juggling.knack")->text(), "Wet lampposts");
    }

    void aFreeObjectTakesAnyKeyAndValue()
    {
        SheetBench bench;
        bench.open(maren);
        bench.reveal("flags");
        bench.click("add:flags");
        SheetBench::answer("dice");
        // On its way to a text, the value is a number for a while.
        QWidget* input = bench.reveal("flags.dice");
        QTest::keyClicks(input, "2");
        QTRY_COMPARE(bench.stored("flags.dice"), Json(2));
        QTest::keyClicks(QApplication::focusWidget(), "d6\r");
        QCOMPARE(bench.stored("flags.dice"), Json("2d6"));
    }

    void aTypedSchemaSwitchesVariantAndKeepsWhatFits()
    {
        SheetBench bench;
        bench.openImported("Item",
                           json("{'name':'Glow','type':'spell','system':{'effect':{'type':'light','radius':9}}}"));
        QTest::keyClick(bench.find("system.effect.type"), Qt::Key_End);
        SheetBench::settle();
        QCOMPARE(bench.stored("system.effect.type"), Json("ward"));
        QCOMPARE(bench.find<QLineEdit>("system.effect.radius")->text(), "9");
        QVERIFY(bench.find("system.effect.protection") && !bench.find("system.effect.color"));
        bench.enter("system.animation", "{oops");
        QVERIFY(bench.stored("system.animation").isAbsent());
        QVERIFY(!bench.remark("system.animation").isEmpty());
    }

    void referencesArePickedAndOpened()
    {
        SheetBench bench;
        bench.open(maren);
        const QSignalSpy opened(&bench.sheet(), &ui::Sheet::openRequested);
        QTest::keyClick(bench.reveal("system.guild.mentor"), Qt::Key_Tab);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Space);
        SheetBench::answer("odile thrum");
        QCOMPARE(bench.stored("system.guild.mentor"), Json("odileThrum000000"));
        bench.click("system.guild.mentor");
        QCOMPARE(opened.last().first().value<Uuid>().toString(), "Actor.odileThrum000000");
    }
};

SHEETSMITH_TEST(EditorsTest)

} // namespace sheetsmith::test

#include "editors_test.moc"
