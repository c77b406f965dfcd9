#include "ui/editors/node_memory.h"

namespace sheetsmith::ui {

NodeMemory::Facts& NodeMemory::of(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    Facts& facts = m_facts[node.path];
    if (facts.node.field != node.field || facts.node.textKeys != node.textKeys || facts.value != value)
        facts = {node, value, schema.children(node, value)};
    return facts;
}

} // namespace sheetsmith::ui
