#include "ui/window/bulk_commands.h"

#include "ui/browser/browser.h"
#include "ui/bulk/replace_dialog.h"
#include "ui/common/chrome.h"
#include "ui/table/table_pane.h"
#include "ui/window/actions.h"
#include "ui/window/sheet_tabs.h"
#include "ui/window/table_switch.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QToolButton>

namespace sheetsmith::ui {

BulkCommands::BulkCommands(World& world, const Actions& actions, Browser* browser, TableSwitch* table, SheetTabs* tabs,
                           QWidget* parent)
    : QObject(parent)
    , m_world(world)
    , m_browser(browser)
    , m_table(table)
    , m_tabs(tabs)
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(150);
    const auto start = qOverload<>(&QTimer::start);
    connect(&m_delay, &QTimer::timeout, this, &BulkCommands::followSelection);
    connect(browser->list(), &DocumentList::selectedDocumentsChanged, &m_delay, start);
    connect(table->table()->view(), &GridView::selectedDocumentsChanged, &m_delay, start);
    // What the user opens meanwhile stays in front.
    connect(tabs, &SheetTabs::aboutToOpen, this, [this] {
        if (m_delay.isActive())
            m_followed = selection();
    });
    connect(actions.sheetBeside, &QAction::triggered, this, [this](bool shown) {
        if (shown && selection().size() > 1)
            editTogether();
    });
    connect(actions.editTogether, &QAction::triggered, this, &BulkCommands::editTogether);
    connect(actions.replace, &QAction::triggered, this, &BulkCommands::replace);
    actions.replace->setEnabled(!world.session().isViewing);

    // Beside the sheets the table has no room for it, and no need.
    QToolButton* button = flatButton(actions.editTogether, Qt::ToolButtonTextBesideIcon);
    button->setObjectName("tableEditTogether");
    table->table()->bar()->insertWidget(3, button);
    connect(actions.sheetBeside, &QAction::toggled, button, &QWidget::setHidden);
}

QList<Uuid> BulkCommands::selection() const
{
    return m_table->showsTable() ? m_table->table()->view()->selectedDocuments()
                                 : m_browser->list()->selectedDocuments();
}

void BulkCommands::followSelection()
{
    // A drag towards the open sheet must leave that sheet in view.
    if (QGuiApplication::mouseButtons() != Qt::NoButton) {
        m_delay.start();
        return;
    }
    const QList<Uuid> selected = selection();
    const bool isNew = std::exchange(m_followed, selected) != selected;
    const bool isByUser = m_browser->list()->hasFocus() || m_table->table()->view()->hasFocus();
    if (selected.size() < 2)
        m_tabs->dismissSeveral();
    // A range of cells is mostly selected to be copied or filled, so the table keeps its room.
    else if (isNew && isByUser && !m_tabs->isHidden())
        m_tabs->openSeveral(selected);
}

void BulkCommands::editTogether()
{
    m_table->table()->view()->finishEditing();
    m_followed = selection();
    if (m_followed.size() < 2) {
        emit message(tr("Select two or more documents first, with Shift, Ctrl or Ctrl+A."));
        return;
    }
    m_tabs->openSeveral(m_followed);
    m_tabs->focusSheet();
}

void BulkCommands::replace()
{
    m_table->table()->view()->finishEditing();
    m_tabs->commitPending();
    if (askAndReplace(m_table, m_world, m_browser->library()->scope(), selection()))
        emit message(tr("Done: %1").arg(m_world.undoLabel()));
}

} // namespace sheetsmith::ui
