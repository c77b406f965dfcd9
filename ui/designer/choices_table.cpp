#include "ui/designer/choices_table.h"

#include "model/base/json_text.h"
#include "model/package/catalog.h"
#include "model/schema/field_kinds.h"
#include "ui/designer/design_words.h"
#include "ui/editors/controls.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QToolButton>
#include <QTreeWidget>

#include <algorithm>

namespace sheetsmith::ui {

ChoicesTable::ChoicesTable(DesignDesk& desk, QString option)
    : m_desk(desk)
    , m_option(std::move(option))
    , m_list(new QTreeWidget)
    , m_buttons(new QWidget)
{
    m_list->setObjectName("choiceList");
    m_list->setAccessibleName(DesignWords::option(m_option));
    m_list->setHeaderLabels({tr("Stored as"), tr("Label")});
    m_list->setRootIsDecorated(false);
    m_list->setSelectionBehavior(QAbstractItemView::SelectItems);
    auto* adding = new QLineEdit;
    adding->setObjectName("newChoice");
    adding->setPlaceholderText(tr("Type one, then press Enter"));
    adding->setAccessibleName(tr("New choice"));
    QBoxLayout* buttons = rowLayout(m_buttons);
    const auto addButton = [&](const char* name, const QString& tip, int rows) {
        QToolButton* button = iconButton(name, tip);
        connect(button, &QToolButton::clicked, this, [this, rows] { shift(rows); });
        buttons->addWidget(button);
    };
    addButton("up", tr("Move Up"), -1);
    addButton("down", tr("Move Down"), 1);
    addButton("remove", tr("Remove the Choice"), 0);
    auto* row = new QHBoxLayout;
    row->addWidget(adding, 1);
    row->addWidget(m_buttons);
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(4);
    stack->addWidget(m_list);
    stack->addLayout(row);

    connect(adding, &QLineEdit::returnPressed, this, [this, adding] {
        const qsizetype before = m_values.size();
        add(adding->text().trimmed());
        if (m_values.size() > before)
            adding->clear();
    });
    connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int column) {
        edit(m_list->indexOfTopLevelItem(item), column, item->text(column).trimmed());
    });
}

void ChoicesTable::showChoices(const FieldAddress& field, const Json& definition)
{
    const FieldKind* kind = findFieldKind(definition["type"].toString());
    m_field = field;
    m_choices = definition[m_option];
    m_numeric = kind && kind->options.contains("integer");
    m_values = m_choices.keys();
    const QSignalBlocker quiet(m_list);
    while (m_list->topLevelItemCount() > m_values.size())
        delete m_list->topLevelItem(m_list->topLevelItemCount() - 1);
    for (int row = 0; row < m_values.size(); ++row) {
        const Json entry = m_choices[m_values[row]];
        const QString key = m_choices.isArray() ? QString() : entry["label"].toString(entry.toString());
        if (m_choices.isArray())
            m_values[row] = entry.toString(entry.numberText());
        QTreeWidgetItem* item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        const QString own = m_desk.text(key);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(0, m_values[row]);
        item->setText(1, own.isEmpty() ? m_desk.session().catalog()->localizer().text(key) : own);
        item->setForeground(1, own.isEmpty() ? palette().placeholderText() : palette().text());
    }
    constexpr qsizetype mostRows = 8;
    m_list->setFixedHeight(m_list->header()->sizeHint().height() + 6 +
                           std::min(m_values.size(), mostRows) * std::max(0, m_list->sizeHintForRow(0)));
    m_list->setVisible(!m_values.isEmpty());
    m_buttons->setVisible(!m_values.isEmpty());
}

Json ChoicesTable::valueOf(const QString& text) const
{
    const Json number = parseJson(text.toUtf8()).valueOr({});
    if (text.isEmpty() || (m_numeric && !number.isNumber()))
        fail((m_numeric ? tr("%1 is not a number.") : tr("%1 cannot be a choice.")).arg(describe(text)));
    return m_numeric ? number : Json(text);
}

void ChoicesTable::add(const QString& label)
{
    if (label.isEmpty())
        return;
    const QString key = DesignWords::keyFrom(label);
    const QString value = m_numeric || key.isEmpty() ? label : key;
    m_desk.change(tr("Add a Choice"), [&](DraftEditor& editor) {
        if (m_values.contains(value))
            fail(tr("There is a choice %1 already.").arg(describe(value)));
        Json choices = m_choices;
        if (choices.isObject())
            choices.set(value, valueOf(value).toString(value));
        else
            choices.append(valueOf(value));
        editor.setOption(m_field, m_option, choices);
        if (label != value)
            editor.setChoiceLabel(m_field, m_option, value, m_desk.language(), label);
    });
}

void ChoicesTable::edit(int row, int column, const QString& text)
{
    const QString value = m_values.value(row);
    const bool done = m_desk.change(tr("Change a Choice"), [&](DraftEditor& editor) {
        if (column == 1)
            editor.setChoiceLabel(m_field, m_option, value, m_desk.language(), text);
        else
            editor.renameChoice(m_field, value, valueOf(text).toString(text), m_option);
    });
    if (!done && column == 0) {
        const QSignalBlocker quiet(m_list);
        m_list->topLevelItem(row)->setText(0, value);
    }
}

void ChoicesTable::shift(int rows)
{
    const int from = m_list->currentIndex().row();
    const int to = from + rows;
    if (from < 0 || to < 0 || to >= m_values.size())
        return;
    const auto shifted = [&](auto list) {
        if (rows == 0)
            list.removeAt(from);
        else
            list.move(from, to);
        return list;
    };
    const Json choices =
        m_choices.isArray() ? Json::array(shifted(m_choices.items())) : Json::object(shifted(m_choices.members()));
    const Json removed = rows == 0 && m_option == u"choices"
                             ? (m_numeric ? Json(m_values[from].toDouble()) : Json(m_values[from]))
                             : Json();
    m_desk.change(rows == 0 ? tr("Remove a Choice") : tr("Move a Choice"), [&](DraftEditor& editor) {
        editor.setOption(m_field, m_option, choices.size() > 0 ? choices : Json());
        if (editor.definition(m_field)["initial"].sameValue(removed))
            editor.setOption(m_field, "initial", {});
    });
    m_list->setCurrentItem(m_list->topLevelItem(std::min(to, m_list->topLevelItemCount() - 1)));
}

} // namespace sheetsmith::ui
