#pragma once

#include "model/world/world.h"

/// Comparing a copy of an item with its source, field by field.
namespace sheetsmith {

/// A field in which a copy differs from its source. A list is one field.
struct Difference {
    enum class Kind {
        /// Only the source has changed it.
        Update,
        /// Both have.
        Clash,
        /// The original is not known, so either may have.
        Question,
        /// Only the copy has.
        Local,
    };
    /// What is left open keeps the copy's value, and comes up again at the next refresh.
    enum class Choice { Open, Keep, Take };

    /// From the item, with an effect under its id: {"effects", ID, "disabled"}. `type` stands for `system` too.
    Path path;
    Kind kind = Kind::Update;
    Choice choice = Choice::Open;

    bool needsDecision() const { return kind == Kind::Clash || kind == Kind::Question; }
};

/// Updates start as taken, local changes as kept, and the rest as open. `original` may be absent. The id, the place,
/// the owners and the metadata are not compared.
QList<Difference> compareItems(const World& world, const Json& original, const Json& copy, const Json& source);

/// The value at a difference's path.
Json itemValue(const Json& item, const Path& path);
/// An item with the value that another has at a difference's path.
Json withValueOf(Json item, const Json& other, const Path& path);

/// A difference in words.
struct DifferenceText {
    QString field;
    QString here;
    QString source;
};
DifferenceText describeDifference(const World& world, const Path& path, const Json& copy, const Json& source);

} // namespace sheetsmith
