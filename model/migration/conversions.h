#pragma once

#include "model/base/json.h"

/// A value in another shape. Each returns a value that has that shape already, and calls fail() rather than lose any.
namespace sheetsmith {

/// `target` is number, integer, string, boolean, list or single. A `separator` splits or joins text.
Json convertedValue(const Json& value, const QString& target, const QString& separator);

/// `values` is an object of old and new. A list has its entries mapped.
Json mappedValue(const Json& value, const Json& values);
Json withMappedKeys(const Json& map, const Json& keys);

/// The options `key` and `value` name the fields of a list's entry that give a map's key and its value.
Json listAsMap(const Json& list, const Json& options);
Json mapAsList(const Json& map, const Json& options);

} // namespace sheetsmith
