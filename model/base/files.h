#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QByteArray>

namespace sheetsmith {

/// Refuses a file over limits::fileBytes.
Result<QByteArray> readFile(const QString& path);

/// Replaces the file atomically, creating the folders on the way.
Status writeFile(const QString& path, const QByteArray& content);

/// A text file's bytes as UTF-8 with "\n" line ends, whether it has a byte-order mark, CRLF, UTF-16 or UTF-32.
/// Any other encoding cannot be told apart, so it is an error, with the line of the first byte that is no UTF-8.
Result<QByteArray> normalizedText(const QByteArray& bytes);

/// Parses the bytes of a JSON file, however it was saved. An error names `path`.
Result<Json> parseJsonFile(const QByteArray& bytes, const QString& path);
Result<Json> readJsonFile(const QString& path);

/// `relative` inside `folder`; empty if it leads outside, also by way of a symbolic link.
QString pathInside(const QString& folder, const QString& relative);

/// The files at any depth of a folder, relative to it and sorted. Hidden files and linked folders are passed over.
QStringList filesUnder(const QString& folder);

} // namespace sheetsmith
