#pragma once

#include "model/document/uuid.h"
#include "model/schema/field_reader.h"

/// Records: flat documents in a collection, as Sapling has them. A record's kind is its collection's name.
namespace sheetsmith {

constexpr QLatin1StringView usersCollection("users");

/// A word that is none of Foundry's document names.
bool isCollectionName(const QString& name);
inline bool isRecord(const Uuid& uuid)
{
    return isCollectionName(uuid.kind());
}
/// As Uuid::parse(), which keeps to Foundry's forms, but also "movies.id".
Uuid parseAddress(const QString& text, const Uuid& holder = {});

/// `_id`, `_createdDate`, `_createdBy`, `_modifiedDate` and `_modifiedBy`.
const QStringList& automaticKeys();

/// The root of a collection's records: the model's fields, then those of `guessed` that it lacks, then the automatic
/// ones. A strict one takes no others.
FieldPtr recordSchema(Model model, const Field& guessed, bool isStrict);

/// Its name, title or the like, or else its first short text. Empty if it has none.
QString recordName(const Json& record);

} // namespace sheetsmith
