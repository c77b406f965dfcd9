#pragma once

#include "model/base/json.h"
#include "model/document/uuid.h"
#include "model/store/database.h"

namespace sheetsmith {

/// An item as it was when a copy of it was made or last refreshed.
struct Original {
    /// Its UUID. Empty, with absent data, if the original is not known.
    QString source = {};
    Json data = {};

    bool operator==(const Original&) const = default;
};

/// The originals of copied items. Each belongs to an undo step, and counts only while that is not undone.
class OriginalTable
{
public:
    explicit OriginalTable(Database& database)
        : m_database(database)
    {}

    Original of(const Uuid& copy) const;
    void put(const Uuid& copy, const Original& original, qint64 step);

private:
    Database& m_database;
};

} // namespace sheetsmith
