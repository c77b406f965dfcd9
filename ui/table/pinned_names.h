#pragma once

#include <QWidget>

namespace sheetsmith::ui {

class GridView;

/// Keeps a grid's first column in view, if that holds the names, while the others scroll beneath it. To the mouse it is
/// a part of the rows' titles.
class PinnedNames final : public QWidget
{
public:
    explicit PinnedNames(GridView& view);

    /// How much of the grid's viewport it takes once that is scrolled; 0 if there is nothing to pin.
    int pinnedWidth() const;
    /// Follows the grid's size and scrolling. It makes way for an `editor` that it would cover.
    void place(const QWidget* editor);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override { passToRowTitles(*event); }
    void mouseReleaseEvent(QMouseEvent* event) override { passToRowTitles(*event); }
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    int titleHeight() const;
    int rowAt(const QPoint& point) const;
    void passToRowTitles(const QMouseEvent& event);

    GridView& m_view;
};

} // namespace sheetsmith::ui
