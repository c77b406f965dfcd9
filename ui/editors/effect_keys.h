#pragma once

#include "ui/editors/binding.h"

#include <optional>

namespace sheetsmith::ui {

/// What the changes of an effect can aim at: the fields of the actor that has it, or else of every kind of actor.
class EffectKeys
{
public:
    struct Key {
        QString path;
        QString label;
    };

    /// `binding` is the effect's.
    explicit EffectKeys(const Binding& binding);

    QList<Key> all() const;
    /// "Abilities › Grit › Score". Empty for a key that is free, as those under `flags` are; nothing if no field
    /// matches.
    std::optional<QString> labelOf(const QString& key) const;

private:
    struct Target {
        SchemaPtr schema;
        Json document;
        /// Some systems let an item's effect change the item. Its keys are accepted, but not suggested.
        bool isSuggested = true;
    };

    bool isReadable(const DocumentSchema& schema, const Json& document, const Path& path) const;

    Access m_access;
    Access::Level m_level;
    QList<Target> m_targets;
};

} // namespace sheetsmith::ui
