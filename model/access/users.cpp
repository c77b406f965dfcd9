#include "model/access/users.h"

#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/store/store.h"

#include <sodium.h>

#include <algorithm>

namespace sheetsmith {
namespace {

/// The same letters can be typed in more than one way.
QByteArray passwordBytes(const QString& password)
{
    if (sodium_init() < 0)
        fail(QObject::tr("The library for passwords does not start."));
    return password.normalized(QString::NormalizationForm_C).toUtf8();
}

bool matchesHash(const QByteArray& hash, const QString& password)
{
    const QByteArray bytes = passwordBytes(password);
    return crypto_pwhash_str_verify(hash.constData(), bytes.constData(), quint64(bytes.size())) == 0;
}

} // namespace

QList<User> usersIn(Store& store)
{
    QList<User> users;
    for (const Uuid& uuid : store.documents().users())
        users.append(
            {uuid.id(), store.documents().source(uuid).parsed(), !store.credentials().hashOf(uuid.id()).isEmpty()});
    return users;
}

bool needsLogin(Store& store)
{
    const QList<User> users = usersIn(store);
    return std::any_of(users.begin(), users.end(), [](const User& user) { return user.isAdmin() && user.hasPassword; });
}

Session firstSession(Store& store)
{
    for (const User& user : needsLogin(store) ? QList<User>() : usersIn(store)) {
        if (user.isAdmin())
            return {user.id};
    }
    return {};
}

User authenticate(Store& store, const Catalog& catalog, const QString& name, const QString& password)
{
    const QList<NamedField> fields = catalog.declaredSchema(usersCollection, {})->root().field->children();
    const QString wanted = name.trimmed().toCaseFolded();
    for (const User& user : wanted.isEmpty() ? QList<User>() : usersIn(store)) {
        const bool isNamed = std::any_of(fields.begin(), fields.end(), [&](const NamedField& named) {
            return named.field->option("identifiable").toBool() &&
                   user.record[named.key].toString().toCaseFolded() == wanted;
        });
        if (isNamed &&
            (user.hasPassword ? matchesHash(store.credentials().hashOf(user.id), password) : !needsLogin(store)))
            return user;
    }
    fail(QObject::tr("The user or the password is wrong."));
}

QByteArray hashPassword(const QString& password)
{
    const QByteArray bytes = passwordBytes(password);
    QByteArray hash(crypto_pwhash_STRBYTES, '\0');
    if (crypto_pwhash_str_alg(hash.data(), bytes.constData(), quint64(bytes.size()), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                              crypto_pwhash_MEMLIMIT_INTERACTIVE, crypto_pwhash_ALG_ARGON2ID13) != 0)
        fail(QObject::tr("There is not enough memory to store the password."));
    return hash.left(hash.indexOf('\0'));
}

Json firstAdmin()
{
    const Json id = randomId();
    const Json now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    return Json::object({{"_id", id},
                         {"email", "gamemaster"},
                         {"role", "admin"},
                         {"_createdDate", now},
                         {"_createdBy", id},
                         {"_modifiedDate", now},
                         {"_modifiedBy", id}});
}

} // namespace sheetsmith
