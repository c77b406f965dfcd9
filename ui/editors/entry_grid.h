#pragma once

#include "ui/editors/field_menu.h"

#include <QWidget>

class QGridLayout;

namespace sheetsmith::ui {

class FieldFlow;
class FieldView;
class Heading;

/// Like entries as a grid: a row for each, and a column for each of their plain fields. A row unfolds to show the rest.
class EntryGrid final : public QWidget
{
    Q_OBJECT

public:
    using Submit = decltype(FieldCommands::submit);

    /// Without `columns`, the entries are plain values, and a row is one editor.
    EntryGrid(Binding& binding, const QList<FieldNode>& entries, QStringList columns, Submit submit, QWidget* parent);

    /// The keys that make the columns for these entries; none if they do not suit a grid. A key that is seldom set
    /// makes none, unless it is among `kept`.
    static QStringList columnsFor(Binding& binding, const QList<FieldNode>& entries, const QStringList& kept);

    /// False if these entries need other rows than it has.
    bool refresh(const QList<FieldNode>& entries);
    void unfoldTowards(const Path& path);

private:
    struct Row {
        FieldNode node;
        QList<FieldView*> cells = {};
        Heading* heading = nullptr;
        FieldFlow* rest = nullptr;
    };

    bool hasCells(const FieldNode& entry) const;
    QList<FieldNode> cellsOf(const FieldNode& entry) const;
    QList<FieldNode> restOf(const FieldNode& entry) const;
    void addRow(const FieldNode& entry);
    QWidget* createTitle(Row& row);
    void showRest(qsizetype index, bool unfolded);

    Binding& m_binding;
    QStringList m_columns;
    Submit m_submit;
    QGridLayout* m_grid;
    QList<Row> m_rows;
};

} // namespace sheetsmith::ui
