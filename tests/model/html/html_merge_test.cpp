#include "model/html/merge.h"
#include "model/html/serializer.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/html_text.h"
#include "tests/support/real_html.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::html;
using namespace sheetsmith::test;

namespace {

/// A text as a list of paragraphs, on which a user's edits are easy to make. No word is typed twice.
class RandomPage
{
public:
    RandomPage(QRandomGenerator& random, int& wordCount)
        : m_random(random)
        , m_wordCount(wordCount)
    {
        for (int count = pick(5) + 1; count > 0; --count)
            m_paragraphs.append({{newWord(), newWord(), newWord(), newWord()}, pick(4) == 0, pick(4) == 0});
    }

    void edit()
    {
        const int at = pick(m_paragraphs.size());
        Paragraph& paragraph = m_paragraphs[at];
        QStringList& words = paragraph.words;
        const int word = pick(words.size());
        switch (pick(10)) {
        case 0:
            words[word] = newWord();
            break;
        case 1:
            words.insert(pick(words.size() + 1), newWord());
            break;
        case 2:
            paragraph.isSecret = !paragraph.isSecret;
            break;
        case 3:
            paragraph.isItem = !paragraph.isItem;
            break;
        case 4:
            paragraph.mark = pick(2) ? "em" : "strong";
            paragraph.markFrom = word;
            paragraph.markCount = pick(3) + 1;
            break;
        case 5:
            m_paragraphs.insert(at, {{newWord(), newWord()}, pick(2) == 0, paragraph.isItem});
            break;
        case 6:
            m_paragraphs.move(at, pick(m_paragraphs.size()));
            break;
        case 7:
            if (word > 0) {
                const Paragraph rest{words.sliced(word), paragraph.isSecret, paragraph.isItem};
                words.resize(word);
                m_paragraphs.insert(at + 1, rest);
            }
            break;
        case 8:
            if (at > 0) {
                m_paragraphs[at - 1].words += words;
                m_paragraphs.removeAt(at);
            }
            break;
        default:
            if (m_paragraphs.size() > 1)
                m_paragraphs.removeAt(at);
        }
    }

    QString source() const
    {
        QString text;
        for (const Paragraph& paragraph : m_paragraphs) {
            QStringList words = paragraph.words;
            if (paragraph.markCount > 0 && paragraph.markFrom + paragraph.markCount <= words.size()) {
                words[paragraph.markFrom].prepend('<' + paragraph.mark + '>');
                words[paragraph.markFrom + paragraph.markCount - 1] += "</" + paragraph.mark + '>';
            }
            const QString block = QString(paragraph.isItem ? "<ul><li>%1</li></ul>" : "<p>%1</p>").arg(words.join(' '));
            text += paragraph.isSecret ? QString("<section class=\"secret\">" + block + "</section>") : block;
        }
        return text.remove("</section><section class=\"secret\">").remove("</ul><ul>");
    }

private:
    struct Paragraph {
        QStringList words;
        bool isSecret = false;
        bool isItem = false;
        QString mark = {};
        int markFrom = 0;
        int markCount = 0;
    };

    int pick(qsizetype count) { return m_random.bounded(int(count)); }
    QString newWord() { return QString("w%1x").arg(m_wordCount++); }

    QRandomGenerator& m_random;
    int& m_wordCount;
    QList<Paragraph> m_paragraphs;
};

} // namespace

class HtmlMergeTest : public QObject
{
    Q_OBJECT

private slots:
    void mergesEdits_data()
    {
        QTest::addColumn<QStringList>("versions");
        // [ and ] stand for the tags of a secret.
        const auto row = [](const char* name, QStringList versions) {
            versions.replaceInStrings("[<", "<section class=\"secret\"><").replaceInStrings(">]", "></section>");
            QTest::newRow(name) << versions;
        };
        row("other paragraphs, sloppy bytes",
            {"<P ID=a>a &copy b\r\n<p>c<br/>", "<P ID=a>x a &copy b\r\n<p>c<br/>", "<P ID=a>a &copy b\r\n<p>c y<br/>",
             "<P ID=a>x a &copy b\r\n<p>c y<br/>"});
        row("other words", {"<p>a b c</p>", "<p>x b c</p>", "<p>a y c</p>", "<p>x y c</p>"});
        row("a word and its format", {"<p>a b</p>", "<h2>a <b>b</b></h2>", "<p>a y</p>", "<h2>a <b>y</b></h2>"});
        row("the same change once",
            {"<p>a b</p>", "<p>x a b</p><p>n</p>", "<p>a b</p><p>n</p>", "<p>x a b</p><p>n</p>"});
        row("one typed further", {"<p>a</p>", "<p>a b</p>", "<p>a b c</p>", "<p>a b c</p>"});
        row("the same word", {"<p>a red b</p>", "<p>a blue b</p>", "<p>a green b</p>", "<p>a blue green b</p>"});
        row("no tag by accident", {"<p>a b</p>", "<p>a <</p>", "<p>a c</p>", "<p>a < c</p>"});
        row("both began", {"", "<p>a</p>", "<p>b</p>", "<p>a</p><p>b</p>"});
        row("a link stays whole", {"@UUID[A.a]{b}", "@UUID[A.x]{b}", "@UUID[A.a]{y}", "@UUID[A.x]{b}@UUID[A.a]{y}"});
        row("no spaces between words",
            {"<p>赤い竜が眠る</p>", "<p>青い竜が眠る</p>", "<p>赤い竜が走る</p>", "<p>青い竜が走る</p>"});
        row("deleted and changed", {"<p>a</p><p>b c</p>", "<p>a</p>", "<p>a</p><p>b x</p>", "<p>a</p><p>b x</p>"});
        row("two headings", {"<p>a</p>", "<h1>a</h1>", "<h2>a</h2>", "<h1>a</h1>"});
        row("two formats", {"<p>a</p>", "<p><b>a</b></p>", "<p><i>a</i></p>", "<p><b><i>a</i></b></p>"});
        row("crossing formats",
            {"<p>a b c</p>", "<p><b>a b</b> c</p>", "<p>a <i>b c</i></p>", "<p><b>a <i>b</i></b><i> c</i></p>"});
        row("hidden and changed", {"<p>a b</p>", "[<p>a b</p>]", "<p>a x b</p>", "[<p>a x b</p>]"});
        row("hidden and moved", {"<p>a</p><p>b</p><p>c</p>", "[<p>a</p>]<p>b</p><p>c</p>", "<p>b</p><p>c</p><p>a</p>",
                                 "<p>b</p><p>c</p>[<p>a</p>]"});
        row("opened and added to", {"[<p>a</p>]", "<p>a</p>", "[<p>a x</p>]", "[<p>a x</p>]"});
        row("opened, changed elsewhere",
            {"[<p>a</p>]<p>b</p>", "<p>a</p><p>b</p>", "[<p>a</p>]<p>b x</p>", "<p>a</p><p>b x</p>"});
        row("a word in and out of a secret", {"<p>the a</p><p>b</p>", "[<p>the a</p>]<p>b</p>",
                                              "<p>the a</p><p>the b</p>", "[<p>the a</p>]<p>the b</p>"});
    }

    void mergesEdits()
    {
        QFETCH(QStringList, versions);
        QCOMPARE(merge(versions[0], versions[1], versions[2]), versions[3]);
    }

    void appliesRandomEditsOfDifferentPartsExactly()
    {
        QRandomGenerator random(3);
        for (int round = 0; round < 300; ++round) {
            int wordCount = 0;
            RandomPage top(random, wordCount);
            RandomPage bottom(random, wordCount);
            const QString oldTop = top.source() + "<h2>between</h2><hr><h3>the parts</h3>";
            const QString oldBottom = bottom.source();
            top.edit();
            bottom.edit();
            const QString newTop = top.source() + "<h2>between</h2><hr><h3>the parts</h3>";
            QCOMPARE(merge(oldTop + oldBottom, newTop + oldBottom, oldTop + bottom.source()), newTop + bottom.source());
        }
    }

    void appliesTwoWordsTypedIntoRealValues()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        QRandomGenerator random(5);
        int mergedCount = 0;
        for (const QString& base : realHtml()) {
            QList<qsizetype> spaces;
            int brackets = 0;
            for (const Token& token : tokenize(base)) {
                for (qsizetype at = token.source.begin; token.kind == Token::Kind::Text && at < token.source.end;
                     ++at) {
                    brackets += int(base[at] == u'[' || base[at] == u'{') - int(base[at] == u']' || base[at] == u'}');
                    if (base[at] == u' ' && brackets == 0)
                        spaces.append(at);
                }
            }
            if (spaces.size() < 2)
                continue;
            const int index = random.bounded(int(spaces.size()) - 1);
            const qsizetype later = spaces[random.bounded(index + 1, int(spaces.size()))];
            const QString mine = QString(base).insert(spaces[index], " Qmine");
            const QString theirs = QString(base).insert(later, " Qtheirs");
            QCOMPARE(merge(base, mine, theirs), QString(theirs).insert(spaces[index], " Qmine"));
            ++mergedCount;
        }
        QVERIFY(mergedCount > realHtml().size() / 2);
    }

    void keepsTextAndSecretsThroughRandomClashes()
    {
        QRandomGenerator random(4);
        const int rounds = qMax(1000, qEnvironmentVariableIntValue("SHEETSMITH_HTML_ROUNDS"));
        for (int round = 0; round < rounds; ++round) {
            int wordCount = 0;
            const RandomPage base(random, wordCount);
            RandomPage mine = base;
            RandomPage theirs = base;
            for (int count = random.bounded(1, 4); count > 0; --count) {
                mine.edit();
                theirs.edit();
            }
            const QString merged = merge(base.source(), mine.source(), theirs.source());
            const QByteArray story =
                QStringList{"", base.source(), mine.source(), theirs.source(), merged}.join('\n').toUtf8();
            QVERIFY2(serialize(*parse(merged)) == merged, story);
            const HtmlText old(base.source());
            const HtmlText left(mine.source());
            const HtmlText right(theirs.source());
            const HtmlText result(merged);
            for (int index = 0; index < wordCount; ++index) {
                const QString word = QString("w%1x").arg(index);
                const bool isWanted =
                    old.has(word) ? left.has(word) && right.has(word) : left.has(word) || right.has(word);
                QVERIFY2(!isWanted || result.has(word), word.toUtf8() + " is lost" + story);
                const bool isHidden = old.hidden.contains(word)
                                          ? !left.shown.contains(word) && !right.shown.contains(word)
                                          : left.hidden.contains(word) || right.hidden.contains(word);
                QVERIFY2(!isHidden || !result.shown.contains(word), word.toUtf8() + " is shown" + story);
            }
        }
    }
};

SHEETSMITH_TEST(HtmlMergeTest)
#include "html_merge_test.moc"
