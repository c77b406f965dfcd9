#include "ui/browser/row_delegates.h"

#include "ui/browser/document_list_model.h"
#include "ui/browser/library_model.h"
#include "ui/common/chrome.h"

#include <QPainter>

namespace sheetsmith::ui {
namespace {

void paintElided(QPainter* painter, const QRect& rect, const QString& text, const QFont& font, const QColor& color)
{
    painter->setFont(font);
    painter->setPen(color);
    painter->drawText(rect, Qt::AlignLeft | Qt::AlignVCenter,
                      QFontMetrics(font).elidedText(text, Qt::ElideRight, rect.width()));
}

} // namespace

void paintRowMark(QPainter* painter, const QStyleOption& option)
{
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const bool focused = option.state.testFlag(QStyle::State_HasFocus);
    if (!selected && !focused && !option.state.testFlag(QStyle::State_MouseOver))
        return;
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    QColor fill = selected ? accent : option.palette.color(QPalette::Text);
    fill.setAlpha(selected ? 52 : 14);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setBrush(fill);
    painter->setPen(focused ? QPen(accent) : QPen(Qt::NoPen));
    painter->drawRoundedRect(QRectF(option.rect).adjusted(4.5, 1.5, -4.5, -0.5), 5, 5);
    painter->restore();
}

void ShelfDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QColor muted = option.palette.color(QPalette::Active, QPalette::PlaceholderText);
    const QVariant count = index.data(LibraryModel::CountRole);
    QRect rect = option.rect.adjusted(2, 1, -12, 0);
    QFont small = scaledFont(option.font, 0.9);
    painter->save();
    if (count.isValid()) {
        const QString number = QLocale().toString(count.toInt());
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, {rect.left(), rect.top(), 16, rect.height()});
        painter->setFont(small);
        painter->setPen(muted);
        painter->drawText(rect, Qt::AlignRight | Qt::AlignVCenter, number);
        rect.adjust(23, 0, -QFontMetrics(small).horizontalAdvance(number) - 6, 0);
        paintElided(painter, rect, index.data().toString(), option.font, option.palette.color(QPalette::Text));
    } else {
        small.setBold(true);
        paintElided(painter, rect.adjusted(0, 10, 0, 0), index.data().toString(), small, muted);
    }
    painter->restore();
}

QSize ShelfDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    return {0, option.fontMetrics.height() + (index.data(LibraryModel::CountRole).isValid() ? 10 : 18)};
}

void DocumentDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    paintRowMark(painter, option);
    const int line = option.fontMetrics.height();
    const int side = 2 * line + 2;
    const QRect frame(option.rect.left() + 11, option.rect.top() + (option.rect.height() - side + 1) / 2, side, side);
    const QPixmap picture = static_cast<const DocumentListModel*>(index.model())
                                ->picture(index, side, painter->device()->devicePixelRatioF());
    const QSize size = picture.deviceIndependentSize().toSize();
    painter->drawPixmap(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, size, frame), picture);

    const QRect name(QPoint(frame.right() + 10, frame.top()), QPoint(option.rect.right() - 10, frame.top() + line));
    painter->save();
    paintElided(painter, name, index.data().toString(), option.font, option.palette.color(QPalette::Text));
    paintElided(painter, name.translated(0, line + 1), index.data(DocumentListModel::DetailRole).toString(),
                scaledFont(option.font, 0.9), option.palette.color(QPalette::PlaceholderText));
    painter->restore();
}

QSize DocumentDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const
{
    return {0, 2 * option.fontMetrics.height() + 14};
}

} // namespace sheetsmith::ui
