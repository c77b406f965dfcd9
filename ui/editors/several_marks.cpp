#include "ui/editors/several_marks.h"

#include "ui/common/chrome.h"
#include "ui/editors/editor.h"
#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"

#include <QMenu>
#include <QPainter>

namespace sheetsmith::ui {
namespace {

QString calculationCaption(const FieldNode& node)
{
    return isList(*node.field) ? Editor::tr("Add or Remove an Entry…") : Editor::tr("Add, Subtract or Multiply…");
}

} // namespace

CalculationButton::CalculationButton(SeveralBinding& binding, const FieldNode& node, QWidget* parent)
    : QToolButton(parent)
    , m_binding(binding)
    , m_path(node.path)
{
    setObjectName("calculate:" + pathText(m_path));
    setAutoRaise(true);
    setToolTip(calculationCaption(node));
    setAccessibleName(toolTip());
    connect(this, &QToolButton::clicked, this, [this, node] { m_binding.askCalculation(node); });
}

void CalculationButton::refresh()
{
    const QString pending = m_binding.pendingCalculation(m_path);
    const int widest = fontMetrics().horizontalAdvance('x') * 18;
    setText(pending.isEmpty() ? QString(u'±')
                              : literalCaption(fontMetrics().elidedText(pending, Qt::ElideRight, widest)));
}

void paintSeveralMark(QWidget& view, const QRect& area, const SeveralBinding& binding, const Path& path, bool isFolded)
{
    const bool isPending = binding.isPending(path);
    if (!isPending && !(isFolded ? binding.differsWithin(path) : binding.differsAt(path)))
        return;
    QColor shade = isPending ? view.palette().color(QPalette::Active, QPalette::Highlight) : QColor(0xe8a800);
    // On a dark ground the same share would drown the field's grey label.
    const float share = isPending ? 0.3F : 0.18F;
    shade.setAlphaF(view.palette().color(QPalette::Window).lightness() < 128 ? share * 0.55F : share);
    QPainter painter(&view);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(shade);
    painter.drawRoundedRect(area, 4, 4);
}

void addSeveralCommands(QMenu& menu, SeveralBinding& binding, const FieldNode& node, QWidget* owner)
{
    if (binding.offersCalculation(node) && whyReadOnly(binding, node.path).isEmpty())
        menu.addAction(calculationCaption(node), owner, [&binding, node] { binding.askCalculation(node); });
    if (binding.isPending(node.path))
        menu.addAction(Editor::tr("Leave as It Is"), owner, [&binding, path = node.path] {
            binding.commitPending();
            binding.dropPending(path);
        });
    menu.addSeparator();
}

} // namespace sheetsmith::ui
