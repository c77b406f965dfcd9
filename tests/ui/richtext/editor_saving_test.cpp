#include "model/world/commands.h"
#include "model/world/history.h"
#include "tests/support/suites.h"
#include "tests/ui/richtext/editor_bench.h"
#include "tests/ui/window/window_driver.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace sheetsmith::test {

class EditorSavingTest : public QObject
{
    Q_OBJECT

    static Result<Outcome> store(World& world, const Json& value)
    {
        return editDocument(world, Uuid::parse(maren), {Edit::set(parsePath(biography), value)});
    }

    const QString m_sloppy = "<P class=a>One&#32;two\r\n<b>three</B><p>four&nbsp;five";

private slots:
    void lookingAndSwitchingWriteNothing()
    {
        EditorBench bench(m_sloppy);
        const QSignalSpy writes(&bench.world(), &World::changed);
        bench.placeAfter("two");
        const int height = bench.edit()->height();
        bench.click("button:source");
        QVERIFY(bench.find<QPlainTextEdit>(biography)->hasFocus());
        QVERIFY(bench.find(biography)->height() >= height);
        bench.click("button:source");
        bench.type("x");
        bench.press(Qt::Key_Backspace);
        QCOMPARE(bench.saved(), m_sloppy);
        QCOMPARE(writes.size(), 0);
    }

    void aWordChangesThatWordAlone()
    {
        EditorBench bench(m_sloppy);
        bench.placeAfter("four");
        bench.type("teen");
        QCOMPARE(bench.saved(), QString(m_sloppy).replace("four", "fourteen"));
        bench.press(QKeySequence("Ctrl+/"));
        bench.press(QKeySequence::MoveToEndOfDocument);
        bench.type("!");
        QCOMPARE(bench.saved(), QString(m_sloppy).replace("four", "fourteen") + '!');
    }

    void typingIsSavedWhileItGoesOnAsOneStep()
    {
        EditorBench bench("<p>a z</p>");
        const qsizetype steps = history(bench.world(), 100)->size();
        const QSignalSpy writes(&bench.world(), &World::changed);
        bench.placeAfter("a");
        QString typed;
        for (; writes.size() < 2 && typed.size() < 200; typed += 'b') {
            bench.type("b");
            QTest::qWait(50);
        }
        QCOMPARE(writes.size(), 2);
        bench.type("c");
        QCOMPARE(bench.saved(), "<p>a" + typed + "c z</p>");
        QCOMPARE(history(bench.world(), 100)->size(), steps + 1);
        bench.press(QKeySequence::Undo);
        QCOMPARE(bench.saved(), "<p>a z</p>");
    }

    void leavingSaves()
    {
        EditorBench bench("<p>a</p>");
        bench.placeAfter("a");
        bench.type("b");
        bench.press(Qt::Key_Tab);
        QVERIFY(!bench.edit()->hasFocus());
        QCOMPARE(bench.stored(biography), Json("<p>ab</p>"));
    }

    void twoEditorsKeepEachOthersText()
    {
        EditorBench bench("<p>one</p><p>two</p>");
        bench.placeAfter("one");
        ui::Sheet second(bench.world(), Uuid::parse(maren));
        second.revealField(parsePath(biography));
        auto* other = second.findChild<ui::RichEdit*>(biography);
        QTest::keyClicks(bench.edit(), " mine");
        QTest::keySequence(other, QKeySequence::MoveToEndOfDocument);
        QTest::keyClicks(other, " theirs");
        second.commitPending();
        QCOMPARE(bench.saved(), "<p>one mine</p><p>two theirs</p>");
        QCOMPARE(other->toPlainText(), "one mine\ntwo theirs");
        QTest::keyClicks(other, "!");
        second.commitPending();
        QTest::keyClicks(bench.edit(), "?");
        QCOMPARE(bench.saved(), "<p>one mine?</p><p>two theirs!</p>");
    }

    void anotherProgramsTextIsMergedIn()
    {
        EditorBench bench("<p>one</p><p>two</p>");
        bench.placeAfter("two");
        bench.type(" mine");
        VERIFY_OK(store(*World::open(bench.world().path()).orThrow(), "<p>one theirs</p><p>two</p>"));
        QCOMPARE(bench.saved(), "<p>one theirs</p><p>two mine</p>");
        QCOMPARE(bench.reveal<ui::RichEdit>(biography)->toPlainText(), "one theirs\ntwo mine");
    }

    void typingOutlivesARebuiltSheet()
    {
        EditorBench bench("<p>one</p>");
        bench.placeAfter("one");
        bench.type(" more");
        bench.world().setLanguage("de");
        bench.reveal(biography);
        QCOMPARE(bench.saved(), "<p>one more</p>");
    }

    void refusedTextStaysWithItsError()
    {
        EditorBench bench("<p>one</p>");
        const QString deep = QString("<div>").repeated(300);
        bench.click("button:source");
        QApplication::clipboard()->setText(deep);
        bench.press(QKeySequence::Paste);
        bench.click("button:source");
        QCOMPARE(bench.saved(), "<p>one</p>");
        VERIFY_CONTAINS(bench.remark(biography), "256");
        VERIFY_CONTAINS(bench.find<QLabel>("sourceReason")->text(), "256");
        VERIFY_CONTAINS(bench.find<QPlainTextEdit>(biography)->toPlainText(), deep);
        bench.press(Qt::Key_Escape);
        QCOMPARE(bench.edit()->toPlainText(), "one");
        QCOMPARE(bench.remark(biography), "");
    }

    void sourceIsSanitizedWhenTheTypingEnds()
    {
        EditorBench bench("");
        bench.click("button:source");
        bench.type("<p onclick='x()'>Take</p>");
        QTRY_COMPARE(bench.stored(biography), Json("<p>Take</p>"));
        const auto* source = bench.find<QPlainTextEdit>(biography);
        VERIFY_CONTAINS(source->toPlainText(), "onclick");
        bench.press(Qt::CTRL | Qt::Key_Return);
        QCOMPARE(source->toPlainText(), "<p>Take</p>");
        VERIFY_CONTAINS(bench.remark(biography), "onclick");
    }

    void anAbsentValueShowsAndCanBeWritten()
    {
        SheetBench bench;
        bench.openImported("Actor", json("{'name': 'Blank', 'type': 'character', 'system': {}}"));
        auto* edit = bench.reveal<ui::RichEdit>(biography);
        QCOMPARE(edit->placeholderText(), "not set");
        QTest::keyClicks(edit, "Born");
        bench.sheet().commitPending();
        QCOMPARE(bench.stored(biography), Json("<p>Born</p>"));
    }

    void undoFallsThroughToTheWindow()
    {
        WindowDriver driver;
        driver.openSample();
        VERIFY_OK(store(driver.world(), "<p>first</p>"));
        VERIFY_OK(store(driver.world(), "<p>second</p>"));
        driver.searchAndOpen("Maren Tallow");
        auto* edit = qobject_cast<ui::RichEdit*>(driver.field(biography));
        QVERIFY(edit);
        edit->setFocus();
        EditorBench::type("x");
        EditorBench::press(QKeySequence::Undo);
        QCOMPARE(edit->toPlainText(), "second");
        EditorBench::press(QKeySequence::Undo);
        QCOMPARE(edit->toPlainText(), "first");
        EditorBench::press(Qt::CTRL | Qt::Key_Y);
        QCOMPARE(edit->toPlainText(), "second");

        QList<QKeySequence> taken;
        for (const QAction* action : driver.window().findChildren<QAction*>()) {
            if (action->shortcutContext() != Qt::WidgetShortcut)
                taken += action->shortcuts();
        }
        QVERIFY(taken.contains(QKeySequence("Ctrl+E")));
        for (const QAction* own : edit->actions())
            QVERIFY2(!taken.contains(own->shortcut()), qPrintable(own->text()));
    }
};

SHEETSMITH_TEST(EditorSavingTest)

} // namespace sheetsmith::test

#include "editor_saving_test.moc"
