#pragma once

#include <QString>

namespace sheetsmith {

/// Why a document has a problem, in the order in which causes are listed.
enum class Cause {
    FailedMigration,
    /// The document as a whole: its type, its id or its text.
    Document,
    InvalidValue,
    MissingValue,
    /// A script, an effect, or a rule that spans documents.
    Rule,
    BrokenLink,
    /// The value is not written as its field stores it, but its meaning is clear.
    MiswrittenValue,
    StaleKey,
    /// The system converts it on loading, so changing it here could lose data.
    OlderForm,
};
constexpr int causeCount = int(Cause::OlderForm) + 1;

enum class Fix { None, Cast, Reset, Drop, Relink };

QString causeTitle(Cause cause);
QString fixTitle(Fix fix);
/// The names on the command line. Fix::None has an empty one.
QString causeName(Cause cause);
QString fixName(Fix fix);

} // namespace sheetsmith
