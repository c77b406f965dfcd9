#pragma once

#include "model/document/document_schema.h"

/// Which of Foundry's two lists of changes an effect is to use.
namespace sheetsmith {

class Catalog;

/// Where a further change belongs: the list that the effect has, or else the one that its model has.
Path changeListToUse(const DocumentSchema& schema, const Json& effect);

/// A new effect with one list: the one that `given` brought, or else that of the oldest Foundry that the system
/// runs on.
/// `cleaned` is `given` with its initial values.
Json withOneChangeList(const Catalog& catalog, const DocumentSchema& schema, const Json& given, Json cleaned);

} // namespace sheetsmith
