#pragma once

#include "model/exchange/export.h"

class QWidget;

namespace sheetsmith::ui {

struct ExportRequest {
    QString folder;
    ExportOptions options;
};

/// Asks what to export, where to and in which format, starting from `last`.
std::optional<ExportRequest> askExport(QWidget* parent, const World& world, const ExportRequest& last);

} // namespace sheetsmith::ui
