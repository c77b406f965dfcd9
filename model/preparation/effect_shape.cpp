#include "model/preparation/effect_shape.h"

#include "model/package/catalog.h"
#include "model/preparation/effect_change.h"
#include "model/preparation/starting_values.h"

namespace sheetsmith {
namespace {

const Path olderChangeList{"changes"};
const Path newerChangeList{"system", "changes"};

bool hasChangeList(const Json& effect)
{
    return effect.at(olderChangeList).isArray() || effect.at(newerChangeList).isArray();
}

} // namespace

Path changeListToUse(const DocumentSchema& schema, const Json& effect)
{
    if (hasChangeList(effect))
        return changesPathOf(effect);
    return declaredFieldAt(*schema.root().field, effect, newerChangeList) ? newerChangeList : olderChangeList;
}

Json withOneChangeList(const Catalog& catalog, const DocumentSchema& schema, const Json& given, Json cleaned)
{
    constexpr int firstWithNewerList = 14;
    const Json minimum = catalog.system() ? catalog.system()->manifest["compatibility"]["minimum"] : Json();
    const int oldest = minimum.toString(minimum.numberText()).section('.', 0, 0).toInt();
    Path used = changeListToUse(schema, given);
    if (oldest > 0 && !hasChangeList(given)) {
        // Version 14 reads the older list, but not the reverse. A model that lacks the newer one would drop it.
        if (oldest < firstWithNewerList)
            used = olderChangeList;
        else if (schema.source() != ModelSource::ModelFile)
            used = newerChangeList;
    }
    const Path& spare = used == newerChangeList ? olderChangeList : newerChangeList;
    if (cleaned.at(used).isAbsent())
        cleaned.setAt(used, Json::array());
    if (cleaned.at(spare) == Json::array() && given.at(spare).isAbsent())
        cleaned.setAt(spare, {});
    return cleaned;
}

} // namespace sheetsmith
