#pragma once

#include "ui/table/grid_view.h"

class QBoxLayout;
class QLabel;
class QMenu;

namespace sheetsmith::ui {

class FilterBar;

/// A source's documents as a grid, below a bar with its title, views and columns, and its filter. It keeps the
/// arrangement, and remembers that of each place.
class TablePane : public QWidget
{
    Q_OBJECT

public:
    explicit TablePane(World& world, QWidget* parent = nullptr);

    GridView* view() const { return m_view; }
    /// The end of the top bar, which takes buttons.
    QBoxLayout* bar() const { return m_bar; }

    void showSource(const TableSource& source);
    /// Remembers the arrangement, and reads nothing until the next showSource().
    void stop();
    void remember();
    bool isReading() const { return m_reader->isReading(); }
    /// Once they are read.
    void reveal(const QList<Uuid>& uuids);
    void setArrangement(const Arrangement& arrangement);

signals:
    /// Whoever chooses the source is to go to the view's, and then to set its arrangement.
    void viewChosen(const sheetsmith::SavedView& view);
    void message(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void buildBar();
    void fitBar();
    void connectHeader();
    void showSnapshot(const TableSnapshot& snapshot);
    void showCount();
    void rearrange();
    void sortBy(const Column& column, bool isFurtherKey);
    void moveColumn(int from, int to);
    std::optional<QList<ColumnOffer>> offers();
    std::optional<Column> askFilterField();
    void chooseColumns();
    void exportShown();
    void showHeaderMenu(const QPoint& point);
    void fillViewsMenu(QMenu* menu);

    World& m_world;
    TableReader* m_reader;
    GridView* m_view;
    FilterBar* m_filter;
    QLabel* m_title;
    QLabel* m_count;
    QBoxLayout* m_bar;
    std::optional<TableSource> m_source;
    Arrangement m_arrangement;
    /// Whether the user has changed it since it was last remembered.
    bool m_isRearranged = false;
    /// While the program sizes and moves the columns.
    bool m_isPlacingColumns = false;
    /// By Column::text(): the widths that fitted when the columns first had rows.
    QHash<QString, int> m_fittedWidths;
    QString m_viewName;
    QList<Uuid> m_toReveal;
};

} // namespace sheetsmith::ui
