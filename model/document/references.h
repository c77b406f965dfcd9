#pragma once

#include "model/base/json.h"
#include "model/document/uuid.h"

namespace sheetsmith {

class Field;

/// One place where a document names another.
struct Reference {
    /// The link index stores these numbers.
    enum class Form {
        /// A field's bare id, of a document of the kind `kind`.
        Id = 0,
        /// The same where the model says `idOnly`, which systems use for a document beside the holder.
        NearbyId = 1,
        /// A value that is a UUID, whatever its field.
        Value = 2,
        /// `@UUID[…]` or `@Embed[…]` in a text.
        Link = 3,
        /// `@Actor[id or name]`, or `@Compendium[package.pack.id or name]`, with that word as `kind`.
        OlderLink = 4,
    };

    Form form = Form::Value;
    QString kind;
    /// As it is written, without anchor or options.
    QString address;
    /// From the document that holds it.
    Path path = {};
    /// It records where its holder came from, and is not broken if that is gone.
    bool isProvenance = false;

    bool operator==(const Reference&) const = default;

    /// Where its target may be, likeliest first; nothing if it is malformed. The kind is empty in the legacy pack form.
    /// An address that goes on into what a system adds, such as an item's activity, ends at the last document.
    QList<Uuid> candidates(const Uuid& holder) const;
    /// Whether a candidate's id may be a name instead.
    bool mayBeByName() const;
    /// Whether it is a whole value that stands for this very document, and not for a part of it.
    bool standsFor(const Uuid& target) const;
};

/// What the value of a ForeignDocumentField refers to.
Reference referenceById(const Field& field, const QString& id);

/// A link to a document, and where it stands in its text.
struct TextLink {
    Reference reference;
    qsizetype start = 0;
    qsizetype end = 0;
};
QList<TextLink> linksInText(const QString& text);

/// The references of one level, without those embedded in it and without its folder. Of the schema `root`, only
/// idFieldsOf() has a bearing on them.
QList<Reference> referencesIn(const Field& root, const Uuid& holder, const Json& source);
/// A text that changes when a schema's ForeignDocumentFields do.
QString idFieldsOf(const Field& root);

/// Whether what stands under this key tells where a document was copied from.
bool recordsProvenance(const QString& key);

} // namespace sheetsmith
