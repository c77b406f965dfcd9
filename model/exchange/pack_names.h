#pragma once

#include "model/document/entry.h"
#include "model/package/package.h"

namespace sheetsmith {

/// The pack that an entry of a manifest's `packs` describes. Calls fail() if its name or type is wrong.
Pack packOfManifest(const Package& package, const Json& entry);

/// The pack with this id, or else the first with this name.
std::optional<Pack> findPack(const QList<Pack>& packs, const QString& nameOrId);

/// A pack of the world's own, named after some text.
Pack worldPackNamed(const QString& label);

/// What an export calls a pack's folder: its name, or its id if an earlier pack has that name.
QString exportNameOf(const QList<Pack>& packs, const Pack& pack);
/// What an export calls the folder of the world's own "items": that, or "world-items" if a pack has that name.
QString exportNameOfCollection(const QList<Pack>& packs, const QString& collection);

} // namespace sheetsmith
