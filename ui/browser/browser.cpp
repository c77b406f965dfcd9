#include "ui/browser/browser.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/common/undo_keys.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>

namespace sheetsmith::ui {
namespace {

/// About as many as can be read and sorted within a frame or two.
constexpr int mostRowsToWaitFor = 2000;

/// The list of everything is where most visits start, and takes longest, so it is read while the window is built.
DocumentList* listUnderWay(const World& world)
{
    auto* list = new DocumentList(world);
    if (world.roughSize() > mostRowsToWaitFor)
        list->loadAside({});
    return list;
}

/// Ends in "…" where its column is too narrow.
class ColumnTitle final : public QLabel
{
public:
    QSize minimumSizeHint() const override { return {}; }

protected:
    void paintEvent(QPaintEvent*) override
    {
        QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QBoxLayout* columnLayout(QWidget* column, QBoxLayout* bar)
{
    auto* top = new QWidget;
    top->setLayout(bar);
    top->setFixedHeight(barHeight(column));
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(top);
    layout->addWidget(hairline());
    return layout;
}

} // namespace

Browser::Browser(const World& world, QObject* parent)
    : QObject(parent)
    , m_world(world)
    , m_list(listUnderWay(world))
    , m_model(new LibraryModel(world, this))
    , m_library(new LibraryView(m_model))
    , m_search(new QLineEdit)
    , m_title(new ColumnTitle)
    , m_libraryColumn(new QWidget)
    , m_listColumn(new QWidget)
    , m_libraryBar(new QHBoxLayout)
    , m_listBar(new QHBoxLayout)
{
    buildLibraryColumn();
    buildListColumn();
    keepTranslated(m_libraryColumn, [this] {
        m_search->setPlaceholderText(tr("Search everything"));
        m_search->setAccessibleName(tr("Search"));
        m_library->setAccessibleName(tr("World and packs"));
        m_list->setAccessibleName(tr("Documents"));
    });

    m_searchDelay.setSingleShot(true);
    m_searchDelay.setInterval(50);
    connect(&m_searchDelay, &QTimer::timeout, this, &Browser::reloadList);
    connect(m_search, &QLineEdit::textChanged, &m_searchDelay, qOverload<>(&QTimer::start));
    connect(m_library, &LibraryView::scopeChosen, this, &Browser::leaveSearch);
    connect(m_library, &LibraryView::scopeRefreshed, this, &Browser::reloadList);
    connect(m_library, &LibraryView::clicked, this, [this] {
        if (!m_search->text().isEmpty())
            leaveSearch();
    });
    connect(m_model, &LibraryModel::failed, this, [this](const Error& error) { emit message(error.text()); });
    connect(m_list, &DocumentList::failed, this, [this](const Error& error) { emit message(error.text()); });
    connect(&world, &World::changed, this, [this] {
        if (!m_search->text().isEmpty())
            m_searchDelay.start();
    });
}

void Browser::buildLibraryColumn()
{
    m_search->setObjectName("search");
    m_search->setClearButtonEnabled(true);
    leaveUndoToWindow(m_search);
    m_search->addAction(icon("search"), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);
    m_library->setObjectName("library");
    m_library->setFrameShape(QFrame::NoFrame);
    m_library->viewport()->setAutoFillBackground(false);
    m_library->setDragDropMode(QAbstractItemView::DragDrop);
    m_library->setDragDropOverwriteMode(true);
    m_library->setDefaultDropAction(Qt::MoveAction);
    m_library->setAutoExpandDelay(600);

    auto* searchBar = new QHBoxLayout;
    searchBar->setContentsMargins(8, 0, 8, 0);
    searchBar->addWidget(m_search);
    m_libraryBar->setContentsMargins(4, 3, 4, 3);
    QBoxLayout* layout = columnLayout(m_libraryColumn, searchBar);
    layout->addSpacing(4);
    layout->addWidget(m_library);
    layout->addWidget(hairline());
    layout->addLayout(m_libraryBar);
}

void Browser::buildListColumn()
{
    m_list->setObjectName("documents");
    m_title->setObjectName("listTitle");
    m_title->setTextFormat(Qt::PlainText);
    QFont bold = m_title->font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_listBar->setContentsMargins(12, 0, 4, 0);
    m_listBar->setSpacing(2);
    m_listBar->addWidget(m_title, 1);
    columnLayout(m_listColumn, m_listBar)->addWidget(m_list);
}

void Browser::start(const QString& scopeKey)
{
    for (const char* kind : {"Actor", "Item"})
        m_library->expand(m_model->indexOfScope(Scope{{}, QString(), kind}.key()));
    if (scopeKey == m_library->scope().key() || !m_library->chooseScope(scopeKey))
        reloadList();
}

void Browser::focusSearch()
{
    m_search->setFocus(Qt::ShortcutFocusReason);
    m_search->selectAll();
}

QString Browser::words() const
{
    return m_search->text().trimmed();
}

bool Browser::go(const QString& scopeKey, const QString& words)
{
    m_model->catchUp();
    if (words.isEmpty() && !m_library->chooseScope(scopeKey)) {
        // Folders and subtypes have their rows under one grouping each.
        const Grouping before = m_model->grouping();
        m_model->setGrouping(before == Grouping::Folder ? Grouping::Type : Grouping::Folder);
        if (!m_library->chooseScope(scopeKey)) {
            m_model->setGrouping(before);
            return false;
        }
    }
    m_search->setText(words);
    reloadList();
    return true;
}

void Browser::setListShown(bool shown)
{
    m_listColumn->setVisible(shown);
    m_fillsList = shown;
    reloadList();
}

void Browser::reveal(const QList<Uuid>& uuids)
{
    selectInList(uuids);
    emit revealed(uuids);
}

void Browser::selectInList(const QList<Uuid>& uuids)
{
    const Result<Entry> first = m_world.resolve(uuids.value(0).top().toString());
    if (!first)
        return;
    m_model->catchUp();
    const Uuid& uuid = first->uuid;
    const bool folder = uuid.kind() == "Folder";
    if (folder) {
        m_model->setGrouping(Grouping::Folder);
    } else if (!m_fillsList && words().isEmpty()) {
        if (m_library->scope().holds(*first))
            return;
    } else {
        const QScopedValueRollback filling(m_fillsList, true);
        reloadList();
        m_list->selectDocuments(uuids);
        if (m_list->isLoading() ? m_library->scope().holds(*first) : !m_list->selectedDocuments().isEmpty())
            return;
    }
    Scope home{{}, uuid.pack(), shelvedKind(m_world, uuid), {}, folder ? uuid.id() : first->folder};
    if (!m_library->chooseScope(home.key())) {
        home.folder.clear();
        m_library->chooseScope(home.key());
    }
    leaveSearch();
    m_list->selectDocuments(uuids + QList<Uuid>{uuid});
}

void Browser::leaveSearch()
{
    m_search->clear();
    reloadList();
}

void Browser::reloadList()
{
    m_searchDelay.stop();
    emit sourceChosen();
    if (!m_fillsList)
        return;
    const QString words = this->words();
    const Scope scope = m_library->scope();
    if (words.isEmpty() && m_library->currentIndex().data(LibraryModel::CountRole).toInt() > mostRowsToWaitFor)
        m_list->loadAside(scope);
    else if (const Status loaded = m_list->load(scope, words); !loaded)
        emit message(loaded.error().text());
    if (words.isEmpty())
        m_title->setText(scope.title);
    else if (m_list->count() < DocumentListModel::searchLimit)
        m_title->setText(tr("Found: %L1").arg(m_list->count()));
    else
        m_title->setText(tr("Best %L1 hits").arg(m_list->count()));
}

bool Browser::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape) {
        leaveSearch();
        return true;
    }
    if (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    if (m_searchDelay.isActive())
        reloadList();
    if (!m_fillsList)
        emit hitsEntered();
    else if (key == Qt::Key_Down)
        m_list->enter();
    else
        m_list->openSelected();
    return true;
}

} // namespace sheetsmith::ui
