#pragma once

#include "model/access/access.h"

/// The records of `users`, and their passwords. Every failure calls fail().
namespace sheetsmith {

class Store;

struct User {
    QString id;
    Json record;
    bool hasPassword = false;

    bool isAdmin() const { return record["role"] == Json("admin"); }
};

/// The oldest first.
QList<User> usersIn(Store& store);
/// Whether an admin has a password.
bool needsLogin(Store& store);
/// Who works on a world that has just been opened: its first admin, or nobody if it needs a login.
Session firstSession(Store& store);
/// The user whose email, or another identifiable field, is `name`, if the password is theirs.
User authenticate(Store& store, const Catalog& catalog, const QString& name, const QString& password);

/// With Argon2id and a salt of its own.
QByteArray hashPassword(const QString& password);

/// The game master of a new world.
Json firstAdmin();

} // namespace sheetsmith
