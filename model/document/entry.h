#pragma once

#include "model/document/uuid.h"

#include <optional>

namespace sheetsmith {

/// What a list shows of a document.
struct Entry {
    Uuid uuid;
    QString name;
    /// The subtype; for a folder, the kind of document that it holds.
    QString type;
    QString img;
    /// The id of its folder; empty if it has none. That folder may not exist.
    QString folder;
    double sort = 0;
    /// For a search hit that is embedded: the name of the top-level document.
    QString holderName = {};
};

/// Which top-level documents to list. What is left unset does not narrow the list.
struct Query {
    /// A pack's id, or an empty string for the world's own documents.
    std::optional<QString> pack = {};
    /// Folders are listed only when this is "Folder".
    QString kind = {};
    std::optional<QString> type = {};
    /// Words that the name or text of the document, or of one embedded in it, must hold.
    QString search = {};
};

/// How many top-level documents share a place and a subtype.
struct Count {
    QString pack;
    QString kind;
    QString type;
    QString folder;
    int documents = 0;
};

struct Pack {
    /// "package.name"; the package of a pack that belongs to the world is "world".
    QString id;
    /// May be a localization key.
    QString label;
    QString kind;

    QString name() const { return id.section('.', 1); }
};

} // namespace sheetsmith

Q_DECLARE_TYPEINFO(sheetsmith::Entry, Q_RELOCATABLE_TYPE);
