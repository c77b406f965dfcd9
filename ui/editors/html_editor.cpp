#include "ui/editors/controls.h"
#include "ui/editors/prose_view.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// The rendered text, and a switch to its source.
class HtmlEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(HtmlEditor)

public:
    HtmlEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
        , m_view(new ProseView(binding))
        , m_source(new GrowingInput(8, 24))
        , m_switch(textButton("field-source", tr("Edit Source")))
    {
        auto* frame = new QWidget;
        QBoxLayout* stack = stackLayout(frame);
        stack->addWidget(m_view);
        stack->addWidget(m_source);
        stack->addWidget(m_switch, 0, Qt::AlignLeft);
        m_view->fitToText();
        m_view->setAccessibleName(label());
        m_source->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_source->hide();
        m_switch->setCheckable(true);
        setInput(m_source, frame);
        connect(m_switch, &QToolButton::toggled, this, [this](bool editing) {
            commitPending();
            m_source->setVisible(editing);
            showPreview(stored());
            if (editing)
                m_source->setFocus();
        });
    }

    bool isWide() const override { return true; }

protected:
    void showPreview(const Json& value) override
    {
        const QString source = effective().toString();
        m_view->setHidden(m_switch->isChecked() || source.isEmpty());
        if (!m_switch->isChecked())
            m_view->showHtml(source);
        setGreyed(*m_view, value.isAbsent());
        const QString action = source.isEmpty() && !m_switch->isChecked() ? tr("Write…") : tr("Edit Source");
        m_switch->setText(value.isNothing() ? tr("%1 (%2)").arg(action, nothingText(value)) : action);
    }

private:
    ProseView* m_view;
    GrowingInput* m_source;
    QToolButton* m_switch;
};

} // namespace

Editor* createHtmlEditor(Binding& binding, const FieldNode& node)
{
    return new HtmlEditor(binding, node);
}

} // namespace sheetsmith::ui
