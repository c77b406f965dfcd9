#include "tests/ui/richtext/editor_bench.h"

#include "model/world/commands.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QTimer>

namespace sheetsmith::test {

EditorBench::EditorBench(const QString& html)
{
    editDocument(world(), Uuid::parse(maren), {Edit::set(parsePath(biography), html)}).orThrow();
    open(maren);
    reveal(biography);
}

QString EditorBench::saved() const
{
    sheet().commitPending();
    return stored(biography).toString();
}

void EditorBench::select(const QString& text) const
{
    const int start = int(edit()->document()->toRawText().indexOf(text));
    QVERIFY2(start >= 0, qPrintable(text));
    QTextCursor cursor(edit()->document());
    cursor.setPosition(start);
    cursor.setPosition(start + int(text.size()), QTextCursor::KeepAnchor);
    edit()->setTextCursor(cursor);
    settle();
}

void EditorBench::placeAfter(const QString& text) const
{
    select(text);
    press(Qt::Key_Right);
}

QPoint EditorBench::pointOn(const QString& text) const
{
    QTextCursor cursor(edit()->document());
    cursor.setPosition(int(edit()->document()->toRawText().indexOf(text)));
    const QPoint before = edit()->cursorRect(cursor).center();
    cursor.movePosition(QTextCursor::NextCharacter);
    return (before + edit()->cursorRect(cursor).center()) / 2;
}

void EditorBench::chooseOn(const QString& text, const QString& command) const
{
    QWidget* viewport = edit()->viewport();
    const QPoint point = pointOn(text);
    QTest::mouseClick(viewport, Qt::RightButton, {}, point);
    if (!QApplication::activePopupWidget()) {
        QContextMenuEvent request(QContextMenuEvent::Mouse, point, viewport->mapToGlobal(point));
        QApplication::sendEvent(viewport, &request);
    }
    clickInMenu(command);
    reactivate();
}

void EditorBench::chooseUnder(const QString& button, const QString& command) const
{
    // The button runs its menu in an event loop of its own.
    QTimer::singleShot(0, &sheet(), [command] { clickInMenu(command); });
    click("button:" + button);
    reactivate();
}

void EditorBench::reactivate() const
{
    // Without a window manager, nothing gives the focus back after a menu.
    if (!QApplication::activeModalWidget())
        sheet().activateWindow();
    settle();
}

void EditorBench::type(const QString& text)
{
    QTest::keyClicks(QApplication::focusWidget(), text);
}

void EditorBench::press(const QKeySequence& keys)
{
    QTest::keySequence(QApplication::focusWidget(), keys);
    settle();
}

} // namespace sheetsmith::test
