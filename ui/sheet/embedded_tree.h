#pragma once

#include <QTreeWidget>

namespace sheetsmith::ui {

/// Rows that hold a Uuid as their user data, under headings if they are given any. They are dragged as documents, to
/// other sheets or to the browser.
class EmbeddedTree final : public QTreeWidget
{
    Q_OBJECT

public:
    /// One for each document, in the order in which they are stored.
    const QList<QTreeWidgetItem*>& rows() const { return m_rows; }
    /// Makes a row for each text, under a heading with that text unless it is empty. True if the rows are new.
    bool setHeadings(const QStringList& headings);
    /// Hides the rows that lack one of the words. Returns how many are left.
    int filter(const QString& words);
    /// The index in rows() of the row above (-1) or below (1) the current one, under the same heading; or -1.
    qsizetype neighbour(int direction) const;

protected:
    bool event(QEvent* event) override;
    QStringList mimeTypes() const override;
    Qt::DropActions supportedDropActions() const override { return Qt::CopyAction; }
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    QStringList m_headings;
    QList<QTreeWidgetItem*> m_rows;
};

} // namespace sheetsmith::ui
