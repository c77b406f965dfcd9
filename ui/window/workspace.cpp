#include "ui/window/workspace.h"

#include "model/document/records.h"
#include "model/repair/fixing.h"
#include "ui/browser/browser.h"
#include "ui/bulk/plan_dialog.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/migration_jobs.h"
#include "ui/dialogs/migrations_dialog.h"
#include "ui/dialogs/packages_dialog.h"
#include "ui/panels/bottom_panels.h"
#include "ui/spreadsheet/spreadsheet_jobs.h"
#include "ui/table/table_pane.h"
#include "ui/translations/translations_window.h"
#include "ui/window/actions.h"
#include "ui/window/bulk_commands.h"
#include "ui/window/document_commands.h"
#include "ui/window/export_jobs.h"
#include "ui/window/head_start.h"
#include "ui/window/package_watcher.h"
#include "ui/window/preferences.h"
#include "ui/window/publish_jobs.h"
#include "ui/window/quick_open.h"
#include "ui/window/sheet_tabs.h"
#include "ui/window/table_switch.h"
#include "ui/window/undo_commands.h"

#include <QApplication>
#include <QBoxLayout>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolButton>

namespace sheetsmith::ui {

Workspace::Workspace(World& world, const Actions& actions, QStatusBar* statusBar, QWidget* parent)
    : QSplitter(Qt::Vertical, parent)
    , m_world(world)
    , m_actions(actions)
    , m_browser(new Browser(world, this))
    , m_tabs(new SheetTabs(world, actions))
    , m_switch(new TableSwitch(world, actions, m_browser, m_tabs))
    , m_panels(new BottomPanels(world))
    , m_columns(new QSplitter)
    , m_commands(new DocumentCommands(world, actions, m_browser, m_switch->table()->view(), m_tabs, this))
{
    m_columns->addWidget(m_browser->libraryColumn());
    m_columns->addWidget(m_browser->listColumn());
    m_columns->addWidget(m_switch);
    m_columns->setChildrenCollapsible(false);
    m_columns->setStretchFactor(2, 1);
    const int character = fontMetrics().horizontalAdvance('x');
    m_columns->setSizes({character * 33, character * 37, 1});
    addWidget(m_columns);
    addWidget(m_panels);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    setSizes({1, fontMetrics().height() * 12});

    connectBrowser();
    connectPanels();
    addStatusButtons(statusBar);
    connectMigrations();
    new HeadStart(world, this);
    connect(new BulkCommands(world, actions, m_browser, m_switch, m_tabs, this), &BulkCommands::message, this,
            &Workspace::message);
    connect(m_tabs, &SheetTabs::message, this, &Workspace::message);
    connect(m_switch, &TableSwitch::message, this, &Workspace::message);
    connect(m_commands, &DocumentCommands::message, this, &Workspace::message);
    connect(actions.quickOpen, &QAction::triggered, this, &Workspace::quickOpen);
    connect(actions.nextPane, &QAction::triggered, this, &Workspace::focusNextPane);
    connect(actions.translations, &QAction::triggered, this, [this] { TranslationsWindow::showFor(this, m_world); });
    for (const auto& [action, job] :
         {std::pair(actions.exportWorld, &askAndExport), std::pair(actions.exportModule, &askAndExportModule),
          std::pair(actions.exportPackage, &askAndExportPackage),
          std::pair(actions.importSpreadsheet, &askAndImportSpreadsheet),
          std::pair(actions.exportSchemas, &askAndExportSchemas), std::pair(actions.writeBack, &askAndWriteBack)}) {
        connect(action, &QAction::triggered, this, [this, run = job] {
            commitPending();
            emit message(run(this, m_world));
        });
    }
    connect(actions.packages, &QAction::triggered, this, [this] {
        commitPending();
        showPackages(this, m_world);
    });

    // Other programs, such as the command line, may write to the file.
    auto* poll = new QTimer(this);
    connect(poll, &QTimer::timeout, &world, &World::refresh);
    poll->start(500);
}

/// The commands watch the focus, which moves while the panes are destroyed.
Workspace::~Workspace()
{
    delete m_commands;
    m_world.blockSignals(true);
}

void Workspace::connectBrowser()
{
    m_browser->listBar()->addWidget(flatButton(m_actions.createFolder));
    m_browser->listBar()->addWidget(flatButton(m_actions.create));
    QBoxLayout* bar = m_browser->libraryBar();
    bar->setSpacing(2);
    bar->addWidget(flatButton(m_actions.byFolder));
    bar->addWidget(flatButton(m_actions.byType));
    bar->addStretch();
    for (QAction* action : {m_actions.importFiles, m_actions.exportWorld, m_actions.packages})
        bar->addWidget(flatButton(action));

    LibraryModel* library = m_browser->libraryModel();
    const auto showGrouping = [this, library] {
        (library->grouping() == Grouping::Folder ? m_actions.byFolder : m_actions.byType)->setChecked(true);
    };
    showGrouping();
    connect(library, &LibraryModel::reloaded, this, showGrouping);
    connect(m_actions.byFolder, &QAction::triggered, library, [library] { library->setGrouping(Grouping::Folder); });
    connect(m_actions.byType, &QAction::triggered, library, [library] { library->setGrouping(Grouping::Type); });
    connect(m_actions.search, &QAction::triggered, m_browser, &Browser::focusSearch);
    connect(m_actions.showInList, &QAction::triggered, this, [this] {
        m_browser->reveal({m_tabs->currentSheet()->uuid()});
        rows()->setFocus();
    });
    connect(m_browser, &Browser::message, this, &Workspace::message);
    connect(m_browser->list(), &DocumentList::previewRequested, this,
            [this](const Uuid& uuid) { m_tabs->open(uuid, SheetTabs::Stay::Preview); });
    connect(m_browser->list(), &DocumentList::openRequested, this, [this](const Uuid& uuid) {
        if (uuid.kind() == "Folder")
            m_browser->reveal({uuid});
        else
            m_tabs->open(uuid);
    });
}

void Workspace::connectPanels()
{
    auto* undo = new UndoCommands(m_world, m_actions, m_tabs, this);
    connect(undo, &UndoCommands::message, this, &Workspace::message);
    connect(m_panels->history(), &HistoryPanel::travelRequested, undo, &UndoCommands::travel);
    connect(m_panels->history(), &HistoryPanel::openRequested, this, [this](const Uuid& uuid) {
        if (!m_tabs->open(uuid))
            emit message(tr("That document is not in the world now."));
    });
    connect(m_panels->problems(), &ProblemsPanel::fieldRequested, this, [this](const Uuid& uuid, const Path& path) {
        if (Sheet* sheet = m_tabs->open(uuid, SheetTabs::Stay::Preview))
            sheet->revealField(path);
    });
    connect(m_panels->problems(), &ProblemsPanel::fixRequested, this, [this](const QList<Problem>& problems) {
        commitPending();
        runPlan(this, m_world, tr("Fix Problems"), [problems](const World& world, const Progress& progress) {
            return planFixes(world, problems, progress);
        });
    });
    connect(m_actions.problems, &QAction::triggered, this, [this] { m_panels->togglePanel(BottomPanels::Problems); });
    connect(m_actions.history, &QAction::triggered, this, [this] { m_panels->togglePanel(BottomPanels::History); });
    connect(m_panels, &BottomPanels::shownPanelChanged, this, [this] {
        m_actions.problems->setChecked(m_panels->shownPanel() == BottomPanels::Problems);
        m_actions.history->setChecked(m_panels->shownPanel() == BottomPanels::History);
    });
}

void Workspace::addStatusButtons(QStatusBar* statusBar)
{
    auto* problems = new QToolButton;
    problems->setObjectName("problemsButton");
    problems->setAutoRaise(true);
    problems->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto summarize = [this, problems] {
        problems->setText(m_panels->problems()->summary());
        problems->setIcon(m_panels->problems()->summaryIcon());
        problems->setToolTip(m_actions.problems->toolTip());
    };
    summarize();
    connect(m_panels->problems(), &ProblemsPanel::summaryChanged, problems, summarize);
    connect(problems, &QToolButton::clicked, m_actions.problems, &QAction::trigger);

    m_statusButtons = std::make_unique<QWidget>();
    auto* row = new QHBoxLayout(m_statusButtons.get());
    row->setContentsMargins({});
    row->addWidget(problems);
    row->addWidget(flatButton(m_actions.history, Qt::ToolButtonTextBesideIcon));
    row->addWidget(flatButton(m_actions.trash, Qt::ToolButtonTextBesideIcon));
    statusBar->addPermanentWidget(m_statusButtons.get());
}

void Workspace::connectMigrations()
{
    auto* watcher = new PackageWatcher(m_world, this);
    connect(watcher, &PackageWatcher::aboutToUpdate, this, &Workspace::commitPending);
    connect(watcher, &PackageWatcher::message, this, &Workspace::message);
    QToolButton* offer = flatButton(watcher->offer(), Qt::ToolButtonTextBesideIcon);
    offer->setObjectName("packageOfferButton");
    static_cast<QBoxLayout*>(m_statusButtons->layout())->insertWidget(0, offer);
    offer->hide();
    connect(watcher->offer(), &QAction::changed, offer,
            [offer] { offer->setVisible(offer->defaultAction()->isVisible()); });

    connect(m_actions.migrations, &QAction::triggered, this, [this] {
        commitPending();
        showMigrations(this, m_world);
    });
    connect(m_panels->problems(), &ProblemsPanel::retryRequested, this, [this] {
        commitPending();
        migrateAndTell(this, m_world, {{}, true});
    });
}

QWidget* Workspace::rows() const
{
    return m_switch->showsTable() ? static_cast<QWidget*>(m_switch->table()) : m_browser->list();
}

void Workspace::focusNextPane()
{
    const QWidget* focus = QApplication::focusWidget();
    const bool inList = m_browser->listColumn()->isAncestorOf(focus) || m_switch->table()->isAncestorOf(focus);
    if (m_browser->libraryColumn()->isAncestorOf(focus))
        rows()->setFocus();
    else if (inList && !m_tabs->isEmpty() && m_tabs->isVisible())
        m_tabs->focusSheet();
    else if ((inList || m_tabs->isAncestorOf(focus)) && m_panels->isVisible())
        m_panels->focusPanel();
    else
        m_browser->library()->setFocus();
}

void Workspace::quickOpen()
{
    commitPending();
    QuickOpen dialog(m_world, *window()->findChild<QMenuBar*>(), *m_browser->libraryModel(), m_tabs->documents(), this);
    connect(&dialog, &QuickOpen::documentChosen, this, [this](const Uuid& uuid) {
        emit m_browser->list()->openRequested(uuid);
        // Commands go by the focus, and must not stay with what the list has selected.
        if (uuid.kind() != u"Folder")
            m_tabs->focusSheet();
    });
    connect(&dialog, &QuickOpen::placeChosen, this, [this](const QString& key) {
        m_browser->go(key, {});
        rows()->setFocus();
    });
    dialog.exec();
}

void Workspace::commitPending()
{
    m_switch->table()->view()->finishEditing();
    m_tabs->commitPending();
}

bool Workspace::mayClose()
{
    return m_switch->mayClose() && m_tabs->mayCloseAll();
}

void Workspace::showFirstActor()
{
    const Uuid first = m_world.list({QString(), "Actor"}).valueOr({}).value(0).uuid;
    m_browser->reveal({first});
    m_tabs->open(first, SheetTabs::Stay::Preview);
}

void Workspace::saveSession() const
{
    QSettings layout;
    layout.setValue("columns", m_columns->saveState());
    layout.setValue("rows", saveState());
    layout.setValue("panel", int(m_panels->shownPanel()));

    QStringList tabs;
    for (const Uuid& uuid : m_tabs->documents())
        tabs.append(uuid.toString());
    preferences::WorldSettings settings(m_world.path());
    m_switch->table()->remember();
    settings.setValue("table", m_switch->showsTable());
    settings.setValue("tabs", tabs);
    settings.setValue("currentTab", m_tabs->currentSheet() ? m_tabs->currentSheet()->uuid().toString() : QString());
    settings.setValue("byType", m_browser->libraryModel()->grouping() == Grouping::Type);
    settings.setValue("scope", m_browser->library()->scope().key());
}

void Workspace::restoreSession()
{
    const QSettings layout;
    m_columns->restoreState(layout.value("columns").toByteArray());
    restoreState(layout.value("rows").toByteArray());
    m_panels->showPanel(BottomPanels::Panel(std::clamp(layout.value("panel", -1).toInt(), -1, 1)));

    const preferences::WorldSettings settings(m_world.path());
    const bool showsTable = settings.value("table").toBool();
    if (showsTable)
        m_browser->setListShown(false);
    m_browser->libraryModel()->setGrouping(settings.value("byType").toBool() ? Grouping::Type : Grouping::Folder);
    m_browser->start(settings.value("scope").toString());
    QList<Uuid> tabs;
    for (const QString& text : settings.value("tabs").toStringList())
        tabs.append(parseAddress(text));
    const Uuid current = parseAddress(settings.value("currentTab").toString());
    m_tabs->restore(tabs, current);
    m_browser->list()->selectDocuments({current});
    m_switch->showTable(showsTable);
    if (showsTable)
        m_switch->table()->reveal({current});
    m_browser->focusSearch();
}

} // namespace sheetsmith::ui
