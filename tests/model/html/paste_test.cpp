#include "model/base/limits.h"
#include "model/html/paste.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/html_text.h"
#include "tests/support/real_html.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::html;
using namespace sheetsmith::test;

namespace {

void pasteRow(const char* name, const QString& pasted, const QString& expected)
{
    QTest::newRow(name) << pasted << expected;
}

void addBrowserRows()
{
    const auto computed = [](const char* color, int weight) {
        return QString(
                   " style='color: rgb(%1); font-family: &quot;Open Sans&quot;, serif; font-size: 16px; font-style: "
                   "normal; "
                   "font-variant-caps: normal; font-weight: %2; orphans: 2; text-align: start; white-space: normal; "
                   "-webkit-text-stroke-width: 0px; background-color: rgb(250, 235, 180); text-decoration-style: "
                   "initial;'")
            .arg(color)
            .arg(weight);
    };
    const QString page = computed("90, 40, 10", 400);
    pasteRow("Chrome, blocks",
             "<meta charset='utf-8'><h2 id=top" + computed("90, 40, 10", 700) + ">The Ford</h2><p class=lead" + page +
                 ">Cross<span>&nbsp;</span><a href='https://a.test/' target=_blank style='color: rgb(0, 0, 238); "
                 "text-decoration: underline'>here</a>, "
                 "<span style='color: rgb(200, 0, 0)'>not</span> there.</p><br class=Apple-interchange-newline>",
             "<h2>The Ford</h2><p>Cross <a href=\"https://a.test/\">here</a>, <span style=\"color: "
             "#c80000\">not</span> there.</p>");
    pasteRow("Chrome, a phrase", "<span" + page + ">a long </span><b" + computed("90, 40, 10", 700) + ">way</b>",
             "a long <strong>way</strong>");
    pasteRow("Firefox on Windows",
             "<html><body>\r\nbefore<img src=a.png><!--StartFragment--><div class=a><div>One\r\n  "
             "line</div><div>Two<br> more<br></div></div>"
             "<!--EndFragment-->after\r\n</body>\r\n</html>" +
                 QString(QChar::Null),
             "<p>One line</p><p>Two<br>more</p>");
    pasteRow("a whole document",
             "<!DOCTYPE html><html><head><title>T</title><style>p{}</style><link rel=a "
             "href=b></head><body><main><blockquote><p>Q</p></blockquote>"
             "<hr class=a><pre><code>if a &lt; b\n  <span style='color:red'>go</span></code></pre><p hidden>x</p><p "
             "style='display:none'>y</p>"
             "<figure><img src='a.png' alt=Map width=40 loading=lazy><figcaption>North</figcaption></figure><img "
             "src=t.gif width=1 height=1></main></body></html>",
             "<blockquote><p>Q</p></blockquote><hr><pre>if a &lt; b\n  go</pre>"
             "<figure><p><img src=\"a.png\" alt=\"Map\" width=\"40\"></p><figcaption>North</figcaption></figure>");
    pasteRow("a word with its space", "<span>way</span><span>&nbsp;</span>", "way ");
    pasteRow("items without their list", "<li>a</li><li>b</li>", "<ul><li>a</li><li>b</li></ul>");
    pasteRow("rows without their table", "<tr><td>a</td><td></td></tr>",
             "<table><tbody><tr><td>a</td><td></td></tr></tbody></table>");
    pasteRow("what is unsafe",
             "<p onclick=f()>a<script>f()</script> <a href='javascript:f()'>b</a> &lt;img&gt;<iframe "
             "src='https://a.test/'></iframe><svg><text>c</text></svg></p>",
             "<p>a b &lt;img&gt;</p>");
    pasteRow("Foundry",
             "<p>Ask <a class=content-link draggable=true data-link data-uuid=Actor.a1 data-hash=past><i class='fas "
             "fa-user' inert></i>Orrin</a> for "
             "<a class='inline-roll roll' data-mode=roll data-formula=2d6><i class='fas fa-dice'></i>2d6</a> gold.</p>"
             "<secret-block><section id=secret-x class='secret wide'" +
                 page +
                 "><button class=reveal>Reveal</button><p>He lies.</p></section></secret-block>"
                 "<section class='revealed secret'>Known</section><section class=plain>Open</section>",
             "<p>Ask @UUID[Actor.a1#past]{Orrin} for [[/r 2d6]] gold.</p><section class=\"secret\" "
             "id=\"secret-x\"><p>He lies.</p></section>"
             "<section class=\"secret revealed\"><p>Known</p></section><p>Open</p>");
}

void addWordRows()
{
    const auto item = [](const char* list, const char* marker, const char* text) {
        return QString("<p class=MsoListParagraphCxSpMiddle style='text-indent:-.25in;mso-list:\r\n%1 lfo1'><![if "
                       "!supportLists]>"
                       "<span style='font-family:Symbol'><span style='mso-list:Ignore'>%2<span style='font:7.0pt "
                       "\"Times New Roman\"'>&nbsp;&nbsp;\r\n"
                       "</span></span></span><![endif]>%3<o:p></o:p></p>\r\n\r\n")
            .arg(list, marker, text);
    };
    pasteRow(
        "Word, text",
        "<html xmlns:o='urn:schemas-microsoft-com:office:office'><head><!--[if gte mso "
        "9]><xml><w:View>Normal</w:View></xml><![endif]-->"
        "<style><!-- p.MsoNormal {margin:0} --></style></head><body lang=EN-US><!--StartFragment--><h1><a "
        "name=_Toc1>Tides</a><o:p></o:p></h1>"
        "<p class=MsoNormal align=center style='text-align:center'><b style='mso-bidi-font-weight:normal'><span "
        "style='color:black;mso-themecolor:text1'>High "
        "</span></b><b><i>water</i></b><span style='mso-spacerun:yes'>&nbsp; </span><span "
        "style='color:#C00000'>kills</span> "
        "<span style='background:yellow;mso-highlight:yellow'>10&nbsp;men</span><o:p></o:p></p><p "
        "class=MsoNormal><o:p>&nbsp;</o:p></p>"
        "<p class=MsoNormal><!--[if gte vml 1]><v:shape><v:imagedata src='a.png'/></v:shape><![endif]--><![if !vml]>"
        "<img src='file:///C:/Temp/clip_image002.png' alt='A chart'><![endif]></p><!--EndFragment--></body></html>",
        "<h1>Tides</h1><p style=\"text-align: center\"><strong>High <em>water</em></strong> <span style=\"color: "
        "#c00000\">kills</span> "
        "<mark>10&nbsp;men</mark></p><p>A chart</p>");
    pasteRow("Word, nested lists",
             item("l0 level1", "·", "a") + item("l0 level2", "o", "b") + item("l0 level3", "i.", "c") +
                 item("l0 level1", "·", "<b>d</b>") + item("l1 level1", "3.", "e") + item("l1 level2", "b)", "f") +
                 "<p class=MsoNormal>g</p>" + item("l1 level1", "4.", "h"),
             "<ul><li>a<ul><li>b<ol type=\"i\"><li>c</li></ol></li></ul></li><li><strong>d</strong></li></ul>"
             "<ol start=\"3\"><li>e<ol type=\"a\" start=\"2\"><li>f</li></ol></li></ol><p>g</p><ol "
             "start=\"4\"><li>h</li></ol>");
    pasteRow("Word, a list copied from its middle",
             item("l0 level3", "§", "a") + item("l0 level3", "§", "b") + item("l0 level2", "1.", "c"),
             "<ul><li>a</li><li>b</li></ul><ol><li>c</li></ol>");
    pasteRow("Word, a table",
             "<div align=center><table class=MsoTableGrid border=1 cellspacing=0><!--StartFragment--><tr "
             "style='mso-yfti-irow:0'><td width=300 colspan=2 valign=top>"
             "<p class=MsoNormal align=right>a<o:p></o:p></p></td></tr>\r\n<tr><td "
             "rowspan=2><p>b</p><p>c</p></td><td><p><o:p>&nbsp;</o:p></p></td></tr>"
             "<!--EndFragment--></table></div>",
             "<table><tbody><tr><td colspan=\"2\" style=\"text-align: right\">a</td></tr><tr><td "
             "rowspan=\"2\"><p>b</p><p>c</p></td><td></td></tr></tbody></table>");
}

void addOtherWriterRows()
{
    pasteRow("LibreOffice",
             "<body lang=en-GB link='#000080' dir=ltr><p align=justify style='line-height: 100%'>\n<font "
             "color='#000000'><font face='Liberation Serif'>"
             "<font size=3>H<sub>2</sub>O is <strike>dry</strike>\n</font></font></font><font "
             "color='#ff0000'><u>wet</u></font></p>\n"
             "<p align=left><br/>\n\n</p><ol>\n\t<li><p>a</p>\n\t<ol type=a><li><p>b</p></li></ol>\n</ol></body>",
             "<p style=\"text-align: justify\">H<sub>2</sub>O is <s>dry</s> <span style=\"color: "
             "#ff0000\"><u>wet</u></span></p>"
             "<ol><li>a<ol type=\"a\"><li>b</li></ol></li></ol>");
    const auto span = [](const char* style, const char* text) {
        return QString(
                   "<span "
                   "style='font-size:11pt;color:#000000;background-color:transparent;font-weight:400;font-style:normal;"
                   "text-decoration:none;vertical-align:baseline;white-space:pre;white-space:pre-wrap;%1'>%2</span>")
            .arg(style, text);
    };
    pasteRow("Google Docs",
             "<meta charset=utf-8><b style='font-weight:normal;' id=docs-internal-guid-1><h3 dir=ltr>" +
                 span("color:#434343", "Camp") + "</h3><p dir=ltr style='line-height:1.38'>" + span("", "Be ") +
                 span("font-weight:700", "very ") + span("font-weight:700;font-style:italic", "still") +
                 span("vertical-align:super", "1") + "</p><br><ul><li dir=ltr aria-level=1><p role=presentation>" +
                 span("text-decoration:line-through", "Tent") +
                 "</p></li><ul><li aria-level=2><p><a href='https://a.test/' style='text-decoration:none'>" +
                 span("color:#1155cc;text-decoration:underline", "Pegs") + "</a></p></li></ul></ul></b>",
             "<h3>Camp</h3><p>Be <strong>very <em>still</em></strong><sup>1</sup></p>"
             "<ul><li><s>Tent</s><ul><li><a href=\"https://a.test/\">Pegs</a></li></ul></li></ul>");
}

} // namespace

class PasteTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsTheMeaningAndDropsTheClutter_data()
    {
        QTest::addColumn<QString>("pasted");
        QTest::addColumn<QString>("expected");
        addBrowserRows();
        addWordRows();
        addOtherWriterRows();
        pasteRow("nothing", "<p> </p><div><br></div>", "");
    }

    void keepsTheMeaningAndDropsTheClutter()
    {
        QFETCH(QString, pasted);
        QFETCH(QString, expected);
        const auto clean = cleanPaste(pasted);
        VERIFY_OK(clean);
        QCOMPARE(*clean, expected);
        QCOMPARE(cleanPaste(expected).valueOr("refused"), expected);
    }

    void refusesInputPastTheLimits()
    {
        VERIFY_CONTAINS(errorOf(cleanPaste(QString("<span>").repeated(limits::htmlDepth + 1))), "nested deeper");
        VERIFY_CONTAINS(errorOf(cleanPaste(QString(limits::htmlBytes + 1, u' '))), "larger than 8 MB");
    }

    void keepsTheTextAndSecretsOfRealValues()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        const auto letters = [](QString text) {
            return text.removeIf(
                [](QChar character) { return character.isSpace() || character == QChar::ByteOrderMark; });
        };
        for (const QString& source : realHtml()) {
            if (source.contains(u"data-uuid") || source.contains(u"data-formula"))
                continue;
            const auto clean = cleanPaste(source);
            VERIFY_OK(clean);
            const HtmlText before(source);
            const HtmlText after(*clean);
            QCOMPARE(letters(after.shown), letters(before.shown));
            QCOMPARE(letters(after.hidden), letters(before.hidden));
        }
    }
};

SHEETSMITH_TEST(PasteTest)
#include "paste_test.moc"
