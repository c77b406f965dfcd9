#pragma once

#include "app/command.h"

namespace sheetsmith::app {

ExitStatus runFix(Invocation& call);

} // namespace sheetsmith::app
