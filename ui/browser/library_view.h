#pragma once

#include "ui/browser/library_model.h"

#include <QTreeView>

namespace sheetsmith::ui {

/// Shows a LibraryModel, and always has one scope chosen.
class LibraryView : public QTreeView
{
    Q_OBJECT

public:
    explicit LibraryView(LibraryModel* model, QWidget* parent = nullptr);

    Scope scope() const;
    /// False if no row has that Scope::key().
    bool chooseScope(const QString& key);

signals:
    void scopeChosen();
    /// The rows were matched to the world, so the chosen scope may hold other documents, or be another.
    void scopeRefreshed();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    LibraryModel* m_model;
    /// While the model reloads: the keys of the chosen row and of those above it.
    QStringList m_trail;
    bool m_reloading = false;
};

} // namespace sheetsmith::ui
