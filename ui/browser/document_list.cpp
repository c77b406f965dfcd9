#include "ui/browser/document_list.h"

#include "ui/browser/row_delegates.h"
#include "ui/common/chrome.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace sheetsmith::ui {
namespace {

constexpr int mostSheetsOpenedAtOnce = 20;

Uuid documentAt(const QModelIndex& index)
{
    return index.data(DocumentListModel::UuidRole).value<Uuid>();
}

} // namespace

DocumentList::DocumentList(const World& world, QWidget* parent)
    : QListView(parent)
    , m_world(world)
    , m_model(new DocumentListModel(world, this))
    , m_worker(world)
{
    QListView::setModel(m_model);
    setItemDelegate(new DocumentDelegate(this));
    setUniformItemSizes(true);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setDefaultDropAction(Qt::MoveAction);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_Hover);

    m_previewDelay.setSingleShot(true);
    m_previewDelay.setInterval(90);
    connect(&m_previewDelay, &QTimer::timeout, this, &DocumentList::previewSelected);
    connect(&world, &World::changed, this, [this] { m_loadingKey.reset(); });
    connect(&world, &World::schemasChanged, this, [this] { m_loadingKey.reset(); });
    // On release, not on press: a drag towards the open sheet must leave that sheet in view.
    connect(this, &QListView::clicked, this, &DocumentList::previewSelected);
    connect(this, &QListView::doubleClicked, this,
            [this](const QModelIndex& index) { emit openRequested(documentAt(index)); });
}

Status DocumentList::load(const Scope& scope, const QString& words)
{
    stopLoading();
    m_toSelect.reset();
    const auto rows = DocumentListModel::read(m_world, scope, words);
    if (!rows)
        return rows.error();
    showRows(*rows, scope, words);
    return {};
}

void DocumentList::loadAside(const Scope& scope)
{
    if (m_loading && m_loadingKey == scope.key())
        return;
    stopLoading();
    m_loadingKey = scope.key();
    m_loading = std::make_shared<Progress>();
    if (m_scopeKey != scope.key() || !m_words.isEmpty())
        showRows({}, scope, {});
    m_worker.run(
        [scope, loading = m_loading](const World& world) -> Result<DocumentListModel::Rows> {
            return loading->isCancelled() ? DocumentListModel::Rows() : DocumentListModel::read(world, scope, {});
        },
        [this, scope, loading = m_loading](const Result<DocumentListModel::Rows>& rows) {
            if (loading != m_loading)
                return;
            m_loading.reset();
            if (rows)
                showRows(*rows, scope, {});
            else
                emit failed(rows.error());
            if (const auto wanted = std::exchange(m_toSelect, std::nullopt)) {
                selectDocuments(*wanted);
                scrollTo(currentIndex());
            }
        });
}

void DocumentList::stopLoading()
{
    if (const std::shared_ptr<Progress> loading = std::exchange(m_loading, nullptr))
        loading->cancel();
}

void DocumentList::showRows(const DocumentListModel::Rows& rows, const Scope& scope, const QString& words)
{
    const bool same = m_scopeKey == scope.key() && m_words == words;
    const QList<Uuid> selected = selectedDocuments();
    const int row = currentIndex().row();
    const int position = verticalScrollBar()->value();
    m_scopeKey = scope.key();
    m_words = words;
    m_worker.release(m_model->replaceRows(rows));
    if (selectedDocuments() != selected) {
        if (same)
            selectDocuments(selected);
        // After a deletion the keyboard goes on from the same place.
        if (same && !currentIndex().isValid())
            selectionModel()->setCurrentIndex(m_model->index(std::min(row, count() - 1)), QItemSelectionModel::Current);
        emit selectedDocumentsChanged();
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(same ? position : 0);
    viewport()->update();
}

QList<Uuid> DocumentList::selectedDocuments() const
{
    QList<Uuid> uuids;
    for (const QModelIndex& index : selectionModel()->selection().indexes())
        uuids.append(documentAt(index));
    return uuids;
}

void DocumentList::selectDocuments(const QList<Uuid>& uuids)
{
    if (isLoading())
        m_toSelect = uuids;
    const QList<int> rows = m_model->rowsOf(uuids);
    // Runs of rows, because a selection of thousands of single ones is slow.
    QItemSelection selection;
    for (const int row : rows) {
        const bool joins = !selection.isEmpty() && selection.last().bottom() + 1 >= row;
        selection.select(m_model->index(joins ? selection.takeLast().top() : row), m_model->index(row));
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty())
        selectionModel()->setCurrentIndex(m_model->index(rows.first()), QItemSelectionModel::NoUpdate);
}

void DocumentList::openSelected()
{
    m_previewDelay.stop();
    if (!selectionModel()->hasSelection())
        setCurrentIndex(currentIndex().isValid() ? currentIndex() : m_model->index(0));
    for (const Uuid& uuid : selectedDocuments().mid(0, mostSheetsOpenedAtOnce))
        emit openRequested(uuid);
}

void DocumentList::enter()
{
    setFocus();
    setCurrentIndex(m_model->index(0));
    m_previewDelay.start();
}

void DocumentList::previewSelected()
{
    if (const QList<Uuid> uuids = selectedDocuments(); uuids.size() == 1)
        emit previewRequested(uuids.first());
}

void DocumentList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        openSelected();
        return;
    }
    const QModelIndex before = currentIndex();
    QListView::keyPressEvent(event);
    if (currentIndex() != before)
        m_previewDelay.start();
}

void DocumentList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (count() > 0 || isLoading())
        return;
    paintEmptyNotice(viewport(), m_words.isEmpty()
                                     ? tr("Nothing here yet.\nCreate a document, or drop files to import them.")
                                     : tr("No name or text contains “%1”.").arg(m_words));
}

void DocumentList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
    emit selectedDocumentsChanged();
}

} // namespace sheetsmith::ui
