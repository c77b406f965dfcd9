#pragma once

#include "model/migration/migrating.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace sheetsmith::ui {

/// Shows what previewMigration() found: what runs, the documents that fail or turn invalid, and each one's differences.
class MigrationView : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(MigrationView)

public:
    explicit MigrationView(QWidget* parent = nullptr);

    void setReport(const MigrationReport& report);
    QSize sizeHint() const override;

private:
    QTreeWidgetItem* addSection(const QString& title, const QIcon& mark);
    void addErrors(const QString& title, const QIcon& mark, const QList<Error>& errors);
    void addChanges();
    void fillDifferences(QTreeWidgetItem* document);
    void applyFilter();

    QList<MigrationReport::Change> m_changes;
    QLabel* m_summary;
    QLabel* m_ran;
    QLineEdit* m_filter;
    QTreeWidget* m_tree;
};

} // namespace sheetsmith::ui
