#include "ui/common/undo_keys.h"

#include <QKeyEvent>
#include <QWidget>

namespace sheetsmith::ui {
namespace {

class UndoKeyFilter final : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

} // namespace

void leaveUndoToWindow(QWidget* input)
{
    input->installEventFilter(new UndoKeyFilter(input));
}

} // namespace sheetsmith::ui
