#include "ui/editors/derived_values.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/final_value.h"
#include "ui/editors/registry.h"
#include "ui/editors/shape.h"

namespace sheetsmith::ui {
namespace {

/// Shows a derived value, or a group of them. It takes no input.
class DerivedEditor final : public Editor
{
public:
    DerivedEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
    {
        if (holdsFields(field())) {
            m_fields = new FieldFlow(binding);
            setWidget(m_fields);
        } else {
            m_value = new FinalValue;
            m_value->setIndent(4);
            setWidget(m_value);
        }
    }

    bool canShow(const Json&) const override { return true; }
    bool isWide() const override { return m_fields != nullptr; }

protected:
    bool followsPreparation() const override { return true; }

    void showValue(const Json&) override
    {
        if (m_fields) {
            m_fields->showFields(shownChildren(binding(), node()), label());
            return;
        }
        const QString text = binding().derived().finalText(node());
        m_value->showText(text, binding().preparation().value(binding().holder()).influenceAt(path()) != nullptr);
        m_value->setAccessibleDescription(text);
    }

private:
    FieldFlow* m_fields = nullptr;
    FinalValue* m_value = nullptr;
};

} // namespace

Editor* createDerivedEditor(Binding& binding, const FieldNode& node)
{
    return new DerivedEditor(binding, node);
}

} // namespace sheetsmith::ui
