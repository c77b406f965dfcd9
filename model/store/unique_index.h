#pragma once

#include "model/base/path.h"
#include "model/document/uuid.h"
#include "model/store/database.h"

namespace sheetsmith {

struct UniqueValue {
    /// The documents and the field among which it must be unique.
    QString scope;
    QString value;
    Path path = {};

    bool operator==(const UniqueValue& other) const { return scope == other.scope && value == other.value; }
};

/// The values of `unique` fields. A unique index of the database holds each value's one claim. Documents that had the
/// same value before the rule was made are listed without a claim.
class UniqueIndex
{
public:
    explicit UniqueIndex(Database& database)
        : m_database(database)
    {}

    /// Calls fail() if `claims` and another document has the claim.
    void add(qint64 document, const UniqueValue& value, bool claims);
    void remove(qint64 document, const UniqueValue& value);
    void clear();
    /// The top-level documents that have the value.
    QList<Uuid> holdersOf(const UniqueValue& value) const;

private:
    Database& m_database;
};

} // namespace sheetsmith
