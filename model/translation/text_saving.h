#pragma once

#include "model/base/result.h"

#include <QList>

/// A text is saved in two places: the package's folder, and the world's copy of the package. What the folder cannot
/// take waits in the world. Both functions return why texts are waiting, with one reason for each package.
namespace sheetsmith {

struct Package;
class World;

struct TextEdit {
    QString package;
    QString language;
    QString key;
    /// An empty one removes the key.
    QString text;
};

/// Adds the language to the package if need be. An error means that the text was not taken.
Result<QList<Error>> saveText(World& world, const TextEdit& edit);
/// Tries the waiting texts again.
Result<QList<Error>> saveWaitingTexts(World& world);
qsizetype waitingTextCount(const World& world);
/// For a package that was read from its folder again, which lacks the texts that wait.
Package withWaitingTexts(const World& world, const Package& package);

} // namespace sheetsmith
