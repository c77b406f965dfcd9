#include "ui/editors/field_flow.h"

#include "ui/common/flow_layout.h"
#include "ui/editors/shape.h"

namespace sheetsmith::ui {

FieldFlow::FieldFlow(Binding& binding, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_flow(new FlowLayout(this, fontMetrics().horizontalAdvance('0') * 3))
{}

void FieldFlow::showFields(QList<FieldNode> nodes)
{
    std::stable_partition(nodes.begin(), nodes.end(), [](const FieldNode& node) { return !holdsFields(*node.field); });
    QList<FieldView*> unused = m_views;
    QList<FieldView*> views;
    for (const FieldNode& node : std::as_const(nodes)) {
        const auto style = holdsFields(*node.field) ? FieldView::Style::Section : FieldView::Style::Captioned;
        const auto kept = std::find_if(unused.cbegin(), unused.cend(), [&](const FieldView* view) {
            return view->path() == node.path && view->style() == style;
        });
        views.append(kept == unused.cend() ? new FieldView(m_binding, node, style, this)
                                           : unused.takeAt(kept - unused.cbegin()));
        views.last()->refresh(node);
    }
    if (views == m_views)
        return;
    for (FieldView* view : std::as_const(m_views))
        m_flow->removeWidget(view);
    for (FieldView* view : std::as_const(unused))
        discard(view);
    for (FieldView* view : std::as_const(views)) {
        m_flow->addWidget(view);
        if (nodes[m_flow->count() - 1].field->typeName() == u"BooleanField")
            m_flow->setAlignment(view, Qt::AlignBottom); // level with the inputs beside it, not with their captions
        if (!m_views.isEmpty())
            view->raise(); // Tab follows the order of siblings
        view->show();
    }
    m_views = views;
}

} // namespace sheetsmith::ui
