#pragma once

#include "model/world/commands.h"

#include <QSet>

#include <vector>

namespace sheetsmith::ui {

/// A part of the world that can be listed: everything, a pack, one kind of the world's own documents, or a folder
/// or subtype in one of those.
struct Scope {
    QString title;
    /// Unset for everything; empty for the world's own documents.
    std::optional<QString> pack = {};
    QString kind = {};
    std::optional<QString> type = {};
    QString folder = {};
    /// The ids of the folder and of all below it.
    QSet<QString> folders = {};

    /// Stays the same through renames, changes of language and restarts.
    QString key() const;
    Query query() const;
    bool holds(const Entry& entry) const;
    Place place() const { return {pack.value_or(QString()), folder}; }
    /// Null unless it is a folder.
    Uuid folderUuid() const;
    /// Whether these documents could be put here.
    bool accepts(const QList<Uuid>& uuids, const World& world) const;

    bool operator==(const Scope&) const = default;
};

/// A row of the library.
struct Shelf {
    Scope scope;
    int documents = 0;
    /// A title over the rows that follow it.
    bool heading = false;
    std::vector<Shelf> children = {};
};

enum class Grouping { Folder, Type };

/// Everything, then the kinds of the world's own documents, its collections of records, and the packs.
Result<std::vector<Shelf>> shelvesOf(const World& world, Grouping grouping);

/// The kind of a document, or for a folder the kind that it holds.
QString shelvedKind(const World& world, const Uuid& uuid);

} // namespace sheetsmith::ui

Q_DECLARE_METATYPE(sheetsmith::ui::Scope)
