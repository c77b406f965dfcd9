#pragma once

#include <QTreeView>

namespace sheetsmith::ui {

/// The flat table of a bottom panel. It says why it is empty.
class PanelTable : public QTreeView
{
public:
    /// `widths` are those of the first columns, in characters; the last column takes the rest.
    PanelTable(QAbstractItemModel* model, const QList<int>& widths);

    void setEmptyNotice(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyNotice;
};

} // namespace sheetsmith::ui
