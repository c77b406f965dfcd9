#pragma once

#include "model/history/revisions.h"

#include <QCoreApplication>
#include <QSplitter>

class QPlainTextEdit;
class QStandardItem;
class QStandardItemModel;

namespace sheetsmith::ui {

class PanelTable;

/// The fields in which two versions of a document differ, under the documents that have them. The chosen field's
/// values stand in full below.
class DifferenceView final : public QSplitter
{
    Q_DECLARE_TR_FUNCTIONS(DifferenceView)

public:
    explicit DifferenceView(const World& world);

    /// With an absent `before` it lists what the document holds.
    void compare(const Uuid& uuid, const Json& before, const Json& after);
    void setHeadings(const QString& before, const QString& after);
    /// Empties it.
    void showNotice(const QString& text);

private:
    QList<QStandardItem*> fieldRow(const FieldChange& field);
    void showInFull(const QModelIndex& index);

    const World& m_world;
    QStandardItemModel* m_model;
    PanelTable* m_table;
    QWidget* m_full;
    QPlainTextEdit* m_before;
    QPlainTextEdit* m_after;
    QList<FieldChange> m_fields;
    QStringList m_headings;
};

} // namespace sheetsmith::ui
