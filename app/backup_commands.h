#pragma once

#include "app/command.h"
#include "model/base/result.h"

namespace sheetsmith::app {

class Console;

ExitStatus runBackups(Invocation& call);
ExitStatus runRestore(Invocation& call);

/// Before a write: makes the rolling backup if that is due, and the world so small that nobody waits for it.
void backUpSmallWorld(Invocation& call);

/// Names the backup to return to, if this failure means that the world is damaged.
void tellOfRecovery(Console& console, const Error& error, const QString& worldPath);

} // namespace sheetsmith::app
