#include "ui/window/undo_commands.h"

#include "model/world/history.h"
#include "ui/common/chrome.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/window/actions.h"
#include "ui/window/sheet_tabs.h"

namespace sheetsmith::ui {

UndoCommands::UndoCommands(World& world, const Actions& actions, SheetTabs* tabs, QWidget* parent)
    : QObject(parent)
    , m_world(world)
    , m_actions(actions)
    , m_tabs(tabs)
{
    connect(actions.undo, &QAction::triggered, this, [this] { travel(-1); });
    connect(actions.redo, &QAction::triggered, this, [this] { travel(1); });
    connect(&world, &World::changed, this, &UndoCommands::updateActions);
    keepTranslated(parent, [this] { updateActions(); });
}

void UndoCommands::travel(int steps)
{
    m_tabs->commitPending();
    if (steps == -1 && m_tabs->takeBackUnapplied()) {
        emit message(tr("Dropped the last change that was not applied yet."));
        return;
    }
    const bool undoing = steps < 0;
    const auto nextLabel = [undoing](const World& world) { return undoing ? world.undoLabel() : world.redoLabel(); };
    QString last;
    QList<Error> leftOut;
    const auto walk = [&](World& world, const Progress&) {
        return guarded([&] {
            for (int left = std::abs(steps); left > 0 && leftOut.isEmpty() && !nextLabel(world).isEmpty(); --left) {
                last = nextLabel(world);
                leftOut = (undoing ? world.undo() : world.redo()).orThrow().notices;
            }
        });
    };
    const QString title = undoing ? tr("Undoing") : tr("Redoing");
    const Status done = isLong(steps) ? runWorldJob(m_tabs, title, Cancel::NotOffered, m_world, walk).value_or(Status())
                                      : walk(m_world, Progress());
    if (!done)
        showError(m_tabs, undoing ? tr("That could not be undone.") : tr("That could not be redone."), done.error());
    else if (!leftOut.isEmpty())
        showReport(m_tabs, title, tr("Only what you may change was changed."), {}, leftOut);
    else if (!last.isEmpty())
        emit message((undoing ? tr("Undone: %1") : tr("Redone: %1")).arg(last));
}

bool UndoCommands::isLong(int steps) const
{
    if (std::abs(steps) > 1)
        return true;
    const QList<HistoryStep> recent = history(m_world, 200).valueOr({});
    const auto undone =
        std::count_if(recent.begin(), recent.end(), [](const HistoryStep& step) { return step.undone; });
    return recent.value(steps < 0 ? undone : undone - 1).documents > 10;
}

void UndoCommands::updateActions()
{
    const auto name = [this](QAction* action, const QString& label, const QString& alone, const QString& pattern) {
        const QString brief = label.size() > 60 ? label.left(59) + "…" : label;
        action->setEnabled(!label.isEmpty() && !m_world.session().isViewing);
        action->setText(label.isEmpty() ? alone : pattern.arg(literalCaption(brief)));
        action->setToolTip(literalToolTip(QString(pattern).remove('&').arg(label).trimmed()));
    };
    name(m_actions.undo, m_world.undoLabel(), tr("&Undo"), tr("&Undo %1"));
    name(m_actions.redo, m_world.redoLabel(), tr("&Redo"), tr("&Redo %1"));
}

} // namespace sheetsmith::ui
