#pragma once

#include "model/base/result.h"
#include "model/schema/field.h"

#include <functional>

namespace sheetsmith {

/// The fields of a model, with those that it inherits.
struct Model {
    QList<NamedField> fields;
    /// Later ones win.
    QStringList prefixes;
    /// Whether the system mends older shapes of its data when Foundry loads them.
    bool migrates = false;
    /// By name, those of its bases first. A later one's methods override an earlier one's.
    QStringList scripts = {};

    /// Adds another's fields, prefixes and scripts; a field of the same key is replaced in its place.
    void overlay(const Model& other);
    /// A SchemaField of the fields.
    FieldPtr toField(const Json& options = Json::object()) const;
};

/// Finds the model that `extends` or an EmbeddedDataField names. Calls fail() if there is none.
using ModelLookup = std::function<Model(const QString& name)>;

/// Reads the content of a model file. An error has the path in the file as its field.
Result<Model> readModel(const Json& file, const ModelLookup& lookup);

/// A variant may be written as a model's name, or as just its fields. This gives an object with `model` or `fields`.
Json variantInLongForm(const Json& given);

/// Reads one field's definition.
Result<FieldPtr> readField(const Json& definition);

} // namespace sheetsmith
