#pragma once

#include "model/package/package.h"

/// Where Foundry keeps things on this machine. A "data folder" is the one called Data, with `systems`, `modules` and
/// `worlds` in it.
namespace sheetsmith {

/// The places where Foundry keeps its user data on this platform, unless it is told otherwise.
QStringList usualFoundryFolders();

/// The data folder that a folder of user data stands for: the one that its Config/options.json names, or else its own.
/// A data folder, or anything in one, will do as well. Empty if there is none.
QString foundryDataAt(const QString& folder);
/// The data folder that holds a path; empty if none does.
QString foundryDataAround(const QString& path);

/// The folder with Foundry's own icons, given the program's folder or anything on the way there. Empty if there is
/// none.
QString foundryPublicAt(const QString& folder);
/// The same, looked for beside a data folder and where Foundry is usually installed.
QString findFoundryPublic(const QString& dataFolder);

struct InstalledPackage {
    Package::Kind kind = Package::Kind::System;
    QString folder;
    QString title;
    QString version;
    /// The titles of the systems that a world or module is for, or the ids of those that are not installed.
    QStringList systems = {};
    qsizetype packs = 0;
    /// Why its manifest cannot be read; empty if it can.
    QString problem = {};
};

/// Worlds, then systems, then modules with packs, then other modules; each by title.
QList<InstalledPackage> installedPackages(const QString& dataFolder);

} // namespace sheetsmith
