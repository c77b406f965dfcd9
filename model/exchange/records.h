#pragma once

#include "model/base/json.h"
#include "model/base/result.h"
#include "model/document/uuid.h"

#include <functional>

namespace sheetsmith {

/// A top-level document in a database or file, not yet parsed.
struct Record {
    QString file;
    int line = 0;
    /// With embedded documents inline. Safe on any thread; calls fail() if the record is damaged.
    std::function<Json(QList<Error>& notices)> parse;

    Error locate(const Error& error) const { return line > 0 ? error.inFile(file).atLine(line) : error.inFile(file); }
};

struct Records {
    QList<Record> records;
    /// What is damaged beside the records that can be read.
    QList<Error> failures = {};
    QList<Error> notices = {};
};

/// A top-level document to put into a database; an absent source removes it.
struct DocumentWrite {
    Uuid uuid;
    Json source;
};

} // namespace sheetsmith
