#include "model/html/parser.h"
#include "model/html/plain_text.h"
#include "model/html/serializer.h"
#include "tests/support/checks.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::html;

class HtmlTreeTest : public QObject
{
    Q_OBJECT

private slots:
    void givesDecodedNodesWithTheirSource()
    {
        const QString html = "é🕛<P id=b class='&lt;'>a&amp;é<secret-block>x</secret-block></P><!--c-->";
        const Nodes nodes = *parse(html);
        QCOMPARE(nodes.size(), 3U);
        const Node& paragraph = nodes[1];
        QCOMPARE(paragraph.tag, "p");
        QCOMPARE(paragraph.attributes, QList<Attribute>({{"id", "b"}, {"class", "<"}}));
        QCOMPARE(paragraph.startTag.in(html), u"<P id=b class='&lt;'>");
        QCOMPARE(paragraph.endTag.in(html), u"</P>");
        QCOMPARE(paragraph.children[0].text, "a&é");
        QCOMPARE(paragraph.children[0].source.in(html), u"a&amp;é");
        QCOMPARE(paragraph.children[1].tag, "secret-block");
        QCOMPARE(paragraph.children[1].source.in(html), u"<secret-block>x</secret-block>");
        QCOMPARE(nodes[2].kind, Node::Kind::Comment);
    }

    void marksImpliedTags()
    {
        const QString html = "<table><tr><td>a</table>";
        const Nodes nodes = *parse(html);
        const Node& body = nodes[0].children[0];
        QCOMPARE(body.tag, "tbody");
        QVERIFY(!body.startTag.isValid() && !body.endTag.isValid());
        QCOMPARE(body.source.in(html), u"<tr><td>a");
    }

    void writesControlCharactersAsEntities()
    {
        const QString html = "<p title=\"&#1;\">🕛&#4;&#13;&#127;&#129;&#65534;&#131071;\t</p>";
        QCOMPARE(serialize(*parse(html)), html);
    }

    void serializesWhatItParsed()
    {
        QCOMPARE(serialize(*parse("<p title='\"'>a&nbsp<br/><b>1<2<p>c")),
                 "<p title=\"&quot;\">a&nbsp;<br><b>1&lt;2</b></p><p><b>c</b></p>");
        const QString exact = "<pre>\n\na</pre><style>a<b&</style><textarea>&lt;b&gt;</textarea><svg>x</svg><!--c-->";
        QCOMPARE(serialize(*parse(exact)), exact);
    }

    void givesTheWordsThatAReaderSees()
    {
        QCOMPARE(plainText("<h1>A</h1><p>b<i>c</i>&nbsp;&eacute;<br>d<script>x</script><!--y--><td>e"), "A bc é d e");
        QCOMPARE(plainText("@UUID[a.b]{Goblin} @Embed[a.b] &amp;Reference[prone] [[/r 1d6[fire]]]{burns} [[/r 2d4]]"),
                 "Goblin prone burns [[/r 2d4]]");
        QCOMPARE(plainText("1 < 2 & 3"), "1 < 2 & 3");
        QCOMPARE(plainText(QString("<div>a").repeated(300)), QString());
    }
};

SHEETSMITH_TEST(HtmlTreeTest)
#include "html_tree_test.moc"
