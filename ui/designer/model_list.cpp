#include "ui/designer/model_list.h"

#include "model/document/kinds.h"
#include "model/package/model_files.h"
#include "ui/common/icons.h"
#include "ui/designer/field_dialogs.h"
#include "ui/editors/controls.h"

#include <QBoxLayout>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>
#include <QTreeWidget>

#include <algorithm>

namespace sheetsmith::ui {

ModelList::ModelList(DesignDesk& desk)
    : m_desk(desk)
    , m_tree(new QTreeWidget)
{
    m_tree->setObjectName("modelList");
    m_tree->setAccessibleName(tr("Subtypes and shared models"));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(fontMetrics().height() * 2 - 6);
    m_tree->setRootIsDecorated(false);
    m_tree->setItemsExpandable(false);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* menu = new QMenu(this);
    QAction* subtype = menu->addAction(icon("add"), tr("Add Subtype"), this, [this] { add(false); });
    subtype->setObjectName("addSubtype");
    subtype->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    menu->addAction(tr("Add Shared Model"), this, [this] { add(true); })->setObjectName("addSharedModel");
    menu->addAction(tr("Add the Subtypes That Have No Model"), this, [this] {
        m_desk.change(tr("Add the Subtypes That Have No Model"), [](DraftEditor& editor) { editor.adoptModels(); });
    });
    QAction* remove = menu->addAction(icon("remove"), tr("Remove"), this, [this] {
        const QString file = m_current;
        m_desk.change(tr("Remove %1").arg(m_desk.modelTitle(file)),
                      [&](DraftEditor& editor) { editor.removeModel(file); });
    });
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    connect(menu, &QMenu::aboutToShow, this, [this, remove] { remove->setEnabled(!m_current.isEmpty()); });
    connect(this, &ModelList::currentFileChanged, remove,
            [remove](const QString& file) { remove->setEnabled(!file.isEmpty()); });
    m_tree->addActions(menu->actions());
    QToolButton* more = iconButton("more", tr("More Commands"));
    connect(more, &QToolButton::clicked, menu,
            [more, menu] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 4, 4, 4);
    bar->addWidget(flatButton(subtype, Qt::ToolButtonTextBesideIcon));
    bar->addStretch();
    bar->addWidget(more);
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(0);
    stack->addLayout(bar);
    stack->addWidget(m_tree);

    connect(&desk, &DesignDesk::changed, this, &ModelList::reload);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item && item->parent())
            select(item->data(0, Qt::UserRole).toString());
    });
    reload();
}

void ModelList::reload()
{
    const QStringList before = std::exchange(m_files, m_desk.draft().filesIn("models/"));
    QSignalBlocker quiet(m_tree);
    const int scrolled = m_tree->verticalScrollBar()->value();
    m_tree->clear();
    const auto rank = [](const QString& file) {
        return file.startsWith("models/Actor.") ? 0 : file.startsWith("models/Item.") ? 1 : 2;
    };
    std::stable_sort(m_files.begin(), m_files.end(),
                     [&](const QString& a, const QString& b) { return rank(a) < rank(b); });
    QString first;
    QHash<QString, QTreeWidgetItem*> groups;
    for (const bool shared : {false, true}) {
        for (const QString& file : std::as_const(m_files)) {
            if (stemOf(file).contains('.') == shared)
                continue;
            const QString kind = shared ? QString() : stemOf(file).section('.', 0, 0);
            QTreeWidgetItem*& group = groups[kind];
            if (!group) {
                group = new QTreeWidgetItem(m_tree, {shared ? tr("Shared models") : kindPluralLabel(kind)});
                group->setIcon(0, shared ? icon("duplicate") : kindIcon(kind));
                group->setFlags(Qt::ItemIsEnabled);
                group->setForeground(0, palette().placeholderText());
            }
            auto* item = new QTreeWidgetItem(group, {m_desk.modelTitle(file)});
            item->setData(0, Qt::UserRole, file);
            for (QTreeWidgetItem* row : {group, item})
                row->setSizeHint(0, {0, fontMetrics().height() + 10});
            item->setToolTip(0, literalToolTip(stemOf(file)));
            first = first.isEmpty() ? file : first;
        }
    }
    m_tree->expandAll();
    m_tree->doItemsLayout();
    m_tree->verticalScrollBar()->setValue(scrolled);
    quiet.unblock();
    // A model that was renamed stays the current one.
    QStringList fresh = m_files;
    fresh.removeIf([&before](const QString& file) { return before.contains(file); });
    select(m_files.contains(m_current) ? m_current : fresh.size() == 1 ? fresh.first() : first);
}

void ModelList::select(const QString& file)
{
    for (QTreeWidgetItemIterator each(m_tree); *each; ++each) {
        if ((*each)->parent() && (*each)->data(0, Qt::UserRole) == file && *each != m_tree->currentItem()) {
            const QSignalBlocker quiet(m_tree);
            m_tree->setCurrentItem(*each);
        }
    }
    if (m_current != file) {
        m_current = file;
        emit currentFileChanged(file);
    }
}

void ModelList::add(bool shared)
{
    if (const QString file = askAndAddModel(this, m_desk, shared); !file.isEmpty()) {
        select(file);
        emit added();
    }
}

} // namespace sheetsmith::ui
