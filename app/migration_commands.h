#pragma once

#include "app/command.h"

namespace sheetsmith {
struct MigrationReport;
}

namespace sheetsmith::app {

ExitStatus runMigrate(Invocation& call);

/// On standard error; nothing if none was due.
void tellOfMigration(const Invocation& call, const MigrationReport& report);

} // namespace sheetsmith::app
