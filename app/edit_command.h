#pragma once

#include "app/command.h"

namespace sheetsmith::app {

ExitStatus runEdit(Invocation& call);

} // namespace sheetsmith::app
