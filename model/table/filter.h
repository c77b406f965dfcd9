#pragma once

#include "model/base/json.h"
#include "model/base/result.h"
#include "model/table/column.h"

#include <QCoreApplication>

#include <functional>

namespace sheetsmith {

struct Condition {
    enum class Test { Is, IsNot, Less, AtMost, Greater, AtLeast, Contains, Lacks, StartsWith, IsEmpty, IsNotEmpty };

    Column column;
    Test test = Test::Is;
    Json value = {};

    /// Text compares without regard to case, and a number in quotes as a number. A list passes if one of its entries
    /// does; under IsNot and Lacks, if all do.
    bool holdsFor(const Json& found) const;

    bool operator==(const Condition&) const = default;
};

/// Which documents to keep: `system.details.cr >= 5 and not (name contains dragon)`. An empty one keeps all.
struct Filter {
    Q_DECLARE_TR_FUNCTIONS(Filter)

public:
    enum class Join { All, Any };

    Join join = Join::All;
    QList<Condition> conditions = {};
    /// Joined like the conditions.
    QList<Filter> groups = {};
    bool isNegated = false;

    /// An error says at which character the text goes wrong.
    static Result<Filter> parse(const QString& text);
    /// What parse() reads as this filter.
    QString text() const;

    bool isEmpty() const { return conditions.isEmpty() && groups.isEmpty(); }
    /// Each once.
    QList<Column> columns() const;
    bool matches(const std::function<const Json&(const Column&)>& valueOf) const;

    /// Not defaulted: GCC cannot work that out for a list of the type itself.
    bool operator==(const Filter& other) const;
};

} // namespace sheetsmith
