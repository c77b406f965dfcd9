#pragma once

#include "app/command.h"

namespace sheetsmith::app {

/// "--pack NAME".
QString spelling(const Option& option);
/// The program, the command, and each of its arguments and options.
QStringList usageWords(const Command& command);
/// "Usage: sheetsmith get WORLD UUID".
QString usageLine(const Command& command);
QStringList commandHelp(const Command& command);
QStringList programHelp(const QList<Command>& commands);

/// The name of the command that a mistyped word is closest to; empty if none is close.
QString similarCommand(const QString& word, const QList<Command>& commands);

} // namespace sheetsmith::app
