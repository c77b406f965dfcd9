#pragma once

#include "model/exchange/records.h"

/// A collection's records in one file: a JSON array, or JSON Lines.
namespace sheetsmith {

/// By its extension: .jsonl or .ndjson.
bool isJsonLinesFile(const QString& path);

/// Takes either form whatever the file is called, also objects that are printed over several lines each. A damaged
/// line fails only when it is parsed; for a damaged array, this calls fail().
QList<Record> readCollectionFile(const QByteArray& bytes, const QString& path);

QByteArray writeCollectionFile(const QList<Json>& records, bool asLines);

/// Whether a relative path starts at a folder such as "movies.files", which holds the contents of File fields.
bool liesAmongExportedFiles(const QString& file);
/// Where the content of a File's value lies, from the folder that the collection's file is in.
QString placeOfExportedFile(const QString& collectionFile, const Json& value);

} // namespace sheetsmith
