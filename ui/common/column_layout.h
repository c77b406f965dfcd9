#pragma once

#include "ui/common/flow_layout.h"

#include <QHash>

namespace sheetsmith::ui {

/// Stacks cards in as many columns as fit, each in the shortest one. A card that grows stays in its column.
class ColumnLayout final : public WrappingLayout
{
public:
    static constexpr int everyColumn = 1000;

    ColumnLayout(QWidget* parent, int columnWidth);

    /// The card spans `span` columns, or more if it is too wide for them. Unless that is every column, it leaves one
    /// for the other cards where it can.
    void addCard(QWidget* card, int span);
    /// Whether no further card would show in an area of this size, or move those that do.
    bool fills(QSize area) const;

protected:
    QList<QRect> arrange(int width) const override;

private:
    int columnsThatFit(int width) const { return (width + spacing()) / (m_columnWidth + spacing()); }

    int m_columnWidth;
    QHash<const QWidget*, int> m_spans;
    /// The first column of each card, by the number of columns.
    mutable QHash<int, QList<int>> m_chosen;
};

} // namespace sheetsmith::ui
