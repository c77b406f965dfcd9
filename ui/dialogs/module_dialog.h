#pragma once

#include "model/exchange/module_export.h"

class QWidget;

namespace sheetsmith::ui {

struct ModuleRequest {
    QString folder;
    ModuleOptions options;
};

/// Asks what the module is called, what it holds and where it goes, starting from `last`.
std::optional<ModuleRequest> askModule(QWidget* parent, const World& world, const ModuleRequest& last);

} // namespace sheetsmith::ui
