#pragma once

#include "model/document/document_schema.h"

#include <optional>
#include <unordered_map>

namespace sheetsmith::ui {

/// Roughly how many editors a field takes to show: with all its fields, and without those that are seldom set.
struct Weights {
    int all = 1;
    int usual = 1;
};

/// What a form has worked out about its groups and lists. Tabs, cards and sections each ask about the same ones, and
/// after an edit nearly all of them are as they were.
class NodeMemory
{
public:
    struct Facts {
        FieldNode node;
        Json value;
        QList<FieldNode> children = {};
        std::optional<bool> isSeldom = {};
        std::optional<Weights> weights = {};
    };

    /// Starts afresh if the field or its value is another. Asking about other paths leaves the result valid.
    Facts& of(const DocumentSchema& schema, const FieldNode& node, const Json& value);
    /// For when the schema is replaced.
    void clear() { m_facts.clear(); }

private:
    struct PathHash {
        size_t operator()(const Path& path) const { return qHash(path); }
    };

    std::unordered_map<Path, Facts, PathHash> m_facts;
};

} // namespace sheetsmith::ui
