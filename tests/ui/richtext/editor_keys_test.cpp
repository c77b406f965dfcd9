#include "tests/support/suites.h"
#include "tests/ui/richtext/editor_bench.h"

#include <QtWidgets>

namespace sheetsmith::test {

class EditorKeysTest : public QObject
{
    Q_OBJECT

private slots:
    void shortcutsFormatTheSelection_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("expected");
        QTest::newRow("bold") << "Ctrl+B" << "<p>a <strong>b</strong></p>";
        QTest::newRow("italic") << "Ctrl+I" << "<p>a <em>b</em></p>";
        QTest::newRow("underline") << "Ctrl+U" << ">b</";
        QTest::newRow("strike") << "Ctrl+Shift+X" << "<s>b</s>";
        QTest::newRow("code") << "Ctrl+Shift+C" << "<code>b</code>";
        QTest::newRow("superscript") << "Ctrl+." << "<sup>b</sup>";
        QTest::newRow("subscript") << "Ctrl+," << "<sub>b</sub>";
        QTest::newRow("heading") << "Ctrl+2" << "<h2>a b</h2>";
        QTest::newRow("centre") << "Ctrl+Shift+E" << "center";
        QTest::newRow("bullets") << "Ctrl+Shift+8" << "<ul><li>";
        QTest::newRow("numbers") << "Ctrl+Shift+7" << "<ol><li>";
        QTest::newRow("quote") << "Ctrl+Shift+B" << "<blockquote><p>a b</p></blockquote>";
        QTest::newRow("secret") << "Ctrl+Shift+S" << "<section class=\"secret\"";
    }

    void shortcutsFormatTheSelection()
    {
        QFETCH(QString, keys);
        QFETCH(QString, expected);
        EditorBench bench("<p>a b</p>");
        bench.select("b");
        bench.press(QKeySequence(keys));
        VERIFY_CONTAINS(bench.saved(), expected);
        QCOMPARE(bench.edit()->toPlainText(), "a b");
        bench.press(QKeySequence::Undo);
        QCOMPARE(bench.saved(), "<p>a b</p>");
    }

    void aMarkAppliesToWhatIsTypedNext()
    {
        EditorBench bench("<p>a</p>");
        bench.placeAfter("a");
        bench.click("button:bold");
        QVERIFY(bench.find<QToolButton>("button:bold")->isChecked());
        bench.type("bc");
        bench.press(QKeySequence::Bold);
        bench.type("d");
        bench.press(Qt::SHIFT | Qt::Key_Return);
        bench.type("e");
        QCOMPARE(bench.saved(), "<p>a<strong>bc</strong>d<br>e</p>");
    }

    void listsAreTypedWithEnterAndTab()
    {
        EditorBench bench("<ul><li><p>a</p></li></ul>");
        bench.placeAfter("a");
        bench.press(Qt::Key_Return);
        bench.press(Qt::Key_Tab);
        bench.type("b");
        bench.press(Qt::Key_Return);
        bench.press(Qt::SHIFT | Qt::Key_Backtab);
        bench.type("c");
        bench.press(Qt::Key_Return);
        bench.press(Qt::Key_Return);
        bench.type("d");
        QCOMPARE(bench.saved(), "<ul><li><p>a</p><ul><li><p>b</p></li></ul></li><li><p>c</p></li></ul><p>d</p>");
    }

    void aSecretIsRevealedHiddenAndRemoved()
    {
        const QString html = "<p>open</p><section class=\"secret\"><p>hush</p></section>";
        EditorBench bench(html);
        bench.placeAfter("open");
        bench.press(Qt::Key_Delete);
        QCOMPARE(bench.saved(), html);
        bench.placeAfter("hu");
        bench.chooseUnder("secret", "Reveal to Players");
        VERIFY_CONTAINS(bench.saved(), "secret revealed");
        bench.chooseUnder("secret", "Hide Again");
        QCOMPARE(bench.saved(), html);
        bench.chooseUnder("secret", "Make Ordinary Text");
        QCOMPARE(bench.saved(), "<p>open</p><p>hush</p>");
    }

    void replacingASelectionPullsNoSecretOut()
    {
        const QString html = "<p>open</p><section class=\"secret\"><p>hush</p></section>";
        for (const QKeySequence& keys :
             {QKeySequence(QKeySequence::Cut), QKeySequence("X"), QKeySequence("Backspace")}) {
            EditorBench bench(html);
            bench.select("en" + QString(QChar::ParagraphSeparator) + "hu");
            bench.press(keys);
            VERIFY_CONTAINS(bench.saved(), "</p><section class=\"secret\"><p>sh</p></section>");
            bench.press(QKeySequence::Undo);
            QCOMPARE(bench.saved(), html);
        }
    }

    void aTableIsFilledWithTab()
    {
        EditorBench bench("<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>");
        bench.placeAfter("b");
        bench.chooseUnder("table", "Insert Row Below");
        bench.placeAfter("b");
        bench.press(Qt::Key_Tab);
        bench.type("c");
        bench.press(Qt::Key_Tab);
        bench.type("d");
        QCOMPARE(bench.saved().remove("<p>").remove("</p>"),
                 "<table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>");
    }

    void typingContinuesNoObjectAndNoLink()
    {
        EditorBench bench("<p><em>@UUID[Actor.x]{X}</em></p><p><a href=\"https://example.org\">site</a></p>");
        bench.placeAfter(objectMark);
        bench.type("s");
        const QTextCharFormat typed = bench.edit()->textCursor().charFormat();
        QVERIFY(!typed.hasProperty(ui::LinkProperty) && typed.objectType() == QTextFormat::NoObject);
        bench.placeAfter("site");
        QInputMethodEvent composed;
        composed.setCommitString("é");
        QApplication::sendEvent(bench.edit(), &composed);
        QCOMPARE(bench.saved(), "<p><em>@UUID[Actor.x]{X}s</em></p><p><a href=\"https://example.org\">site</a>é</p>");
    }

    void ourOwnCopiesKeepTheirAttributes()
    {
        EditorBench bench("<p>a <span class=\"rune\">b @UUID[Actor.x]{X}</span> c</p>");
        bench.select("b " + objectMark);
        bench.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "b X");
        bench.placeAfter(" c");
        bench.press(QKeySequence::Paste);
        VERIFY_CONTAINS(bench.saved(), " c<span class=\"rune\">b @UUID[Actor.x]{X}</span></p>");
    }

    void foreignHtmlIsCleanedAndPlainTextGivesParagraphs()
    {
        EditorBench bench("");
        auto* data = new QMimeData;
        data->setHtml("<h2 class='MsoTitle' onclick='x()'>Title</h2><script>x()</script><p>text</p>");
        QApplication::clipboard()->setMimeData(data);
        bench.press(QKeySequence::Paste);
        QCOMPARE(bench.saved(), "<h2>Title</h2><p>text</p>");
        bench.press(QKeySequence::Undo);
        QApplication::clipboard()->setText("a <b>\r\n\r\nc & d");
        bench.press(QKeySequence::Paste);
        QCOMPARE(bench.saved(), "<p>a &lt;b&gt;</p><p>c &amp; d</p>");
    }

    void itGrowsAndKeepsCursorAndToolbarInSight()
    {
        EditorBench bench("<p>a</p>");
        bench.placeAfter("a");
        for (int line = 0; line < 50; ++line) {
            bench.press(Qt::Key_Return);
            bench.type("b");
        }
        const ui::RichEdit* edit = bench.edit();
        QTRY_VERIFY(edit->viewport()->visibleRegion().contains(edit->cursorRect().center()));
        QCOMPARE(edit->verticalScrollBar()->maximum(), 0);
        QVERIFY(!bench.find("button:bold")->visibleRegion().isEmpty());
    }
};

SHEETSMITH_TEST(EditorKeysTest)

} // namespace sheetsmith::test

#include "editor_keys_test.moc"
