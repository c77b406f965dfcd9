#include "ui/table/condition_row.h"

#include "model/base/json_text.h"
#include "ui/browser/labels.h"
#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/table/grid_model.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>
#include <cmath>

namespace sheetsmith::ui {

ConditionRow::ConditionRow(const World& world, const QList<SchemaPtr>& schemas, const Condition& condition,
                           QWidget* parent)
    : QWidget(parent)
    , m_offer(schemas.isEmpty() ? ColumnOffer{condition.column, condition.column.text(), {}, {}}
                                : offerOf(schemas, condition.column))
    , m_test(new WheelGuarded<QComboBox>)
    , m_value(new WheelGuarded<QComboBox>)
{
    using Test = Condition::Test;
    const int character = fontMetrics().averageCharWidth();
    auto* field =
        new QPushButton(literalCaption(fontMetrics().elidedText(columnTitle(m_offer), Qt::ElideLeft, character * 34)));
    field->setObjectName("conditionField");
    field->setToolTip(literalToolTip(columnTitle(m_offer) + '\n' + m_offer.column.text()));
    field->setMinimumWidth(character * 10);
    field->setMaximumWidth(character * 38);

    const QList<std::pair<Test, QString>> tests{{Test::Is, tr("is")},
                                                {Test::IsNot, tr("is not")},
                                                {Test::AtLeast, tr("is at least")},
                                                {Test::AtMost, tr("is at most")},
                                                {Test::Greater, tr("is more than")},
                                                {Test::Less, tr("is less than")},
                                                {Test::Contains, tr("contains")},
                                                {Test::Lacks, tr("does not contain")},
                                                {Test::StartsWith, tr("starts with")},
                                                {Test::IsEmpty, tr("is empty")},
                                                {Test::IsNotEmpty, tr("is not empty")}};
    for (const auto& [each, words] : tests)
        m_test->addItem(words, int(each));
    m_test->setMaxVisibleItems(int(tests.size()));
    m_test->setObjectName("conditionTest");
    m_test->setAccessibleName(tr("Test"));

    m_value->setObjectName("conditionValue");
    m_value->setAccessibleName(tr("Value"));
    m_value->setEditable(true);
    m_value->setInsertPolicy(QComboBox::NoInsert);
    m_value->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_value->setMaximumWidth(character * 38);
    offerValues(world, schemas);
    const Json& value = condition.value;
    const auto offered = std::find_if(m_choices.cbegin(), m_choices.cend(),
                                      [&](const Choice& choice) { return choice.value.sameValue(value); });
    m_value->setCurrentIndex(offered == m_choices.cend() ? -1 : int(offered - m_choices.cbegin()));
    if (offered == m_choices.cend() && !value.isAbsent())
        m_value->setEditText(value.toString(QString::fromUtf8(writeJson(value))));

    const bool isFreeText = m_choices.isEmpty() && m_offer.node.field && m_offer.node.field->fits("text");
    const bool isFresh = value.isAbsent() && condition.test == Test::Is;
    m_test->setCurrentIndex(m_test->findData(int(isFresh && isFreeText ? Test::Contains : condition.test)));
    m_value->setEnabled(needsValue());

    QToolButton* remove = iconButton("close", tr("Remove This Condition"));
    remove->setObjectName("removeCondition");
    QBoxLayout* row = rowLayout(this);
    row->addWidget(field, 10);
    row->addWidget(m_test);
    row->addWidget(m_value, 10);
    row->addWidget(remove);
    row->addStretch(1);

    connect(field, &QPushButton::clicked, this, &ConditionRow::otherFieldRequested);
    connect(remove, &QToolButton::clicked, this, &ConditionRow::removalRequested);
    connect(m_value, &QComboBox::editTextChanged, this, &ConditionRow::changed);
    connect(m_test, &QComboBox::currentIndexChanged, this, [this] {
        m_value->setEnabled(needsValue());
        emit changed();
    });
}

void ConditionRow::offerValues(const World& world, const QList<SchemaPtr>& schemas)
{
    const auto offer = [this](const Choice& choice) {
        const auto same = [&](const Choice& known) { return known.value.sameValue(choice.value); };
        if (!choice.label.isEmpty() && std::none_of(m_choices.cbegin(), m_choices.cend(), same))
            m_choices.append(choice);
    };
    const Path& path = m_offer.column.path;
    for (const SchemaPtr& schema : schemas) {
        const FieldNode node = schema->nodeAt(path, Json::object());
        if (path == Path{"type"} && !schema->type().isEmpty())
            offer({schema->type(), documentTypeLabel(world, schema->kind(), schema->type())});
        if (node.field->typeName() == u"BooleanField") {
            offer({true, tr("yes")});
            offer({false, tr("no")});
        }
        if (path == Path{"folder"}) {
            for (const Entry& folder : world.list({.kind = "Folder", .type = schema->kind()}).valueOr({}))
                offer({folder.uuid.id(), shownName(folder.name)});
        }
        for (const Choice& choice : schema->choices(node))
            offer(choice);
    }
    for (const Choice& choice : std::as_const(m_choices))
        m_value->addItem(choice.label);
    if (m_choices.isEmpty() && m_offer.schema && m_offer.node.field && path != Path{"name"})
        m_value->addItems(world.suggestions(*m_offer.schema, m_offer.node));
}

Condition::Test ConditionRow::test() const
{
    return Condition::Test(m_test->currentData().toInt());
}

bool ConditionRow::needsValue() const
{
    return test() != Condition::Test::IsEmpty && test() != Condition::Test::IsNotEmpty;
}

std::optional<Condition> ConditionRow::condition() const
{
    if (!needsValue())
        return Condition{m_offer.column, test()};
    const QString text = m_value->currentText().trimmed();
    if (text.isEmpty())
        return std::nullopt;
    // Two choices may share a label.
    if (const Choice picked = m_choices.value(m_value->currentIndex()); picked.label == text)
        return Condition{m_offer.column, test(), picked.value};
    for (const Choice& choice : m_choices) {
        if (choice.label.compare(text, Qt::CaseInsensitive) == 0)
            return Condition{m_offer.column, test(), choice.value};
    }
    bool isNumber = false;
    const double number = QString(text).replace(QLocale().decimalPoint(), ".").toDouble(&isNumber);
    const bool wantsText = m_offer.node.field && !m_offer.node.field->fits(1) && m_offer.node.field->fits("text");
    return Condition{m_offer.column, test(),
                     isNumber && std::isfinite(number) && !wantsText ? Json(number) : Json(text)};
}

void ConditionRow::focusValue()
{
    m_value->setFocus();
}

} // namespace sheetsmith::ui
