#include "ui/window/actions.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"

#include <QActionGroup>
#include <QWidget>

namespace sheetsmith::ui {

Actions::Actions(QWidget* window)
    : m_window(window)
{
    quit->setMenuRole(QAction::QuitRole);
    about->setMenuRole(QAction::AboutRole);
    // In a sheet these keys belong to the field that has the focus.
    remove->setShortcutContext(Qt::WidgetShortcut);
    copyUuid->setShortcutContext(Qt::WidgetShortcut);
    for (QAction* action : {table, sheetBeside, byFolder, byType, problems, history})
        action->setCheckable(true);
    auto* grouping = new QActionGroup(window);
    grouping->addAction(byFolder);
    grouping->addAction(byType);

    keepTranslated(window, [captions = m_captions] {
        for (const auto& [action, text] : captions) {
            action->setText(tr(text));
            const QString plain = action->text().remove('&').remove("…");
            const QString shortcut = action->shortcut().toString(QKeySequence::NativeText);
            action->setIconText(plain);
            action->setToolTip(shortcut.isEmpty() ? plain : tr("%1 (%2)").arg(plain, shortcut));
        }
    });
}

QAction* Actions::add(const char* name, const char* text, const QString& iconName, const QList<QKeySequence>& shortcuts)
{
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), {}, m_window);
    action->setObjectName(name);
    action->setShortcuts(shortcuts);
    action->setMenuRole(QAction::NoRole);
    m_captions.append({action, text});
    return action;
}

QList<QKeySequence> Actions::keys(QKeySequence::StandardKey standard, const QKeySequence& portable)
{
    QList<QKeySequence> all = QKeySequence::keyBindings(standard);
    // Backspace must stay harmless, and the browser keys belong to Back and Forward, not to the tabs.
    all.removeAll(Qt::Key_Backspace);
    all.removeAll(Qt::SHIFT | Qt::Key_Backspace);
    if (standard == QKeySequence::NextChild || standard == QKeySequence::PreviousChild)
        all.removeIf([](const QKeySequence& key) { return key == Qt::Key_Back || key == Qt::Key_Forward; });
    if (!portable.isEmpty() && !all.contains(portable))
        all.append(portable);
    return all;
}

void Actions::setWorldOpen(bool open) const
{
    const QList<QAction*> independent{newWorld,    newSystem,   openWorld, openSample,
                                      openSapling, importFiles, quit,      about};
    for (const Caption& caption : m_captions) {
        if (!independent.contains(caption.action))
            caption.action->setEnabled(open);
    }
    undo->setText(tr("&Undo"));
    redo->setText(tr("&Redo"));
}

} // namespace sheetsmith::ui
