#pragma once

#include "model/base/result.h"
#include "model/package/localizer.h"
#include "model/package/sheet_layout.h"
#include "model/schema/field.h"

namespace sheetsmith {

class FieldGuide;
struct ValueList;

/// A field at one place in a document.
struct FieldNode {
    enum class Role {
        /// A fixed key of its parent's schema.
        Declared,
        /// An entry of a list, set or map.
        Entry,
        /// A key that the parent's schema lacks. Its field is guessed from its value.
        Stray,
    };

    FieldPtr field;
    /// From the document: {"system", "hp", "max"}.
    Path path = {};
    Role role = Role::Declared;
    /// The localization keys that may hold its label and hint, best first.
    QStringList textKeys = {};
    /// For an entry: the field of the list, set or map.
    FieldPtr container = {};
    /// The path with "*" for the keys of entries.
    Path pattern = {};
};

/// Where the fields under `system` come from.
enum class ModelSource { ModelFile, Template, Inference };

/// All that is known of one subtype's documents: Foundry's own fields, the model under `system`, and their texts.
/// It covers every value: where nothing is declared, it guesses a field. Immutable, and safe on any thread.
class DocumentSchema
{
public:
    struct Parts {
        QString kind;
        QString type;
        FieldPtr root;
        ModelSource source = ModelSource::Inference;
        QStringList prefixes = {};
        /// The manifests' htmlFields, from the document.
        QList<Path> htmlPatterns = {};
        SheetLayout layout = {};
        std::shared_ptr<const Localizer> localizer = {};
        std::shared_ptr<const FieldGuide> guide = {};
    };

    explicit DocumentSchema(Parts parts);

    const QString& kind() const { return m_parts.kind; }
    const QString& type() const { return m_parts.type; }
    ModelSource source() const { return m_parts.source; }
    const SheetLayout& layout() const { return m_parts.layout; }
    const Localizer& localizer() const { return *m_parts.localizer; }
    const QList<Path>& htmlPatterns() const { return m_parts.htmlPatterns; }

    /// What the world's documents and lists tell of the fields. Null in a schema that the packages alone give.
    const FieldGuide* guide() const { return m_parts.guide.get(); }
    std::shared_ptr<const DocumentSchema> guidedBy(std::shared_ptr<const FieldGuide> guide) const;

    /// The document itself: a SchemaField of name, img, system, flags and so on. The keys that hold embedded
    /// documents have the type "EmbeddedCollectionField"; those documents are edited through their own UUIDs.
    FieldNode root() const;
    /// `value` is the parent's. The child need not exist.
    FieldNode child(const FieldNode& parent, const Json& value, const QString& key) const;
    /// The declared keys in the sheet's order, present or not, then the stray ones; or the entries of a collection.
    /// A TypedSchema gives those of its value's variant, without `type`.
    QList<FieldNode> children(const FieldNode& parent, const Json& value) const;
    FieldNode nodeAt(const Path& path, const Json& document) const;

    QString label(const FieldNode& node) const;
    QString hint(const FieldNode& node) const;
    QString placeholder(const FieldNode& node) const;
    /// The labels from the document down, without "system": {"Hit Points", "Maximum"}.
    QStringList labelTrail(const Path& path, const Json& document) const;
    /// Whether the sheet file hides it.
    bool isHidden(const FieldNode& node) const;

    /// What to offer, localized: the model's choices, which are enforced, or else the sheets' or a list's, which are
    /// not. For a list or set, those of its entries; for a map, its usual keys; for a TypedSchema, its variants.
    QList<Choice> choices(const FieldNode& node) const;

    /// The package's list that the field's values come from; for a map, its keys. May be null.
    const ValueList* listOf(const FieldNode& node) const;
    /// Where a list is bound to the field, counted from `system`. Empty if the field cannot have one.
    Path listPattern(const FieldNode& node) const;

    /// The model under `system` in the form of a model file, resolved, each field with its label.
    Json describeModel() const;

private:
    QString text(const FieldNode& node, const char* property) const;
    QString borrowedLabel(const FieldNode& node) const;
    Json describeField(const FieldNode& node) const;

    Parts m_parts;
};

using SchemaPtr = std::shared_ptr<const DocumentSchema>;

/// The value that a TypedSchema gets when it switches variant: what the new variant accepts is kept.
Json switchVariant(const Field& typedSchema, const Json& value, const QString& variant);

} // namespace sheetsmith

Q_DECLARE_TYPEINFO(sheetsmith::FieldNode, Q_RELOCATABLE_TYPE);
