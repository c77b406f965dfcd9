#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// The fields that Foundry gives every document of a kind, from version 11 to 14, around `system`. Their labels are in
/// the application's language at the time of the call.
FieldPtr coreSchema(const QString& kind, const FieldPtr& system);

/// The subtypes that Foundry itself has for a kind.
QStringList coreSubtypes(const QString& kind);

} // namespace sheetsmith
