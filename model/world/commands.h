#pragma once

#include "model/document/edit.h"
#include "model/world/world.h"

/// What users do to documents. Each is one undo step, and changes nothing if it is refused.
namespace sheetsmith {

/// Where a document goes: into `parent` if that is set, else into a pack (none: the world) and a folder id there.
struct Place {
    QString pack = {};
    QString folder = {};
    Uuid parent = {};
};

/// `mergeKey` joins a run of edits, such as typing in one field, into one undo step.
Result<Outcome> editDocument(World& world, const Uuid& uuid, const QList<Edit>& edits, const QString& mergeKey = {});
/// A Foundry update: dotted keys, merged objects, lists replaced whole, `-=key` and `==key`.
Result<Outcome> updateDocument(World& world, const Uuid& uuid, const Json& update);
/// Sets paths to what each field makes of the text.
Result<Outcome> assignTexts(World& world, const Uuid& uuid, const QList<std::pair<Path, QString>>& texts);

/// `data` needs a `name`. A folder's `type` is the kind of document that it holds.
Result<Outcome> createDocument(World& world, const QString& kind, const QString& type, const Json& data,
                               const Place& place = {});
/// Copies beside the originals. A folder is copied with all that it holds.
Result<Outcome> duplicateDocuments(World& world, const QList<Uuid>& uuids);
/// Copies to another place, an item into an actor say.
Result<Outcome> copyDocuments(World& world, const QList<Uuid>& uuids, const Place& place);
/// Moves between folders, packs, the world and parents. A folder takes along all that it holds.
Result<Outcome> moveDocuments(World& world, const QList<Uuid>& uuids, const Place& place);
/// Moves an embedded document to an index among its siblings.
Result<Outcome> reorderDocument(World& world, const Uuid& uuid, qsizetype index);

enum class FolderContents { MoveUp, Delete };
Result<Outcome> deleteDocuments(World& world, const QList<Uuid>& uuids,
                                FolderContents contents = FolderContents::MoveUp);

} // namespace sheetsmith
