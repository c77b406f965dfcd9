#include "model/html/plain_text.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/real_html.h"
#include "tests/support/suites.h"
#include "ui/richtext/rich_document.h"

#include <QRandomGenerator>

using namespace sheetsmith;

class RealProseTest : public QObject
{
    Q_OBJECT

private slots:
    void typingOneWordChangesThatWordAlone()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        const QString word = "Zyxwv";
        QRandomGenerator random(3);
        ui::RichDocument document;
        qsizetype exact = 0;
        for (const QString& source : test::realHtml()) {
            VERIFY_OK(document.load(source));
            QCOMPARE(document.save(), source);
            QTextCursor cursor(&document);
            cursor.setPosition(random.bounded(document.characterCount()));
            cursor.insertText(word);
            const QString saved = document.save();
            QCOMPARE(saved.count(word), 1);
            const QString without = QString(saved).remove(word);
            if (without == source) {
                ++exact;
                continue;
            }
            QCOMPARE(html::plainText(without).simplified(), html::plainText(source).simplified());
            for (const char* kept : {"secret", "@UUID[", "href="})
                QCOMPARE(saved.count(kept), source.count(kept));
            qDebug() << "Not exact:" << saved.mid(std::max<qsizetype>(0, saved.indexOf(word) - 40), 90);
        }
        qInfo() << exact << "of" << test::realHtml().size() << "values differ by the word alone";
        QVERIFY(exact * 1000 >= test::realHtml().size() * 995);
    }
};

SHEETSMITH_TEST(RealProseTest)
#include "real_prose_test.moc"
