#pragma once

#include "model/package/package.h"

#include <QHash>

#include <functional>

namespace sheetsmith {

/// A package as a designer is changing it, and the migration that will carry the documents along. Every failure calls
/// fail().
struct Draft {
    Package package;
    /// The steps of the next migration, as its file will hold them.
    Json steps = Json::array();

    /// Absent if there is no such file.
    Json json(const QString& file) const;
    /// Keeps the file's own formatting where it does not change. An absent value removes the file.
    void setJson(const QString& file, const Json& content);
    void renameFile(const QString& from, const QString& to);
    /// The JSON files in a folder of the package: "models/".
    QStringList filesIn(const QString& folder) const;

    void setManifestValue(const Path& path, const Json& value);

    /// The text in the package's own file for that language; empty if it has none.
    QString text(const QString& language, const QString& key) const;
    /// All of them, by key.
    QHash<QString, QString> texts(const QString& language) const;
    /// Adds the language to the manifest if need be. An empty text removes the key.
    void setText(const QString& language, const QString& key, const QString& text);
    /// Changes the content of each language file.
    void changeTexts(const std::function<Json(const Json& tree)>& change);

    /// What differs from `base`, to keep in the world.
    Json changesFrom(const Package& base) const;
    /// Lays such changes over a package. Where that has changed too, JSON files are merged by key, and the draft wins.
    static Draft withChanges(const Package& base, const Json& changes);
};

/// A system or module with nothing but a manifest. Calls fail() if the id is unfit.
Package newPackage(Package::Kind kind, const QString& id, const QString& title, const QString& folder);

} // namespace sheetsmith
