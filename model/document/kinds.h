#pragma once

#include <QList>
#include <QString>

namespace sheetsmith {

/// Documents that another holds under one key: an actor's "items".
struct EmbeddedCollection {
    QString key;
    QString kind;
    /// The key holds one document or null instead of a list: a token's "delta".
    bool single = false;
};

/// One of Foundry's document names.
struct DocumentKind {
    QString name;
    /// Its database, and its name in a `_key`: "actors".
    QString collection;
    /// Whether it can stand in a world or a pack by itself.
    bool primary = false;
    /// Whether it has `type` and `system`.
    bool typed = false;
    QList<EmbeddedCollection> embedded = {};
    const char* singular = nullptr;
    const char* plural = nullptr;

    /// In the application's language.
    QString label() const;
    QString pluralLabel() const;
    const EmbeddedCollection* collectionOf(const QString& kind) const;
    const EmbeddedCollection* collectionAt(const QString& key) const;
};

const QList<DocumentKind>& documentKinds();
/// Null if there is none.
const DocumentKind* findKind(const QString& name);
const DocumentKind* findKindOfCollection(const QString& collection);

/// "Actor" in the application's language; an unknown name is returned as it is.
QString kindLabel(const QString& name);
QString kindPluralLabel(const QString& name);

} // namespace sheetsmith
