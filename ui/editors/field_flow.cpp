#include "ui/editors/field_flow.h"

#include "ui/common/column_layout.h"
#include "ui/editors/controls.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/relevance.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <QBoxLayout>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

constexpr int sectionCharacters = 38;
constexpr int heaviestInColumn = 12;

bool hasHeading(FieldView::Style style)
{
    return style == FieldView::Style::Section || style == FieldView::Style::Card;
}

} // namespace

FieldFlow::FieldFlow(Binding& binding, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_flow(new FlowLayout(nullptr, fontMetrics().horizontalAdvance('0') * 2))
    , m_sections(new ColumnLayout(nullptr, fontMetrics().horizontalAdvance('0') * sectionCharacters))
{
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(4);
    stack->addLayout(m_flow);
    stack->addLayout(m_sections);
    m_sections->setSpacing(4);
}

QString FieldFlow::stateKey() const
{
    return "seldom:" + (m_nodes.isEmpty() ? QString() : pathText(parentPath(m_nodes.first().path)));
}

QList<FieldNode> FieldFlow::takeSeldom(QList<FieldNode>& nodes) const
{
    const auto rest = std::stable_partition(nodes.begin(), nodes.end(), [this](const FieldNode& node) {
        return m_usual.contains(node.path) || !isSeldom(m_binding, node, m_binding.value(node.path)) ||
               isVital(m_binding, node) || differsWithin(m_binding, node.path) ||
               m_binding.derived().isChanged(node.path) || m_binding.derived().isDerived(node.path);
    });
    QList<FieldNode> seldom(rest, nodes.end());
    // Whoever opens a group that has nothing else wants to see them.
    if (seldom.size() == nodes.size())
        return {};
    nodes.erase(rest, nodes.end());
    return seldom;
}

FieldView::Style FieldFlow::styleOf(const FieldNode& node, bool isAlone) const
{
    if (holdsFields(*node.field)) {
        const bool isEntry = node.role == FieldNode::Role::Entry && node.field->typeName() == u"TypedSchemaField";
        return isEntry ? FieldView::Style::Card : FieldView::Style::Section;
    }
    if (m_title.isEmpty() || !(isAlone || isProse(*node.field)) || node.field->typeName() == u"BooleanField")
        return FieldView::Style::Captioned;
    return node.path.last() == u"value" || m_binding.schema().label(node) == m_title ? FieldView::Style::Bare
                                                                                     : FieldView::Style::Captioned;
}

void FieldFlow::showFields(const QList<FieldNode>& nodes, const QString& title)
{
    m_nodes = nodes;
    m_title = title;
    QList<FieldNode> shown = nodes;
    const QList<FieldNode> seldom = m_showsEverything ? QList<FieldNode>() : takeSeldom(shown);
    for (const FieldNode& node : std::as_const(shown))
        m_usual.insert(node.path);
    const Path alone = shown.size() == 1 ? shown.first().path : Path();
    const bool showsAll = m_binding.state().unfolded.value(stateKey());
    if (showsAll)
        shown = nodes;
    std::stable_partition(shown.begin(), shown.end(), [](const FieldNode& node) { return !holdsFields(*node.field); });
    showButton(seldom, showsAll);

    QList<FieldView*> unused = m_views;
    QList<FieldView*> views;
    for (const FieldNode& node : std::as_const(shown)) {
        const FieldView::Style style = styleOf(node, node.path == alone);
        const auto kept = std::find_if(unused.cbegin(), unused.cend(), [&](const FieldView* view) {
            return view->path() == node.path && hasHeading(view->style()) == hasHeading(style);
        });
        views.append(kept == unused.cend() ? new FieldView(m_binding, node, style, this)
                                           : unused.takeAt(kept - unused.cbegin()));
        views.last()->refresh(node);
    }
    if (views == m_views && (!m_more || m_flow->indexOf(m_more) >= 0))
        return;
    for (FieldView* view : std::as_const(m_views)) {
        m_flow->removeWidget(view);
        m_sections->removeWidget(view);
    }
    for (FieldView* view : std::as_const(unused))
        discard(view);
    arrange(shown, views);
    m_views = views;
}

void FieldFlow::arrange(const QList<FieldNode>& nodes, const QList<FieldView*>& views)
{
    // Tab follows the order of siblings, so each is raised in its turn.
    for (qsizetype index = 0; index < views.size() && !hasHeading(views[index]->style()); ++index) {
        m_flow->addWidget(views[index]);
        if (nodes[index].field->typeName() == u"BooleanField" || views[index]->style() == FieldView::Style::Bare)
            m_flow->setAlignment(views[index], Qt::AlignBottom); // level with the inputs, not with their captions
        views[index]->raise();
    }
    if (m_more) {
        m_flow->removeWidget(m_more);
        m_flow->addWidget(m_more);
        m_flow->setAlignment(m_more, Qt::AlignBottom | Qt::AlignLeft);
        m_more->raise();
    }
    const auto sections =
        std::count_if(views.begin(), views.end(), [](const FieldView* view) { return hasHeading(view->style()); });
    for (qsizetype index = 0; index < views.size(); ++index) {
        const FieldNode& node = nodes[index];
        if (hasHeading(views[index]->style())) {
            const bool isWide = sections == 1 || node.role == FieldNode::Role::Entry ||
                                weightsOf(m_binding, node, m_binding.value(node.path)).usual > heaviestInColumn;
            m_sections->addCard(views[index], isWide ? ColumnLayout::everyColumn : 1);
            views[index]->raise();
        }
        setShown(*views[index], true);
    }
}

void FieldFlow::showButton(const QList<FieldNode>& seldom, bool showsAll)
{
    if (!m_more && seldom.isEmpty())
        return;
    if (!m_more) {
        m_more = new QToolButton(this);
        m_more->setObjectName(stateKey());
        m_more->setAutoRaise(true);
        setGreyed(*m_more, true);
        connect(m_more, &QToolButton::clicked, this,
                [this] { setShowsAll(!m_binding.state().unfolded.value(stateKey())); });
    }
    QStringList labels;
    for (const FieldNode& node : seldom)
        labels.append(m_binding.schema().label(node));
    m_more->setText(showsAll ? tr("Less") : tr("%1 more").arg(seldom.size()));
    m_more->setToolTip(literalToolTip(tr("Seldom used: %1").arg(labels.join(", "))));
    m_more->setVisible(!seldom.isEmpty());
}

void FieldFlow::setShowsAll(bool showsAll)
{
    m_binding.commitPending();
    m_binding.state().unfolded.insert(stateKey(), showsAll);
    showFields(QList(m_nodes), m_title);
    m_binding.viewsChanged();
}

void FieldFlow::unfoldTowards(const Path& path)
{
    const auto leadsThere = [&](const FieldNode& node) { return startsWith(path, node.path); };
    const auto showsIt = [&](const FieldView* view) { return startsWith(path, view->path()); };
    if (std::any_of(m_nodes.cbegin(), m_nodes.cend(), leadsThere) &&
        std::none_of(m_views.cbegin(), m_views.cend(), showsIt))
        setShowsAll(true);
}

} // namespace sheetsmith::ui
