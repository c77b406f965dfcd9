#include "ui/editors/controls.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"

#include <QCheckBox>

namespace sheetsmith::ui {
namespace {

/// A check box: half checked for null, and grey while the value is absent.
class BooleanEditor final : public Editor
{
public:
    BooleanEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_box(new QCheckBox)
    {
        m_box->setMinimumHeight(m_box->fontMetrics().height() + 10);
        setWidget(m_box);
        connect(m_box, &QCheckBox::clicked, this, [this] { store(!effective().toBool()); });
    }

    bool takeLabel(const QString& label) override
    {
        m_box->setText(literalCaption(label));
        return true;
    }

protected:
    void showValue(const Json& value) override
    {
        m_box->setTristate(value.isNull());
        m_box->setCheckState(value.isNull()         ? Qt::PartiallyChecked
                             : effective().toBool() ? Qt::Checked
                                                    : Qt::Unchecked);
        m_box->setAccessibleDescription(missingValueText(binding(), path()));
        setGreyed(*m_box, value.isNothing());
    }

private:
    QCheckBox* m_box;
};

} // namespace

Editor* createBooleanEditor(Binding& binding, const FieldNode& node)
{
    return new BooleanEditor(binding, node);
}

} // namespace sheetsmith::ui
