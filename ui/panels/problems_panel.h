#pragma once

#include "ui/panels/problem_finder.h"
#include "ui/panels/problems_model.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QToolButton;

namespace sheetsmith::ui {

class PanelTable;
class ProblemsFilter;

/// Lists what is wrong in the world by cause, keeps that current, and offers the fixes.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(const World& world, QWidget* parent = nullptr);

    /// Its filters, for the bar above it. Whoever makes the panel puts them into a parent.
    QWidget* tools() const { return m_tools; }
    /// "No errors", "Errors: 3".
    QString summary() const;
    QIcon summaryIcon() const;

signals:
    void summaryChanged();
    /// For the documents whose migration failed.
    void retryRequested();
    void fixRequested(const QList<sheetsmith::Problem>& problems);
    void fieldRequested(const sheetsmith::Uuid& uuid, const sheetsmith::Path& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connectTable();
    void follow(const QModelIndex& index);
    void showMenu(const QPoint& point);
    void arrangeCauses();
    void updateFixButtons();
    void updateTexts();

    ProblemFinder m_finder;
    ProblemsModel* m_model;
    ProblemsFilter* m_filter;
    PanelTable* m_table;
    QWidget* m_tools;
    QLineEdit* m_words;
    QCheckBox* m_showNotes;
    QToolButton* m_retry;
    QToolButton* m_fixSelected;
    QToolButton* m_fixAll;
    /// Whether the user left a cause open, by its row in the model.
    QHash<int, bool> m_opened;
    bool m_isArranging = false;
    QString m_failure;
};

} // namespace sheetsmith::ui
