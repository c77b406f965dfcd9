#include "ui/sheet/embedded_tree.h"

#include "ui/common/document_mime.h"
#include "ui/sheet/field_search.h"

#include <QAction>
#include <QHash>
#include <QKeyEvent>
#include <QSet>

#include <algorithm>

namespace sheetsmith::ui {

bool EmbeddedTree::setHeadings(const QStringList& headings)
{
    if (headings == m_headings)
        return false;
    m_headings = headings;
    m_rows.clear();
    clear();
    QStringList sorted = headings;
    sorted.removeDuplicates();
    sorted.removeAll(QString());
    std::sort(sorted.begin(), sorted.end(),
              [](const QString& a, const QString& b) { return a.localeAwareCompare(b) < 0; });
    QHash<QString, QTreeWidgetItem*> groups;
    QFont bold = font();
    bold.setBold(true);
    for (const QString& heading : std::as_const(sorted)) {
        auto* group = new QTreeWidgetItem(this, {tr("%1 (%2)").arg(heading, QString::number(headings.count(heading)))});
        group->setFlags(Qt::ItemIsEnabled);
        group->setFont(0, bold);
        group->setFirstColumnSpanned(true);
        group->setExpanded(true);
        groups.insert(heading, group);
    }
    for (const QString& heading : headings)
        m_rows.append(new QTreeWidgetItem(groups.value(heading, invisibleRootItem())));
    setRootIsDecorated(!groups.isEmpty());
    setHeaderHidden(!groups.isEmpty());
    return true;
}

int EmbeddedTree::filter(const QString& words)
{
    const QStringList wanted = folded(words).split(' ', Qt::SkipEmptyParts);
    QSet<const QTreeWidgetItem*> usedGroups;
    int left = 0;
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        QTreeWidgetItem* row = m_rows[index];
        const QString text = folded(row->text(0) + ' ' + row->text(1) + ' ' + m_headings[index]);
        row->setHidden(
            !std::all_of(wanted.begin(), wanted.end(), [&](const QString& word) { return text.contains(word); }));
        if (row->isHidden()) {
            row->setSelected(false); // or Delete would take what cannot be seen
        } else {
            usedGroups.insert(row->parent());
            ++left;
        }
    }
    for (int index = 0; index < topLevelItemCount(); ++index) {
        if (QTreeWidgetItem* group = topLevelItem(index); group->childCount() > 0)
            group->setHidden(!usedGroups.contains(group));
    }
    return left;
}

qsizetype EmbeddedTree::neighbour(int direction) const
{
    const QTreeWidgetItem* current = currentItem();
    if (!current || !current->isSelected())
        return -1;
    return m_rows.indexOf(direction < 0 ? itemAbove(current) : itemBelow(current));
}

bool EmbeddedTree::event(QEvent* event)
{
    // The window has some of the same shortcuts, for whole documents. Here the list's own win.
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return QTreeWidget::event(event);
    const auto* key = static_cast<QKeyEvent*>(event);
    for (QAction* action : actions()) {
        if (action->shortcut() == QKeySequence(key->keyCombination()) && action->isEnabled()) {
            if (event->type() == QEvent::KeyPress)
                action->trigger();
            event->accept();
            return true;
        }
    }
    return QTreeWidget::event(event);
}

QStringList EmbeddedTree::mimeTypes() const
{
    return {documentMimeType()};
}

QMimeData* EmbeddedTree::mimeData(const QList<QTreeWidgetItem*>& items) const
{
    QList<Uuid> uuids;
    for (const QTreeWidgetItem* item : items)
        uuids.append(item->data(0, Qt::UserRole).value<Uuid>());
    return documentsToMime(uuids);
}

} // namespace sheetsmith::ui
