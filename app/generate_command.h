#pragma once

#include "app/command.h"

namespace sheetsmith::app {

ExitStatus runGenerate(Invocation& call);

} // namespace sheetsmith::app
