#pragma once

#include "model/exchange/export.h"
#include "model/exchange/records.h"
#include "model/store/document_table.h"

#include <optional>

namespace sheetsmith {

/// A place outside the world that holds one pack's documents: a source tree or a database.
struct Repository {
    QString path;
    ExportFormat format = ExportFormat::Json;

    bool isTree() const { return format == ExportFormat::Json || format == ExportFormat::Yaml; }
};

/// "json", "yaml", "leveldb", "nedb" or "jsonl".
QString formatName(ExportFormat format);
std::optional<ExportFormat> formatOfName(const QString& name);

QStringList sourceFilesUnder(const QString& folder);
Repository treeOf(const QString& folder, const QStringList& files);
/// The database at a path. With `eitherForm`, ".db" may be missing or too much, and LevelDB comes before NeDB.
std::optional<Repository> databaseAt(const QString& path, bool eitherForm);
/// The databases directly in a folder, each in its current form.
QList<Repository> databasesIn(const QString& folder);

/// A database's records, or one for each of a tree's `files`. Calls fail() if a database cannot be read.
Records readRecords(const Repository& repository, const QStringList& files);

/// Equal for equal documents, whichever format they were kept in.
QByteArray fingerprintOf(const StoredSource& document);

} // namespace sheetsmith
