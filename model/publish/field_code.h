#pragma once

#include "model/base/json.h"

#include <functional>

/// JavaScript for a model file's fields. Users' text gets into it only as a literal.
namespace sheetsmith {

struct CodeContext {
    /// The class of a model that a field names.
    std::function<QString(const QString& model)> classOf;
    /// Set once the code calls callMethod().
    bool callsMethods = false;
};

QString literalCode(const Json& value);
/// A line "key: new fields.X(...)," for each definition, indented by `depth` levels.
QString fieldLines(const Json& definitions, int depth, CodeContext& context);

} // namespace sheetsmith
