#include "ui/panels/problems_panel.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/common/undo_keys.h"
#include "ui/panels/panel_table.h"
#include "ui/panels/problems_filter.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

namespace sheetsmith::ui {

ProblemsPanel::ProblemsPanel(const World& world, QWidget* parent)
    : QWidget(parent)
    , m_finder(world, this)
    , m_model(new ProblemsModel(world, this))
    , m_filter(new ProblemsFilter(m_model))
    , m_table(new PanelTable(m_filter, {24, 20, 22, 28, 16}))
    , m_tools(new QWidget)
    , m_words(new QLineEdit)
    , m_showNotes(new QCheckBox)
    , m_retry(new QToolButton)
    , m_fixSelected(new QToolButton)
    , m_fixAll(new QToolButton)
{
    m_table->setObjectName("problems");
    m_table->setRootIsDecorated(true);
    m_table->setExpandsOnDoubleClick(false);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->header()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    setFocusProxy(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);

    m_words->setObjectName("problemFilter");
    m_words->setClearButtonEnabled(true);
    leaveUndoToWindow(m_words);
    m_showNotes->setObjectName("showNotes");
    m_showNotes->setChecked(true);
    auto* tools = new QHBoxLayout(m_tools);
    tools->setContentsMargins({});
    m_retry->setObjectName("retryMigration");
    tools->addWidget(m_retry);
    m_fixSelected->setObjectName("fixSelected");
    m_fixAll->setObjectName("fixAll");
    tools->addWidget(m_fixSelected);
    tools->addWidget(m_fixAll);
    tools->addWidget(m_showNotes);
    tools->addWidget(m_words);

    connectTable();
    connect(m_words, &QLineEdit::textChanged, this, [this](const QString& words) {
        m_filter->setFilterFixedString(words);
        arrangeCauses();
    });
    connect(m_showNotes, &QCheckBox::toggled, this, [this](bool shown) {
        m_filter->showNotes(shown);
        arrangeCauses();
    });
    connect(m_retry, &QToolButton::clicked, this, &ProblemsPanel::retryRequested);
    connect(m_fixSelected, &QToolButton::clicked, this,
            [this] { emit fixRequested(m_filter->fixableAt(m_table->selectionModel()->selectedRows())); });
    connect(m_fixAll, &QToolButton::clicked, this, [this] { emit fixRequested(m_filter->fixableAt({QModelIndex()})); });
    connect(&m_finder, &ProblemFinder::foundAll, this, [this](const QList<Problem>& problems) {
        m_failure.clear();
        m_model->setProblems(problems);
    });
    connect(&m_finder, &ProblemFinder::failed, this, [this](const Error& error) {
        m_failure = error.text();
        m_model->setProblems({});
        updateTexts();
    });
    connect(&m_finder, &ProblemFinder::foundIn, m_model, &ProblemsModel::replaceProblems);
    connect(&m_finder, &ProblemFinder::foundIn, this, &ProblemsPanel::updateTexts);
    connect(&m_finder, &ProblemFinder::scanningChanged, this, &ProblemsPanel::updateTexts);
    keepTranslated(this, [this] { updateTexts(); });
}

void ProblemsPanel::showEvent(QShowEvent*)
{
    arrangeCauses();
}

void ProblemsPanel::connectTable()
{
    connect(m_table, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (const Problem* problem = m_filter->problemAt(index))
            emit fieldRequested(Uuid(problem->uuid), Path(problem->path));
    });
    connect(m_table, &QTreeView::clicked, this, &ProblemsPanel::follow);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        m_fixSelected->setEnabled(!m_filter->fixableAt(m_table->selectionModel()->selectedRows()).isEmpty());
    });
    const auto remember = [this](const QModelIndex& cause) {
        if (!m_isArranging)
            m_opened.insert(m_filter->mapToSource(cause).row(), m_table->isExpanded(cause));
    };
    connect(m_table, &QTreeView::expanded, this, remember);
    connect(m_table, &QTreeView::collapsed, this, remember);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_table, &QWidget::customContextMenuRequested, this, &ProblemsPanel::showMenu);
}

void ProblemsPanel::follow(const QModelIndex& index)
{
    // With these keys, a click only selects.
    if (QGuiApplication::keyboardModifiers() & (Qt::ControlModifier | Qt::ShiftModifier))
        return;
    const Problem* clicked = m_filter->problemAt(index);
    if (!clicked) {
        m_table->setExpanded(index.siblingAtColumn(0), !m_table->isExpanded(index.siblingAtColumn(0)));
        return;
    }
    // The list may change while the signal is handled.
    const Problem problem = *clicked;
    if (index.column() == ProblemsModel::FixColumn && problem.fix != Fix::None)
        emit fixRequested(QList<Problem>{problem});
    else
        emit fieldRequested(problem.uuid, problem.path);
}

void ProblemsPanel::showMenu(const QPoint& point)
{
    const QModelIndex index = m_table->indexAt(point).siblingAtColumn(0);
    if (!index.isValid())
        return;
    QMenu menu(this);
    const auto offer = [&](const QString& text, const QList<Problem>& problems) {
        menu.addAction(text, this, [this, problems] { emit fixRequested(problems); })->setEnabled(!problems.isEmpty());
    };
    const Problem* problem = m_filter->problemAt(index);
    offer(m_fixSelected->text(), m_filter->fixableAt(m_table->selectionModel()->selectedRows()));
    offer(tr("Fix All of This Cause…"), m_filter->fixableAt({problem ? index.parent() : index}));
    if (problem && problem->cause == Cause::FailedMigration)
        menu.addAction(m_retry->text(), this, &ProblemsPanel::retryRequested);
    menu.exec(m_table->viewport()->mapToGlobal(point));
}

/// Notes start closed where they would push other causes out of sight.
void ProblemsPanel::arrangeCauses()
{
    // The filter lists tens of thousands of problems only once it is asked for them.
    if (!isVisible())
        return;
    const QScopedValueRollback arranging(m_isArranging, true);
    const int causes = m_filter->rowCount();
    for (int row = 0; row < causes; ++row) {
        const QModelIndex cause = m_filter->index(row, 0);
        const int group = m_filter->mapToSource(cause).row();
        const bool startsOpen = causes == 1 || ProblemsModel::severityOfGroup(group) == Severity::Error;
        m_table->setFirstColumnSpanned(row, {}, true);
        m_table->setExpanded(cause, !m_words->text().isEmpty() || m_opened.value(group, startsOpen));
    }
    m_table->viewport()->update();
    updateFixButtons();
}

void ProblemsPanel::updateFixButtons()
{
    const qsizetype fixable = m_filter->countFixableUnder({});
    m_fixAll->setText(fixable > 0 ? tr("Fix All (%L1)…").arg(fixable) : tr("Fix All…"));
    m_fixAll->setToolTip(tr("Shows what would change for all listed problems that have a plain fix."));
    m_fixAll->setEnabled(fixable > 0);
    m_fixSelected->setText(tr("Fix Selected…"));
    m_fixSelected->setEnabled(!m_filter->fixableAt(m_table->selectionModel()->selectedRows()).isEmpty());
}

QString ProblemsPanel::summary() const
{
    if (m_finder.isScanning())
        return tr("Checking…");
    if (!m_failure.isEmpty())
        return tr("Not checked");
    QStringList parts;
    if (const int errors = m_model->count(Severity::Error); errors > 0)
        parts.append(tr("Errors: %L1").arg(errors));
    if (const int notes = m_model->count(Severity::Note); notes > 0)
        parts.append(tr("Notes: %L1").arg(notes));
    return parts.isEmpty() ? tr("No problems") : parts.join(" · ");
}

QIcon ProblemsPanel::summaryIcon() const
{
    if (m_finder.isScanning())
        return icon("more");
    if (!m_failure.isEmpty() || m_model->count(Severity::Error) > 0)
        return severityIcon(Severity::Error);
    return m_model->count(Severity::Note) > 0 ? severityIcon(Severity::Note) : icon("check");
}

void ProblemsPanel::updateTexts()
{
    m_table->setAccessibleName(tr("Problems"));
    m_words->setPlaceholderText(tr("Filter"));
    m_words->setAccessibleName(tr("Filter the problems"));
    m_retry->setVisible(m_model->count(Cause::FailedMigration) > 0);
    m_retry->setText(tr("Retry Failed Migrations"));
    m_showNotes->setText(tr("Show notes"));
    m_showNotes->setToolTip(tr("A note is something that Foundry mends or drops by itself, or a broken link."));
    if (!m_failure.isEmpty())
        m_table->setEmptyNotice(m_failure);
    else if (m_model->count(Severity::Error) + m_model->count(Severity::Note) > 0)
        m_table->setEmptyNotice(tr("No problem matches the filter."));
    else
        m_table->setEmptyNotice(summary());
    arrangeCauses();
    emit summaryChanged();
}

} // namespace sheetsmith::ui
