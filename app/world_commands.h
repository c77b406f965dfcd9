#pragma once

#include "app/command.h"

/// The commands that act on a world as a whole.
namespace sheetsmith::app {

ExitStatus runNew(Invocation& call);
ExitStatus runPackages(Invocation& call);
ExitStatus runUndo(Invocation& call);
ExitStatus runRedo(Invocation& call);

} // namespace sheetsmith::app
