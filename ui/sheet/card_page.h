#pragma once

#include "ui/editors/field_view.h"

#include <QScrollArea>

namespace sheetsmith::ui {

class AutomaticFields;
class ColumnLayout;

/// A scrolling page of cards in columns.
class CardPage final : public QScrollArea
{
    Q_OBJECT

public:
    /// Either one field that has a card to itself, or plain fields that share one.
    struct Card {
        /// Unique on its page.
        QString id;
        QList<FieldNode> fields;
        bool shared = false;
        QString title = {};
        /// What a search has found is shown however seldom it is set.
        bool found = false;
        /// Its entries are the cards.
        bool bare = false;
    };

    /// Told about how much room it will get, it first makes only the cards in view, and the others once those are
    /// painted.
    CardPage(Binding& binding, QWidget* parent, QSize room = {});

    /// Plain fields share a card, and a large group is spread over a card for each group inside it.
    void showFields(const QList<FieldNode>& fields);
    /// Refreshes the cards that it has, and adds and removes the others.
    void showCards(const QList<Card>& cards);
    /// Shown above the cards unless it is empty.
    void setNotice(const QString& text);
    /// Adds the card that tells when and by whom the document was created and modified.
    void addAutomaticFields();
    /// Unfolds what hides the field, and gives the focus to it or to the nearest field around it.
    void reveal(const Path& path);

    bool isComplete() const { return m_waiting.isEmpty(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Without a valid size, all of them.
    void makeWaitingCards(QSize room);
    void refreshCard(const Card& card, QWidget* widget);
    void placeCard(const Card& card, QWidget* widget, bool isAlone);
    void addCardsOf(const FieldNode& node, QList<Card>& cards);
    QWidget* createCard(const Card& card);

    Binding& m_binding;
    QLabel* m_notice;
    AutomaticFields* m_automatic = nullptr;
    ColumnLayout* m_columns;
    QList<std::pair<QString, QWidget*>> m_cards;
    QSize m_room;
    QList<Card> m_waiting;
    /// Whether a group is spread, by path; decided once, so that cards stay where they are.
    QHash<QString, bool> m_spread;
    QSet<QString> m_takenOut;
    QHash<QString, double> m_ranks;
};

/// The view of a field below `root`, or of the nearest field around it that is not folded away. May be null.
FieldView* nearestView(const QWidget& root, const Path& path);

} // namespace sheetsmith::ui
