#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

namespace sheetsmith {

struct ModuleOptions {
    QString id;
    /// Empty: those of the earlier export, or else the id and "1.0.0".
    QString title = {};
    QString version = {};
    /// As in ExportOptions. Empty: all that a pack can hold.
    QStringList packs = {};
};

struct ModuleReport {
    QString folder;
    int packs = 0;
    /// Without folders.
    int documents = 0;
    /// The links that now point into the module.
    int links = 0;
    /// The images and sounds that were copied into it.
    int media = 0;
    QList<Error> notices = {};
    /// Where the parts of an earlier export are now; empty if there was none.
    QString backup = {};
};

/// Small letters and digits, joined by - or _.
bool isModuleId(const QString& id);
/// Refuses a `folder/id` that holds anything but an earlier export of this module.
Status checkModuleTarget(const QString& folder, const QString& id);

/// Writes the installable Foundry module `folder/<id>`. Of an earlier export it replaces the packs and media, and keeps
/// other files and what was added to the manifest. An error, or a cancelled job, changes nothing.
Result<ModuleReport> exportModule(const World& world, const QString& folder, const ModuleOptions& options,
                                  const Progress& progress = Progress());

} // namespace sheetsmith
