#pragma once

#include "model/base/result.h"
#include "model/preparation/effect_change.h"
#include "model/schema/field.h"

/// What each type of change does to each kind of field.
namespace sheetsmith {

struct AppliedChange {
    /// The change's value, cast for the field.
    Json delta;
    Json result;
};

/// `field` is null where no model declares one; the current value's type then decides. The change's `@paths` must have
/// been filled in. An error says why it is skipped. A custom change leaves the value as it is.
Result<AppliedChange> applyChange(const EffectChange& change, const Field* field, const Json& current);

} // namespace sheetsmith
