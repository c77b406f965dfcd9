#pragma once

#include "model/bulk/plan.h"

#include <optional>

namespace sheetsmith {

/// One change to a field, to be made in many documents.
struct Operation {
    /// On a list or set, Add and Subtract put a member in and take it out.
    enum class Kind { Set, Add, Subtract, Multiply, Remove };
    /// AsField rounds to the nearest whole number where the field takes no others. Halves go up.
    enum class Rounding { AsField, Nearest, Down, Up, None };

    Kind kind = Kind::Set;
    Path path;
    Json value = {};
    /// The value is text as the user typed it, which each document's field casts.
    bool isTyped = false;
    Rounding rounding = Rounding::AsField;
};

/// What is added or multiplied by: "5", "1.5" or "10%".
struct Amount {
    double number = 0;
    bool isPercent = false;

    static std::optional<Amount> parse(const QString& text);
};

/// A number, or text that is nothing but a number, as formula fields often hold.
std::optional<double> plainNumber(const Json& value);

/// PATH=VALUE, PATH+=VALUE, PATH-=VALUE or PATH*=AMOUNT.
Result<Operation> parseOperation(const QString& text);

/// The edit that an operation comes to in one document; none if that is as wanted already. An absent field starts from
/// its initial value. Calls fail(), naming the field, if its value does not lend itself to the operation.
QList<Edit> editsOf(const Operation& operation, const DocumentSchema& schema, const Json& document,
                    QList<Error>& notices);

} // namespace sheetsmith
