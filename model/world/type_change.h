#pragma once

#include "model/world/world.h"

/// Giving a document another subtype, with as much of its data as the new model takes.
namespace sheetsmith {

/// What becomes of one value under `system`.
struct FieldFate {
    enum class Kind { Dropped, Converted, Kept };

    Kind kind = Kind::Kept;
    Path path;
    /// The field and its values in words. A dropped value's `after` is what the new model starts with, if anything.
    QString label = {};
    QString before = {};
    QString after = {};
};

struct TypeChange {
    /// The document as it would be.
    Json data;
    /// The dropped first, then the converted. Fields that hold nothing are not listed.
    QList<FieldFate> fields;
};

/// It changes nothing.
Result<TypeChange> planTypeChange(const World& world, const Uuid& uuid, const QString& type);
/// One undo step.
Result<Outcome> changeType(World& world, const Uuid& uuid, const QString& type);

} // namespace sheetsmith
