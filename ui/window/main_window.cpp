#include "ui/window/main_window.h"

#include "model/exchange/export_journal.h"
#include "model/exchange/sample.h"
#include "model/package/app_language.h"
#include "model/package/sapling.h"
#include "model/spreadsheet/spreadsheet.h"
#include "model/store/database.h"
#include "model/world/recovery.h"
#include "ui/common/chrome.h"
#include "ui/designer/designer_start.h"
#include "ui/dialogs/backups_page.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/login_dialog.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/recovery_dialog.h"
#include "ui/dialogs/world_paths.h"
#include "ui/sheet/preparation_worker.h"
#include "ui/window/exchange_jobs.h"
#include "ui/window/menus.h"
#include "ui/window/preferences.h"
#include "ui/window/rolling_backups.h"
#include "ui/window/trouble_banner.h"
#include "ui/window/user_commands.h"
#include "ui/window/welcome_page.h"
#include "ui/window/workspace.h"

#include <QBoxLayout>
#include <QDir>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

QStringList droppedFiles(const QDropEvent* event)
{
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            paths.append(QDir::cleanPath(url.toLocalFile()));
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const QString& language)
    : m_actions(this)
    , m_pages(new QStackedWidget)
    , m_trouble(new TroubleBanner)
    , m_backups(new RollingBackups(this))
{
    Database::hurryThisThread();
    // Widgets that are made before the style ask the desktop for its icons, which takes long.
    setAppearance(preferences::appearance());
    m_welcome = new WelcomePage(m_actions);
    setLanguage(language.isEmpty() ? preferences::language() : language);
    setWindowIcon(QIcon(":/icons/sheetsmith.svg"));
    setAcceptDrops(true);
    buildMenus(this, m_actions);
    m_pages->addWidget(m_welcome);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    m_users = new UserCommands(m_actions, this, [this](const std::function<void()>& change) { changeUser(change); });
    connect(m_users, &UserCommands::message, this, &MainWindow::showMessage);
    connect(m_backups, &RollingBackups::message, this, &MainWindow::showMessage);
    connect(m_trouble, &TroubleBanner::recoveryRequested, this, &MainWindow::recoverOpenWorld);
    layout->addWidget(m_trouble);
    layout->addWidget(m_users->banner());
    layout->addWidget(m_pages, 1);
    layout->addWidget(hairline());
    statusBar()->setSizeGripEnabled(false);
    closeWorld();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize roomy(1360, 840);
        resize(roomy.boundedTo(screen()->availableSize() * 0.9));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }

    const auto on = [this](QAction* action, const auto& act) { connect(action, &QAction::triggered, this, act); };
    on(m_actions.newWorld, [this] { createWorld(askNewWorldPath(this, unusedWorldPath(tr("My World")))); });
    on(m_actions.openWorld, [this] {
        const QString recent = preferences::recentWorlds().value(0);
        openWorld(askWorldToOpen(this, recent.isEmpty() ? worldsFolder() : QFileInfo(recent).path()));
    });
    on(m_actions.designer, [this] {
        m_workspace->commitPending();
        askAndDesign(m_workspace.get(), *m_world);
    });
    on(m_actions.newSystem, [this] {
        const std::optional<Package> system = askNewSystem(this);
        if (system && createWorld(unusedWorldPath(system->title())))
            designNewPackage(m_workspace.get(), *m_world, *system);
    });
    on(m_actions.openSample, [this] { openSample(); });
    on(m_actions.openSapling, [this] { askAndOpenSaplingProject(); });
    on(m_actions.importFiles, [this] { askAndImport({}); });
    on(m_actions.backups, [this] {
        m_workspace->commitPending();
        BackupsPage::showFor(this, *m_world);
    });
    on(m_actions.quit, [this] { close(); });
    on(m_actions.closeWorld, [this] {
        if (m_workspace && !m_workspace->mayClose())
            return;
        closeWorld();
        preferences::setLastWorld({});
    });
    connect(m_welcome, &WelcomePage::worldChosen, this, &MainWindow::openWorld);
    connect(m_welcome, &WelcomePage::packageChosen, this, &MainWindow::openFromFoundry);
}

MainWindow::~MainWindow() = default;

void MainWindow::start(const QString& worldPath)
{
    const QString last = preferences::lastWorld();
    if (!worldPath.isEmpty())
        openWorld(worldPath);
    else if (!last.isEmpty() && !openWorld(last))
        preferences::setLastWorld({});
}

bool MainWindow::openWorld(const QString& path)
{
    if (path.isEmpty() || (m_workspace && !m_workspace->mayClose()))
        return false;
    const QFileInfo file(path);
    Result<std::unique_ptr<World>> opened = World::open(file.absoluteFilePath());
    if (!opened && meansDamage(opened.error(), path)) {
        if (!offerRecovery(this, file.absoluteFilePath()))
            return false;
        opened = World::open(file.absoluteFilePath());
    }
    if (!opened) {
        showError(this, tr("The world could not be opened."), opened.error());
        return false;
    }
    if ((*opened)->needsLogin() && !askToLogIn(this, **opened))
        return false;
    closeWorld();
    m_world = *std::move(opened);
    m_trouble->setWorld(m_world.get());
    m_backups->setWorldPath(m_world->path());
    m_world->setLanguage(m_language);
    preferences::addRecentWorld(file.absoluteFilePath());
    preferences::setLastWorld(file.absoluteFilePath());
    // Qt takes "[*]" for the mark of unsaved changes, and two of them for the text itself.
    setWindowTitle(file.completeBaseName().replace("[*]", "[*][*]"));
    setWindowFilePath(file.absoluteFilePath());
    QStringList finished;
    for (const Error& notice : finishInterruptedExport(*m_world))
        finished.append(notice.text());
    openWorkspace();
    showMessage(finished.join(' '));
    return true;
}

void MainWindow::openWorkspace()
{
    m_actions.setWorldOpen(true);
    m_users->setWorld(m_world.get());
    m_workspace = std::make_unique<Workspace>(*m_world, m_actions, statusBar());
    connect(m_workspace.get(), &Workspace::message, this, &MainWindow::showMessage);
    m_pages->setCurrentIndex(m_pages->addWidget(m_workspace.get()));
    m_workspace->restoreSession();
    showMessage(draftReminder(*m_world));
}

void MainWindow::closeWorkspace()
{
    if (m_workspace) {
        m_workspace->commitPending();
        m_workspace->saveSession();
    }
    m_workspace.reset();
    m_users->setWorld(nullptr);
    m_actions.setWorldOpen(false);
    statusBar()->clearMessage();
}

void MainWindow::changeUser(const std::function<void()>& change)
{
    if (!m_workspace || !m_workspace->mayClose())
        return;
    closeWorkspace();
    delete &PreparationWorker::of(*m_world);
    m_world->blockSignals(false);
    change();
    openWorkspace();
}

void MainWindow::recoverOpenWorld()
{
    const QString path = m_world->path();
    offerRecovery(this, path, [this] {
        if (m_workspace->mayClose())
            closeWorld();
        return !m_world;
    });
    if (!m_world)
        openWorld(path);
}

bool MainWindow::createWorld(const QString& path)
{
    if (path.isEmpty())
        return false;
    QDir().mkpath(QFileInfo(path).path());
    if (const auto created = World::create(path); !created) {
        showError(this, tr("The world could not be created."), created.error());
        return false;
    }
    preferences::WorldSettings(path).remove({});
    return openWorld(path);
}

/// The sample is the user's to change, so it is made once and opened again after that.
void MainWindow::openSample()
{
    const QString path = withWorldSuffix(worldsFolder() + "/Lantern");
    const bool first = !QFileInfo::exists(path);
    Status created;
    if (first) {
        QDir().mkpath(worldsFolder());
        runJob(this, tr("Creating the sample world"), Cancel::NotOffered,
               [&](const Progress&) { created = createSampleWorld(path); });
    }
    if (!created) {
        showError(this, tr("The world could not be created."), created.error());
    } else if (openWorld(path) && first) {
        m_workspace->showFirstActor();
        showMessage(tr("The sample is yours to change. It is saved as %1").arg(QDir::toNativeSeparators(path)));
    }
}

void MainWindow::closeWorld()
{
    closeWorkspace();
    m_trouble->setWorld(nullptr);
    m_backups->setWorldPath({});
    m_world.reset();
    setWindowFilePath({});
    setWindowTitle("Sheetsmith");
    m_welcome->setFocus();
}

void MainWindow::askAndImport(const QStringList& paths)
{
    if (m_workspace)
        m_workspace->commitPending();
    // A spreadsheet has a dialog of its own.
    const std::optional<ImportRequest> request =
        m_world && !spreadsheetsAmong(paths).isEmpty() ? ImportRequest{paths, {}, {}} : askImport(this, world(), paths);
    if (request && m_world)
        showMessage(runImport(this, *m_world, *request));
    else if (request)
        importIntoNewWorld(*request);
}

void MainWindow::importIntoNewWorld(const ImportRequest& request)
{
    if (!createWorld(request.newWorld))
        return;
    const QString summary = runImport(this, *m_world, request);
    if (m_world->packages().isEmpty() && m_world->undoLabel().isEmpty()) {
        // The start page lists the recent worlds whose files are there, so it shows only once this one is gone.
        m_pages->hide();
        closeWorld();
        QFile::remove(request.newWorld);
        preferences::setLastWorld({});
        m_pages->show();
        m_welcome->setFocus();
    } else {
        preferences::setWorldMadeFrom(request.paths.first(), request.newWorld);
        addFoundryIcons();
    }
    showMessage(summary);
}

void MainWindow::openFromFoundry(const QString& folder, const QString& title)
{
    const QString made = preferences::worldMadeFrom(folder);
    if (made.isEmpty())
        importIntoNewWorld({{folder}, {}, unusedWorldPath(title)});
    else if (openWorld(made))
        addFoundryIcons();
}

void MainWindow::askAndOpenSaplingProject()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Open a Sapling Project"), QDir::homePath());
    if (isSaplingProject(folder) && !folder.isEmpty())
        openFromFoundry(folder, QDir(folder).dirName());
    else if (!folder.isEmpty())
        showError(this, tr("This is not a Sapling project."),
                  {tr("Choose the folder that holds “models” or “config.json”."), folder});
}

/// The world finds those of an installation in a usual place by itself.
void MainWindow::addFoundryIcons()
{
    const QString folder = preferences::foundryPublic();
    if (folder.isEmpty() || !m_world->access().isAdmin() || m_world->assetFolders().contains(folder))
        return;
    if (const Status added = m_world->setAssetFolders(m_world->assetFolders() << folder); !added)
        showError(this, tr("The image folders could not be changed."), added.error());
}

void MainWindow::setLanguage(const QString& code)
{
    if (m_workspace)
        m_workspace->commitPending();
    m_language = code;
    setApplicationLanguage(code);
    if (m_world)
        m_world->setLanguage(code);
}

void MainWindow::showMessage(const QString& text)
{
    if (!text.isEmpty())
        statusBar()->showMessage(text.simplified(), 12'000);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_workspace && !m_workspace->mayClose()) {
        event->ignore();
        return;
    }
    QSettings().setValue("geometry", saveGeometry());
    if (m_workspace)
        m_workspace->saveSession();
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    // Never a move: the file manager would delete the files.
    if (!droppedFiles(event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the program they were dragged from need not wait for a dialog.
    QTimer::singleShot(0, this, [this, paths = droppedFiles(event)] {
        if (paths.size() == 1 && looksLikeWorld(paths.first()))
            openWorld(paths.first());
        else
            askAndImport(paths);
    });
}

void MainWindow::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::BackButton)
        m_actions.back->trigger();
    else if (event->button() == Qt::ForwardButton)
        m_actions.forward->trigger();
}

} // namespace sheetsmith::ui
