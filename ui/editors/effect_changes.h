#pragma once

#include "model/preparation/effect_change.h"
#include "ui/editors/binding.h"

/// How a form shows an effect's changes, in the shape of Foundry 13 (`changes`) and of 14 (`system.changes`).
namespace sheetsmith::ui {

bool isChangeList(const Binding& binding, const Path& path);
/// An empty list beside the one that the effect uses. Filling it would leave the effect with two.
bool isSpareChangeList(const Binding& binding, const Path& path);
QStringList changeColumns(const Binding& binding, const Path& list);
QString changeColumnLabel(const QString& key);
Json newChange(const Binding& binding, const Path& list);

/// "key", "mode" and so on for a cell of a change; empty for any other field.
QString changeColumnOf(const Binding& binding, const Path& path);
/// The words for a change's type or phase; none for any other field.
QList<Choice> changeOffers(const Binding& binding, const FieldNode& node);
/// The type of the change that a cell belongs to, as preparation reads it.
EffectChange::Type changeTypeAt(const Binding& binding, const Path& cell);

} // namespace sheetsmith::ui
