#pragma once

#include "model/migration/migrating.h"

class QWidget;

namespace sheetsmith::ui {

/// Runs migrate() as a job, and reports what ran. There is no result if it was cancelled; an error is not shown.
std::optional<Result<MigrationReport>> runMigrationJob(QWidget* parent, World& world, const MigrationRequest& request);
/// The same, and it shows the error. True if it was done.
bool migrateAndTell(QWidget* parent, World& world, const MigrationRequest& request);
/// Shows a dry run under `reason`, and migrates if the user then asks for it. True if it was done.
bool previewAndMigrate(QWidget* parent, World& world, const MigrationRequest& request, const QString& reason);

/// Says nothing if no migration ran.
void showMigrationReport(QWidget* parent, const MigrationReport& report);

} // namespace sheetsmith::ui
