#pragma once

#include <QLayout>

namespace sheetsmith::ui {

/// A layout whose height follows from its width. A subclass only says where the items go.
class WrappingLayout : public QLayout
{
public:
    explicit WrappingLayout(QWidget* parent);
    ~WrappingLayout() override;

    void addItem(QLayoutItem* item) override;
    int count() const override { return int(m_items.size()); }
    QLayoutItem* itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem* takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    QSize sizeHint() const override { return minimumSize(); }
    void setGeometry(const QRect& rect) override;
    void invalidate() override;

protected:
    /// One rectangle for each item, counted from the corner inside the margins.
    virtual QList<QRect> arrange(int width) const = 0;
    static int heightOf(const QLayoutItem& item, int width);

private:
    const QList<QRect>& placesFor(int outerWidth) const;

    QList<QLayoutItem*> m_items;
    mutable QList<QRect> m_places;
    mutable int m_placesWidth = -1;
};

/// Sets items in lines, like words. A widget whose horizontal policy is Expanding gets a line of its own.
class FlowLayout final : public WrappingLayout
{
public:
    /// With a `cell` width, items take whole cells, so that they line up from one line to the next.
    explicit FlowLayout(QWidget* parent, int cell = 0);

protected:
    QList<QRect> arrange(int width) const override;

private:
    int m_cell;
};

} // namespace sheetsmith::ui
