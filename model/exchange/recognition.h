#pragma once

#include "model/base/json.h"
#include "model/base/result.h"
#include "model/document/uuid.h"

namespace sheetsmith {

class Catalog;

/// A document from outside, with an id at every level.
struct Incoming {
    Uuid uuid;
    Json source;
    /// From Foundry's Export Data, which leaves out where the document stands in its world.
    bool isSingleExport = false;
    QList<Error> notices = {};
};

/// Where data was found.
struct Whereabouts {
    QString file;
    /// The pack that it goes to.
    QString pack;
    /// The kind that its pack or collection holds, if that is known.
    QString kind;
};

/// Works out which document some data is. Calls fail() if it is none.
Incoming recognize(const Catalog& catalog, const Json& data, const Whereabouts& where);

} // namespace sheetsmith
