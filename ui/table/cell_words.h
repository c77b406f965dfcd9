#pragma once

#include "model/world/world.h"

namespace sheetsmith::ui {

/// Whether the document has a value there, or its subtype has a field for one.
bool hasPlaceFor(const DocumentSchema& schema, const Json& source, const Path& path);

/// Puts the values that one subtype has in one column into words: labels for keys, names for references.
class CellWords
{
public:
    CellWords() = default;
    CellWords(SchemaPtr schema, const Path& path);

    /// Whether the subtype has the field.
    bool exists() const { return m_exists; }
    const Field& field() const { return *m_node.field; }
    /// One line, of limited length.
    QString of(const World& world, const Entry& row, const Json& value) const;

private:
    QString ofSingle(const World& world, const Entry& row, const Json& value) const;

    SchemaPtr m_schema;
    FieldNode m_node;
    bool m_exists = false;
    QList<Choice> m_choices;
};

} // namespace sheetsmith::ui
