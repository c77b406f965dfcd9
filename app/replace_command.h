#pragma once

#include "app/command.h"

namespace sheetsmith::app {

ExitStatus runReplace(Invocation& call);

} // namespace sheetsmith::app
