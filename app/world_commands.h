#pragma once

#include "app/command.h"
#include "model/package/package.h"

/// The commands that act on a world as a whole.
namespace sheetsmith::app {

/// Those of --system and --module, with the schemas that their scripts declare or that `known` has.
QList<Package> packagesNamed(const Invocation& call, const QList<Package>& known);

ExitStatus runNew(Invocation& call);
ExitStatus runPackages(Invocation& call);
ExitStatus runUndo(Invocation& call);
ExitStatus runRedo(Invocation& call);

} // namespace sheetsmith::app
