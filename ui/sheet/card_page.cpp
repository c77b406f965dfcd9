#include "ui/sheet/card_page.h"

#include "ui/common/column_layout.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/shape.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

constexpr int heaviestCard = 14;
constexpr int columnCharacters = 36;

class SharedCard final : public QWidget
{
public:
    SharedCard(Binding& binding, const QString& title, QWidget* parent)
        : QWidget(parent)
        , m_fields(new FieldFlow(binding))
    {
        QBoxLayout* stack = stackLayout(this);
        stack->setContentsMargins(10, 8, 10, 8);
        if (!title.isEmpty()) {
            QLabel* heading = captionLabel(title);
            QFont bold;
            bold.setBold(true);
            heading->setFont(bold);
            heading->setForegroundRole(QPalette::WindowText);
            heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            stack->addWidget(heading);
        }
        stack->addWidget(m_fields);
    }

    FieldFlow& fields() const { return *m_fields; }

protected:
    void paintEvent(QPaintEvent*) override { paintCard(*this); }

private:
    FieldFlow* m_fields;
};

bool wantsCard(const Field& field)
{
    return holdsFields(field) || isProse(field);
}

/// Long texts read best across the page.
int spanOf(Binding& binding, const FieldNode& node)
{
    constexpr qsizetype longText = 300;
    if (isProse(*node.field))
        return binding.value(node.path).toString().size() > 8 * longText ? 3 : 2;
    int span = 1;
    for (const FieldNode& child : holdsFields(*node.field) ? shownChildren(binding, node) : QList<FieldNode>()) {
        const Json value = binding.value(child.path);
        if (isProse(*child.field) && value.toString().size() > longText)
            span = std::max(span, spanOf(binding, child));
        else if (!isGroup(*node.field) && weightOf(binding.schema(), child, value) > heaviestCard)
            span = 3;
    }
    return span;
}

} // namespace

CardPage::CardPage(Binding& binding, QWidget* parent)
    : QScrollArea(parent)
    , m_binding(binding)
    , m_notice(captionLabel({}))
{
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    auto* content = new QWidget;
    auto* cards = new QWidget;
    m_columns = new ColumnLayout(cards, fontMetrics().horizontalAdvance('0') * columnCharacters);
    QBoxLayout* stack = stackLayout(content);
    stack->setContentsMargins(12, 10, 8, 10);
    stack->setSpacing(8);
    stack->addWidget(m_notice);
    stack->addWidget(cards);
    stack->addStretch();
    m_notice->setWordWrap(true);
    m_notice->hide();
    setWidget(content);
}

void CardPage::setNotice(const QString& text)
{
    m_notice->setText(text);
    m_notice->setVisible(!text.isEmpty());
}

void CardPage::showFields(const QList<FieldNode>& fields)
{
    QList<Card> cards{{{}, {}, true}};
    for (const FieldNode& node : fields) {
        if (wantsCard(*node.field))
            addCardsOf(node, cards);
        else
            cards.first().fields.append(node);
    }
    if (cards.first().fields.isEmpty())
        cards.removeFirst();
    setNotice(cards.isEmpty() ? tr("There are no fields here yet. The menu beside the name adds one.") : QString());
    showCards(cards);
}

void CardPage::addCardsOf(const FieldNode& node, QList<Card>& cards)
{
    const DocumentSchema& schema = m_binding.schema();
    const QString id = pathText(node.path);
    const Json value = m_binding.value(node.path);
    const bool isFixedGroup = isGroup(*node.field) && node.field->typeName() != u"TypedSchemaField";
    if (!m_spread.contains(id))
        m_spread.insert(id, isFixedGroup && !hasLikeEntries(schema, node, value) &&
                                weightOf(schema, node, value) > heaviestCard);

    QList<Card> inner;
    for (const FieldNode& child : m_spread.value(id) ? schema.children(node, value) : QList<FieldNode>()) {
        const QString childId = pathText(child.path);
        QSet<QString>& placed = m_binding.state().placed;
        if (wantsCard(*child.field) && !placed.contains(childId)) {
            placed.insert(childId);
            m_takenOut.insert(childId);
        }
        if (m_takenOut.contains(childId) && isShown(schema, child, value[child.path.last()]))
            inner.append({childId, {child}});
    }
    if (inner.isEmpty() || !value.isObject() || !shownChildren(m_binding, node).isEmpty())
        cards.append({id, {node}});
    cards += inner;
}

QWidget* CardPage::createCard(const Card& card)
{
    QWidget* parent = m_columns->parentWidget();
    if (card.shared)
        return new SharedCard(m_binding, card.title, parent);
    return new FieldView(m_binding, card.fields.first(), FieldView::Style::Card, parent);
}

void CardPage::showCards(const QList<Card>& cards)
{
    auto unused = m_cards;
    decltype(m_cards) shown;
    for (const Card& card : cards) {
        const auto kept =
            std::find_if(unused.cbegin(), unused.cend(), [&](const auto& old) { return old.first == card.id; });
        shown.append(kept == unused.cend() ? std::pair(card.id, createCard(card))
                                           : unused.takeAt(kept - unused.cbegin()));
        if (card.shared)
            static_cast<SharedCard*>(shown.last().second)->fields().showFields(card.fields);
        else
            static_cast<FieldView*>(shown.last().second)->refresh(card.fields.first());
    }
    if (shown == m_cards)
        return;
    for (const auto& [id, widget] : std::as_const(m_cards))
        m_columns->removeWidget(widget);
    for (const auto& [id, widget] : std::as_const(unused))
        discard(widget);
    for (qsizetype index = 0; index < cards.size(); ++index) {
        QWidget* widget = shown[index].second;
        const int span = cards[index].shared ? 1 : spanOf(m_binding, cards[index].fields.first());
        m_columns->addCard(widget, cards.size() == 1 && cards.first().title.isEmpty() ? std::max(2, span) : span);
        widget->raise(); // Tab follows the order of siblings
        widget->show();
    }
    m_cards = shown;
}

void CardPage::reveal(const Path& path)
{
    FieldView* view = nullptr;
    for (FieldView* nearer = nearestView(*this, path); nearer != view; nearer = nearestView(*this, path)) {
        view = nearer;
        view->unfoldTowards(path);
    }
    // A group that is spread over cards has no view of its own, and neither has a row of a grid.
    const QList<FieldView*> views = findChildren<FieldView*>();
    const auto inner = std::find_if(views.begin(), views.end(),
                                    [&](const FieldView* other) { return startsWith(other->path(), path); });
    if (inner != views.end() && (!view || view->path() != path))
        view = *inner;
    if (!view)
        return;
    view->takeFocus();
    if (auto* line = qobject_cast<QLineEdit*>(window()->focusWidget()); line && view->isAncestorOf(line))
        line->selectAll();
    // What was just unfolded gets its place over several rounds of layout requests.
    QTimer::singleShot(0, view, [this, view] {
        for (const QWidget* level = view; level && level != this; level = level->parentWidget())
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        if (isAncestorOf(view) && holdsFocus(*view))
            ensureWidgetVisible(window()->focusWidget(), 0, 80);
    });
}

FieldView* nearestView(const QWidget& root, const Path& path)
{
    FieldView* nearest = nullptr;
    for (FieldView* view : root.findChildren<FieldView*>()) {
        if (startsWith(path, view->path()) && (!nearest || view->path().size() > nearest->path().size()) &&
            view->isVisibleTo(&root))
            nearest = view;
    }
    return nearest;
}

} // namespace sheetsmith::ui
