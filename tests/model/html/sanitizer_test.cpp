#include "model/base/limits.h"
#include "model/html/allow_list.h"
#include "model/html/parser.h"
#include "model/html/plain_text.h"
#include "model/html/sanitizer.h"
#include "model/html/serializer.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/real_html.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::html;
using namespace sheetsmith::test;

namespace {

/// The first thing in a tree that must not be there. Values are judged without the sanitizer's own rules, by
/// what randomMarkup() puts into them.
QString offenceIn(const Nodes& nodes)
{
    for (const Node& node : nodes) {
        if (node.kind != Node::Kind::Element)
            continue;
        if (!allowsElement(node.tag))
            return node.tag;
        for (const auto& [name, value] : node.attributes) {
            const bool acts = (name == u"href" && value.startsWith(u"javascript:")) ||
                              (name == u"style" && value.contains(u"url(evil")) ||
                              (name == u"src" && node.tag == u"iframe" && !value.startsWith(u"https://youtube.com/"));
            if (acts || name.startsWith(u"on") || !allowsAttribute(node.tag, name))
                return name + '=' + value;
        }
        if (const QString offence = offenceIn(node.children); !offence.isEmpty())
            return offence;
    }
    return {};
}

QString randomMarkup(QRandomGenerator& random)
{
    static const QStringList tags =
        QString("p b i a div table tr td th caption col colgroup tbody select option optgroup textarea iframe form "
                "input button li ul dd h1 pre br img ruby rt font svg math title desc mi foreignObject script style "
                "template noscript xmp body html head frameset isindex object nobr image secret-block")
            .split(' ');
    static const QStringList attributes =
        QString("| onclick=evil| class='a'| id=b| href=\"java&#115;cript:evil\"| href=a.html| title='<b>'|/| id| "
                "style='top:0;background:u\\72l(evil)'| src='https://youtube.com/x'| src='//evil.test/'| srcdoc=evil")
            .split('|');
    static const QStringList scraps =
        QString("<|>|</|<!--|-->|--!>|<![CDATA[|]]>|<?|\"|'|=|&|&lt|amp;|&#|4294967295;|x|script| |\r\n|é|🕛|</>|"
                "<!DOCTYPE a>|<a |\x01")
            .split('|')
        << QString(QChar::Null) << QString(QChar(0xd800));
    const auto any = [&](const QStringList& list) { return list[random.bounded(int(list.size()))]; };
    QString html;
    for (int count = random.bounded(1, 24); count > 0; --count) {
        const int kind = random.bounded(5);
        if (kind < 2)
            html += '<' + any(tags) + (kind ? any(attributes) + any(attributes) : QString()) + '>';
        else
            html += kind == 2 ? QString("</" + any(tags) + '>') : any(scraps);
    }
    return html;
}

} // namespace

class SanitizerTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsHarmlessInput_data()
    {
        QTest::addColumn<QString>("html");
        for (const char* html : {
                 "",
                 "a < b && c > d <3 R&D <",
                 "<P CLASS=a  id = 'b'>x &amp; &nbsp &copy; &bogus;\r\n<br/>é🕛",
                 "<b><i>x</b></i></div><p>a<p>b<td>c",
                 "<!-- a > b, c < d --><!---->",
                 "<section class=\"secret\" id=\"secret-1\" data-a.b=\"<b>\">@UUID[Actor.x]{y}</section>",
                 "<a href='rules/a:b?c=1&copy=2'>x</a><a href=MAILTO:a@b.test>y</a>",
                 "<img src='data:image/png;base64,AA' srcset='a.png 1x, https://a.test/w,h:2 2x'>",
                 "<iframe src='https://www.youtube.com:443/embed/a b'>no frames</iframe>",
                 "<p style='color:rgb(1,2,3);/* note */font:\"Calibri (Body)\",\\5FAE;top:calc((1px + 2px)*2)'>",
                 "<select><option selected>a</select><textarea>1 < 2</textarea><document-embed uuid=a>",
             })
            QTest::newRow(html) << QString(html);
    }

    void keepsHarmlessInput()
    {
        QFETCH(QString, html);
        const auto result = sanitize(html);
        VERIFY_OK(result);
        QCOMPARE(result->removed, QStringList());
        QCOMPARE(result->html, html);
    }

    void removesWhatIsUnsafe_data()
    {
        QTest::addColumn<QString>("html");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& html, const QString& expected) {
            QTest::newRow(qPrintable(html)) << html << expected;
        };
        row("<P id=a>x<script>1<2</script>&nbsp<style>p{}</style>", "<P id=a>x&nbsp");
        row("a<svg><title/><svg></svg><a>x</a></svg>b<math><mi>x</mi></math><template><p></template>", "ab");
        row("<svg onload=f()><p>kept", "<p>kept");
        row("<noscript><p title='</noscript><img src=x onerror=f()>'>", "<img src=x>'>");
        row("<font color=red>a<b>b</b></font>", "a<b>b</b>");
        row("<xmp><b>&</xmp>", "&lt;b&gt;&amp;");
        row("<<font>script>f()<<font>/script>", "&lt;script>f()&lt;/script>");
        row("&am<font>p;", "&am&#112;;");
        row("<img/onerror='f()'src=a ONLOAD=\"f()\"/>", "<img src=a />");
        row("<body onload=f()><html onclick=f()><frameset onload=f()>a", "a");
        row("<td onclick=f()>a</td onclick=f()>", "<td>a</td>");
        row("<a href=a href=javascript:f()>", "<a href=a>");
        row("<select><img src=a onerror=f()><style></select><b></style>", "<select><img src=a>");
        row("<!--<img onerror=f()>-->a<!--><b onclick=f()>--><!-- --!>", "a<b>-->");
        row("<![CDATA[<img onerror=f()>]]><?x <b>", "]]>");
        row("a<img src=x onerror=f()", "a");
        row("if x<y then", "if x&lt;y then");
        row("<textarea><img onerror=f()></textarea>", "<textarea>&lt;img onerror=f()></textarea>");
        row("<iframe src=//google.com srcdoc=a><b></iframe>", "<iframe src=//google.com></iframe>");
        row(QString("<scr%1ipt>f()</script>a").arg(QChar(QChar::Null)), "a");
        row("<video poster=vbscript:f><q cite=file:///a><form action=javascript:f><button formaction=javascript:f>",
            "<video><q><form><button>");
        row("<img srcset='a.png 1x,javascript:f() 2x'><img srcset='a (,b),data:text/html,x'>", "<img><img>");
        for (const QString url : {"JaVaScRiPt:f()", " java\tscript:f()", "\x01javascript:f()", "&#1;javascript:f()",
                                  "&#x6a&#97vascript&colon;f()", "java&NewLine;script:f()", "data:text/html,a",
                                  "data:image/svg+xml,a", "data:image/pngx,a", "blob:a"})
            row("<a href='" + url + "'>a</a>", "<a>a</a>");
        for (const QString url : {"https://evil.test/youtube.com", "https://notyoutube.com", "//youtube.com.evil.test",
                                  "https://youtube.com@evil.test", "https://evil.test\\.youtube.com", "youtube.com",
                                  "https://evil.test#.youtube.com", "javascript://youtube.com/%0af()",
                                  "/a//youtube.com", "https://youtube.com&#4294967343;@evil.test", ""})
            row("a<iframe src='" + url + "'>x</iframe>b", "ab");
        for (const QString style :
             {"background:URL(a;b)", "background:-webkit-image-set(\"a\" 1x)", "top:expression (f)", "@import \"a\"",
              "background:\\75 r\\6c(a)", "top:expr/**/ession(f)", "behavior:a", "--a:&#117;rl(a)",
              "content:\"/*\" url(a) \"*/\"", "mask:ur\\6c&#13;&#10;(a)"})
            row("<p style='color:red;" + style + "; top:0'>", "<p style=\"color:red; top:0\">");
    }

    void removesWhatIsUnsafe()
    {
        QFETCH(QString, html);
        QFETCH(QString, expected);
        const auto result = sanitize(html);
        VERIFY_OK(result);
        QCOMPARE(result->html, expected);
        QVERIFY(!result->removed.isEmpty());
        QCOMPARE(sanitize(expected)->removed, QStringList());
    }

    void reportsEachRemovalOnce()
    {
        QCOMPARE(sanitize("<script></script><script></script><a onclick=f href=blob:a>")->removed,
                 QStringList({"the element <script>", "the attribute onclick of <a>", "the address “blob:a” of <a>"}));
    }

    void refusesInputPastTheLimits()
    {
        VERIFY_OK(sanitize(QString("<div>").repeated(limits::htmlDepth) + "x"));
        VERIFY_CONTAINS(errorOf(sanitize(QString("<div>").repeated(limits::htmlDepth + 1))), "nested deeper");
        for (const char* unit : {"<div>", "<b>", "<font>", "<table><td>", "<span><div></span>", "<svg>", "<div/>"})
            VERIFY_CONTAINS(errorOf(sanitize(QString(unit).repeated(20'000))), "nested deeper");
        VERIFY_CONTAINS(errorOf(sanitize(QString(limits::htmlBytes / 2 + 1, QChar(0xe9)))), "larger than 8 MB");
        VERIFY_CONTAINS(errorOf(sanitize("<p" + QString(" a").repeated(1000) + '>')), "attribute");

        QString reopened = "<p>";
        for (int index = 0; index < 200; ++index)
            reopened += QString("<b id=%1>").arg(index);
        VERIFY_CONTAINS(errorOf(sanitize(reopened + QString("<p>x").repeated(10'000))), "too many elements");
    }

    void doesNotMistakeSloppinessForDepth()
    {
        for (const char* unit : {"<p>a", "<li>a", "<b><i>a</b></i>", "<p><b>a</p>", "<br>", "<a>a"})
            VERIFY_OK(sanitize(QString(unit).repeated(1000)));
    }

    void leavesOnlyWhatIsAllowedInRandomMarkup()
    {
        QRandomGenerator random(2);
        const int rounds = qMax(5000, qEnvironmentVariableIntValue("SHEETSMITH_HTML_ROUNDS"));
        for (int round = 0; round < rounds; ++round) {
            const QString html = randomMarkup(random);
            const auto once = sanitize(html);
            QVERIFY2(once, qPrintable(html));
            QVERIFY2(once->removed.isEmpty() == (once->html == html), qPrintable(html));
            const auto twice = sanitize(once->html);
            QVERIFY2(twice && twice->html == once->html && twice->removed.isEmpty(), qPrintable(html));
            // A parser heeds other tokens in other places.
            for (const char* context : {"", "<table><tr>", "<select>"}) {
                const QString offence = offenceIn(*parse(context + once->html));
                QVERIFY2(offence.isEmpty(), qPrintable(offence + " from " + html));
            }
        }
    }

    void keepsAllRealValues()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        for (const QString& html : realHtml()) {
            const auto result = sanitize(html);
            VERIFY_OK(result);
            QCOMPARE(result->removed, QStringList());
            QCOMPARE(result->html, html);
            const Nodes tree = *parse(html);
            QCOMPARE(plainText(serialize(tree)), plainText(html));
            QString fromRanges;
            for (const Node& node : tree)
                fromRanges += node.source.in(html);
            QCOMPARE(fromRanges, html);
        }
        QCOMPARE(realHtml().size(), 5933);
    }
};

SHEETSMITH_TEST(SanitizerTest)
#include "sanitizer_test.moc"
