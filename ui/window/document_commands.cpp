#include "ui/window/document_commands.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"
#include "model/world/refresh.h"
#include "ui/browser/browser.h"
#include "ui/common/document_mime.h"
#include "ui/common/icons.h"
#include "ui/dialogs/create_dialog.h"
#include "ui/dialogs/delete_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/ownership_dialog.h"
#include "ui/dialogs/record_dialog.h"
#include "ui/dialogs/refresh_dialog.h"
#include "ui/dialogs/rename_dialog.h"
#include "ui/dialogs/type_dialog.h"
#include "ui/history/prune_dialog.h"
#include "ui/history/revisions_dialog.h"
#include "ui/history/trash_dialog.h"
#include "ui/table/grid_view.h"
#include "ui/window/exchange_jobs.h"
#include "ui/window/menus.h"
#include "ui/window/sheet_tabs.h"
#include "ui/window/user_commands.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace sheetsmith::ui {

DocumentCommands::DocumentCommands(World& world, const Actions& actions, Browser* browser, GridView* grid,
                                   SheetTabs* tabs, QWidget* parent)
    : QObject(parent)
    , m_world(world)
    , m_actions(actions)
    , m_browser(browser)
    , m_grid(grid)
    , m_tabs(tabs)
    , m_window(parent)
{
    const auto on = [this](QAction* action, const std::function<void()>& act) {
        connect(action, &QAction::triggered, this, [this, act] {
            m_grid->finishEditing();
            m_tabs->commitPending();
            act();
        });
    };
    on(actions.create, [this] { create(); });
    on(actions.createFolder, [this] { createFolder(); });
    on(actions.createCollection, [this] { showCreated(askAndStartCollection(m_window, m_world)); });
    on(actions.rename, [this] { askAndRename(m_window, m_world, targets().value(0)); });
    on(actions.duplicate, [this] { duplicate(); });
    on(actions.moveTo, [this] { askAndTransfer(Transfer::Move); });
    on(actions.copyTo, [this] { askAndTransfer(Transfer::Copy); });
    on(actions.changeType, [this] { emit message(askAndChangeType(m_window, m_world, targets().value(0))); });
    on(actions.refresh, [this] { emit message(askAndRefresh(m_window, m_world, targets())); });
    on(actions.refreshAll, [this] { emit message(askAndRefresh(m_window, m_world, {})); });
    on(actions.ownership, [this] { askOwnership(m_window, m_world, targets()); });
    on(actions.revisions, [this] { emit message(showRevisions(m_window, m_world, targets().value(0))); });
    on(actions.trash, [this] {
        if (const Uuid restored = showTrash(m_window, m_world); restored.kind() == u"Folder")
            m_browser->reveal({restored});
        else if (!restored.isNull())
            showCreated(restored);
    });
    on(actions.pruneHistory, [this] { emit message(askAndPrune(m_window, m_world)); });
    on(actions.copyUuid, [this] { copyUuids(); });
    on(actions.exportDocument, [this] { emit message(askAndExportDocument(m_window, m_world, targets().value(0))); });
    on(actions.remove, [this] { remove(); });

    // After the drag has ended: the move changes the rows that the views are dragging.
    connect(browser->libraryModel(), &LibraryModel::dropped, this,
            [this](const QList<Uuid>& uuids, const Place& place, Qt::DropAction action) {
                const bool move = action == Qt::MoveAction && !uuids.first().isEmbedded();
                QTimer::singleShot(0, this,
                                   [=, this] { transfer(uuids, place, move ? Transfer::Move : Transfer::Copy); });
            });

    offerMenu(browser->library(), Pane::Library);
    offerMenu(browser->list(), Pane::List);
    connectGrid();
    const auto update = [this] { setPane(m_pane); };
    connect(browser->list(), &DocumentList::selectedDocumentsChanged, this, update);
    connect(browser->library(), &LibraryView::scopeChosen, this, update);
    connect(browser->library(), &LibraryView::scopeRefreshed, this, update);
    connect(tabs, &SheetTabs::currentChanged, this, update);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focus) {
        if (focus == m_browser->library())
            setPane(Pane::Library);
        else if (m_tabs->isAncestorOf(focus))
            setPane(Pane::Sheet);
        else if (m_grid->isVisible() &&
                 (m_grid->isAncestorOf(focus) || m_browser->libraryColumn()->isAncestorOf(focus)))
            setPane(Pane::Table);
        else if (focus == m_browser->list() || m_browser->libraryColumn()->isAncestorOf(focus))
            setPane(Pane::List);
    });
    update();
}

void DocumentCommands::offerMenu(QWidget* view, Pane pane)
{
    view->addActions({m_actions.remove, m_actions.copyUuid});
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this, [this, view, pane](const QPoint& point) {
        setPane(pane);
        QMenu menu(view);
        if (pane == Pane::List && !targets().isEmpty())
            menu.addAction(tr("&Open"), m_browser->list(), &DocumentList::openSelected);
        addDocumentActions(&menu, m_actions);
        menu.exec(view->mapToGlobal(point));
    });
}

void DocumentCommands::connectGrid()
{
    connect(m_grid, &GridView::selectedDocumentsChanged, this, [this] { setPane(m_pane); });
    connect(m_grid, &QWidget::customContextMenuRequested, this, [this](const QPoint& point) {
        setPane(Pane::Table);
        QMenu menu(m_grid);
        menu.setObjectName("cellMenu");
        if (!targets().isEmpty())
            menu.addActions(m_grid->actions());
        menu.addSeparator();
        addDocumentActions(menu.addMenu(tr("&Documents")), m_actions);
        menu.exec(m_grid->viewport()->mapToGlobal(point));
    });
}

void DocumentCommands::setPane(Pane pane)
{
    m_pane = pane;
    const QList<Uuid> uuids = targets();
    for (QAction* action : {m_actions.duplicate, m_actions.copyUuid, m_actions.remove})
        action->setEnabled(!uuids.isEmpty());
    // A record has no name of its own, no place but its collection, and no form that Foundry reads.
    const bool anyRecord = std::any_of(uuids.begin(), uuids.end(), isRecord);
    for (QAction* action : {m_actions.moveTo, m_actions.copyTo})
        action->setEnabled(!uuids.isEmpty() && !anyRecord);
    m_actions.rename->setEnabled(uuids.size() == 1 && !anyRecord);
    m_actions.createFolder->setEnabled(!isCollectionName(m_browser->library()->scope().kind));
    m_actions.createCollection->setEnabled(!m_world.catalog()->isStrict() && !m_world.session().isViewing);
    const DocumentKind* kind = findKind(uuids.value(0).kind());
    m_actions.changeType->setEnabled(uuids.size() == 1 && kind && kind->typed);
    m_actions.refresh->setEnabled(!uuids.isEmpty() && std::all_of(uuids.begin(), uuids.end(), isRefreshTarget));
    m_actions.refresh->setText(refreshCaption(uuids.value(0)));
    m_actions.exportDocument->setEnabled(uuids.size() == 1 && uuids.first().kind() != "Folder" && !anyRecord);
    m_actions.revisions->setEnabled(uuids.size() == 1);
    m_actions.pruneHistory->setEnabled(m_world.access().isAdmin());
    restrictDocumentActions(m_actions, m_world, uuids);
}

QList<Uuid> DocumentCommands::targets() const
{
    if (m_pane == Pane::Table)
        return m_grid->selectedDocuments();
    if (m_pane == Pane::List)
        return m_browser->list()->selectedDocuments();
    const Sheet* sheet = m_tabs->currentSheet();
    const Uuid shown = sheet ? sheet->uuid() : Uuid();
    const Uuid uuid = m_pane == Pane::Library ? m_browser->library()->scope().folderUuid() : shown;
    return uuid.isNull() ? QList<Uuid>() : QList<Uuid>{uuid};
}

QString DocumentCommands::kindToCreate()
{
    if (const QString kind = m_browser->library()->scope().kind; !kind.isEmpty())
        return kind;
    QMenu menu(m_window);
    menu.setObjectName("kindMenu");
    const Package* system = m_world.catalog()->system();
    for (const DocumentKind& kind : documentKinds()) {
        if (kind.primary && kind.name != "Folder" && !(system && isFromSapling(*system)))
            menu.addAction(kindIcon(kind.name), kind.label())->setData(kind.name);
    }
    menu.addSeparator();
    for (const QString& collection : m_world.collections()) {
        if (collection != usersCollection)
            menu.addAction(kindIcon(collection), collection)->setData(collection);
    }
    menu.addAction(m_actions.createCollection);
    menu.setActiveAction(menu.actions().value(menu.actions().first()->isSeparator() ? 1 : 0));
    const QWidget* list = m_grid->isVisible() ? static_cast<QWidget*>(m_grid) : m_browser->list();
    const QAction* chosen = menu.exec(list->mapToGlobal(QPoint(list->width() - menu.sizeHint().width(), 0)));
    return chosen ? chosen->data().toString() : QString();
}

void DocumentCommands::create()
{
    const QString kind = kindToCreate();
    if (kind.isEmpty())
        return;
    const Scope scope = m_browser->library()->scope();
    showCreated(isCollectionName(kind)
                    ? askAndCreateRecord(m_window, m_world, kind)
                    : askAndCreate(m_window, m_world, kind, scope.place(), scope.type.value_or(QString())));
}

void DocumentCommands::showCreated(const Uuid& created)
{
    m_browser->reveal({created});
    // From the library, Rename and Delete would go on to mean the folder.
    if (m_tabs->open(created) && m_pane == Pane::Library)
        m_tabs->focusSheet();
}

void DocumentCommands::createFolder()
{
    const Scope scope = m_browser->library()->scope();
    m_browser->reveal({askAndCreate(m_window, m_world, "Folder", scope.place(), scope.kind)});
}

void DocumentCommands::duplicate()
{
    const QList<Uuid> uuids = targets();
    if (uuids.size() == 1 && hasUniqueValues(m_world, uuids.first())) {
        showCreated(askAndDuplicateRecord(m_window, m_world, uuids.first()));
        return;
    }
    const auto outcome = run(uuids, [&](World& world) { return duplicateDocuments(world, uuids); });
    if (!outcome)
        return;
    m_browser->reveal(outcome->created);
    if (uuids.size() == 1 && uuids.first().kind() != "Folder")
        m_tabs->open(outcome->created.value(0));
}

void DocumentCommands::askAndTransfer(Transfer how)
{
    const QList<Uuid> uuids = targets();
    if (const std::optional<Place> place = askPlace(m_window, m_world, uuids, how))
        transfer(uuids, *place, how);
}

void DocumentCommands::transfer(const QList<Uuid>& uuids, const Place& place, Transfer how)
{
    m_tabs->commitPending();
    const Uuid shown = m_tabs->currentSheet() ? m_tabs->currentSheet()->uuid() : Uuid();
    const auto outcome = run(uuids, [&](World& world) {
        return how == Transfer::Move ? moveDocuments(world, uuids, place) : copyDocuments(world, uuids, place);
    });
    // The open sheet follows its document to a new address.
    if (outcome && how == Transfer::Move && uuids.contains(shown) && !m_tabs->documents().contains(shown))
        m_tabs->open(outcome->created.value(uuids.indexOf(shown)));
}

void DocumentCommands::remove()
{
    const QList<Uuid> uuids = targets();
    if (const std::optional<FolderContents> contents = askAboutContents(uuids);
        contents && mayDelete(m_window, m_world, uuids, *contents))
        run(uuids, [&](World& world) { return deleteDocuments(world, uuids, *contents); });
}

std::optional<FolderContents> DocumentCommands::askAboutContents(const QList<Uuid>& uuids)
{
    const QList<Count> counts = m_world.counts().valueOr({});
    const bool anyHeld = std::any_of(counts.begin(), counts.end(), [&](const Count& count) {
        return uuids.contains(Uuid(count.pack, "Folder", count.folder));
    });
    if (!anyHeld)
        return FolderContents::MoveUp;
    QMessageBox box(QMessageBox::Question, tr("Delete Folder"), tr("What should happen to the folder’s contents?"),
                    QMessageBox::Cancel, m_window);
    QPushButton* keep = box.addButton(tr("&Keep Them"), QMessageBox::AcceptRole);
    const QPushButton* all = box.addButton(tr("&Delete Them Too"), QMessageBox::DestructiveRole);
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == all)
        return FolderContents::Delete;
    return box.clickedButton() == keep ? std::optional(FolderContents::MoveUp) : std::nullopt;
}

void DocumentCommands::copyUuids()
{
    QApplication::clipboard()->setMimeData(documentsToMime(targets()));
    emit message(tr("Copied: %1").arg(targets().value(0).toString()));
}

std::optional<Outcome> DocumentCommands::run(const QList<Uuid>& uuids, const Command& command)
{
    const bool many = uuids.size() > 10 ||
                      std::any_of(uuids.begin(), uuids.end(), [](const Uuid& uuid) { return uuid.kind() == "Folder"; });
    bool changed = false;
    const QObject listener;
    connect(&m_world, &World::changed, &listener, [&changed] { changed = true; });
    const auto onWorker = [&](World& own, const Progress&) { return command(own); };
    const Result<Outcome> outcome =
        many ? runWorldJob(m_window, tr("Changing the documents"), Cancel::NotOffered, m_world, onWorker)
                   .value_or(Outcome())
             : command(m_world);
    if (!outcome) {
        showError(m_window, tr("Nothing was changed."), outcome.error());
        return std::nullopt;
    }
    if (!changed)
        return std::nullopt;
    const QList<Error>& notices = outcome->notices;
    const QString done = tr("Done: %1. %2 undoes it.")
                             .arg(m_world.undoLabel(), m_actions.undo->shortcut().toString(QKeySequence::NativeText));
    emit message(notices.size() == 1 ? done + ' ' + notices.first().text() : done);
    if (notices.size() > 1)
        showReport(m_window, m_world.undoLabel(), done, {}, notices);
    return *outcome;
}

} // namespace sheetsmith::ui
