#pragma once

#include "model/world/world.h"

class QWidget;

/// The ways into the designer. Its windows are children of `owner`, which must not outlive the world.
namespace sheetsmith::ui {

/// Asks which package to design, or for a new one.
void askAndDesign(QWidget* owner, World& world);
/// For a world that is yet to be made.
std::optional<Package> askNewSystem(QWidget* parent);
void designNewPackage(QWidget* owner, World& world, const Package& package);
/// Says that the world has drafts; empty if it has none.
QString draftReminder(const World& world);

} // namespace sheetsmith::ui
