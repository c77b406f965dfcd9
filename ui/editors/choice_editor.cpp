#include "ui/common/icons.h"
#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <QComboBox>

namespace sheetsmith::ui {
namespace {

/// A drop-down of what is offered. A stored value that is not among the offers stays, marked.
class ChoiceEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(ChoiceEditor)

public:
    ChoiceEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_box(new WheelGuarded<QComboBox>)
    {
        m_box->setMinimumWidth(60);
        m_box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        setWidget(m_box);
        connect(m_box, &QComboBox::activated, this, [this](int index) { choose(index); });
    }

protected:
    void showValue(const Json& value) override
    {
        m_rows = offersFor(binding(), node());
        if (field().option("blank").toBool() && rowOf("") < 0)
            m_rows.prepend({"", QString()});
        if (field().isNullable() || (value.isNull() && !varies()))
            m_rows.prepend({nullptr, nothingText(nullptr)});
        const Json shown = effective();
        const bool unlisted = !shown.isAbsent() && !varies() && rowOf(shown) < 0;
        if (unlisted) {
            const QString text = shown.isNumber() ? shown.numberText() : shown.toString();
            m_rows.append({shown, text.isEmpty() ? text : tr("%1 (not offered)").arg(text)});
        }

        m_box->clear();
        for (const Choice& row : std::as_const(m_rows))
            m_box->addItem(row.label);
        if (unlisted && !m_rows.last().label.isEmpty())
            m_box->setItemIcon(m_box->count() - 1, icon("warning"));
        if (field().choices().isEmpty() && !field().isReadonly())
            m_box->addItem(tr("Other…"));
        m_box->setPlaceholderText(missingValueText(binding(), path()));
        m_box->setCurrentIndex(shownRow());
        setGreyed(*m_box, value.isNothing());
    }

private:
    bool varies() const { return differsAt(binding(), path()); }
    int shownRow() const { return varies() ? -1 : rowOf(effective()); }

    int rowOf(const Json& value) const
    {
        const auto found =
            std::find_if(m_rows.begin(), m_rows.end(), [&](const Choice& row) { return row.value.sameValue(value); });
        return found == m_rows.end() ? -1 : int(found - m_rows.begin());
    }

    void choose(int index)
    {
        if (index >= m_rows.size()) {
            m_box->setCurrentIndex(shownRow());
            askText(m_box, {label(), tr("A value that is not in the list:")},
                    [this](const QString& answer) { return store(field().fromText(answer)); });
        } else if (const Json chosen = m_rows[index].value; varies() || !chosen.sameValue(stored())) {
            store(chosen);
        }
    }

    QComboBox* m_box;
    QList<Choice> m_rows;
};

} // namespace

Editor* createChoiceEditor(Binding& binding, const FieldNode& node)
{
    return new ChoiceEditor(binding, node);
}

} // namespace sheetsmith::ui
