#pragma once

#include "model/document/kinds.h"
#include "model/world/problems.h"
#include "ui/sheet/held_documents.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTreeWidgetItem;

namespace sheetsmith::ui {

class EmbeddedTree;
class RichView;

/// The documents that another holds under one key, beside the text of the current one.
class EmbeddedList final : public QWidget
{
    Q_OBJECT

public:
    EmbeddedList(Binding& binding, EmbeddedCollection collection, QWidget* parent);

    void refresh();
    void showProblems(const QList<Problem>& problems);
    /// Selects the document at an index of the collection.
    void reveal(qsizetype index);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addCommands(QBoxLayout& bar);
    Uuid uuidOf(const QTreeWidgetItem* item) const;
    QList<Uuid> selection() const;
    void fill(QTreeWidgetItem& item, const HeldDocument& document) const;
    void switchEffect(const QTreeWidgetItem* item);
    /// How many rows are the holder's own. Transferred effects come after them.
    qsizetype ownCount() const;
    QStringList headingsOf(const QList<HeldDocument>& documents) const;
    void applyFilter(qsizetype preferredRow);
    void showCurrent();
    void select(const QList<Uuid>& uuids);
    /// Selects what a command made, or tells why it was refused.
    void report(const Result<Outcome>& outcome);
    void create();
    void addCopy();
    void moveTo(qsizetype index);

    Binding& m_binding;
    EmbeddedCollection m_collection;
    EmbeddedTree* m_list;
    QLineEdit* m_filter;
    QLabel* m_empty;
    RichView* m_preview;
    QList<HeldDocument> m_shown;
    QString m_previewed;
    QList<QAction*> m_needSelection;
    QAction* m_open = nullptr;
    QAction* m_up = nullptr;
    QAction* m_down = nullptr;
};

} // namespace sheetsmith::ui
