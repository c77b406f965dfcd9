#pragma once

#include "ui/panels/problem_finder.h"
#include "ui/panels/problems_model.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QToolButton;

namespace sheetsmith::ui {

class PanelTable;

/// Lists what is wrong in the world, and keeps that current.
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
    void fieldRequested(const sheetsmith::Uuid& uuid, const sheetsmith::Path& path);

private:
    class Filter;

    void updateTexts();

    ProblemFinder m_finder;
    ProblemsModel* m_model;
    Filter* m_filter;
    PanelTable* m_table;
    QWidget* m_tools;
    QLineEdit* m_words;
    QCheckBox* m_showNotes;
    QToolButton* m_retry;
    QString m_failure;
};

} // namespace sheetsmith::ui
