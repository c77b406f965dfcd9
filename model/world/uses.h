#pragma once

#include "model/world/commands.h"

#include <QSet>

namespace sheetsmith {

/// A field of one document that refers to another.
struct Use {
    /// The document with the field, which may be embedded.
    Entry user;
    Path path;
    Entry target;
};

/// What refers, from outside, to these documents or to any embedded in them, sorted by name. These are the references
/// that deleteDocuments() would leave without a target. It reads no document.
Result<QList<Use>> usesOf(const World& world, const QList<Uuid>& uuids,
                          FolderContents contents = FolderContents::MoveUp);

/// "Goblin › Scimitar" for an embedded document, or else its name.
QString nameWithHolder(const Entry& entry);

/// The top-level documents whose links may have been broken or mended by changes to the top-level documents `changed`.
/// `hadBrokenLinks` are all that had any before.
Result<QSet<Uuid>> linkersToRecheck(const World& world, const QSet<Uuid>& changed, bool namesChanged,
                                    const QSet<Uuid>& hadBrokenLinks);

} // namespace sheetsmith
