#pragma once

#include "model/design/design_session.h"

#include <QCoreApplication>
#include <QSet>
#include <QWidget>

class QLabel;
class QMenu;
class QTreeWidget;
class QTreeWidgetItem;

namespace sheetsmith::ui {

class OfferedChoices;
class SheetFile;

/// Arranges a subtype's sheet: its tabs, the place of each field, what is hidden, and the choices on offer.
class SheetLayoutPage : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(SheetLayoutPage)

public:
    explicit SheetLayoutPage(DesignSession& session, QWidget* parent = nullptr);

    /// "models/Actor.hero.json"; empty for none.
    void setModelFile(const QString& file);

private:
    QWidget* newBar();
    void reload();
    void fillTree();
    QTreeWidgetItem* addSection(const QString& id, const QString& title);
    void addField(QTreeWidgetItem* parent, const FieldNode& node, const QList<Path>& elsewhere);
    void followCurrent();
    void fillMoveMenu();

    void addTab();
    void step(bool down);
    /// Puts a row under `parent`, which is null for a tab, in front of the row that is now at `index`.
    void moveRow(QTreeWidgetItem* row, QTreeWidgetItem* parent, int index);
    void editChoice(const QString& old, const QString& value, const QString& label);
    /// The rows are made anew afterwards.
    void change(const QString& label, const std::function<void(SheetFile&)>& act);

    DesignSession& m_session;
    QString m_modelFile;
    SchemaPtr m_schema;
    /// Rows go by an id, which outlives them.
    QString m_current;
    QSet<QString> m_unfolded;
    QLabel* m_notice;
    QLabel* m_refusal;
    QWidget* m_body;
    QTreeWidget* m_tree;
    QMenu* m_moveMenu;
    QAction* m_rename = nullptr;
    QAction* m_remove = nullptr;
    OfferedChoices* m_choices;
};

} // namespace sheetsmith::ui
