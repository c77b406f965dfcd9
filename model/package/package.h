#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QMap>

namespace sheetsmith {

/// A system, a module or a Foundry world's manifest, with the files that a world embeds.
struct Package {
    enum class Kind { System, Module, World };

    QString id;
    Kind kind = Kind::System;
    bool enabled = true;
    /// The folder that it was read from. It may be gone, or on another machine.
    QString folder;
    Json manifest;
    /// By path inside the package. Images are here only until the world has stored them.
    QMap<QString, QByteArray> files;

    QString title() const { return manifest["title"].toString(id); }
    QString version() const { return manifest["version"].toString(manifest["version"].numberText()); }
    /// Where Foundry's asset paths find it: "systems/lantern".
    QString assetRoot() const;
    /// What a subtype that this package declares is stored as: a module's get its id in front.
    QString storedType(const QString& declared) const;
    /// One of its JSON files. Calls fail() if that is broken.
    Json parsed(const QString& file) const;
    /// The path to name in a message about one of its files.
    QString pathOf(const QString& file) const;
};

/// "system.json", "module.json" or "world.json".
QString manifestName(Package::Kind kind);
bool isPackageFolder(const QString& folder);

/// Reads a package's folder. What is missing or broken but can be done without, a language file say, goes to `skipped`.
Result<Package> readPackage(const QString& folder, QList<Error>& skipped);

} // namespace sheetsmith
