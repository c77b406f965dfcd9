#include "ui/table/filter_bar.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_view.h"
#include "ui/table/condition_row.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// More would leave the grid no room. The others stay in the text.
constexpr qsizetype mostConditionRows = 8;

} // namespace

FilterBar::FilterBar(const World& world, std::function<std::optional<Column>()> askField, QWidget* parent)
    : QWidget(parent)
    , m_world(world)
    , m_askField(std::move(askField))
    , m_text(new QLineEdit)
    , m_join(new WheelGuarded<QComboBox>)
    , m_complaint(hintLabel())
    , m_nestedNote(hintLabel())
    , m_rowLayout(new QVBoxLayout)
{
    m_text->setObjectName("filterText");
    m_text->setClearButtonEnabled(true);
    m_text->addAction(icon("filter"), QLineEdit::LeadingPosition);
    m_join->setObjectName("filterJoin");
    m_join->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_join->addItems({QString(), QString()});
    m_complaint->setObjectName("filterComplaint");
    QToolButton* add = textButton("add", {});
    add->setObjectName("addCondition");
    keepTranslated(this, [this, add] {
        add->setText(tr("Add Condition…"));
        add->setAccessibleName(add->text());
        m_text->setAccessibleName(tr("Filter"));
        m_text->setPlaceholderText(tr("Filter, such as: %1").arg("name contains fire and system.level >= 3"));
        m_join->setAccessibleName(tr("How the conditions are joined"));
        m_join->setItemText(int(Filter::Join::All), tr("All of these"));
        m_join->setItemText(int(Filter::Join::Any), tr("Any of these"));
        m_nestedNote->setText(tr("The filter has further parts, which only its text shows."));
    });

    auto* top = new QHBoxLayout;
    top->addWidget(add);
    top->addWidget(m_join);
    top->addWidget(m_text, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 5, 8, 5);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(m_complaint);
    layout->addLayout(m_rowLayout);
    layout->addWidget(m_nestedNote);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(400);
    connect(&m_typingPause, &QTimer::timeout, this, [this] { readText(false); });
    connect(m_text, &QLineEdit::textEdited, &m_typingPause, qOverload<>(&QTimer::start));
    connect(m_text, &QLineEdit::editingFinished, this, [this] { readText(true); });
    connect(m_join, &QComboBox::activated, this, &FilterBar::readRows);
    connect(add, &QToolButton::clicked, this, [this] {
        if (const std::optional<Column> column = m_askField())
            addCondition({*column});
    });
    setFilter({});
}

void FilterBar::setFilter(const Filter& filter)
{
    m_typingPause.stop();
    m_filter = filter;
    m_text->setText(filter.text());
    complain({});
    buildRows();
}

void FilterBar::describe(const QList<SchemaPtr>& schemas, const QList<Column>& unknown)
{
    const bool isFirst = m_schemas.isEmpty();
    // Rows that the user is filling in must stay.
    if (std::exchange(m_schemas, schemas) != schemas && (isFirst || !holdsFocus(*this)))
        buildRows();
    m_unknownField =
        unknown.isEmpty() ? QString() : tr("None of these documents has the field “%1”.").arg(unknown.first().text());
    if (Filter::parse(m_text->text()))
        complain(m_unknownField);
}

void FilterBar::addCondition(const Condition& condition)
{
    insertRow(m_rows.size(), condition)->focusValue();
    readRows();
}

void FilterBar::readText(bool complains)
{
    m_typingPause.stop();
    const Result<Filter> filter = Filter::parse(m_text->text());
    // Half a condition is no mistake while it is being typed.
    if (!filter && complains)
        complain(filter.error().cause);
    else if (filter)
        complain(*filter == m_filter ? m_unknownField : QString());
    if (filter && *filter != m_filter) {
        take(*filter);
        buildRows();
    }
}

void FilterBar::readRows()
{
    Filter filter = m_filter;
    filter.join = Filter::Join(m_join->currentIndex());
    filter.conditions.clear();
    for (const ConditionRow* row : std::as_const(m_rows)) {
        if (const std::optional<Condition> condition = row->condition())
            filter.conditions.append(*condition);
    }
    filter.conditions += m_unlisted;
    if (filter.isEmpty())
        filter.isNegated = false;
    m_text->setText(filter.text());
    showJoin();
    if (filter != m_filter)
        take(filter);
}

void FilterBar::take(const Filter& filter)
{
    m_filter = filter;
    emit filterChanged(filter);
}

void FilterBar::buildRows()
{
    while (!m_rows.isEmpty())
        removeRow(m_rows.first());
    m_unlisted = m_filter.conditions.mid(mostConditionRows);
    for (const Condition& condition : m_filter.conditions.mid(0, mostConditionRows))
        insertRow(m_rows.size(), condition);
    m_join->setCurrentIndex(int(m_filter.join));
    showJoin();
}

ConditionRow* FilterBar::insertRow(qsizetype place, const Condition& condition)
{
    auto* row = new ConditionRow(m_world, m_schemas, condition, this);
    m_rows.insert(place, row);
    m_rowLayout->insertWidget(int(place), row);
    row->show();
    connect(row, &ConditionRow::changed, this, &FilterBar::readRows);
    connect(row, &ConditionRow::removalRequested, this, [this, row] {
        removeRow(row);
        readRows();
    });
    connect(
        row, &ConditionRow::otherFieldRequested, this,
        [this, row] {
            const qsizetype at = m_rows.indexOf(row);
            const std::optional<Column> column = m_askField();
            if (!column || at < 0 || at >= m_rows.size())
                return;
            removeRow(m_rows.at(at));
            insertRow(at, {*column})->focusValue();
            readRows();
        },
        Qt::QueuedConnection);
    return row;
}

void FilterBar::removeRow(ConditionRow* row)
{
    m_rows.removeOne(row);
    row->disconnect(this);
    discard(row);
}

void FilterBar::showJoin()
{
    m_join->setVisible(m_rows.size() + m_filter.groups.size() > 1);
    m_nestedNote->setVisible(!m_filter.groups.isEmpty() || m_filter.isNegated || !m_unlisted.isEmpty());
}

void FilterBar::complain(const QString& text)
{
    QPalette red;
    red.setColor(m_complaint->foregroundRole(), severityColor(Severity::Error, palette()));
    m_complaint->setPalette(red);
    m_complaint->setText(text);
    m_complaint->setVisible(!text.isEmpty());
    m_text->setAccessibleDescription(text);
}

} // namespace sheetsmith::ui
