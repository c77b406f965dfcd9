#include "ui/table/field_list.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/table/grid_model.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

#include <algorithm>

namespace sheetsmith::ui {

FieldList::FieldList(QList<ColumnOffer> offers, QWidget* parent)
    : QWidget(parent)
    , m_offers(std::move(offers))
    , m_search(new QLineEdit)
    , m_rows(new QTreeWidget)
    , m_final(new QCheckBox(tr("Take the value after &scripts and effects")))
{
    m_search->setObjectName("fieldSearch");
    m_search->setPlaceholderText(tr("Find a field by label or path"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->addAction(icon("search"), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);
    m_rows->setObjectName("fields");
    m_rows->setAccessibleName(tr("Fields"));
    m_rows->setHeaderLabels({tr("Field"), tr("Path")});
    m_rows->setRootIsDecorated(false);
    m_rows->setUniformRowHeights(true);
    m_rows->setTextElideMode(Qt::ElideMiddle);
    m_rows->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_rows->setMinimumSize(fontMetrics().averageCharWidth() * 110, fontMetrics().height() * 20);
    m_rows->installEventFilter(this);
    m_final->setObjectName("finalValue");
    m_final->installEventFilter(this);
    setFocusProxy(m_search);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_search);
    layout->addWidget(m_rows);
    layout->addWidget(m_final);
    connect(m_search, &QLineEdit::textChanged, this, &FieldList::narrow);
    connect(m_rows, &QTreeWidget::doubleClicked, this, &FieldList::chosen);
    narrow();
}

void FieldList::allowSeveral()
{
    m_rows->setSelectionMode(QAbstractItemView::ExtendedSelection);
}

QList<Column> FieldList::selected() const
{
    QList<Column> columns;
    for (const QTreeWidgetItem* row : m_rows->selectedItems()) {
        Column column = Column::parse(row->text(1));
        column.isFinal |= m_final->isChecked();
        columns.append(column);
    }
    return columns;
}

void FieldList::narrow()
{
    const QString typed = m_search->text().trimmed();
    const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
    QList<QTreeWidgetItem*> rows;
    bool isListed = false;
    const auto add = [&](const QString& title, const QString& path) {
        auto* row = new QTreeWidgetItem(QStringList{title, path});
        row->setForeground(1, palette().placeholderText());
        row->setToolTip(0, literalToolTip(title));
        row->setToolTip(1, literalToolTip(path));
        const bool isExact = path == typed || title.compare(typed, Qt::CaseInsensitive) == 0;
        rows.insert(isExact && !std::exchange(isListed, true) ? 0 : rows.size(), row);
    };
    for (const ColumnOffer& offer : std::as_const(m_offers)) {
        const QString title = columnTitle(offer);
        const QString path = offer.column.text();
        if (std::all_of(words.begin(), words.end(), [&](const QString& word) {
                return title.contains(word, Qt::CaseInsensitive) || path.contains(word, Qt::CaseInsensitive);
            }))
            add(title, path);
    }
    if (rows.isEmpty() && words.size() == 1 && typed.contains('.'))
        add(tr("The path as typed"), typed);
    m_rows->clear();
    m_rows->addTopLevelItems(rows);
    m_rows->setCurrentItem(rows.value(0));
}

bool FieldList::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        m_search->selectAll();
        emit chosen();
        return true;
    }
    const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (moves && watched == m_search)
        QCoreApplication::sendEvent(m_rows, event);
    return moves && watched == m_search;
}

std::optional<Column> askField(QWidget* parent, const QList<ColumnOffer>& offers)
{
    QDialog dialog(parent);
    dialog.setObjectName("fieldDialog");
    dialog.setWindowTitle(FieldList::tr("Choose a Field"));
    auto* fields = new FieldList(offers);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(fields);
    layout->addWidget(buttons);
    const auto take = [&] {
        if (!fields->selected().isEmpty())
            dialog.accept();
    };
    QObject::connect(fields, &FieldList::chosen, &dialog, take);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, take);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    fields->setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return fields->selected().first();
}

} // namespace sheetsmith::ui
