#pragma once

#include "app/command.h"

/// The commands that list what they do to each field, and can stop at that.
namespace sheetsmith::app {

ExitStatus runRefresh(Invocation& call);
ExitStatus runChangeType(Invocation& call);

} // namespace sheetsmith::app
