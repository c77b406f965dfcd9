#include "tests/support/packages.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"
#include "ui/editors/field_view.h"

#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// A sheet that knows its room makes the cards in view first.
class FirstPaintTest : public QObject
{
    Q_OBJECT

    static constexpr int groups = 14;

    std::unique_ptr<SheetBench> m_bench;
    std::unique_ptr<QWidget> m_room;

    static Package tallSystem()
    {
        QByteArrayList fields;
        for (int i = 0; i < groups; ++i) {
            fields.append("'group" + QByteArray::number(i) +
                          "':{'type':'SchemaField','fields':{'a':{'type':'NumberField'}," +
                          (i % 3 == 0 ? "'b':{'type':'StringField'}," : "") + "'c':{'type':'BooleanField'}}}");
        }
        return packageOf("tall", Package::Kind::System,
                         {{"system.json", "{'id':'tall','documentTypes':{'Actor':{'hero':{}}}}"},
                          {"models/Actor.hero.json", "{'fields':{" + fields.join(',') + "}}"}});
    }

    /// Where each card is on its page.
    static QMap<QString, QRect> cardsOf(const ui::Sheet& sheet)
    {
        QMap<QString, QRect> cards;
        for (const ui::FieldView* view : sheet.findChildren<ui::FieldView*>()) {
            if (view->style() == ui::FieldView::Style::Card)
                cards.insert(pathText(view->path()), view->geometry());
        }
        return cards;
    }

    ui::Sheet& sheetInRoom(QSize size)
    {
        m_room = std::make_unique<QWidget>();
        m_room->resize(size);
        return *new ui::Sheet(m_bench->world(), m_bench->sheet().uuid(), m_room.get());
    }

private slots:
    void init()
    {
        m_bench = std::make_unique<SheetBench>(tallSystem());
        m_bench->openImported("Actor", json("{'name':'Wren','type':'hero','system':{}}"));
    }

    void cleanup()
    {
        m_room.reset();
        m_bench.reset();
    }

    void endsLikeASheetThatWasMadeWhole_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::newRow("one column") << QSize(520, 400);
        QTest::newRow("several columns") << QSize(1000, 300);
    }

    void endsLikeASheetThatWasMadeWhole()
    {
        QFETCH(QSize, size);
        m_bench->sheet().resize(size);
        const ui::Sheet& sheet = sheetInRoom(size);
        const QStringList first = cardsOf(sheet).keys();
        QVERIFY(!first.isEmpty() && first.size() < groups);

        m_room->show();
        QTRY_COMPARE(cardsOf(sheet).size(), groups);
        QTRY_COMPARE(cardsOf(sheet), cardsOf(m_bench->sheet()));
        const int inView = sheet.findChild<QScrollArea*>()->viewport()->height();
        const QMap<QString, QRect> cards = cardsOf(sheet);
        for (auto card = cards.begin(); card != cards.end(); ++card)
            QVERIFY2(first.contains(card.key()) || card->top() >= inView, qPrintable(card.key()));
    }

    void fillsALargerRoomThanItWasToldOf()
    {
        ui::Sheet& sheet = sheetInRoom({520, 300});
        const qsizetype first = cardsOf(sheet).size();
        m_room->resize(520, 600);
        sheet.resize(m_room->size());
        m_room->show();
        QVERIFY(cardsOf(sheet).size() > first && cardsOf(sheet).size() < groups);
    }

    void revealsAFieldWhoseCardIsNotMadeYet()
    {
        ui::Sheet& sheet = sheetInRoom({520, 400});
        QVERIFY(!cardsOf(sheet).contains("system.group13"));
        m_room->show();
        sheet.revealField(parsePath("system.group13.a"));
        QVERIFY(QTest::qWaitForWindowActive(m_room.get()));
        QTest::keyClicks(m_room->focusWidget(), "7");
        QTest::keyClick(m_room->focusWidget(), Qt::Key_Return);
        QCOMPARE(m_bench->stored("system.group13.a"), Json(7));
        QTRY_VERIFY(sheet.findChild<QScrollArea*>()->verticalScrollBar()->value() > 0);
    }

    void makesEachCardOnceIfTheDocumentChangesMeanwhile()
    {
        const ui::Sheet& sheet = sheetInRoom({520, 400});
        m_bench->enter("system.group13.a", "3");
        m_room->show();
        SheetBench::settle();
        QCOMPARE(cardsOf(sheet).size(), groups);
        const QList<QLineEdit*> inputs = sheet.findChildren<QLineEdit*>("system.group13.a");
        QCOMPARE(inputs.size(), 1);
        QCOMPARE(inputs.first()->text(), "3");
    }
};

SHEETSMITH_TEST(FirstPaintTest)
#include "first_paint_test.moc"
