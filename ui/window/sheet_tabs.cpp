#include "ui/window/sheet_tabs.h"

#include "ui/browser/labels.h"
#include "ui/bulk/bulk_sheet.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/editors/kept_typing.h"
#include "ui/window/actions.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QMouseEvent>
#include <QPointer>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// Stands for the sheet of several documents among the tabs. No document has it.
Uuid severalKey()
{
    return {QString(), "*", "*"};
}

} // namespace

SheetTabs::SheetTabs(World& world, const Actions& actions, QWidget* parent)
    : QWidget(parent)
    , m_world(world)
    , m_actions(actions)
    , m_bar(new QTabBar)
    , m_stack(new QStackedWidget)
    , m_trail(world)
{
    m_bar->setObjectName("sheetTabs");
    m_bar->setDrawBase(false);
    m_bar->setExpanding(false);
    m_bar->setMovable(true);
    m_bar->setTabsClosable(true);
    m_bar->setChangeCurrentOnDrag(true);
    m_bar->setAcceptDrops(true);
    m_bar->setContextMenuPolicy(Qt::CustomContextMenu);
    m_bar->installEventFilter(this);
    QLabel* empty = hintLabel();
    empty->setAlignment(Qt::AlignCenter);
    m_stack->addWidget(empty);

    auto* top = new QWidget;
    top->setFixedHeight(barHeight(this));
    auto* row = new QHBoxLayout(top);
    row->setContentsMargins(4, 0, 4, 0);
    row->setSpacing(2);
    row->addWidget(flatButton(actions.back));
    row->addWidget(flatButton(actions.forward));
    row->addWidget(m_bar, 1, Qt::AlignBottom);
    row->addWidget(flatButton(actions.undo));
    row->addWidget(flatButton(actions.redo));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(top);
    layout->addWidget(hairline());
    layout->addWidget(m_stack, 1);

    connect(m_bar, &QTabBar::currentChanged, this, &SheetTabs::showCurrent);
    connect(m_bar, &QTabBar::tabCloseRequested, this, &SheetTabs::closeTab);
    connect(m_bar, &QTabBar::tabBarDoubleClicked, this, [this](int index) { open(keys().value(index)); });
    connect(&world, &World::changed, this, &SheetTabs::follow);
    connectActions();
    keepTranslated(this, [this, empty] {
        m_bar->setAccessibleName(tr("Open sheets"));
        empty->setText(tr("Choose a document to see its sheet.\nEach change is saved at once, and can be undone."));
    });
    updateActions();
}

/// Sheets may write as they go, and must not reach this once it is half destroyed.
SheetTabs::~SheetTabs()
{
    m_world.disconnect(this);
    for (Sheet* sheet : findChildren<Sheet*>()) {
        sheet->disconnect(this);
        delete sheet;
    }
    delete m_several;
}

void SheetTabs::connectActions()
{
    const auto on = [this](QAction* action, const auto& act) { connect(action, &QAction::triggered, this, act); };
    on(m_actions.back, [this] { open(m_trail.go(Trail::Back), Stay::Preview); });
    on(m_actions.forward, [this] { open(m_trail.go(Trail::Forward), Stay::Preview); });
    on(m_actions.nextTab, [this] { m_bar->setCurrentIndex((m_bar->currentIndex() + 1) % m_bar->count()); });
    on(m_actions.previousTab,
       [this] { m_bar->setCurrentIndex((m_bar->currentIndex() + m_bar->count() - 1) % m_bar->count()); });
    on(m_actions.findField, [this] { focusSheet(); });
    on(m_actions.closeTab, [this] { closeTab(m_bar->currentIndex()); });
    on(m_actions.closeOtherTabs, [this] {
        for (int index = m_bar->count() - 1; index >= 0; --index) {
            if (index != m_bar->currentIndex())
                closeTab(index);
        }
    });
    connect(m_bar, &QWidget::customContextMenuRequested, this, [this](const QPoint& point) {
        m_bar->setCurrentIndex(m_bar->tabAt(point));
        QMenu::exec({m_actions.closeTab, m_actions.closeOtherTabs, m_actions.showInList}, m_bar->mapToGlobal(point),
                    nullptr, this);
    });
}

Sheet* SheetTabs::open(const Uuid& uuid, Stay stay)
{
    const Result<Entry> entry = m_world.resolve(uuid.toString());
    if (!entry)
        return nullptr;
    emit aboutToOpen();
    commitPending();
    if (const Sheet* preview = m_sheets.value(m_preview); preview && !preview->refusedFields().isEmpty())
        setPreview({});
    int index = int(keys().indexOf(entry->uuid));
    if (index < 0) {
        const int replaced = stay == Stay::Preview ? int(keys().indexOf(m_preview)) : -1;
        index = insertTab(replaced >= 0 ? replaced + 1 : m_bar->currentIndex() + 1, *entry);
        m_bar->setCurrentIndex(index);
        if (replaced >= 0)
            closeTab(replaced);
        if (stay == Stay::Preview)
            setPreview(entry->uuid);
    } else {
        m_bar->setCurrentIndex(index);
        if (stay == Stay::Open && m_preview == entry->uuid)
            setPreview({});
    }
    showCurrent();
    if (stay == Stay::Preview)
        dismissSeveral();
    return currentSheet();
}

void SheetTabs::openSeveral(const QList<Uuid>& uuids)
{
    emit aboutToOpen();
    commitPending();
    if (!m_several) {
        m_several = new BulkSheet(m_world);
        m_stack->addWidget(m_several);
        connect(m_several, &BulkSheet::message, this, &SheetTabs::message);
        connect(m_several, &BulkSheet::openRequested, this, [this](const Uuid& wanted) { open(wanted); });
        const QSignalBlocker blocker(m_bar);
        m_bar->setTabData(m_bar->insertTab(m_bar->currentIndex() + 1, icon("duplicate"), {}),
                          QVariant::fromValue(severalKey()));
    }
    m_several->setDocuments(uuids);
    const auto index = int(keys().indexOf(severalKey()));
    m_bar->setTabText(index, m_several->title());
    m_bar->setCurrentIndex(index);
    showCurrent();
}

void SheetTabs::dismissSeveral()
{
    if (!m_several)
        return;
    m_several->commitPending();
    if (!m_several->hasChanges())
        closeTab(int(keys().indexOf(severalKey())));
}

bool SheetTabs::takeBackUnapplied()
{
    return showsSeveral() && m_several->takeBackLastChange();
}

bool SheetTabs::showsSeveral() const
{
    return m_several && m_stack->currentWidget() == m_several;
}

Sheet* SheetTabs::currentSheet() const
{
    return qobject_cast<Sheet*>(m_stack->currentWidget());
}

QList<Uuid> SheetTabs::documents() const
{
    QList<Uuid> uuids = keys();
    uuids.removeAll(severalKey());
    return uuids;
}

bool SheetTabs::isEmpty() const
{
    return m_bar->count() == 0;
}

QList<Uuid> SheetTabs::keys() const
{
    QList<Uuid> uuids;
    for (int index = 0; index < m_bar->count(); ++index)
        uuids.append(m_bar->tabData(index).value<Uuid>());
    return uuids;
}

void SheetTabs::restore(const QList<Uuid>& uuids, const Uuid& current)
{
    for (const Uuid& uuid : uuids) {
        if (const Result<Entry> entry = m_world.resolve(uuid.toString()))
            insertTab(m_bar->count(), *entry);
    }
    m_bar->setCurrentIndex(int(keys().indexOf(current)));
    showCurrent();
}

void SheetTabs::commitPending()
{
    if (Sheet* sheet = currentSheet())
        sheet->commitPending();
    else if (showsSeveral())
        m_several->commitPending();
}

void SheetTabs::focusSheet()
{
    if (Sheet* sheet = currentSheet())
        sheet->focusFilter();
    else if (showsSeveral())
        m_several->focusFilter();
}

int SheetTabs::insertTab(int index, const Entry& entry)
{
    // The first tab becomes current before it has its data.
    const QSignalBlocker blocker(m_bar);
    index = m_bar->insertTab(index, kindIcon(entry.uuid.kind()), {});
    m_bar->setTabData(index, QVariant::fromValue(entry.uuid));
    labelTab(index, entry);
    return index;
}

void SheetTabs::labelTab(int index, const Entry& entry)
{
    const QString name = shownName(entry.name);
    const int widest = fontMetrics().horizontalAdvance('x') * 26;
    m_bar->setTabText(index, literalCaption(fontMetrics().elidedText(name, Qt::ElideRight, widest)));
    m_bar->setTabToolTip(index, literalToolTip(entry.holderName.isEmpty() ? name : entry.holderName + " › " + name));
}

bool SheetTabs::mayCloseAll()
{
    const QList<Sheet*> sheets = m_sheets.values();
    return std::all_of(sheets.begin(), sheets.end(), [this](Sheet* sheet) { return mayClose(*sheet); }) &&
           (!m_several || m_several->mayClose());
}

bool SheetTabs::mayClose(Sheet& sheet)
{
    sheet.commitPending();
    const QList<Path> refused = sheet.refusedFields();
    if (refused.isEmpty())
        return true;
    const QPointer<Sheet> alive(&sheet);
    m_bar->setCurrentIndex(int(keys().indexOf(sheet.uuid())));
    QMessageBox box(QMessageBox::Warning, sheet.title(),
                    tr("What you typed in %1 could not be saved.").arg(sheet.title()), QMessageBox::Discard, this);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(box.addButton(tr("&Keep Editing"), QMessageBox::RejectRole));
    if (box.exec() == QMessageBox::Discard)
        return true;
    if (alive)
        sheet.revealField(refused.first());
    return false;
}

void SheetTabs::closeTab(int index)
{
    const Uuid uuid = keys().value(index);
    if (Sheet* sheet = m_sheets.value(uuid)) {
        const Result<Entry> entry = m_world.resolve(uuid.toString());
        if ((entry || isFileTrouble(entry.error())) && !mayClose(*sheet))
            return;
        m_sheets.remove(uuid);
        sheet->deleteLater();
    } else if (uuid == severalKey()) {
        if (!m_several->mayClose())
            return;
        // Applying its changes may have emptied the selection, and so closed it already.
        if (m_several)
            std::exchange(m_several, nullptr)->deleteLater();
    }
    if (m_preview == uuid)
        m_preview = {};
    m_bar->removeTab(int(keys().indexOf(uuid)));
    updateActions();
}

void SheetTabs::setPreview(const Uuid& uuid)
{
    m_bar->setTabTextColor(int(keys().indexOf(m_preview)), {});
    m_preview = uuid;
    m_bar->setTabTextColor(int(keys().indexOf(m_preview)), palette().color(QPalette::PlaceholderText));
}

void SheetTabs::showCurrent()
{
    const Uuid uuid = keys().value(m_bar->currentIndex());
    Sheet* sheet = m_sheets.value(uuid);
    if (Sheet* left = currentSheet(); left && left != sheet && m_sheets.contains(left->uuid()))
        left->commitPending();
    if (!sheet && m_world.resolve(uuid.toString())) {
        sheet = new Sheet(m_world, uuid, m_stack);
        m_sheets.insert(uuid, sheet);
        m_stack->addWidget(sheet);
        connect(sheet, &Sheet::message, this, &SheetTabs::message);
        connect(sheet, &Sheet::fieldRequested, this, [this](const Uuid& user, const Path& path) {
            if (Sheet* opened = open(user))
                opened->revealField(path);
        });
        connect(sheet, &Sheet::openRequested, this, [this](const Uuid& wanted) {
            if (!open(wanted))
                emit message(tr("%1 is not in this world.").arg(wanted.toString()));
        });
    }
    if (m_several && uuid == severalKey())
        m_stack->setCurrentWidget(m_several);
    else
        m_stack->setCurrentWidget(sheet ? sheet : m_stack->widget(0));
    if (sheet)
        m_trail.visit(uuid);
    updateActions();
    emit currentChanged();
}

void SheetTabs::follow(const ChangeSet& changes)
{
    if (changes.documents.contains(m_preview.top()))
        setPreview({});
    for (const Uuid& uuid : documents()) {
        const auto index = int(keys().indexOf(uuid));
        if (index < 0 || !changes.touches(uuid))
            continue;
        if (const Result<Entry> entry = m_world.resolve(uuid.toString()))
            labelTab(index, *entry);
        else if (!isFileTrouble(entry.error()))
            closeTab(index);
    }
    if (changes.everything || changes.listing)
        updateActions();
}

void SheetTabs::updateActions()
{
    m_actions.back->setEnabled(m_trail.canGo(Trail::Back));
    m_actions.forward->setEnabled(m_trail.canGo(Trail::Forward));
    m_actions.showInList->setEnabled(currentSheet() != nullptr);
    for (QAction* action : {m_actions.closeTab, m_actions.findField})
        action->setEnabled(currentSheet() != nullptr || showsSeveral());
    for (QAction* action : {m_actions.nextTab, m_actions.previousTab, m_actions.closeOtherTabs})
        action->setEnabled(m_bar->count() > 1);
}

bool SheetTabs::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        setPreview(Uuid(m_preview));
    if (event->type() != QEvent::MouseButtonRelease)
        return false;
    const auto* click = static_cast<QMouseEvent*>(event);
    if (click->button() == Qt::MiddleButton)
        closeTab(m_bar->tabAt(click->position().toPoint()));
    return false;
}

} // namespace sheetsmith::ui
