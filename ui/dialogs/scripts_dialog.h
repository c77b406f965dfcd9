#pragma once

#include "model/exchange/import.h"

class QWidget;

namespace sheetsmith::ui {

enum class ScriptsAnswer { Run, Skip, Cancel };

/// Says whose scripts would run for `incoming`, and how they are confined. `skipText` names the button that goes on
/// without them; there is none if it is empty.
ScriptsAnswer askToRunScripts(QWidget* parent, const QList<Package>& incoming, const QList<Package>& known,
                              const QString& skipText);

/// Asks only if one of the packages has scripts and no models, and else answers Skip.
ScriptsAnswer askIfSchemasLack(QWidget* parent, const QList<Package>& incoming, const QList<Package>& known,
                               const QString& skipText);

/// The options with the user's answer about the scripts that the import brings; nothing if they cancel.
std::optional<ImportOptions> withScriptsAnswer(QWidget* parent, World& world, const QStringList& paths,
                                               ImportOptions options);

} // namespace sheetsmith::ui
