#include "ui/bulk/plan_view.h"

#include "ui/bulk/plan_models.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QTabWidget>

#include <algorithm>
#include <numeric>

namespace sheetsmith::ui {
namespace {

enum PlanTab { ChangesTab, RefusalsTab, NoticesTab };

PanelTable* remarksTable(QAbstractItemModel* model, const QString& name, const QString& title)
{
    auto* table = new PanelTable(model, {28, 24});
    table->setObjectName(name);
    table->setAccessibleName(title);
    return table;
}

} // namespace

PlanView::PlanView(QWidget* parent)
    : QWidget(parent)
    , m_changes(new PlanChangesModel(this))
    , m_refusals(new PlanRemarksModel(this))
    , m_notices(new PlanRemarksModel(this))
    , m_summary(literalLabel())
    , m_tabs(new QTabWidget)
    , m_table(new PanelTable(m_changes, {30, 28, 26}))
    , m_tools(new QWidget)
    , m_filter(new QLineEdit)
{
    setObjectName("planView");
    m_summary->setObjectName("planSummary");
    m_summary->setFont(scaledFont(font(), 1.15));
    m_summary->setWordWrap(true);
    m_tabs->setObjectName("planTabs");
    m_tabs->addTab(makeChangesPage(), tr("Changes"));
    m_tabs->addTab(remarksTable(m_refusals, "planRefusals", tr("Refused")), alertIcon("error"), {});
    m_tabs->addTab(remarksTable(m_notices, "planNotices", tr("Notices")), icon("note"), {});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_summary);
    layout->addWidget(m_tabs, 1);
    setFocusProxy(m_table);
    connect(m_changes, &QAbstractItemModel::dataChanged, this, &PlanView::summarize);
    clear();
}

QWidget* PlanView::makeChangesPage()
{
    m_table->setObjectName("planChanges");
    m_table->setAccessibleName(tr("Changes"));
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setIconSize({16, 16});
    m_table->installEventFilter(this);
    m_filter->setObjectName("planFilter");
    m_filter->setPlaceholderText(tr("Find a document, field or value"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    connect(m_filter, &QLineEdit::textChanged, this,
            [this](const QString& text) { m_changes->narrowTo(text.trimmed()); });

    auto* tools = new QHBoxLayout(m_tools);
    tools->setContentsMargins(6, 6, 6, 6);
    tools->addWidget(m_filter, 1);
    for (const bool isChosen : {true, false}) {
        auto* button = new QPushButton(isChosen ? tr("Tick All") : tr("Untick All"));
        button->setObjectName(isChosen ? "tickAll" : "untickAll");
        button->setToolTip(tr("Applies to the documents that are listed"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, isChosen] { chooseListed(isChosen); });
        tools->addWidget(button);
    }

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_tools);
    return page;
}

QSize PlanView::sizeHint() const
{
    return {fontMetrics().horizontalAdvance('x') * 116, fontMetrics().height() * 26};
}

void PlanView::enlargeWindow()
{
    const QSize wanted(fontMetrics().horizontalAdvance('x') * 180, fontMetrics().height() * 44);
    window()->resize(wanted.boundedTo(screen()->availableSize() - QSize(60, 120)));
}

const Plan& PlanView::plan() const
{
    return m_changes->plan();
}

qsizetype PlanView::chosenCount() const
{
    const QList<PlannedDocument>& documents = plan().documents;
    return std::count_if(documents.begin(), documents.end(), [](const PlannedDocument& each) { return each.isChosen; });
}

void PlanView::setPlan(const Plan& plan)
{
    m_filter->clear();
    m_changes->setPlan(plan);
    m_refusals->setRemarks(plan.refusals);
    m_notices->setRemarks(plan.notices);
    m_table->setEmptyNotice(plan.documents.isEmpty() ? tr("Nothing would change.") : tr("No change holds this text."));
    m_tools->setVisible(plan.documents.size() > 1);
    m_tabs->setTabText(RefusalsTab, tr("Refused (%L1)").arg(plan.refusals.size()));
    m_tabs->setTabVisible(RefusalsTab, !plan.refusals.isEmpty());
    m_tabs->setTabText(NoticesTab, tr("Notices (%L1)").arg(plan.notices.size()));
    m_tabs->setTabVisible(NoticesTab, !plan.notices.isEmpty());
    if (!plan.documents.isEmpty() || (plan.refusals.isEmpty() && plan.notices.isEmpty()))
        m_tabs->setCurrentIndex(ChangesTab);
    else
        m_tabs->setCurrentIndex(plan.refusals.isEmpty() ? NoticesTab : RefusalsTab);
    m_summary->show();
    fitColumns();
    summarize();
}

void PlanView::clear(const QString& notice)
{
    setPlan({});
    m_summary->hide();
    m_table->setEmptyNotice(notice);
}

void PlanView::chooseListed(bool isChosen)
{
    QList<int> rows(m_changes->rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    m_changes->choose(rows, isChosen);
}

/// Names take what they need, up to a share; the values halve the rest, unless they are short.
void PlanView::fitColumns()
{
    constexpr int rowsMeasured = 200;
    const int unit = fontMetrics().horizontalAdvance('x');
    const auto needed = [&](int column) {
        int widest = 10 * unit;
        for (int row = 0; row < std::min(m_changes->rowCount(), rowsMeasured); ++row)
            widest = std::max(widest, m_table->sizeHintForIndex(m_changes->index(row, column)).width());
        return widest + 3 * unit;
    };
    const int whole = m_table->viewport()->width();
    int rest = whole;
    for (const int column : {PlanChangesModel::Document, PlanChangesModel::Field}) {
        m_table->setColumnWidth(column, std::min(needed(column), whole * (column == 0 ? 26 : 22) / 100));
        rest -= m_table->columnWidth(column);
    }
    const int before = std::min(needed(PlanChangesModel::Before), rest / 2);
    m_table->setColumnWidth(PlanChangesModel::Before, before);
    int spare = rest - before - needed(PlanChangesModel::After) - 3 * unit;
    for (const int column : {PlanChangesModel::Field, PlanChangesModel::Document}) {
        const int more = std::clamp(needed(column) - m_table->columnWidth(column), 0, std::max(spare, 0));
        m_table->setColumnWidth(column, m_table->columnWidth(column) + more);
        spare -= more;
    }
    m_table->setColumnWidth(PlanChangesModel::After, unit);
}

void PlanView::summarize()
{
    qsizetype changed = 0;
    qsizetype created = 0;
    for (const PlannedDocument& document : plan().documents) {
        if (document.isChosen)
            ++(document.isNew() ? created : changed);
    }
    QStringList parts;
    const auto add = [&](const QString& text, qsizetype count) {
        if (count > 0)
            parts.append(text.arg(count));
    };
    add(tr("Documents that change: %L1"), changed);
    add(tr("New documents: %L1"), created);
    if (parts.isEmpty())
        parts.append(tr("No document changes"));
    add(tr("Left out: %L1"), plan().documents.size() - changed - created);
    add(tr("Unchanged: %L1"), plan().unchanged);
    add(tr("Refused: %L1"), plan().refusals.size());
    m_summary->setText(parts.join(" · "));
    emit choiceChanged();
}

bool PlanView::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, &PlanView::fitColumns, Qt::QueuedConnection);
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space)
        return false;
    // Space ticks all the selected rows, whichever column has the focus.
    QList<int> rows;
    const QItemSelection selection = m_table->selectionModel()->selection();
    for (const QItemSelectionRange& range : selection) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.append(row);
    }
    if (rows.isEmpty())
        return false;
    m_changes->choose(rows, !m_changes->isChosen(rows.first()));
    return true;
}

} // namespace sheetsmith::ui
