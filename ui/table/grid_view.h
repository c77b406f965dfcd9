#pragma once

#include "ui/table/cell_editor.h"
#include "ui/table/grid_header.h"

#include <QTableView>

namespace sheetsmith::ui {

class PinnedNames;

/// The grid of a table, with a spreadsheet's keys. It edits single cells itself, and asks for what concerns ranges.
class GridView : public QTableView
{
    Q_OBJECT

public:
    explicit GridView(World& world, QWidget* parent = nullptr);

    GridModel& grid() const { return *m_model; }
    GridHeader& header() const { return *m_header; }

    /// Keeps the selection with its documents, and the scroll position.
    void showSnapshot(const TableSnapshot& snapshot, bool isCurrent);
    /// Shown while there are no rows.
    void setEmptyNotice(const QString& text);
    /// By the titles and a sample of the rows. Long texts get the room that is left over.
    QList<int> fittingWidths() const;

    /// Those that have a selected cell, in order.
    QList<int> rowsOfSelection() const;
    QList<int> columnsOfSelection() const;
    QList<Uuid> selectedDocuments() const;
    /// False if none of them is shown.
    bool selectDocuments(const QList<Uuid>& uuids);
    void openSelected();
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

    void editCurrent(const QKeyEvent* typed = nullptr);
    /// False if the editor must stay, because its typing was refused.
    bool finishEditing();
    void dropEditing() { closeCellEditor(CellEditor::Step::None); }

signals:
    void openRequested(const sheetsmith::Uuid& uuid);
    void selectedDocumentsChanged();
    void message(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    int sizeHintForColumn(int column) const override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    QItemSelection runsOf(const QList<Uuid>& uuids, int left, int right) const;
    bool isOnCheckBox(const QPoint& point) const;
    void closeCellEditor(CellEditor::Step step);
    void placeOverlays();
    void fitRowTitles(const TableSnapshot& snapshot);

    World& m_world;
    GridModel* m_model;
    GridHeader* m_header;
    PinnedNames* m_names = nullptr;
    CellEditor* m_editor = nullptr;
    QString m_emptyNotice;
};

} // namespace sheetsmith::ui
