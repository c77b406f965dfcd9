#pragma once

#include "model/document/entry.h"

namespace sheetsmith::app {

class Invocation;

/// The top-level documents that --type, --pack, --search and --where leave; without any of them, all.
QList<Entry> selectedDocuments(Invocation& call);

} // namespace sheetsmith::app
