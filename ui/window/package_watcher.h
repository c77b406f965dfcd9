#pragma once

#include "model/migration/package_updates.h"

#include <QFileSystemWatcher>
#include <QFutureWatcher>
#include <QTimer>

class QAction;

namespace sheetsmith::ui {

/// Keeps a world's packages as their folders have them. Migrations that are due when the world opens run at once; for
/// later ones it asks.
class PackageWatcher : public QObject
{
    Q_OBJECT

public:
    PackageWatcher(World& world, QWidget* parent);
    ~PackageWatcher() override;

    /// For the status bar. It is visible while a migration waits, or a package cannot be taken.
    QAction* offer() const { return m_offer; }

signals:
    /// Typing should be stored now.
    void aboutToUpdate();
    void message(const QString& text);

private:
    void watchFolders();
    void look();
    void act();
    void take(const QList<Package>& packages);
    void tellOfNewProblems();
    void showProblems();
    void showOffer();
    void acceptOffer();

    World& m_world;
    QWidget* m_window;
    QAction* m_offer;
    QFileSystemWatcher m_files;
    QTimer m_delay;
    QFutureWatcher<Result<PackageUpdates>> m_looking;
    /// What is left to take.
    PackageUpdates m_updates;
    bool m_isOpening = true;
    bool m_isActing = false;
    /// The packages whose due migration the user has been asked about.
    QStringList m_asked;
};

} // namespace sheetsmith::ui
