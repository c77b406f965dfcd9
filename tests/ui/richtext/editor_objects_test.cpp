#include "model/world/commands.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/richtext/editor_bench.h"
#include "ui/common/document_mime.h"
#include "ui/common/thumbnails.h"
#include "ui/richtext/pictures.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace sheetsmith::test {

class EditorObjectsTest : public QObject
{
    Q_OBJECT

    const QString m_pip = "Actor.pipFarthing00000";
    QList<QUrl> m_opened;

public slots:
    void noteOpened(const QUrl& url) { m_opened.append(url); }

private slots:
    void aClickOpensALinkAndADragDoesNot()
    {
        EditorBench bench("<p>Ask @UUID[" + m_pip + "#notes]{Pip} now</p>");
        const QSignalSpy opened(&bench.sheet(), &ui::Sheet::openRequested);
        QWidget* viewport = bench.edit()->viewport();
        QTest::mousePress(viewport, Qt::LeftButton, {}, bench.pointOn("A"));
        QTest::mouseMove(viewport, bench.pointOn(objectMark));
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, bench.pointOn(objectMark));
        QTest::mouseClick(viewport, Qt::LeftButton, {}, bench.pointOn("w"));
        bench.settle();
        QCOMPARE(opened.size(), 0);
        QTest::mouseClick(viewport, Qt::LeftButton, {}, bench.pointOn(objectMark));
        QTRY_COMPARE(opened.size(), 1);
        QCOMPARE(opened.first().first().value<Uuid>().toString(), m_pip);
    }

    void olderLinksOpenByIdOrNameAndKeepTheirForm_data()
    {
        QTest::addColumn<QString>("link");
        QTest::newRow("id") << "@Actor[pipFarthing00000]{Pip}";
        QTest::newRow("name") << "@Actor[Pip Farthing]";
    }

    void olderLinksOpenByIdOrNameAndKeepTheirForm()
    {
        QFETCH(QString, link);
        EditorBench bench("<p>Ask " + link + " now</p>");
        const QSignalSpy opened(&bench.sheet(), &ui::Sheet::openRequested);
        QTest::mouseClick(bench.edit()->viewport(), Qt::LeftButton, {}, bench.pointOn(objectMark));
        QTRY_COMPARE(opened.size(), 1);
        QCOMPARE(opened.first().first().value<Uuid>().toString(), m_pip);
        bench.placeAfter("now");
        EditorBench::type("!");
        QCOMPARE(bench.saved(), QString("<p>Ask " + link + " now!</p>"));
    }

    void anEmbedOpensWithCtrl()
    {
        EditorBench bench("<p>@Embed[" + m_pip + " inline]</p>");
        const QSignalSpy opened(&bench.sheet(), &ui::Sheet::openRequested);
        QTest::mouseClick(bench.edit()->viewport(), Qt::LeftButton, {}, bench.pointOn("E"));
        QTest::mouseClick(bench.edit()->viewport(), Qt::LeftButton, Qt::ControlModifier, bench.pointOn("inline"));
        bench.settle();
        QCOMPARE(opened.size(), 1);
        QCOMPARE(opened.first().first().value<Uuid>().toString(), m_pip);
    }

    void onlyWebAndMailAddressesOpen()
    {
        EditorBench bench(
            "<p><a href='https://example.org/'>W</a> <a href='obsidian://x'>O</a> <a href='a.txt'>F</a></p>");
        const QStringList schemes = {"https", "obsidian", ""};
        for (const QString& scheme : schemes)
            QDesktopServices::setUrlHandler(scheme, this, "noteOpened");
        for (const char* text : {"W", "O", "F"})
            QTest::mouseClick(bench.edit()->viewport(), Qt::LeftButton, {}, bench.pointOn(text));
        for (const QString& scheme : schemes)
            QDesktopServices::unsetUrlHandler(scheme);
        QCOMPARE(m_opened, {QUrl("https://example.org/")});
    }

    void aLinkFollowsItsTarget()
    {
        EditorBench bench("<p>@UUID[" + m_pip + "]Z</p>");
        const int before = bench.pointOn("Z").x();
        VERIFY_OK(editDocument(bench.world(), Uuid::parse(m_pip), {Edit::set({"name"}, "P")}));
        QVERIFY(bench.pointOn("Z").x() < before);
        const QImage whole = bench.edit()->viewport()->grab().toImage();
        VERIFY_OK(deleteDocuments(bench.world(), {Uuid::parse(m_pip)}));
        QVERIFY(bench.edit()->viewport()->grab().toImage() != whole);
        const QSignalSpy told(&bench.sheet(), &ui::Sheet::message);
        QTest::mouseClick(bench.edit()->viewport(), Qt::LeftButton, {}, bench.pointOn(objectMark));
        QTRY_COMPARE(told.size(), 1);
        VERIFY_CONTAINS(told.first().first().toString(), "not in this world");
    }

    void linksArePickedRelabelledAndRemoved()
    {
        EditorBench bench("<p>Ask him now</p>");
        bench.select("him");
        bench.press(QKeySequence("Ctrl+Shift+K"));
        bench.answer("pip farthing");
        QCOMPARE(bench.saved(), "<p>Ask @UUID[" + m_pip + "]{him} now</p>");
        bench.chooseOn(objectMark, "Change Label…");
        bench.answer("Pip & co}");
        QCOMPARE(bench.saved(), "<p>Ask @UUID[" + m_pip + "]{Pip &amp; co)} now</p>");
        bench.chooseOn(objectMark, "Remove Link");
        bench.select("now");
        bench.press(QKeySequence("Ctrl+K"));
        bench.answer("javascript:x()");
        bench.answer("example.org/a");
        QCOMPARE(bench.saved(), "<p>Ask Pip &amp; co) <a href=\"https://example.org/a\">now</a></p>");
    }

    void aDroppedDocumentGivesALinkAndIsNotMoved()
    {
        EditorBench bench("<p>Ask</p>");
        const std::unique_ptr<QMimeData> data(ui::documentsToMime({Uuid::parse(m_pip)}));
        const QPoint point = bench.pointOn("k") + QPoint(60, 0);
        QDragEnterEvent enter(point, Qt::MoveAction | Qt::CopyAction, data.get(), Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(bench.edit()->viewport(), &enter);
        QDropEvent drop(point, Qt::MoveAction | Qt::CopyAction, data.get(), Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(bench.edit()->viewport(), &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QCOMPARE(bench.saved(), "<p>Ask@UUID[" + m_pip + "]{Pip Farthing}</p>");
    }

    void anImageTakesItsWidthWithinTheView()
    {
        EditorBench bench("<p><img class=\"a\" src=\"systems/lantern/assets/maren.svg\" width=\"9000\"></p>");
        QCOMPARE(bench.edit()->horizontalScrollBar()->maximum(), 0);
        QVERIFY(bench.edit()->height() > 300);
        bench.chooseOn(objectMark, "Image Width…");
        bench.answer("50");
        QCOMPARE(bench.saved(), "<p><img class=\"a\" src=\"systems/lantern/assets/maren.svg\" width=\"50\"></p>");
        QTRY_VERIFY(bench.edit()->height() < 120);
    }

    void picturesComeFromTheWorldAlone()
    {
        const SheetBench bench;
        const QTemporaryDir assets;
        const QTemporaryDir outside;
        QImage red(40, 40, QImage::Format_RGB32);
        red.fill(Qt::red);
        const QString file = outside.filePath("red.png");
        QVERIFY(red.save(file) && red.save(assets.filePath("own.png")));
        putFile(assets.filePath("frame.svg"),
                "<svg width='9' height='9' xmlns:xlink='urn:x'><image width='9' height='9' xlink:href='" +
                    file.toUtf8() + "'/></svg>");
        VERIFY_OK(bench.world().setAssetFolders({assets.path()}));
        ui::Pictures pictures(bench.world());
        QCOMPARE(pictures.naturalSize("own.png"), QSize(40, 40));
        for (const QString& source : {file, QUrl::fromLocalFile(file).toString(),
                                      QDir(assets.path()).relativeFilePath(file), QString("frame.svg")})
            QVERIFY2(pictures.scaled(source, {9, 9}).isNull(), qPrintable(source));
        QVERIFY(!ui::thumbnail(bench.world(), "own.png", 9, 1).isNull());
        QVERIFY(ui::thumbnail(bench.world(), "frame.svg", 9, 1).isNull());
    }

    void listsAreNumberedAsTheyAsk()
    {
        EditorBench bench("<ol start=3><li><p>a</p><p>more</p><ol type=I><li value=4>b<li>c</ol><li>d</ol>"
                          "<ol type=a reversed><li>e<li>f<ul><li>g</ul></ol>");
        QStringList markers;
        for (const ui::Decoration& marker : bench.edit()->decorations())
            markers.append(marker.kind == ui::Decoration::Kind::Number ? marker.text
                                                                       : QString("*%1").arg(marker.depth));
        QCOMPARE(markers.join(' '), "3. IV. V. 4. b. a. *1");
    }

    void aSecretsBoxHoldsItsTable()
    {
        EditorBench bench(
            "<p>A</p><section "
            "class=secret><table><tr><td>B</table><table><tr><td>C</table><table><tr><td>D</table></section><p>E</p>");
        const QList<ui::Decoration> boxes = bench.edit()->decorations();
        QCOMPARE(boxes.size(), 1);
        QCOMPARE(boxes.first().kind, ui::Decoration::Kind::Secret);
        QString inside;
        for (const QChar letter : QString("ABCDE")) {
            if (boxes.first().rect.contains(bench.pointOn(letter)))
                inside += letter;
        }
        QCOMPARE(inside, "BCD");
    }

    void headerCellsAreBold()
    {
        EditorBench bench("<table><tr><th>A<th><p>B<td>C</table>");
        for (const QChar letter : QString("ABC")) {
            bench.select(letter);
            QCOMPARE(bench.edit()->textCursor().charFormat().font().bold(), letter != 'C');
        }
    }

    void enrichersAreHighlightedAsTheyAreTyped()
    {
        EditorBench bench("<p>a &amp;Reference[prone]{Prone} b</p>");
        bench.placeAfter(" b");
        bench.type(" [[/r 1d6[fire]]] c");
        const QTextBlock block = bench.edit()->document()->begin();
        QStringList marked;
        for (const QTextLayout::FormatRange& range : block.layout()->formats())
            marked.append(block.text().mid(range.start, range.length));
        QCOMPARE(marked, QStringList({"&Reference[prone]{Prone}", "[[/r 1d6[fire]]]"}));
    }
};

SHEETSMITH_TEST(EditorObjectsTest)

} // namespace sheetsmith::test

#include "editor_objects_test.moc"
