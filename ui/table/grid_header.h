#pragma once

#include "ui/table/grid_model.h"

#include <QHeaderView>

namespace sheetsmith::ui {

/// The columns' titles on two lines, the group above the field, with an arrow on each that the rows are sorted by.
class GridHeader final : public QHeaderView
{
public:
    GridHeader(const GridModel& model, QWidget* parent);

    void showOrder(const QList<SortKey>& order);
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

protected:
    QSize sectionSizeFromContents(int section) const override;

private:
    /// The group, and the field.
    std::pair<QString, QString> linesOf(int section) const;
    QFont fieldFont(int section) const;

    const GridModel& m_model;
    QList<SortKey> m_order;
};

} // namespace sheetsmith::ui
