#pragma once

#include "app/command.h"

#include <variant>

namespace sheetsmith::app {

/// Either may be empty.
struct WindowRequest {
    QString worldPath;
    QString language;
};

/// Runs the command that the program's arguments name, or finds that they ask for the window.
std::variant<ExitStatus, WindowRequest> dispatch(const QStringList& arguments);

} // namespace sheetsmith::app
