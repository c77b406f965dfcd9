#pragma once

#include <QStringList>

namespace sheetsmith::test {

/// The distinct, non-empty HTML values of dnd5e's actors and items, sorted: what the manifest's htmlFields name, in
/// embedded items too, and the descriptions of effects. Read once; empty where the data is absent.
const QStringList& realHtml();

} // namespace sheetsmith::test
