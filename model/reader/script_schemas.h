#pragma once

#include "model/base/progress.h"
#include "model/package/package.h"

namespace sheetsmith {

struct ScriptOptions {
    /// Whether the user has agreed that the packages' scripts run.
    bool consent = false;
    /// A Foundry world's settings by "namespace.key". The others answer with their defaults.
    Json settings = Json::object();
};

/// The best source that a package has for the fields of its subtypes. None: it has no subtypes.
enum class SchemaOrigin { ModelFiles, Scripts, Template, Documents, None };
SchemaOrigin schemaOriginOf(const Package& package);

/// The scripts that the manifest names and the folder has.
QStringList scriptsOf(const Package& package);
/// Whether it has scripts that may declare schemas: a system's, or those of a module with subtypes.
bool hasSchemaScripts(const Package& package);
/// Whether the world holds what its scripts declared.
bool hasReadSchemas(const Package& package);
/// Whether to ask for consent: it has such scripts, no model files, and `known` has no result for its version.
bool lacksSchemas(const Package& package, const QList<Package>& known);
/// Every package whose scripts provideSchemas() would run, given consent.
QList<Package> packagesToRun(const QList<Package>& incoming, const QList<Package>& known);

/// Gives the packages that are about to enter a world the schemas that their scripts declare, or else those that
/// their `known` versions have. Returns what there is to tell. Calls fail() only if it is cancelled.
QList<Error> provideSchemas(QList<Package>& incoming, const QList<Package>& known, const ScriptOptions& options,
                            const Progress& progress);

/// One of a world's packages as its folder has it now, turned on or off as before.
Result<Package> readPackageAgain(const Package& known, QList<Error>& skipped);

} // namespace sheetsmith
