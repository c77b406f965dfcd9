#include "ui/sheet/card_page.h"

#include "ui/common/column_layout.h"
#include "ui/editors/controls.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/permissions.h"
#include "ui/editors/relevance.h"
#include "ui/editors/shape.h"
#include "ui/sheet/automatic_fields.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QStyle>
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
    const bool isPageText = binding.schema().kind() == u"JournalEntryPage" && node.path == Path{"text"};
    if (isPageText || isChangeList(binding, node.path))
        return ColumnLayout::everyColumn;
    if (isProse(*node.field))
        return binding.value(node.path).toString().size() > 8 * longText ? 3 : 2;
    int span = 1;
    for (const FieldNode& child : holdsFields(*node.field) ? shownChildren(binding, node) : QList<FieldNode>()) {
        const Json value = binding.value(child.path);
        if (isProse(*child.field) && value.toString().size() > longText)
            span = std::max(span, spanOf(binding, child));
        else if (!isGroup(*node.field) && weightsOf(binding, child, value).usual > heaviestCard)
            span = ColumnLayout::everyColumn;
    }
    return span;
}

bool holdsProse(Binding& binding, const FieldNode& node)
{
    if (!isGroup(*node.field))
        return isProse(*node.field) && !binding.value(node.path).toString().isEmpty();
    const QList<FieldNode> children = shownChildren(binding, node);
    return std::any_of(children.begin(), children.end(),
                       [&](const FieldNode& child) { return isProse(*child.field) && holdsProse(binding, child); });
}

/// A row of values under each of a few fixed names, as ability scores are.
bool isStatTable(Binding& binding, const FieldNode& node)
{
    const Json value = binding.value(node.path);
    if (isMap(*node.field))
        return isGroup(*node.field->element()) && value.size() > 2 && !binding.schema().choices(node).isEmpty();
    return hasLikeEntries(binding, node, value);
}

/// Higher comes first: the plain fields; the hit points and tables of scores, or an item's text; and then by what
/// documents differ in, with a lead for what the model keeps beside the hit points.
double rankOf(Binding& binding, const CardPage::Card& card)
{
    if (card.shared)
        return 4;
    const FieldNode& node = card.fields.first();
    const Path vital = vitalPath(binding);
    if (isVital(binding, node) && !hasPlacedChild(binding, node))
        return 3;
    if (holdsProse(binding, node))
        return binding.schema().kind() == u"Actor" ? -1 : 2;
    const double interest = interestOf(binding, node);
    if (isIdle(binding, node))
        return interest - 3;
    if (isStatTable(binding, node))
        return interest * 3;
    return interest + (vital.size() > 2 && startsWith(node.path, parentPath(vital)) ? 0.6 : 0);
}

} // namespace

CardPage::CardPage(Binding& binding, QWidget* parent, QSize room)
    : QScrollArea(parent)
    , m_binding(binding)
    , m_notice(captionLabel({}))
    , m_room(room)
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

void CardPage::addAutomaticFields()
{
    m_automatic = new AutomaticFields(m_binding, widget());
    static_cast<QBoxLayout*>(widget()->layout())->insertWidget(0, m_automatic, 0, Qt::AlignLeft);
}

void CardPage::showFields(const QList<FieldNode>& fields)
{
    if (m_automatic)
        m_automatic->refresh();
    QList<Card> cards{{{}, {}, true}};
    for (const FieldNode& node : fields) {
        if (wantsCard(*node.field))
            addCardsOf(node, cards);
        else
            cards.first().fields.append(node);
    }
    if (cards.first().fields.isEmpty())
        cards.removeFirst();
    if (isArrangedByUse(m_binding.schema()) && cards.size() > 1) {
        for (const Card& card : std::as_const(cards)) {
            if (!m_ranks.contains(card.id))
                m_ranks.insert(card.id, card.shared || card.id.startsWith("system.") ? rankOf(m_binding, card) : 0);
        }
        std::stable_sort(cards.begin(), cards.end(),
                         [this](const Card& a, const Card& b) { return m_ranks.value(a.id) > m_ranks.value(b.id); });
    }
    std::stable_partition(cards.begin(), cards.end(),
                          [this](const Card& card) { return isChangeList(m_binding, card.fields.first().path); });
    if (fields.size() == 1 && holdsVariants(*fields.first().field))
        cards.first().bare = true;
    if (!cards.isEmpty() || m_automatic)
        setNotice({});
    else if (whyReadOnly(m_binding, {}).isEmpty())
        setNotice(tr("There are no fields here yet. The menu beside the name adds one."));
    else
        setNotice(tr("There is nothing here that you may see."));
    showCards(cards);
}

void CardPage::addCardsOf(const FieldNode& node, QList<Card>& cards)
{
    const DocumentSchema& schema = m_binding.schema();
    const QString id = pathText(node.path);
    const Json value = m_binding.value(node.path);
    const bool isFixedGroup = isGroup(*node.field) && node.field->typeName() != u"TypedSchemaField";
    const bool isNew = !m_spread.contains(id);
    // The halves of a pair, such as base and versatile damage, make no sense without its name.
    if (isNew)
        m_spread.insert(id, isFixedGroup && node.field->children().size() != 2 &&
                                !hasLikeEntries(m_binding, node, value) &&
                                weightsOf(m_binding, node, value).all > heaviestCard);

    QList<Card> inner;
    for (const FieldNode& child : m_spread.value(id) ? schema.children(node, value) : QList<FieldNode>()) {
        const QString childId = pathText(child.path);
        QSet<QString>& placed = m_binding.state().placed;
        const Json& own = value[child.path.last()];
        // What is seldom set, or comes to a single field, is not worth a card.
        const auto isSlight = [&] {
            return isSeldom(m_binding, child, own) ||
                   (weightsOf(m_binding, child, own).usual == 1 && weightsOf(m_binding, child, own).all > 1 &&
                    !holdsProse(m_binding, child));
        };
        if (isNew && wantsCard(*child.field) && !placed.contains(childId) &&
            (isVital(m_binding, child) || !isSlight())) {
            placed.insert(childId);
            m_takenOut.insert(childId);
        }
        if (m_takenOut.contains(childId) && isShown(m_binding, child))
            inner.append({childId, {child}});
    }
    if (inner.isEmpty() || !value.isObject() || !shownChildren(m_binding, node).isEmpty())
        cards.append({id, {node}});
    cards += inner;
}

QWidget* CardPage::createCard(const Card& card)
{
    QWidget* parent = m_columns->parentWidget();
    if (card.shared) {
        auto* shared = new SharedCard(m_binding, card.title, parent);
        if (card.found)
            shared->fields().showEverything();
        return shared;
    }
    return new FieldView(m_binding, card.fields.first(), card.bare ? FieldView::Style::Bare : FieldView::Style::Card,
                         parent);
}

void CardPage::refreshCard(const Card& card, QWidget* widget)
{
    if (card.shared)
        static_cast<SharedCard*>(widget)->fields().showFields(card.fields);
    else
        static_cast<FieldView*>(widget)->refresh(card.fields.first());
}

void CardPage::placeCard(const Card& card, QWidget* widget, bool isAlone)
{
    const int span = card.bare ? ColumnLayout::everyColumn : card.shared ? 1 : spanOf(m_binding, card.fields.first());
    m_columns->addCard(widget, isAlone && card.title.isEmpty() ? std::max(2, span) : span);
    widget->raise(); // Tab follows the order of siblings
    setShown(*widget, true);
}

void CardPage::makeWaitingCards(QSize room)
{
    if (isComplete())
        return;
    const QMargins margins = widget()->layout()->contentsMargins();
    const int width =
        room.width() - margins.left() - margins.right() - style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    while (!m_waiting.isEmpty() && !(room.isValid() && m_columns->fills({width, room.height()}))) {
        const Card card = m_waiting.takeFirst();
        QWidget* widget = createCard(card);
        refreshCard(card, widget);
        placeCard(card, widget, m_cards.isEmpty() && m_waiting.isEmpty());
        m_cards.append({card.id, widget});
    }
    // Otherwise the cards are laid out without the bar first.
    setVerticalScrollBarPolicy(isComplete() ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOn);
    m_binding.viewsChanged();
}

void CardPage::resizeEvent(QResizeEvent* event)
{
    makeWaitingCards(size());
    QScrollArea::resizeEvent(event);
}

/// A scroll area filters the events of its content.
bool CardPage::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Paint && !isComplete())
        QTimer::singleShot(0, this, [this] { makeWaitingCards({}); });
    return QScrollArea::eventFilter(watched, event);
}

void CardPage::showCards(const QList<Card>& cards)
{
    if (m_room.isValid()) {
        m_waiting = cards;
        makeWaitingCards(std::exchange(m_room, {}));
        return;
    }
    if (!std::exchange(m_waiting, {}).isEmpty())
        setVerticalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    auto unused = m_cards;
    decltype(m_cards) shown;
    for (const Card& card : cards) {
        const auto kept =
            std::find_if(unused.cbegin(), unused.cend(), [&](const auto& old) { return old.first == card.id; });
        shown.append(kept == unused.cend() ? std::pair(card.id, createCard(card))
                                           : unused.takeAt(kept - unused.cbegin()));
        refreshCard(card, shown.last().second);
    }
    if (shown == m_cards)
        return;
    for (const auto& [id, widget] : std::as_const(m_cards))
        m_columns->removeWidget(widget);
    for (const auto& [id, widget] : std::as_const(unused))
        discard(widget);
    for (qsizetype index = 0; index < cards.size(); ++index)
        placeCard(cards[index], shown[index].second, cards.size() == 1);
    m_cards = shown;
}

void CardPage::reveal(const Path& path)
{
    makeWaitingCards({});
    FieldView* view = nullptr;
    const auto comeNearer = [&] {
        for (FieldFlow* fields : findChildren<FieldFlow*>())
            fields->unfoldTowards(path);
        return nearestView(*this, path);
    };
    for (FieldView* nearer = comeNearer(); nearer != view; nearer = comeNearer()) {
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
