#include "ui/common/icons.h"
#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <QComboBox>
#include <QStyleOptionComboBox>

namespace sheetsmith::ui {
namespace {

/// As wide as its longest choice. QComboBox::AdjustToContents does the same, but builds the pop-up at once for it.
class ChoiceBox final : public WheelGuarded<QComboBox>
{
public:
    void setChoices(const QStringList& labels, const QString& placeholder, bool hasIcon)
    {
        if (labels == m_labels && placeholder == placeholderText() && hasIcon == m_hasIcon)
            return;
        m_labels = labels;
        m_hasIcon = hasIcon;
        m_widest = fontMetrics().horizontalAdvance(placeholder);
        for (const QString& label : labels)
            m_widest = std::max(m_widest, fontMetrics().horizontalAdvance(label));
        clear();
        addItems(labels);
        setPlaceholderText(placeholder);
        updateGeometry();
    }

    QSize minimumSizeHint() const override { return sizeHint(); }
    QSize sizeHint() const override
    {
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const QSize words(m_widest + 2 + (m_hasIcon ? iconSize().width() + 4 : 0),
                          std::max(fontMetrics().height(), 14) + 2);
        return style()->sizeFromContents(QStyle::CT_ComboBox, &option, words, this);
    }

private:
    QStringList m_labels;
    bool m_hasIcon = false;
    int m_widest = 0;
};

/// A drop-down of what is offered. A stored value that is not among the offers stays, marked.
class ChoiceEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(ChoiceEditor)

public:
    ChoiceEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_box(new ChoiceBox)
    {
        m_box->setMinimumWidth(60);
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

        QStringList labels;
        for (const Choice& row : std::as_const(m_rows))
            labels.append(row.label);
        if (field().choices().isEmpty() && !field().isReadonly())
            labels.append(tr("Other…"));
        const bool isMarked = unlisted && !m_rows.last().label.isEmpty();
        m_box->setChoices(labels, missingValueText(binding(), path()), isMarked);
        if (isMarked)
            m_box->setItemIcon(int(m_rows.size()) - 1, icon("warning"));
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

    ChoiceBox* m_box;
    QList<Choice> m_rows;
};

} // namespace

Editor* createChoiceEditor(Binding& binding, const FieldNode& node)
{
    return new ChoiceEditor(binding, node);
}

} // namespace sheetsmith::ui
