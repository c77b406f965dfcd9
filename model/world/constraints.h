#pragma once

#include "model/schema/check.h"
#include "model/store/unique_index.h"

#include <QSet>

/// The rules that reach beyond one document: `unique`, and that a Reference leads to a record.
namespace sheetsmith {

class Catalog;
class Store;
class World;

/// Of a top-level document. Copies that are embedded in others are not held to `unique`. Safe on any thread.
QList<UniqueValue> uniqueValuesOf(const Catalog& catalog, const Uuid& uuid, const Json& source);
/// A text that changes when the models' `unique` rules or References do.
QString constraintsOf(const Catalog& catalog);

/// What `after` breaks that `before` did not. `coming` are records that the same write is still to create.
QList<Finding> brokenConstraints(const World& world, const Uuid& uuid, const Json& before, const Json& after,
                                 const QSet<Uuid>& coming = {});
/// Whether the field at `path` of `holder` keeps `target` from being deleted.
bool isRequiredReference(const World& world, const Uuid& holder, const Path& path, const Uuid& target);
/// Calls fail() if a required Reference points at a record that has just been deleted.
void refuseIfStillRequired(const World& world, const Uuid& deleted, const QString& name);

} // namespace sheetsmith
