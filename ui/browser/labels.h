#pragma once

#include "model/world/world.h"

#include <QHash>

namespace sheetsmith::ui {

/// "Weapon"; for a document without a subtype, its kind.
QString documentTypeLabel(const World& world, const QString& kind, const QString& type);

QString packLabel(const World& world, const Pack& pack);
/// By pack id. The empty id stands for the world's own documents.
QHash<QString, QString> packLabels(const World& world);

/// The name to show, also for a document that lacks one.
QString shownName(const QString& name);

} // namespace sheetsmith::ui
