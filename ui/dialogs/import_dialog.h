#pragma once

#include "model/exchange/import.h"

class QWidget;

namespace sheetsmith::ui {

struct ImportRequest {
    QStringList paths;
    ImportOptions options;
    /// Where to create the world, if none is open.
    QString newWorld;
};

/// Asks what to import, starting from `paths`. Without a world it also asks where to save a new one.
std::optional<ImportRequest> askImport(QWidget* parent, const World* world, const QStringList& paths);

} // namespace sheetsmith::ui
