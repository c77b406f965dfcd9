#pragma once

#include "ui/designer/design_desk.h"

#include <QTreeWidget>

namespace sheetsmith::ui {

/// A row of the tree: the model, a field, the entries of a list or map, or a variant.
struct DefinitionRow {
    FieldAddress address;
    /// In long form.
    Json definition;
    QString package;
    /// It is defined in another model, which this one extends or embeds.
    bool borrowed = false;
};

/// One model's fields, with those that it inherits or embeds in grey. Rows are made as they are unfolded.
class FieldTree : public QTreeWidget
{
    Q_OBJECT

public:
    explicit FieldTree(const DesignDesk& desk);

    void setModelFile(const QString& file);
    /// Makes one of the model's own definitions the current row.
    void select(const FieldAddress& address);
    /// Its definition is absent if there is no row.
    DefinitionRow currentDefinition() const { return rowOf(currentItem()); }

    /// Where the fields go that are put into a row: itself, or the group of its entries. None for other rows.
    static std::optional<FieldAddress> interiorOf(const FieldAddress& address, const Json& definition);

signals:
    /// The current row, or what it stands for.
    void definitionChanged();
    /// The current field was dropped before the one that has this index now; -1 is the end.
    void dropped(const sheetsmith::FieldAddress& holder, qsizetype index);

protected:
    void dropEvent(QDropEvent* event) override;

private:
    void reload();
    DefinitionRow rowOf(const QTreeWidgetItem* item) const;
    QList<DefinitionRow> fieldsOfModel(const Package& package, const QString& file, bool borrowed) const;
    QList<DefinitionRow> rowsInside(const DefinitionRow& row) const;
    void addRow(QTreeWidgetItem* parent, const DefinitionRow& row);
    void unfold(QTreeWidgetItem* item);

    const DesignDesk& m_desk;
    QString m_file;
    QList<DefinitionRow> m_rows;
    /// The rows that the user has folded or unfolded, by the names that lead to them.
    QHash<QString, bool> m_unfolded;
};

} // namespace sheetsmith::ui
