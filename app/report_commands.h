#pragma once

#include "app/command.h"

/// The commands that describe a world and change nothing.
namespace sheetsmith::app {

ExitStatus runList(Invocation& call);
ExitStatus runValidate(Invocation& call);
ExitStatus runTypes(Invocation& call);
ExitStatus runSchema(Invocation& call);

} // namespace sheetsmith::app
