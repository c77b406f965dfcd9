#include "ui/panels/panel_table.h"

#include "ui/common/chrome.h"

namespace sheetsmith::ui {

PanelTable::PanelTable(QAbstractItemModel* model, const QList<int>& widths)
{
    QTreeView::setModel(model);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setAlternatingRowColors(true);
    setEditTriggers(NoEditTriggers);
    setFrameShape(NoFrame);
    for (int column = 0; column < widths.size(); ++column)
        setColumnWidth(column, widths.at(column) * fontMetrics().horizontalAdvance('x'));
}

void PanelTable::setEmptyNotice(const QString& text)
{
    m_emptyNotice = text;
    viewport()->update();
}

void PanelTable::paintEvent(QPaintEvent* event)
{
    QTreeView::paintEvent(event);
    if (model()->rowCount() == 0)
        paintEmptyNotice(viewport(), m_emptyNotice);
}

} // namespace sheetsmith::ui
