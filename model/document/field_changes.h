#pragma once

#include "model/document/document_schema.h"

namespace sheetsmith {

/// One value that differs between two versions of a document.
struct FieldChange {
    Path path;
    /// "Hit Points › Maximum".
    QString title;
    /// Either may be absent.
    Json before;
    Json after;
    /// The two on one line each, such that they differ. Of a long text only the part around the change is given.
    QString beforeText;
    QString afterText;
};

/// Groups and maps are compared key by key; a list or a set is one value. Embedded documents are left out.
QList<FieldChange> fieldChanges(const DocumentSchema& schema, const Json& before, const Json& after);

} // namespace sheetsmith
