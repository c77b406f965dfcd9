#pragma once

#include "app/command.h"

/// The commands about what the packages declare: their texts and their models.
namespace sheetsmith::app {

ExitStatus runTranslations(Invocation& call);

} // namespace sheetsmith::app
