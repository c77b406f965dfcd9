#pragma once

#include "model/base/json.h"
#include "model/repair/cause.h"

namespace sheetsmith {

class DocumentSchema;

struct Diagnosis {
    Cause cause = Cause::InvalidValue;
    Fix fix = Fix::None;
    /// What the fix stores; absent if it removes the key or entry.
    Json value = {};
};

/// Why the declared schema finds fault with the value at `path`, and how to mend that where it is plain. A value
/// without fault gets no fix. Safe on any thread.
Diagnosis diagnose(const DocumentSchema& schema, const Json& source, const Path& path);

} // namespace sheetsmith
