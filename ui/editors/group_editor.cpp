#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/field_menu.h"
#include "ui/editors/registry.h"
#include "ui/editors/shape.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// The fields of a schema, a variant, a free object or a map of plain values.
class GroupEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(GroupEditor)

public:
    GroupEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
    {
        auto* frame = new QWidget;
        QBoxLayout* stack = stackLayout(frame);
        if (field().typeName() == u"TypedSchemaField")
            stack->addWidget(createVariants(), 0, Qt::AlignLeft);
        m_fields = new FieldFlow(binding);
        stack->addWidget(m_fields);
        if (isMap(field()) || field().typeName() == u"ObjectField") {
            QToolButton* add = textButton("add", tr("Add Key…"));
            add->setObjectName("add:" + pathText(path()));
            stack->addWidget(add, 0, Qt::AlignLeft);
            connect(add, &QToolButton::clicked, this, [this, add] {
                FieldCommands{this->binding(), this->node(), add,
                              [this](const QList<Edit>& edits) { return submit(edits); }}
                    .addEntry();
            });
        }
        setWidget(frame);
    }

    bool isWide() const override { return true; }

protected:
    bool followsPreparation() const override { return true; }

    void showValue(const Json& value) override
    {
        if (m_variants) {
            m_variants->setCurrentIndex(m_variants->findData(effective()["type"].toString()));
            m_variants->setPlaceholderText(value.isNothing() ? nothingText(value) : value["type"].toString());
            setGreyed(*m_variants, value.isNothing());
        }
        m_fields->showFields(shownChildren(binding(), node()), label());
    }

private:
    QWidget* createVariants()
    {
        m_variants = new WheelGuarded<QComboBox>;
        m_variants->setObjectName(pathText(childPath(path(), "type")));
        m_variants->setAccessibleName(tr("Kind of %1").arg(label()));
        m_variants->setContextMenuPolicy(Qt::NoContextMenu);
        for (const Choice& variant : schema().choices(node()))
            m_variants->addItem(variant.label, variant.value.toString());
        connect(m_variants, &QComboBox::activated, this, [this](int index) {
            const QString variant = m_variants->itemData(index).toString();
            binding().commitPending();
            if (variant != stored()["type"].toString())
                store(switchVariant(field(), effective(), variant));
        });
        return m_variants;
    }

    QComboBox* m_variants = nullptr;
    FieldFlow* m_fields;
};

} // namespace

Editor* createGroupEditor(Binding& binding, const FieldNode& node)
{
    return new GroupEditor(binding, node);
}

} // namespace sheetsmith::ui
