#pragma once

#include "app/command.h"

/// The commands that act on one document.
namespace sheetsmith::app {

ExitStatus runGet(Invocation& call);
ExitStatus runCreate(Invocation& call);
ExitStatus runSet(Invocation& call);
ExitStatus runSaveFile(Invocation& call);
ExitStatus runDelete(Invocation& call);

} // namespace sheetsmith::app
