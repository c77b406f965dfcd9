#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QDateTime>

namespace sheetsmith {

/// "2024-03-05", or with a time "2024-03-05T14:30:00.000Z", from any usual spelling or from milliseconds since 1970.
/// A time without a zone is in UTC. The error for a spelling with several readings names them.
Result<QString> readDate(const Json& value);

/// The moment in UTC, which for a date alone is its start. Invalid if readDate() refuses the value.
QDateTime momentOf(const Json& value);

/// "5 March 2024" or "5 March 2024 14:30 UTC", which readDate() reads back. Empty if it refuses the value.
QString dateInWords(const Json& value);

} // namespace sheetsmith
