#pragma once

#include "model/base/result.h"
#include "model/schema/field.h"

/// MongoDB's Extended JSON, as mongoexport writes it and mongoimport reads it.
namespace sheetsmith {

/// With plain values for `$oid`, `$date` and the four kinds of `$number`. One that JSON has no value for stays as it
/// is, with a notice.
Json fromMongoForm(const Json& record, QList<Error>& notices);

/// With `$oid` around the ids that have its form, and `$date` around dates. `root` is the collection's schema.
Json toMongoForm(const Field& root, Json record);

/// A date, or milliseconds since 1970, as ISO 8601 text in UTC with its time. Absent if it is neither.
Json isoMomentOf(const Json& value);

} // namespace sheetsmith
