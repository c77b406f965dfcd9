#pragma once

#include "ui/browser/shelves.h"

#include <QAbstractListModel>
#include <QPixmap>

namespace sheetsmith::ui {

/// The documents of one scope, or the hits of a search over everything.
class DocumentListModel : public QAbstractListModel
{
    Q_OBJECT

public:
    enum Role { UuidRole = Qt::UserRole, DetailRole };
    static constexpr int searchLimit = 500;

    explicit DocumentListModel(const World& world, QObject* parent = nullptr);

    struct Rows {
        QList<Entry> entries;
        /// Rows name their pack when they come from several, and else their folder.
        QHash<QString, QString> packLabels;
        QHash<QString, QString> folderNames;
    };

    /// With words, the scope does not count.
    static Result<Rows> read(const World& world, const Scope& scope, const QString& words);
    /// Returns those that it had.
    Rows replaceRows(Rows rows);

    /// Ascending.
    QList<int> rowsOf(const QList<Uuid>& uuids) const;
    QPixmap picture(const QModelIndex& index, int side, qreal devicePixelRatio) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    Qt::DropActions supportedDragActions() const override { return Qt::MoveAction | Qt::CopyAction | Qt::LinkAction; }

private:
    QString details(const Entry& entry) const;

    const World& m_world;
    Rows m_rows;
};

} // namespace sheetsmith::ui
