#pragma once

#include "model/world/clash.h"
#include "ui/editors/binding.h"

/// What the editors share for typing that is sound, but cannot be stored yet.
namespace sheetsmith::ui {

/// As Binding::apply(), unless a stored document's field has changed since it was seen.
GuardedEdit applyUnlessChanged(Binding& binding, const Seen& seen, const QList<Edit>& edits, const QString& mergeKey);

/// Whether the world's file is to blame, so that the same typing may be accepted later.
bool isFileTrouble(const Error& error);
/// Whether the editor should try again by itself, because another program is writing.
bool passesByItself(const Error& error);
/// The cause of a refusal, and what becomes of the typing.
QString refusalOfTyping(const Error& error);

/// Whether a draft still belongs at this path. In a list, the same path may come to mean another item.
bool draftBelongs(const Binding& binding, const Path& path, const FormState::Draft& draft);
/// Whether a draft waits for the editor of this field, or of one below it.
bool holdsDraft(Binding& binding, const Path& path);
bool isInList(const Binding& binding, const Path& path);

} // namespace sheetsmith::ui
