#pragma once

#include "ui/richtext/rich_edit.h"

class QMenu;
class QToolBar;

namespace sheetsmith::ui {

/// The commands of one editor, with their texts, icons and shortcuts, for its toolbar and its menu.
class RichActions final : public QObject
{
    Q_OBJECT

public:
    explicit RichActions(RichEdit* edit);

    void fill(QToolBar& bar) const;
    void fill(QMenu& menu) const;

private:
    using Command = std::function<void(QTextCursor&)>;
    using Test = std::function<bool(const QTextCursor&)>;

    /// Its name is "text:" and `name`, and its icon "text-" and `name` if there is one.
    QAction* add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys = {});
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                        const Command& command);
    QMenu* addMenu(const QString& name, const QString& title);
    void checkWhen(QAction* action, const Test& test);
    void enableWhen(QAction* action, const Test& test);
    QAction* named(const QString& name) const;

    void addStyles();
    void addMarks();
    void addColors();
    void addBlocks();
    void addInserts();
    void addTables();
    void addSecrets();
    void update() const;

    RichEdit* m_edit;
    QHash<QString, QAction*> m_named;
    QList<std::function<void(const QTextCursor&)>> m_updates;
};

} // namespace sheetsmith::ui
