#include "ui/panels/problems_panel.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QSortFilterProxyModel>
#include <QToolButton>

namespace sheetsmith::ui {

/// Errors come before notes, which can be hidden.
class ProblemsPanel::Filter : public QSortFilterProxyModel
{
public:
    explicit Filter(ProblemsModel* model)
        : QSortFilterProxyModel(model)
        , m_model(model)
    {
        QSortFilterProxyModel::setSourceModel(model);
        setFilterKeyColumn(-1);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
        setSortLocaleAware(true);
    }

    void showNotes(bool shown)
    {
        m_notes = shown;
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override
    {
        return (m_notes || isError(row)) && QSortFilterProxyModel::filterAcceptsRow(row, parent);
    }

    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override
    {
        if (isError(left.row()) != isError(right.row()))
            return isError(left.row()) == (sortOrder() == Qt::AscendingOrder);
        return QSortFilterProxyModel::lessThan(left, right);
    }

private:
    bool isError(int row) const { return m_model->problemAt(row).severity == Severity::Error; }

    const ProblemsModel* m_model;
    bool m_notes = true;
};

ProblemsPanel::ProblemsPanel(const World& world, QWidget* parent)
    : QWidget(parent)
    , m_finder(world)
    , m_model(new ProblemsModel(world, this))
    , m_filter(new Filter(m_model))
    , m_table(new PanelTable(m_filter, {26, 22, 26, 32}))
    , m_tools(new QWidget)
    , m_words(new QLineEdit)
    , m_showNotes(new QCheckBox)
    , m_retry(new QToolButton)
{
    m_table->setObjectName("problems");
    m_table->header()->setSortIndicator(ProblemsModel::PackColumn, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    setFocusProxy(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);

    m_words->setObjectName("problemFilter");
    m_words->setClearButtonEnabled(true);
    m_showNotes->setObjectName("showNotes");
    m_showNotes->setChecked(true);
    auto* tools = new QHBoxLayout(m_tools);
    tools->setContentsMargins({});
    m_retry->setObjectName("retryMigration");
    tools->addWidget(m_retry);
    tools->addWidget(m_showNotes);
    tools->addWidget(m_words);

    connect(m_words, &QLineEdit::textChanged, m_filter, &Filter::setFilterFixedString);
    connect(m_showNotes, &QCheckBox::toggled, m_filter, &Filter::showNotes);
    connect(m_table, &QTreeView::activated, this, [this](const QModelIndex& index) {
        const Problem problem = m_model->problemAt(m_filter->mapToSource(index).row());
        emit fieldRequested(problem.uuid, problem.path);
    });
    connect(m_retry, &QToolButton::clicked, this, &ProblemsPanel::retryRequested);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_table, &QWidget::customContextMenuRequested, this, [this](const QPoint& point) {
        const QModelIndex index = m_filter->mapToSource(m_table->indexAt(point));
        if (!index.isValid() || !m_model->problemAt(index.row()).isFailedMigration)
            return;
        QMenu menu(this);
        menu.addAction(m_retry->text());
        if (menu.exec(m_table->viewport()->mapToGlobal(point)))
            emit retryRequested();
    });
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
    return m_model->rowCount() > 0 ? severityIcon(Severity::Note) : icon("check");
}

void ProblemsPanel::updateTexts()
{
    m_table->setAccessibleName(tr("Problems"));
    m_words->setPlaceholderText(tr("Filter"));
    m_words->setAccessibleName(tr("Filter the problems"));
    bool hasFailedMigration = false;
    for (int row = 0; row < m_model->rowCount() && !hasFailedMigration; ++row)
        hasFailedMigration = m_model->problemAt(row).isFailedMigration;
    m_retry->setVisible(hasFailedMigration);
    m_retry->setText(tr("Retry Failed Migrations"));
    m_showNotes->setText(tr("Show notes"));
    m_showNotes->setToolTip(tr("A note is something that Foundry mends or drops by itself, or a broken link."));
    if (!m_failure.isEmpty())
        m_table->setEmptyNotice(m_failure);
    else
        m_table->setEmptyNotice(m_model->rowCount() > 0 ? tr("No problem matches the filter.") : summary());
    emit summaryChanged();
}

} // namespace sheetsmith::ui
