#pragma once

#include "app/command.h"

namespace sheetsmith::app {

/// The lines of sheetsmith(1), in roff.
QStringList manPage(const QList<Command>& commands);

} // namespace sheetsmith::app
