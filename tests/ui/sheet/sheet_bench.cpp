#include "tests/ui/sheet/sheet_bench.h"

#include "model/document/kinds.h"
#include "model/exchange/import.h"
#include "model/exchange/sample.h"
#include "tests/support/files.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>

namespace sheetsmith::test {

SheetBench::SheetBench()
{
    const QString path = m_folder.filePath("sample.world");
    createSampleWorld(path).orThrow();
    m_world = World::open(path).orThrow();
}

SheetBench::SheetBench(const Package& system)
    : m_world(World::create(m_folder.filePath("own.world"), {system}).orThrow())
{}

SheetBench::~SheetBench()
{
    m_sheet.reset();
    settle();
}

void SheetBench::open(const QString& uuid)
{
    m_sheet = std::make_unique<ui::Sheet>(*m_world, Uuid::parse(uuid));
    m_sheet->resize(1000, 700);
    m_sheet->show();
    QVERIFY(QTest::qWaitForWindowActive(m_sheet.get()));
    settle();
}

void SheetBench::openImported(const QString& kind, Json document)
{
    const QString id = randomId();
    document.set("_id", id);
    document.set("_key", '!' + findKind(kind)->collection + '!' + id);
    const Result<ImportReport> report =
        importFiles(*m_world, {putFile(m_folder.filePath(id + ".json"), writeJson(document))});
    VERIFY_OK(report);
    QCOMPARE(report->created, 1);
    open(kind + '.' + id);
}

Json SheetBench::stored(const QString& path) const
{
    return m_world->source(m_sheet->uuid()).orThrow().at(path.isEmpty() ? Path() : parsePath(path));
}

QWidget* SheetBench::visible(const QString& name) const
{
    const QList<QWidget*> named = m_sheet->findChildren<QWidget*>(name);
    const auto found =
        std::find_if(named.begin(), named.end(), [](const QWidget* widget) { return widget->isVisible(); });
    return found == named.end() ? nullptr : *found;
}

void SheetBench::enter(const QString& path, const QString& text) const
{
    QWidget* input = reveal(path);
    QVERIFY2(input, qPrintable(path));
    QTest::keySequence(input, QKeySequence::SelectAll);
    QTest::keyClick(input, Qt::Key_Delete);
    QTest::keyClicks(input, text);
    QTest::keyClick(input, Qt::Key_Return, input->inherits("QPlainTextEdit") ? Qt::ControlModifier : Qt::NoModifier);
    settle();
}

void SheetBench::click(const QString& name) const
{
    QWidget* button = find(name);
    QVERIFY2(button, qPrintable(name));
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
    settle();
}

QString SheetBench::remark(const QString& path) const
{
    settle();
    const QWidget* mark = find("remark:" + path);
    return mark ? mark->accessibleName() : QString();
}

void SheetBench::command(const QString& path, const QString& text) const
{
    QWidget* input = reveal(path);
    QVERIFY2(input, qPrintable(path));
    QContextMenuEvent request(QContextMenuEvent::Keyboard, {}, input->mapToGlobal(QPoint()));
    QApplication::sendEvent(input, &request);
    clickInMenu(text);
}

void SheetBench::clickInMenu(const QString& text)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu);
    const QList<QAction*> actions = menu->actions();
    const auto action = std::find_if(actions.begin(), actions.end(),
                                     [&](const QAction* each) { return each->text() == text && each->isEnabled(); });
    if (action == actions.end()) {
        menu->close();
        QFAIL(qPrintable("The menu does not offer " + text));
    }
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*action).center());
    settle();
}

void SheetBench::answer(const QString& text)
{
    QWidget* dialog = QApplication::activeModalWidget();
    QVERIFY(dialog);
    QWidget* owner = dialog->parentWidget();
    QTest::keySequence(dialog->focusWidget(), QKeySequence::SelectAll);
    QTest::keyClicks(dialog->focusWidget(), text);
    QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
    settle();
    if (!QApplication::activeModalWidget())
        owner->activateWindow();
    settle();
}

void SheetBench::settle()
{
    for (int round = 0; round < 4; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

} // namespace sheetsmith::test
