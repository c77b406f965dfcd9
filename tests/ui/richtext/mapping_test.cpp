#include "tests/support/checks.h"
#include "tests/support/suites.h"
#include "ui/richtext/commands.h"

#include <QRegularExpression>

using namespace sheetsmith;
using namespace sheetsmith::ui;
using namespace sheetsmith::ui::richtext;

using TextCommand = std::function<void(QTextCursor&)>;

class MappingTest : public QObject
{
    Q_OBJECT

    static void columns()
    {
        QTest::addColumn<QString>("marked");
        QTest::addColumn<TextCommand>("command");
        QTest::addColumn<QString>("expected");
    }

    /// In `marked`, | is the cursor, and two of them a selection.
    static void row(const char* name, const QString& marked, const TextCommand& command, const QString& expected)
    {
        QTest::newRow(name) << marked << command << expected;
    }

    static TextCommand typing(const QString& text)
    {
        return [text](QTextCursor& cursor) { cursor.insertText(text); };
    }
    static TextCommand then(const TextCommand& first, const TextCommand& second)
    {
        return [=](QTextCursor& cursor) {
            first(cursor);
            second(cursor);
        };
    }
    static TextCommand table(TableCommand command)
    {
        return [command](QTextCursor& cursor) { changeTable(cursor, command); };
    }
    static void backspace(QTextCursor& cursor)
    {
        if (!handleBackspace(cursor))
            cursor.deletePreviousChar();
    }

    static void check()
    {
        QFETCH(QString, marked);
        QFETCH(TextCommand, command);
        QFETCH(QString, expected);
        RichDocument document;
        VERIFY_OK(document.load(marked));
        const QString text = document.toRawText();
        const QString source = QString(marked).remove('|');
        VERIFY_OK(document.load(source));
        QCOMPARE(document.save(), source);
        QTextCursor cursor(&document);
        cursor.setPosition(int(text.indexOf('|')));
        cursor.setPosition(int(text.lastIndexOf('|') - text.count('|') + 1), QTextCursor::KeepAnchor);
        command(cursor);
        QCOMPARE(document.save().replace(QRegularExpression("secret-\\w{16}"), "secret-new"), QString(expected));
        while (document.isUndoAvailable())
            document.undo();
        QCOMPARE(document.save(), source);
    }

private slots:
    void typingChangesNothingElse_data()
    {
        columns();
        for (const char* marked :
             {"<P CLASS='a'  id=b>one\n  &rsquo;t|wo&#33;</P>\r\n<p>three",
              "<p><span style='color:red'>a|b</span></p><!-- c -->", "bare |text",
              "<ul><li>a<li>b|<ol start=3><li><p>c</ol></ul>", "<b>a<i>b</b>c|</i><p>d", "<pre>\n a\n\n|b</pre>",
              "<details><summary>s</summary><blockquote><p>q|</p></blockquote></details>",
              "<p>|</p><hr/><video src=a.webm></video>",
              "<table><caption>c</caption><colgroup><col></colgroup><tr><th colspan=2>h|</table>",
              "<table><tr><th colspan=2>h<tr><td rowspan=2>a|<td>b<tr></table>",
              "<table><tr><td rowspan=9>odd</table><p>|😀 @UUID[Actor.a]{A &amp; B} [[/r 1d6]]</p>",
              "<a href=x><p>in| a link</p></a>"})
            row(marked, marked, typing("X"), QString(marked).replace('|', 'X'));
        row("empty", "|", typing("a<b&"), "<p>a&lt;b&amp;</p>");
        row("two places", "<p>a| &rsquo; <br/> z</p>",
            then(typing("1"),
                 [](QTextCursor& c) {
                     c.movePosition(QTextCursor::End);
                     c.insertText("2");
                 }),
            "<p>a1 &rsquo; <br/> z2</p>");
        row("joining", "<p id=a>a </p>\n<p>|b</p><P>c", backspace, "<p id=a>ab</p><P>c");
        row("everything", "<h1>|a</h1><section class=secret><p>b|</p></section>", removeSelection, "");
    }
    void typingChangesNothingElse() { check(); }

    void marksText_data()
    {
        columns();
        const auto mark = [](Mark which, bool on) { return [=](QTextCursor& cursor) { setMark(cursor, which, on); }; };
        row("bold", "<p>a |b <em>c</em>| d</p>", mark(Mark::Bold, true), "<p>a <strong>b <em>c</em></strong> d</p>");
        row("not bold", "<p><b>a|b|c</b></p>", mark(Mark::Bold, false), "<p><b>a</b>b<b>c</b></p>");
        row("styled", "<p><span style=\"font-style:italic;color:red\">|a|</span></p>", mark(Mark::Italic, false),
            "<p><span style=\"color:red\">a</span></p>");
        row("typed next", "<p>a|</p>", then(mark(Mark::Code, true), typing("b")), "<p>a<code>b</code></p>");
        row("sub ends sup", "<p><sup>|a|</sup></p>", mark(Mark::Subscript, true), "<p><sub>a</sub></p>");
        row(
            "colour", "<p>|a|</p>", [](QTextCursor& c) { setColor(c, Qt::red); },
            "<p><span style=\"color: #ff0000\">a</span></p>");
        row(
            "link", "<p><a href=\"x\" rel=\"y\">a|b</a></p>", [](QTextCursor& c) { setHref(c, "z"); },
            "<p><a href=\"z\" rel=\"y\">ab</a></p>");
        row("marked link", "<p>|@UUID[Item.a]{A}|</p>", mark(Mark::Bold, true),
            "<p><strong>@UUID[Item.a]{A}</strong></p>");
        row("image", "<p>a|</p>",
            then([](QTextCursor& c) { insertObject(c, {"img", {{"src", "b.png"}}}); }, typing("c")),
            "<p>a<img src=\"b.png\">c</p>");
    }
    void marksText() { check(); }

    void shapesBlocks_data()
    {
        columns();
        const auto list = [](const char* tag) { return [=](QTextCursor& cursor) { toggleList(cursor, tag); }; };
        row("heading", "<p class=a>|a</p>", [](QTextCursor& c) { setTextBlock(c, "h2"); }, "<h2 class=\"a\">a</h2>");
        row(
            "centre", "<p>|a</p>", [](QTextCursor& c) { setAlignment(c, Qt::AlignHCenter); },
            "<p style=\"text-align: center\">a</p>");
        row("enter", "<p id=a class=b>a|b</p>", breakParagraph, "<p id=a class=b>a</p><p class=\"b\">b</p>");
        row("after a heading", "<h1>a|</h1>", then(breakParagraph, typing("b")), "<h1>a</h1><p>b</p>");
        row("bare", "a|b", breakParagraph, "<p>a</p><p>b</p>");
        row("list", "<p>|a</p><p>b|</p>", list("ul"), "<ul><li><p>a</p></li><li><p>b</p></li></ul>");
        row("no list", "<ul><li>a</li><li>|b</li></ul>", list("ul"), "<ul><li>a</li></ul><p>b</p>");
        row("numbered", "<ul><li>|a</li><li>b</li></ul>", list("ol"), "<ol><li>a</li><li>b</li></ol>");
        row("next item", "<ul><li>a|</li></ul>", then(breakParagraph, typing("b")), "<ul><li>a</li><li>b</li></ul>");
        row("out of a list", "<ul><li>a|</li></ul>", then(then(breakParagraph, breakParagraph), typing("b")),
            "<ul><li>a</li></ul><p>b</p>");
        row("indent", "<ul><li>a</li><li>|b</li></ul>", indentItems, "<ul><li>a<ul><li>b</li></ul></li></ul>");
        row("outdent", "<ul><li>a<ul><li>|b</li><li>c</li></ul></li></ul>", outdentItems,
            "<ul><li>a</li><li>b<ul><li>c</li></ul></li></ul>");
        row("quote", "<p>|a</p>", toggleQuote, "<blockquote><p>a</p></blockquote>");
        row("no quote", "<blockquote>|a</blockquote>", toggleQuote, "<p>a</p>");
        row("rule", "<p>a|b</p>", insertRule, "<p>a</p><hr><p>b</p>");
        row(
            "paste", "<p>a|b</p>",
            [](QTextCursor& c) {
                VERIFY_OK(qobject_cast<RichDocument*>(c.document())->insertHtml(c, "<h1>x</h1><ul><li>y</li></ul>"));
            },
            "<p>a</p><h1>x</h1><ul><li>y</li></ul><p>b</p>");
    }
    void shapesBlocks() { check(); }

    void keepsSecrets_data()
    {
        columns();
        const auto secrecy = [](Secrecy wanted) { return [=](QTextCursor& cursor) { setSecrecy(cursor, wanted); }; };
        row("make", "<p>a</p><p>|b</p><table><tr><td>c</table><p>d|</p>", secrecy(Secrecy::Hidden),
            "<p>a</p><section class=\"secret\" id=\"secret-new\"><p>b</p><table><tr><td>c</table><p>d</p></section>");
        row("reveal", "<section class=secret><p>a</p><table><tr><td>|b</td></tr></table></section>",
            secrecy(Secrecy::Revealed),
            "<section class=\"secret revealed\"><p>a</p><table><tr><td>b</td></tr></table></section>");
        row("remove", "<section class=secret><p>|a</p><p>b</p></section>", secrecy(Secrecy::None), "<p>a</p><p>b</p>");
        row("backspace", "<p>a</p><section class=secret><p>|b</p></section>", backspace,
            "<p>a</p><section class=secret><p>b</p></section>");
        row("empty line above", "<p></p><section class=secret><p>|b</p></section>", backspace,
            "<section class=secret><p>b</p></section>");
        row("selection", "<p>a|b</p><section class=secret><p>c|d</p></section>", backspace,
            "<p>a</p><section class=secret><p>d</p></section>");
    }
    void keepsSecrets() { check(); }

    void changesTables_data()
    {
        columns();
        const QString two =
            "<table><tbody><tr><th>a</th><th>b</th></tr><tr class=r><td>|c</td><td>d</td></tr></tbody></table>";
        const auto with = [&](const char* old, const char* changed) {
            return QString(two).remove('|').replace(old, changed);
        };
        row("row", two, table(TableCommand::RowBelow), with("</tbody>", "<tr><td></td><td></td></tr></tbody>"));
        row("column", two, table(TableCommand::ColumnBefore),
            with("<th>a", "<th></th><th>a").replace("<td>c", "<td></td><td>c"));
        row("no row", two, table(TableCommand::RemoveRows), with("<tr class=r><td>c</td><td>d</td></tr>", ""));
        row("no column", two, table(TableCommand::RemoveColumns), with("<th>a</th>", "").remove("<td>c</td>"));
        row("header", two, table(TableCommand::ToggleHeader), with("td>", "th>"));
        row("no table", "<p>x</p>" + QString(two).replace("<tbody>", "<caption>t</caption><tbody>") + "<h1>y</h1>",
            table(TableCommand::RemoveTable), "<p>x</p><h1>y</h1>");
        row("no table between", "<p>x</p>" + two + "<h1>y</h1>", table(TableCommand::RemoveTable),
            "<p>x</p><h1>y</h1>");
        row("split", "<table><tbody><tr><td colspan=2>|a</td></tr></tbody></table>", table(TableCommand::SplitCell),
            "<table><tbody><tr><td>a</td><td></td></tr></tbody></table>");
        row("new", "<p>a|</p>", then([](QTextCursor& c) { insertTable(c, 2, 1); }, typing("b")),
            "<p>a</p><table><thead><tr><th>b</th></tr></thead><tbody><tr><td></td></tr></tbody></table>");
    }
    void changesTables() { check(); }

    void copiesCleanHtml()
    {
        RichDocument document;
        VERIFY_OK(document.load("<section class=secret><P>a <b>b</b></P><p>c</p></section>"));
        QTextCursor cursor(&document);
        cursor.setPosition(3, QTextCursor::KeepAnchor);
        QCOMPARE(document.htmlOf(cursor), "a <b>b</b>");
        cursor.select(QTextCursor::Document);
        QCOMPARE(document.htmlOf(cursor), "<section class=\"secret\"><p>a <b>b</b></p><p>c</p></section>");
    }

    void refusesWhatIsTooDeepOrLarge()
    {
        RichDocument document;
        VERIFY_OK(document.load("<p>kept</p>"));
        VERIFY_CONTAINS(test::errorOf(document.load(QString("<div>").repeated(300))), "256");
        VERIFY_CONTAINS(test::errorOf(document.load(QString(9'000'000, u'a'))), "8 MB");
        QCOMPARE(document.save(), "<p>kept</p>");
    }
};

SHEETSMITH_TEST(MappingTest)
#include "mapping_test.moc"
