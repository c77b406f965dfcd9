#include "ui/translations/text_grid.h"

#include "ui/common/chrome.h"
#include "ui/translations/text_grid_model.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStyledItemDelegate>

#include <limits>

namespace sheetsmith::ui {
namespace {

class TextCellDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        auto* editor = new QLineEdit(parent);
        editor->setMaxLength(std::numeric_limits<int>::max());
        editor->setPlaceholderText(
            index.siblingAtColumn(TextGridModel::FirstLanguageColumn).data(Qt::EditRole).toString());
        editor->installEventFilter(this->parent());
        return editor;
    }
};

} // namespace

TextGrid::TextGrid(TextGridModel* model)
    : m_model(model)
{
    QTableView::setModel(model);
    setItemDelegate(new TextCellDelegate(this));
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    const int letter = fontMetrics().averageCharWidth();
    horizontalHeader()->setDefaultSectionSize(22 * letter);
    horizontalHeader()->setHighlightSections(false);
    // What a row names is its header, which stays in view while the languages scroll.
    verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setHighlightSections(false);
}

void TextGrid::finishTyping()
{
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

bool TextGrid::eventFilter(QObject* watched, QEvent* event)
{
    auto* editor = qobject_cast<QLineEdit*>(watched);
    if (!editor)
        return QTableView::eventFilter(watched, event);
    if (event->type() != QEvent::KeyPress || editor->isUndoAvailable() ||
        !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo))
        return false;
    closeEditor(editor, QAbstractItemDelegate::NoHint);
    emit undoWanted();
    return true;
}

void TextGrid::keyPressEvent(QKeyEvent* event)
{
    const bool isOnText = state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable);
    if (isOnText && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        edit(currentIndex());
    else if (isOnText && event->key() == Qt::Key_Delete)
        m_model->setData(currentIndex(), QString(""), Qt::EditRole);
    else
        QTableView::keyPressEvent(event);
}

void TextGrid::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() == 0)
        paintEmptyNotice(viewport(), tr("No text passes these filters."));
}

void TextGrid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    if (hint != QAbstractItemDelegate::SubmitModelCache)
        return;
    if (const QModelIndex next = m_model->nextMissing(currentIndex()); next.isValid()) {
        setCurrentIndex(next);
        edit(next);
    }
}

} // namespace sheetsmith::ui
