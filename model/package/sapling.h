#pragma once

#include "model/package/package.h"

/// A Sapling project is read as a system whose models are collections. Every failure calls fail().
namespace sheetsmith {

/// It has no manifest, but model files or a config.json.
bool isSaplingProject(const QString& folder);
bool isFromSapling(const Package& package);
/// With a manifest made for it, and its models in our own form. Of config.json, only strict mode is kept.
Package readSaplingProject(const QString& folder);

/// The model file that a Sapling model stands for. That of `users` is merged over the built-in one.
Json modelOfSapling(const QString& collection, const Json& fields);

} // namespace sheetsmith
