#pragma once

#include "model/exchange/export.h"

class QWidget;

namespace sheetsmith::ui {

/// Shows what a dry run would add, change and remove, and asks whether to go on. Without conflicts the answer is
/// Refuse, so that one that arises meanwhile is not overwritten unseen.
std::optional<OnConflict> askToWriteChanges(QWidget* parent, const World& world, const QString& title,
                                            const ExportReport& dryRun);

/// Says that something was written, and offers to show the backup of what was there before.
void showBackup(QWidget* parent, const QString& title, const QString& summary, const QString& backup);

} // namespace sheetsmith::ui
