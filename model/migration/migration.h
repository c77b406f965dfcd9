#pragma once

#include "model/package/package.h"
#include "model/script/script.h"

namespace sheetsmith {

/// Which documents a step is for.
struct TypeFilter {
    /// A kind and a subtype as it is stored, or an empty one for all of the kind. No entry at all: every document.
    QList<std::pair<QString, QString>> types;

    bool matches(const QString& kind, const QString& type) const;
    bool coversKind(const QString& kind) const;
};

/// One step of a declarative migration. docs/migrations.md describes the operations.
struct MigrationStep {
    enum class Operation { Move, Delete, Default, Convert, Map, ListToMap, MapToList, RenameType };

    Operation operation = Operation::Move;
    TypeFilter filter;
    /// From the document, with "*" for any key or index.
    Path path;
    /// For a move.
    Path target;
    /// As written, but with a subtype's new name as it is stored.
    Json options;
};

/// One file of a package's migrations folder.
struct Migration {
    int number = 0;
    /// In the package: "migrations/1-rename-hp.json".
    QString file;
    QString description;
    /// It also runs on imported documents.
    bool repeatable = false;
    QList<MigrationStep> steps = {};
    /// For a script: its name, and the documents that it is called for.
    QString script = {};
    TypeFilter filter = {};
};

/// The number that a migration's file name starts with; -1 if it is no such name.
int migrationNumberOf(const QString& file);

/// A package's migrations in order, whose count is its schema version. Adds their scripts to `scripts`. Calls fail() if
/// one is wrong, or if the numbers do not run from 1 without gaps or repeats.
QList<Migration> readMigrations(const Package& package, Scripts& scripts);

} // namespace sheetsmith
