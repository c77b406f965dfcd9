#pragma once

#include "model/base/json.h"
#include "model/base/result.h"
#include "model/document/uuid.h"

/// The files of a source tree, as Foundry's own tool packs and unpacks them: JSON or YAML, one document each.
namespace sheetsmith {

bool isYamlFile(const QString& path);
bool isSourceFile(const QString& path);
/// "_Folder.json", which stands for the folder that it lies in.
bool isFolderFile(const QString& path);

/// Parses by the path's extension, however the text was saved. An error names the file and line.
Result<Json> parseSourceFile(const QByteArray& bytes, const QString& path);

/// A level's key in Foundry's databases: "!actors.items!A.I".
QString databaseKey(const Uuid& uuid);
/// Gives every level its `_key`.
Json withKeys(const Uuid& uuid, Json source);
/// Takes away each `_key` that withKeys() would put back in the same place.
Json withoutKeys(const Uuid& uuid, Json source);

/// "Giant_Rat_<id>", with only the characters that every file system takes.
QString fileStemOf(const QString& name, const QString& id);

} // namespace sheetsmith
