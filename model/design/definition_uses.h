#pragma once

#include "model/design/draft.h"

#include <QMap>

namespace sheetsmith {

class Catalog;

/// A definition in one of a draft's model files.
struct FieldAddress {
    /// "models/Creature.json".
    QString file;
    /// In that file: {"fields", "hp", "fields", "max"}, through "element" into a list or map, and through "types" and a
    /// name into a variant. Empty for the model itself.
    Path path = {};

    FieldAddress field(const QString& key) const { return {file, path + Path{"fields", key}}; }
    FieldAddress element() const { return {file, childPath(path, "element")}; }
    FieldAddress variant(const QString& name) const { return {file, path + Path{"types", name}}; }
    /// For a field or a variant: the definition that holds it.
    FieldAddress holder() const { return {file, path.mid(0, path.size() - 2)}; }
    /// "fields", "element" or "types": how its holder has it. Empty for the model.
    QString slot() const;

    bool operator==(const FieldAddress&) const = default;
};

/// One place where a definition ends up in documents, through `extends` and embedded models.
struct DefinitionUse {
    /// Both are empty for the use that stands for the model itself, which every definition has, last.
    QString kind;
    QString type;
    /// From the document, with "*" for the entries of lists and maps.
    Path data;
    /// By localization prefix, the key under which its texts may stand: "GAME.Hero.FIELDS.hp".
    QMap<QString, QString> textKeys;
    /// The variants that it lies in, as a migration step's `where`.
    Json where = Json::object();

    DefinitionUse inField(const QString& key) const;
};

/// `catalog` holds the draft's package.
QList<DefinitionUse> usesOf(const Catalog& catalog, const QString& package, const FieldAddress& address);
/// The keys that may hold the definition's texts in its own model, best first. It is much quicker than usesOf().
QStringList textKeysOf(const Catalog& catalog, const QString& package, const FieldAddress& address);

/// A model file's content with each variant in its long form, an object with `fields` or `model`.
Json inLongForm(const Json& definition);

} // namespace sheetsmith
