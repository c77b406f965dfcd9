#pragma once

#include "model/spreadsheet/spreadsheet_export.h"

class QWidget;

namespace sheetsmith::ui {

struct ExportRequest {
    QString folder;
    ExportOptions options;
    /// Set for CSV and TSV, which take the place of the options' format.
    std::optional<SpreadsheetStyle> spreadsheet = {};
};

/// Asks what to export, where to and in which format, starting from `last`.
std::optional<ExportRequest> askExport(QWidget* parent, const World& world, const ExportRequest& last);

} // namespace sheetsmith::ui
