#pragma once

#include "model/world/history.h"

#include <QWidget>

class QStandardItemModel;
class QToolButton;

namespace sheetsmith::ui {

class PanelTable;

/// Lists the undo steps, newest first.
class HistoryPanel : public QWidget
{
    Q_OBJECT

public:
    explicit HistoryPanel(const World& world, QWidget* parent = nullptr);

    /// Its button, for the bar above it. Whoever makes the panel puts that into a parent.
    QWidget* tools() const;

signals:
    void openRequested(const sheetsmith::Uuid& uuid);
    /// Negative to undo that many steps, positive to redo them.
    void travelRequested(int steps);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    /// What it takes to undo the selected step, or to redo it if it is undone.
    int stepsToSelected() const;
    void updateButton();

    const World& m_world;
    QList<HistoryStep> m_steps;
    QStandardItemModel* m_model;
    PanelTable* m_table;
    QToolButton* m_travel;
};

} // namespace sheetsmith::ui
