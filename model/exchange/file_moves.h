#pragma once

#include <QList>
#include <QString>

namespace sheetsmith {

/// One step that puts a file or a whole folder in place. What was there ends up at `staged`, so it can be taken back.
struct FileMove {
    enum class Kind { Add, Replace, Remove };

    Kind kind = Kind::Add;
    QString staged;
    QString target;
};

/// Makes all of them, or calls fail() and makes none.
void makeMoves(const QList<FileMove>& moves);

/// Differs once a file, or anything in a folder, has changed. Empty if nothing is there.
QByteArray digestOfPlace(const QString& path);

/// Whether a program that has died got as far as this move. `before` is the target's digest when it was planned.
bool wasMade(const FileMove& move, const QByteArray& before);

} // namespace sheetsmith
