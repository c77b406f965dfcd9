#pragma once

#include "ui/editors/field_view.h"

class QToolButton;

namespace sheetsmith::ui {

class ColumnLayout;
class FlowLayout;

/// Fields set side by side in lines; those that hold others come last, as sections in columns. Fields that are seldom
/// set wait behind a button.
class FieldFlow final : public QWidget
{
    Q_OBJECT

public:
    explicit FieldFlow(Binding& binding, QWidget* parent = nullptr);

    /// Refreshes the views that it has of these fields, and adds and removes the others. `title` is what already
    /// stands above them, so that a lone value need not repeat it.
    void showFields(const QList<FieldNode>& nodes, const QString& title = {});
    /// From now on, no field waits behind the button.
    void showEverything() { m_showsEverything = true; }
    /// Shows the seldom set fields if the path leads to one of them.
    void unfoldTowards(const Path& path);

private:
    QString stateKey() const;
    void setShowsAll(bool showsAll);
    QList<FieldNode> takeSeldom(QList<FieldNode>& nodes) const;
    FieldView::Style styleOf(const FieldNode& node, bool isAlone) const;
    void showButton(const QList<FieldNode>& seldom, bool showsAll);
    void arrange(const QList<FieldNode>& nodes, const QList<FieldView*>& views);

    Binding& m_binding;
    QList<FieldNode> m_nodes;
    QString m_title;
    FlowLayout* m_flow;
    ColumnLayout* m_sections;
    QToolButton* m_more = nullptr;
    QList<FieldView*> m_views;
    /// The fields that were ever shown on their own merit. They stay, whatever becomes of their values.
    QSet<Path> m_usual;
    bool m_showsEverything = false;
};

} // namespace sheetsmith::ui
