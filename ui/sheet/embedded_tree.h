#pragma once

#include "ui/common/document_mime.h"

#include <QAction>
#include <QKeyEvent>
#include <QTreeWidget>

namespace sheetsmith::ui {

/// Rows that hold a Uuid as their user data. They are dragged as documents, to other sheets or to the browser.
class EmbeddedTree final : public QTreeWidget
{
protected:
    bool event(QEvent* event) override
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

    QStringList mimeTypes() const override { return {documentMimeType()}; }
    Qt::DropActions supportedDropActions() const override { return Qt::CopyAction; }

    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override
    {
        QList<Uuid> uuids;
        for (const QTreeWidgetItem* item : items)
            uuids.append(item->data(0, Qt::UserRole).value<Uuid>());
        return documentsToMime(uuids);
    }
};

} // namespace sheetsmith::ui
