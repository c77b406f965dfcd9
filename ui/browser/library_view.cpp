#include "ui/browser/library_view.h"

#include "ui/browser/row_delegates.h"

#include <QPainter>

namespace sheetsmith::ui {

LibraryView::LibraryView(LibraryModel* model, QWidget* parent)
    : QTreeView(parent)
    , m_model(model)
{
    QTreeView::setModel(model);
    setItemDelegate(new ShelfDelegate(this));
    setHeaderHidden(true);
    setIndentation(18);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setCurrentIndex(model->index(0, 0));

    connect(model, &LibraryModel::aboutToReload, this, [this] {
        m_reloading = true;
        m_trail.clear();
        for (QModelIndex index = currentIndex(); index.isValid(); index = index.parent())
            m_trail.append(index.data(LibraryModel::KeyRole).toString());
        m_trail.append(Scope().key());
    });
    connect(model, &LibraryModel::reloaded, this, [this] {
        for (const QString& key : std::as_const(m_trail)) {
            if (key == currentIndex().data(LibraryModel::KeyRole) || chooseScope(key))
                break;
        }
        m_reloading = false;
        emit scopeRefreshed();
    });
}

Scope LibraryView::scope() const
{
    return LibraryModel::scopeAt(currentIndex());
}

bool LibraryView::chooseScope(const QString& key)
{
    const QModelIndex index = m_model->indexOfScope(key);
    if (index.isValid()) {
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
        scrollTo(index);
    }
    return index.isValid();
}

void LibraryView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTreeView::currentChanged(current, previous);
    if (!m_reloading)
        emit scopeChosen();
}

/// One mark across the whole row, where the style would paint the indentation and the item apart.
void LibraryView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    QStyleOptionViewItem row = option;
    row.rect.setLeft(0);
    row.rect.setWidth(viewport()->width());
    row.state.setFlag(QStyle::State_Selected, index == currentIndex());
    row.state.setFlag(QStyle::State_HasFocus, index == currentIndex() && hasFocus());
    row.state.setFlag(QStyle::State_MouseOver, false);
    paintRowMark(painter, row);

    row.rect = visualRect(index);
    itemDelegate()->paint(painter, row, index);
    if (m_model->hasChildren(index)) {
        row.rect = QRect(row.rect.left() - indentation() + 3, row.rect.top(), indentation(), row.rect.height());
        row.state = QStyle::State_Enabled | QStyle::State_Children;
        row.state.setFlag(QStyle::State_Open, isExpanded(index));
        style()->drawPrimitive(QStyle::PE_IndicatorBranch, &row, painter, this);
    }
}

} // namespace sheetsmith::ui
