#pragma once

#include "model/document/uuid.h"
#include "model/preparation/effect_change.h"
#include "model/schema/check.h"

#include <QHash>

namespace sheetsmith {

/// What effects made of one value.
struct Influence {
    struct Step {
        Uuid effect;
        QString effectName;
        EffectChange::Type type = EffectChange::Type::Add;
        /// The change's value, cast for the field.
        Json delta;
        Json before;
        Json after;
    };

    Path path;
    /// In the order in which they applied. Never empty.
    QList<Step> steps;
};

/// A document as the table plays with it. It is never stored.
struct Prepared {
    /// The document with its derived values and effects, and with its embedded documents prepared.
    Json data;
    /// What preparation started from: the source, cleaned, with initial values in place of absent ones.
    Json start;
    QList<Influence> influences = {};
    /// What went wrong in its scripts or, for an effect, in its changes.
    QList<Finding> findings = {};

    /// Null if no effect changed the value at this very path.
    const Influence* influenceAt(const Path& path) const;
    /// "14 base, +2 Ring of Might"; empty if no effect changed the value. Plain text.
    QString explanation(const Path& path) const;
};

/// A top-level document and each one embedded in it.
using Preparation = QHash<Uuid, Prepared>;

} // namespace sheetsmith
