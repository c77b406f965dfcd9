#pragma once

#include "model/world/world.h"

#include <QDialog>

class QLineEdit;
class QMenuBar;
class QTreeWidget;

namespace sheetsmith::ui {

/// One box that goes to any document, or runs any command of the menus.
class QuickOpen : public QDialog
{
    Q_OBJECT

public:
    /// `recent` is what it offers before anything is typed.
    QuickOpen(const World& world, QMenuBar& menus, QList<Uuid> recent, QWidget* parent);

signals:
    void documentChosen(const sheetsmith::Uuid& uuid);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct MenuCommand {
        QAction* action;
        QString title;
        QString menu;
    };

    void collectCommands(const QList<QAction*>& actions, const QString& menu);
    QList<Entry> documentsFor(const QString& words) const;
    QList<MenuCommand> commandsFor(const QString& words) const;
    void showHits();
    void choose();

    const World& m_world;
    QList<Uuid> m_recent;
    QList<MenuCommand> m_commands;
    QLineEdit* m_words;
    QTreeWidget* m_hits;
};

} // namespace sheetsmith::ui
