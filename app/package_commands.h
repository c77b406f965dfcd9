#pragma once

#include "app/command.h"

/// The commands about what the packages declare: their texts and their models.
namespace sheetsmith::app {

ExitStatus runTranslations(Invocation& call);
ExitStatus runExportPackage(Invocation& call);
ExitStatus runExportSchemas(Invocation& call);

} // namespace sheetsmith::app
