#pragma once

#include "model/world/world.h"

namespace sheetsmith {

/// A world's schemas in each language that its packages have, besides the one that it is in.
class OtherLanguages
{
public:
    explicit OtherLanguages(const World& world)
        : m_world(world)
    {}

    /// The first call reads the packages in those languages. Calls fail().
    QList<SchemaPtr> of(const DocumentSchema& schema);

private:
    const World& m_world;
    std::optional<std::vector<std::unique_ptr<World>>> m_translated;
};

/// What the application calls `name`, `type`, `img` and the like, in all its languages; by key.
QMultiHash<QString, QString> labelsOfCoreFields();

} // namespace sheetsmith
