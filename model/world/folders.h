#pragma once

#include "model/world/world.h"

/// Foundry's rules for folders. Every failure calls fail().
namespace sheetsmith {

/// Refuses a `folder` that is missing, holds another kind, or would put a folder inside itself or too deep.
void checkFolderOf(const World& world, const Uuid& uuid, const Json& source);

/// All that lies in a folder at any depth, each folder before what it holds.
QList<Uuid> contentsOfFolder(const World& world, const Uuid& folder);

/// Leaves out what another of the documents holds: its embedded documents and, if asked, a folder's contents.
QList<Uuid> outermostOf(const World& world, const QList<Uuid>& uuids, bool foldersHoldContents);

} // namespace sheetsmith
