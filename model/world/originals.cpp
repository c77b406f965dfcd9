#include "model/world/originals.h"

#include "model/document/levels.h"
#include "model/store/store.h"

namespace sheetsmith {

QStringList sourcesNamedBy(const Json& item)
{
    QStringList named{item["_stats"]["duplicateSource"].toString(), item["_stats"]["compendiumSource"].toString(),
                      item["flags"]["core"]["sourceId"].toString()};
    named.removeAll(QString());
    return named;
}

Json namingSource(Json data, const Uuid& source)
{
    // Foundry migrates by `_stats`, so data from before there were any names its source as was usual then.
    if (!data["_stats"].isObject()) {
        data.setAt({"flags", "core", "sourceId"}, source.toString());
        return data;
    }
    if (data["_stats"]["duplicateSource"].isString())
        data.setAt({"_stats", "duplicateSource"}, nullptr);
    data.setAt({"_stats", source.pack().isEmpty() ? "duplicateSource" : "compendiumSource"}, source.toString());
    return data;
}

void carryOriginals(const World& world, Writer& writer, const Uuid& from, const Uuid& to)
{
    for (const Level& level : levelsOf(to, world.source(to).orThrow())) {
        if (level.uuid.kind() != u"Item")
            continue;
        Uuid earlier = from;
        for (const Uuid::Step& step : level.uuid.steps().mid(to.steps().size()))
            earlier = earlier.child(step.kind, step.id);
        writer.putOriginal(level.uuid, world.store().originals().of(earlier));
    }
}

} // namespace sheetsmith
