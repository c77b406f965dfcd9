#pragma once

#include <QDateTime>

namespace sheetsmith {

/// How SQLite can open a world. Its write-ahead log needs two files beside the world, even for reading. Made for a
/// read-only world they would be read-only too, and would stay behind and keep it so.
enum class FileAccess {
    Write,
    /// Through the log's files, which another program has made.
    ReadShared,
    /// A log without its index, as in a copy of an open world. The index is built in memory.
    ReadWithLog,
    /// The file alone, without locks.
    ReadAlone,
};

FileAccess fileAccessTo(const QString& path);

/// The last write to a world's file or its log.
QDateTime lastWriteTo(const QString& path);

/// What the user may still write on the disk that holds this file; -1 if that is unknown.
qint64 freeBytesBeside(const QString& path);

} // namespace sheetsmith
