#pragma once

#include "model/world/world.h"

#include <QSet>

#include <optional>

/// The files behind the values of File fields. A value is known by its form, so it keeps its file when its model
/// changes or goes. Writer::storeFile() adds one, within the write that puts its value into a document.
namespace sheetsmith {

struct FileUse {
    Path path;
    Json value;
};

/// The values of files at any depth of a document.
QList<FileUse> filesIn(const Json& source);
/// From a document's compact JSON. False spares the walk of filesIn().
bool mayHoldFiles(const QByteArray& text);

/// Refused unless the user can read some field that holds the file. Naming such a `holder` saves looking for one.
Result<QByteArray> contentOfFile(const World& world, const Json& value, const Uuid& holder = {});

/// For Writer::admit(): the first file in `after` that is described wrongly, or that the user neither could read
/// before nor has `brought`, by its hash.
std::optional<Finding> unsoundFile(const World& world, const Uuid& uuid, const Json& before, const Json& after,
                                   const QSet<QString>& brought);

} // namespace sheetsmith
