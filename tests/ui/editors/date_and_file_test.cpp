#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"

#include <QtWidgets>

namespace sheetsmith::test {

class DateAndFileTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<SheetBench> m_bench;
    QTemporaryDir m_files;

    QString picture(const QString& name) const
    {
        QImage image(30, 20, QImage::Format_RGB32);
        image.fill(Qt::red);
        image.save(m_files.filePath(name));
        return m_files.filePath(name);
    }

    void drop(const QStringList& files) const
    {
        QWidget* target = m_bench->reveal("system.scan")->parentWidget();
        QMimeData data;
        QList<QUrl> urls;
        for (const QString& file : files)
            urls.append(QUrl::fromLocalFile(file));
        data.setUrls(urls);
        const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
        QDragEnterEvent enter({5, 5}, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent release({5, 5}, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &release);
        QCOMPARE(release.dropAction(), Qt::CopyAction);
        SheetBench::settle();
    }

private slots:
    void init()
    {
        m_bench = std::make_unique<SheetBench>(
            systemOf({{"system.json", "{'id':'game'}"},
                      {"models/Item.map.json", "{'fields':{'drawn':{'type':'DateField'},"
                                               "'scan':{'type':'FileField','filetype':'image'}}}"}}));
        m_bench->openImported("Item", json("{'name':'Map','type':'map','system':{}}"));
    }
    void cleanup() { m_bench.reset(); }

    void readsATypedDate()
    {
        m_bench->enter("system.drawn", "5.3.2024");
        QCOMPARE(m_bench->stored("system.drawn"), Json("2024-03-05"));
        QCOMPARE(m_bench->find<QLineEdit>("system.drawn")->text(), "5 March 2024");
        m_bench->enter("system.drawn", "03/04/2024");
        VERIFY_CONTAINS(m_bench->remark("system.drawn"), "ambiguous");
        QCOMPARE(m_bench->stored("system.drawn"), Json("2024-03-05"));
        m_bench->enter("system.drawn", "");
        QCOMPARE(m_bench->stored("system.drawn"), Json(nullptr));
    }

    void keepsTheTimeWhenADayIsPicked()
    {
        m_bench->enter("system.drawn", "2024-03-05 14:30");
        QTest::keyClick(m_bench->find("system.drawn"), Qt::Key_Down, Qt::AltModifier);
        SheetBench::settle();
        QVERIFY(QApplication::activePopupWidget());
        QWidget* days = QApplication::activePopupWidget()->focusWidget();
        QTest::keyClick(days, Qt::Key_Down);
        QTest::keyClick(days, Qt::Key_Return);
        QCOMPARE(m_bench->stored("system.drawn"), Json("2024-03-12T14:30:00.000Z"));
        QVERIFY(!QApplication::activePopupWidget());
    }

    void takesADroppedFileAndPreviewsIt()
    {
        drop({putFile(m_files.filePath("words.png"), "Only words")});
        VERIFY_CONTAINS(m_bench->remark("system.scan"), "takes only: image");
        drop({picture("a.png"), picture("b.png")});
        VERIFY_CONTAINS(m_bench->remark("system.scan"), "only one");
        drop({picture("a.jpg")});
        QCOMPARE(m_bench->stored("system.scan.width"), Json(30));
        QCOMPARE(m_bench->remark("system.scan"), "");

        m_bench->click("system.scan");
        QWidget* preview = QApplication::activeModalWidget();
        QVERIFY(preview);
        QCOMPARE(preview->findChild<QLabel*>()->pixmap().size(), QSize(30, 20));
        preview->close();
        m_bench->click("clear:system.scan");
        QCOMPARE(m_bench->stored("system.scan"), Json(nullptr));
    }

    void choosesAndSavesAFile()
    {
        m_bench->reveal("system.scan");
        m_bench->click("choose:system.scan");
        SheetBench::answer(picture("c.png"));
        QCOMPARE(m_bench->stored("system.scan.name"), Json("c.png"));
        m_bench->click("save:system.scan");
        SheetBench::answer(m_files.filePath("saved.png"));
        QCOMPARE(fileContent(m_files.filePath("saved.png")), fileContent(m_files.filePath("c.png")));
    }
};

SHEETSMITH_TEST(DateAndFileTest)

} // namespace sheetsmith::test

#include "date_and_file_test.moc"
