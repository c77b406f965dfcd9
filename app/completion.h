#pragma once

#include "app/command.h"

/// The lines of each shell's completion script.
namespace sheetsmith::app {

QStringList bashCompletion(const QList<Command>& commands);
QStringList zshCompletion(const QList<Command>& commands);
QStringList fishCompletion(const QList<Command>& commands);

} // namespace sheetsmith::app
