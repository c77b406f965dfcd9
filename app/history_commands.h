#pragma once

#include "app/command.h"

/// The commands for revisions, the trash and pruning.
namespace sheetsmith::app {

ExitStatus runHistory(Invocation& call);
ExitStatus runTrash(Invocation& call);
ExitStatus runPrune(Invocation& call);

} // namespace sheetsmith::app
