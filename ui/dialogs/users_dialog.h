#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// What to call a user.
QString userName(const Json& user);
QString roleLabel(const QString& role);
/// The records of `users`, sorted by name.
QList<Json> userRecords(const World& world);

/// Lets a game master add and delete users, and set their roles and passwords.
void showUsers(QWidget* parent, World& world);
void askOwnPassword(QWidget* parent, World& world);

} // namespace sheetsmith::ui
