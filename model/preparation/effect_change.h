#pragma once

#include "model/base/json.h"

namespace sheetsmith {

/// One change of an active effect, from either of Foundry's shapes.
struct EffectChange {
    /// Up to Override, in the order of version 13's modes.
    enum class Type { Custom, Multiply, Add, Downgrade, Upgrade, Override, Subtract };

    /// In the effect: {"changes", "0"}, or {"system", "changes", "0"} from version 14.
    Path where;
    QString key;
    Type type = Type::Add;
    /// The type as version 14 spells it: "add", or for a custom change whatever its package calls it.
    QString typeName;
    Json value;
    double priority = 0;
    QString phase;
    /// Version 14 holds a result to its field's limits; earlier ones do not.
    bool isConstrained = false;
};

/// "custom", "multiply" and so on, in the order of EffectChange::Type.
const QStringList& changeTypeNames();
double defaultPriority(EffectChange::Type type);

/// Where an effect keeps its changes: {"system", "changes"} if it has that list, or else {"changes"}.
Path changesPathOf(const Json& effect);
/// Those without a key are left out.
QList<EffectChange> changesOf(const Json& effect);
/// Neither disabled nor suppressed.
bool isActiveEffect(const Json& effect);

/// Whether an item's effect is for the actor who holds it. A system keeps an effect of a subtype of its own, such as an
/// enchantment, on the item; it is known by changing what only the item has, and nothing that only the actor has.
bool transfersToActor(const Json& effect, const Json& item, const Json& actor);

} // namespace sheetsmith
