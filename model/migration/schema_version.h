#pragma once

#include "model/base/json.h"
#include "model/base/result.h"
#include "model/document/uuid.h"

#include <QHash>

namespace sheetsmith {

class Store;

/// How far a world has come through one package's migrations.
struct SchemaVersion {
    /// A top-level document that was left as it was.
    struct Failure {
        /// The migrations that it still needs.
        QList<int> pending;
        Error error;
        /// The subtypes that its tokens' actors had before those migrations, by id.
        QHash<QString, QString> actors = {};
    };

    int number = 0;
    QHash<Uuid, Failure> failures = {};

    static QString settingOf(const QString& package) { return "schemaVersion:" + package; }
    /// The version that the user last went back from, by undo or a backup. Opening does not migrate to it again.
    static QString declinedSettingOf(const QString& package) { return "declinedVersion:" + package; }
    static SchemaVersion read(Store& store, const QString& package);
    Json toJson() const;
};

} // namespace sheetsmith
