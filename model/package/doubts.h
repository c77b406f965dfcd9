#pragma once

#include "model/base/result.h"
#include "model/migration/migration.h"

#include <functional>

/// What a package may say, but its designer is unlikely to mean. None of it stops the package from loading.
namespace sheetsmith {

class Catalog;

/// The `access` rules of its model files that name a role which users cannot have.
QList<Error> unknownRolesIn(const Catalog& catalog, const Package& package);

/// The migration's subtypes that no package declares or renames, and that `storedTypes` of their kind lacks too.
QList<Error> unknownSubtypesIn(const Catalog& catalog, const QString& package, const Migration& migration,
                               const std::function<QStringList(const QString& kind)>& storedTypes);

/// The lines of its models' scripts that still name a field which these steps move or delete.
QList<Error> outdatedScriptLines(const Catalog& catalog, const Package& package, const Json& steps);

} // namespace sheetsmith
