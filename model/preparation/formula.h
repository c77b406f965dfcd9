#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

namespace sheetsmith {

/// The `@paths` in a text, in order: "@abilities.str.mod" gives {"abilities", "str", "mod"}.
QList<Path> dataPathsIn(const QString& text);
/// The text with `values` in place of those paths. A path whose value is null or absent stays.
QString withDataValues(const QString& text, const QList<Json>& values);

/// The value of arithmetic with + - * / %, brackets, and floor, ceil, round, trunc, abs, min and max.
Result<double> evaluateFormula(const QString& formula);

} // namespace sheetsmith
