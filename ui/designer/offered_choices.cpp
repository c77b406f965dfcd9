#include "ui/designer/offered_choices.h"

#include "model/package/catalog.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>
#include <QTreeWidget>

namespace sheetsmith::ui {

OfferedChoices::OfferedChoices(const Edited& edited)
    : m_hint(hintLabel())
    , m_choices(new QTreeWidget)
{
    m_choices->setObjectName("offeredChoices");
    m_choices->setAccessibleName(tr("Offered choices"));
    m_choices->setHeaderLabels({tr("Value"), tr("Label")});
    m_choices->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_choices->setRootIsDecorated(false);
    m_choices->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_choices->setEditTriggers(m_choices->editTriggers() | QAbstractItemView::AnyKeyPressed);
    connect(m_choices, &QTreeWidget::itemChanged, this, [edited](const QTreeWidgetItem* row) {
        edited(row->data(0, Qt::UserRole).toString(), row->text(0).trimmed(), row->text(1).trimmed());
    });
    auto* add = new QAction(icon("add"), tr("Add Choice"), this);
    add->setObjectName("addChoice");
    connect(add, &QAction::triggered, this, [this] {
        auto* row = new QTreeWidgetItem;
        row->setFlags(row->flags() | Qt::ItemIsEditable);
        m_choices->addTopLevelItem(row);
        m_choices->setCurrentItem(row);
        m_choices->editItem(row);
    });
    auto* remove = new QAction(icon("remove"), tr("Remove Choice"), this);
    remove->setShortcut(Qt::Key_Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_choices->addAction(remove);
    connect(remove, &QAction::triggered, this, [this] {
        if (QTreeWidgetItem* row = m_choices->currentItem())
            row->setText(0, {});
    });

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_hint, 1);
    bar->addWidget(flatButton(add, Qt::ToolButtonTextBesideIcon));
    bar->addWidget(flatButton(remove));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(bar);
    layout->addWidget(m_choices);
}

void OfferedChoices::showField(const DocumentSchema& schema, const Path& field, const QString& title, const Json& sheet)
{
    const FieldPtr own = schema.nodeAt(Path{"system"} + field, Json::object()).field;
    const FieldPtr valued = own && own->element() ? own->element() : own;
    const bool takesChoices =
        own &&
        (own->typeName() == u"TypedObjectField" ||
         (QStringList{"StringField", "NumberField"}.contains(valued->typeName()) && valued->choices().isEmpty()));
    if (!takesChoices) {
        showNone();
        return;
    }
    const QModelIndex current = m_choices->currentIndex();
    const auto [currentRow, currentColumn] = std::pair(current.row(), current.column());
    m_choices->clear();
    setEnabled(true);
    m_hint->setText(tr("Choices to offer for %1. Other values stay valid.").arg(title));
    for (const Choice& choice : readChoices(sheet["choices"][pathText(field)], false)) {
        const QString value = choice.value.toString(choice.value.numberText());
        auto* row = new QTreeWidgetItem({value, schema.localizer().text(choice.label)});
        row->setData(0, Qt::UserRole, value);
        row->setFlags(row->flags() | Qt::ItemIsEditable);
        m_choices->addTopLevelItem(row);
    }
    m_choices->setCurrentIndex(m_choices->model()->index(currentRow, currentColumn));
}

void OfferedChoices::showNone()
{
    m_choices->clear();
    setEnabled(false);
    m_hint->setText(tr("A text, number, list or map without fixed choices can offer some."));
}

} // namespace sheetsmith::ui
