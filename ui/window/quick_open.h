#pragma once

#include "model/world/world.h"

#include <QDialog>
#include <QIcon>
#include <QTimer>

class QAbstractItemModel;
class QLineEdit;
class QMenuBar;
class QTreeWidget;

namespace sheetsmith::ui {

/// One box that goes to any document or part of the library, or runs any command of the menus.
class QuickOpen : public QDialog
{
    Q_OBJECT

public:
    /// `recent` is what it offers before anything is typed.
    QuickOpen(const World& world, QMenuBar& menus, const QAbstractItemModel& library, QList<Uuid> recent,
              QWidget* parent);

signals:
    void documentChosen(const sheetsmith::Uuid& uuid);
    /// By its Scope::key().
    void placeChosen(const QString& key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Hit {
        QIcon icon;
        QString title;
        /// The menus or shelves above it.
        QString trail;
        /// An action, a document's UUID, or a scope's key.
        QVariant target;
        QString keys = {};
    };

    void collectCommands(const QList<QAction*>& actions, const QString& menu);
    void collectPlaces(const QAbstractItemModel& library, const QModelIndex& parent, const QString& trail);
    QList<Hit> documentsFor(const QString& words) const;
    static QList<Hit> matching(QList<Hit> hits, const QString& words);
    void showHits();
    void choose();

    const World& m_world;
    QList<Uuid> m_recent;
    QList<Hit> m_commands;
    QList<Hit> m_places;
    QTimer m_typingPause;
    QLineEdit* m_words;
    QTreeWidget* m_hits;
};

} // namespace sheetsmith::ui
