#pragma once

#include <QStyledItemDelegate>

namespace sheetsmith::ui {

/// Paints a row of a LibraryModel: its icon, title and count, or a heading.
class ShelfDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// Paints a row of a DocumentListModel: its picture, its name, and a line of details.
class DocumentDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// The rounded mark behind a row that is selected, pointed at or has the keyboard.
void paintRowMark(QPainter* painter, const QStyleOption& option);

} // namespace sheetsmith::ui
