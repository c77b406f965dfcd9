#include "ui/panels/history_panel.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/history/time_text.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QStandardItemModel>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

constexpr int historyRows = 200;

QList<QStandardItem*> historyRow(const HistoryStep& step)
{
    const QList<QStandardItem*> row{new QStandardItem(icon(step.undone ? "undo" : "check"), step.label),
                                    new QStandardItem(timeText(step.time)), new QStandardItem(step.author),
                                    new QStandardItem(QLocale().toString(step.documents))};
    if (step.undone) {
        QFont struck;
        struck.setStrikeOut(true);
        row.first()->setFont(struck);
        row.first()->setAccessibleDescription(HistoryPanel::tr("Undone"));
    }
    return row;
}

} // namespace

HistoryPanel::HistoryPanel(const World& world, QWidget* parent)
    : QWidget(parent)
    , m_world(world)
    , m_model(new QStandardItemModel(0, 4, this))
    , m_table(new PanelTable(m_model, {70, 24, 30}))
    , m_travel(new QToolButton)
{
    m_table->setObjectName("history");
    m_travel->setObjectName("travel");
    m_travel->setAutoRaise(true);
    m_travel->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setFocusProxy(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);

    connect(&world, &World::changed, this, &HistoryPanel::reload);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &HistoryPanel::updateButton);
    connect(m_travel, &QToolButton::clicked, this, [this] { emit travelRequested(stepsToSelected()); });
    connect(m_table, &QTreeView::activated, this,
            [this](const QModelIndex& index) { emit openRequested(m_steps.value(index.row()).first); });
    keepTranslated(this, [this] {
        m_table->setAccessibleName(tr("History"));
        m_model->setHorizontalHeaderLabels({tr("Change"), tr("Time"), tr("By"), tr("Documents")});
        reload();
    });
}

QWidget* HistoryPanel::tools() const
{
    return m_travel;
}

void HistoryPanel::showEvent(QShowEvent*)
{
    reload();
}

void HistoryPanel::reload()
{
    if (!isVisible())
        return;
    const Result<QList<HistoryStep>> steps = history(m_world, historyRows);
    m_table->setEmptyNotice(steps ? tr("Each change is saved at once and listed here.") : steps.error().text());
    m_model->setRowCount(0);
    m_steps = steps.valueOr({});
    for (const HistoryStep& step : std::as_const(m_steps))
        m_model->appendRow(historyRow(step));
    updateButton();
}

int HistoryPanel::stepsToSelected() const
{
    const int row = m_table->selectionModel()->selectedRows().value(0).row();
    if (row < 0)
        return 0;
    const auto undone =
        int(std::count_if(m_steps.begin(), m_steps.end(), [](const HistoryStep& step) { return step.undone; }));
    return row < undone ? undone - row : undone - row - 1;
}

void HistoryPanel::updateButton()
{
    const int steps = stepsToSelected();
    m_travel->setEnabled(steps != 0);
    m_travel->setIcon(icon(steps > 0 ? "redo" : "undo"));
    m_travel->setText(steps > 0 ? tr("Redo up to Here") : tr("Undo Back to Here"));
}

} // namespace sheetsmith::ui
