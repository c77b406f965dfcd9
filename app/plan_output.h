#pragma once

#include "app/command.h"
#include "model/bulk/plan.h"

namespace sheetsmith::app {

/// Applies the plan, unless --dry-run is given, and prints its changes, refusals and notices.
/// What is refused makes the status Refused; the rest is applied all the same.
ExitStatus carryOut(Invocation& call, const Plan& plan);

} // namespace sheetsmith::app
