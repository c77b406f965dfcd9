#include "ui/window/table_switch.h"

#include "ui/browser/browser.h"
#include "ui/common/chrome.h"
#include "ui/table/table_pane.h"
#include "ui/window/actions.h"
#include "ui/window/sheet_tabs.h"

#include <QBoxLayout>
#include <QMessageBox>
#include <QToolButton>

namespace sheetsmith::ui {

TableSwitch::TableSwitch(World& world, const Actions& actions, Browser* browser, SheetTabs* tabs)
    : m_actions(actions)
    , m_browser(browser)
    , m_tabs(tabs)
    , m_table(new TablePane(world))
{
    addWidget(m_table);
    addWidget(tabs);
    setChildrenCollapsible(false);
    m_table->hide();
    actions.table->setChecked(false);
    actions.sheetBeside->setEnabled(false);

    QToolButton* toTable = flatButton(actions.table, Qt::ToolButtonTextBesideIcon);
    toTable->setObjectName("toTable");
    browser->listBar()->insertWidget(1, toTable);
    QToolButton* toList = flatButton(actions.table, Qt::ToolButtonTextBesideIcon);
    toList->setObjectName("toList");
    for (QToolButton* button : {flatButton(actions.create), toList, flatButton(actions.sheetBeside)})
        m_table->bar()->addWidget(button);

    connect(actions.table, &QAction::triggered, this, &TableSwitch::showTable);
    connect(actions.sheetBeside, &QAction::triggered, this, [this](bool shown) {
        showSheets(shown);
        followCurrentRow();
    });
    connect(tabs, &SheetTabs::aboutToOpen, this, [this] { showSheets(true); });
    connect(tabs, &SheetTabs::currentChanged, this, [this] {
        if (showsTable() && m_tabs->isEmpty())
            showSheets(false);
    });
    connect(browser, &Browser::sourceChosen, this, [this] {
        if (showsTable())
            m_table->showSource({m_browser->library()->scope(), m_browser->words()});
    });
    connect(browser, &Browser::revealed, this, [this](const QList<Uuid>& uuids) {
        if (showsTable())
            m_table->reveal(uuids);
    });
    connect(browser, &Browser::hitsEntered, m_table, qOverload<>(&QWidget::setFocus));
    connect(m_table, &TablePane::viewChosen, this, &TableSwitch::openView);
    connect(m_table, &TablePane::message, this, &TableSwitch::message);
    connect(m_table->view(), &GridView::openRequested, this, [this](const Uuid& uuid) { m_tabs->open(uuid); });

    // Holding an arrow key builds no sheet for the rows that it passes.
    auto* previewDelay = new QTimer(this);
    previewDelay->setSingleShot(true);
    previewDelay->setInterval(120);
    connect(previewDelay, &QTimer::timeout, this, [this] {
        if (m_table->view()->hasFocus())
            followCurrentRow();
    });
    connect(m_table->view()->selectionModel(), &QItemSelectionModel::currentRowChanged, previewDelay,
            qOverload<>(&QTimer::start));
}

bool TableSwitch::showsTable() const
{
    return !m_table->isHidden();
}

void TableSwitch::showTable(bool shown)
{
    if (shown != showsTable() && mayClose()) {
        m_tabs->commitPending();
        DocumentList* list = m_browser->list();
        const QList<Uuid> selected = shown ? list->selectedDocuments() : m_table->view()->selectedDocuments();
        m_table->setVisible(shown);
        showSheets(!shown);
        if (!shown)
            m_table->stop();
        m_browser->setListShown(!shown);
        if (shown) {
            m_table->reveal(selected);
            m_table->setFocus();
        } else {
            list->selectDocuments(selected);
            list->setFocus();
        }
    }
    m_actions.table->setChecked(showsTable());
    m_actions.sheetBeside->setEnabled(showsTable());
}

void TableSwitch::showSheets(bool shown)
{
    const bool appears = shown && m_tabs->isHidden();
    m_tabs->setVisible(shown);
    m_actions.sheetBeside->setChecked(shown && showsTable());
    if (appears)
        setSizes({width() / 2, width() / 2});
}

void TableSwitch::followCurrentRow()
{
    const QList<Uuid> selected = m_table->view()->selectedDocuments();
    if (showsTable() && !m_tabs->isHidden() && selected.size() == 1)
        m_tabs->open(selected.first(), SheetTabs::Stay::Preview);
}

void TableSwitch::openView(const SavedView& view)
{
    if (m_browser->go(view.place, view.words))
        m_table->setArrangement(view.arrangement);
    else
        emit message(tr("The pack, folder or type of the view “%1” is no longer in the world.").arg(view.name));
}

bool TableSwitch::mayClose()
{
    if (m_table->view()->finishEditing())
        return true;
    if (QMessageBox::question(this, tr("Typing Not Stored"),
                              tr("What you typed into the cell was refused. Discard it?"),
                              QMessageBox::Discard | QMessageBox::Cancel) != QMessageBox::Discard)
        return false;
    m_table->view()->dropEditing();
    return true;
}

} // namespace sheetsmith::ui
