#include "ui/window/package_watcher.h"

#include "model/package/package.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/migration_jobs.h"
#include "ui/window/preferences.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QScopedValueRollback>
#include <QSet>
#include <QThread>
#include <QWidget>
#include <QtConcurrentRun>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

QString titlesOfPackages(const QList<Package>& packages)
{
    QStringList titles;
    for (const Package& package : packages)
        titles.append(package.title());
    return titles.join(", ");
}

/// Folders tell of files that come and go, and only a file tells of its content.
QSet<QString> pathsToWatch(const Package& package)
{
    QSet<QString> paths{package.folder};
    QStringList files = package.files.keys();
    for (const QString part : {"models/", "sheets/", "migrations/"}) {
        paths.insert(QDir::cleanPath(package.pathOf(part)));
        for (const QString& name : QDir(package.pathOf(part)).entryList(QDir::Files))
            files.append(part + name);
    }
    for (const QString& file : std::as_const(files)) {
        if (!file.startsWith("generated/"))
            paths << package.pathOf(file) << QFileInfo(package.pathOf(file)).path();
    }
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

} // namespace

PackageWatcher::PackageWatcher(World& world, QWidget* parent)
    : QObject(parent)
    , m_world(world)
    , m_window(parent)
    , m_offer(new QAction(this))
{
    m_offer->setObjectName("packageOffer");
    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    const auto lookSoon = [this] { m_delay.start(); };
    connect(&m_files, &QFileSystemWatcher::fileChanged, this, lookSoon);
    connect(&m_files, &QFileSystemWatcher::directoryChanged, this, lookSoon);
    connect(&world, &World::schemasChanged, this, lookSoon);
    connect(&m_delay, &QTimer::timeout, this, &PackageWatcher::look);
    connect(&m_looking, &QFutureWatcherBase::finished, this, &PackageWatcher::act);
    connect(m_offer, &QAction::triggered, this, &PackageWatcher::acceptOffer);
    keepTranslated(parent, [this] { showOffer(); });
    look();
}

/// The worker has the world's file open.
PackageWatcher::~PackageWatcher()
{
    m_looking.waitForFinished();
}

/// Anew each time, since an editor that saves by renaming ends the watch on its file.
void PackageWatcher::watchFolders()
{
    QSet<QString> wanted;
    for (const Package& package : m_world.packages()) {
        if (package.enabled && !package.folder.isEmpty() && !package.folder.startsWith(':'))
            wanted += pathsToWatch(package);
    }
    for (const QString& path : m_files.files() + m_files.directories()) {
        if (!wanted.remove(path))
            m_files.removePath(path);
    }
    if (!wanted.isEmpty())
        m_files.addPaths(wanted.values());
}

void PackageWatcher::look()
{
    if (m_looking.isRunning() || m_isActing) {
        m_delay.start();
        return;
    }
    watchFolders();
    // Only a game master takes packages and runs migrations.
    if (m_files.directories().isEmpty() || !m_world.access().isAdmin() || m_world.session().isViewing) {
        m_isOpening = false;
        m_updates = {};
        showOffer();
        return;
    }
    m_looking.setFuture(QtConcurrent::run([path = m_world.path(), session = m_world.session()] {
        return guarded([&] { return findPackageUpdates(*World::open(path, session).orThrow()).orThrow(); });
    }));
}

void PackageWatcher::act()
{
    m_world.refresh();
    const Result<PackageUpdates> found = m_looking.result();
    // Either has changed meanwhile, or the world's file is out of reach, which the next write will say.
    if (m_delay.isActive() || !found)
        return;
    const bool hasWork =
        !found->plain.isEmpty() || !found->due.isEmpty() || (m_isOpening && !found->problems.isEmpty());
    // A dialog or job may be changing the packages itself.
    if (hasWork &&
        (QApplication::activeModalWidget() || QApplication::activePopupWidget() || thread()->loopLevel() > 1)) {
        m_delay.start();
        return;
    }
    const QScopedValueRollback acting(m_isActing, true);
    m_updates = *found;
    if (hasWork)
        emit aboutToUpdate();
    if (m_isOpening && !m_updates.due.isEmpty())
        take(found->plain + found->due);
    else if (!m_updates.plain.isEmpty())
        take(found->plain);

    QStringList due;
    for (const Package& package : std::as_const(m_updates.due))
        due.append(package.id);
    const bool isNews =
        std::any_of(due.begin(), due.end(), [this](const QString& id) { return !m_asked.contains(id); });
    m_asked = due;
    if (isNews && !m_isOpening &&
        previewAndMigrate(
            m_window, m_world, {m_updates.due},
            tr("%1 was changed in its folder, and brings a migration. Until you run it, the world goes on "
               "with its own copy.")
                .arg(titlesOfPackages(m_updates.due)))) {
        m_updates.due.clear();
        m_asked.clear();
    }
    showOffer();
    tellOfNewProblems();
    m_isOpening = false;
}

void PackageWatcher::take(const QList<Package>& packages)
{
    const auto taken = runMigrationJob(m_window, m_world, {packages});
    if (!taken)
        return;
    if (*taken)
        emit message(tr("Reloaded from its folder: %1").arg(titlesOfPackages(packages)));
    else
        m_updates.problems.append(taken->error());
    m_updates.plain.clear();
    if (m_isOpening)
        m_updates.due.clear();
}

/// While the user edits a package's files, a mistake is no reason for a dialog.
void PackageWatcher::tellOfNewProblems()
{
    preferences::WorldSettings settings(m_world.path());
    const QStringList told = settings.value("packageProblems").toStringList();
    QStringList texts;
    for (const Error& problem : std::as_const(m_updates.problems))
        texts.append(problem.text());
    if (texts == told)
        return;
    settings.setValue("packageProblems", texts);
    const auto news =
        std::find_if(texts.cbegin(), texts.cend(), [&](const QString& text) { return !told.contains(text); });
    if (news != texts.cend() && m_isOpening)
        showProblems();
    else if (news != texts.cend())
        emit message(*news);
}

void PackageWatcher::showProblems()
{
    showReport(m_window, tr("Packages"),
               tr("This could not be taken from the packages’ folders. The world goes on with what it has."),
               m_updates.problems, {});
}

void PackageWatcher::showOffer()
{
    const bool isWaiting = !m_updates.all().isEmpty();
    m_offer->setVisible(isWaiting || !m_updates.problems.isEmpty());
    m_offer->setText(isWaiting ? tr("Migration available…") : tr("Package not reloaded…"));
    m_offer->setIcon(isWaiting ? icon("pack") : alertIcon("warning"));
}

void PackageWatcher::acceptOffer()
{
    const QScopedValueRollback acting(m_isActing, true);
    if (!m_updates.problems.isEmpty())
        showProblems();
    const QList<Package> packages = m_updates.all();
    if (packages.isEmpty())
        return;
    emit aboutToUpdate();
    if (previewAndMigrate(
            m_window, m_world, {packages},
            tr("The folder of %1 has a newer version than this world.").arg(titlesOfPackages(packages)))) {
        m_updates = {{}, {}, {}, m_updates.problems};
        showOffer();
    }
}

} // namespace sheetsmith::ui
