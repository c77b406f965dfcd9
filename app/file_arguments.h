#pragma once

#include "model/world/world.h"

namespace sheetsmith::app {

/// Within a write: stores the files that "@path" names, and puts their values in its place. In any field but a File,
/// such a text stays text. `source` is the document that is to be changed, as far as there is one.
class FileArguments
{
public:
    FileArguments(const World& world, Writer& writer)
        : m_world(world)
        , m_writer(writer)
    {}

    /// For an update, or a new document's data.
    Json inData(const QString& kind, const Json& source, const Json& data) const;
    /// For the VALUE of PATH=VALUE.
    QString inText(const QString& kind, const Json& source, const Path& path, const QString& text) const;

private:
    Json inValue(const DocumentSchema& schema, const FieldNode& node, const Json& stored, const Json& given) const;
    Json inEmbedded(const QString& kind, const Json& stored, const Json& given) const;

    const World& m_world;
    Writer& m_writer;
};

} // namespace sheetsmith::app
