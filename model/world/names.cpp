#include "model/world/names.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"

#include <algorithm>

namespace sheetsmith {
namespace {

QStringList packsCalled(const World& world, const QString& name)
{
    QStringList ids;
    for (const Pack& pack : world.packs().orThrow()) {
        if (pack.id == name)
            return {name};
        if (pack.name() == name)
            ids.append(pack.id);
    }
    return ids;
}

} // namespace

bool hasSubtypes(const QString& kind)
{
    return findKind(kind) && findKind(kind)->typed;
}

QString userNamed(const World& world, const QString& name)
{
    for (const Entry& user : world.list({{}, usersCollection}).orThrow()) {
        if (user.uuid.id() == name ||
            name.compare(world.source(user.uuid).orThrow()["email"].toString(), Qt::CaseInsensitive) == 0)
            return user.uuid.id();
    }
    fail(QObject::tr("There is no user \"%1\".").arg(name));
}

TypeName typeNamed(const World& world, const QString& text)
{
    const Package* system = world.catalog()->system();
    const bool isSapling = system && isFromSapling(*system);
    // "actor" is a slip of the hand, not a wish for a collection.
    const bool isFoundrys = findKindOfCollection(text) || findKind(text.left(1).toUpper() + text.mid(1));
    const bool mayBeNew = isCollectionName(text) && (isSapling || (text.front().isLower() && !isFoundrys));
    if (mayBeNew && world.catalog()->isStrict() && !world.collections().contains(text))
        fail(QObject::tr("There is no collection %1, and strict mode allows only those that have a model.")
                 .arg(describe(text)));
    if (mayBeNew || world.collections().contains(text))
        return {text, {}};
    const QString name = text.section('.', 0, 0);
    const DocumentKind* kind = findKind(name) ? findKind(name) : findKindOfCollection(name);
    if (!kind)
        fail(QObject::tr("\"%1\" is not a kind of document. Write a type as Actor or Actor.npc.").arg(name));
    return {kind->name, text.section('.', 1)};
}

TypeName typeToCreate(const World& world, const QString& text, const Json& data)
{
    TypeName type = typeNamed(world, text);
    // These three have a `type`, though it selects no model.
    const bool hasType = hasSubtypes(type.kind) || QStringList{"Folder", "Macro", "TableResult"}.contains(type.kind);
    if (!hasType && !type.subtype.isEmpty())
        fail(wrongSubtype(world, type));
    if (type.subtype.isEmpty() && findKind(type.kind))
        type.subtype = data["type"].toString();
    return type;
}

bool hasSubtype(const World& world, const TypeName& type)
{
    const QList<Subtype> subtypes = world.subtypes(type.kind);
    return std::any_of(subtypes.begin(), subtypes.end(), [&](const Subtype& each) { return each.key == type.subtype; });
}

Error missingCollection(const World& world, const QString& name)
{
    return {QObject::tr("There is no collection \"%1\".").arg(name) + ' ' +
            QObject::tr("The world has: %1.").arg(world.collections().join(", "))};
}

Error wrongSubtype(const World& world, const TypeName& type)
{
    QStringList names;
    for (const Subtype& subtype : world.subtypes(type.kind))
        names.append(type.kind + '.' + subtype.key);
    const QString cause = type.subtype.isEmpty()
                              ? QObject::tr("%1 needs a subtype.").arg(type.kind)
                              : QObject::tr("This world has no type %1.").arg(type.kind + '.' + type.subtype);
    return {names.isEmpty() ? cause : cause + ' ' + QObject::tr("The world has: %1.").arg(names.join(", "))};
}

bool hasPack(const World& world, const QString& name)
{
    return !packsCalled(world, name).isEmpty();
}

QString packNamed(const World& world, const QString& name)
{
    const QStringList ids = packsCalled(world, name);
    if (ids.size() == 1)
        return ids.first();
    if (!ids.isEmpty())
        fail(QObject::tr("Several packs are named \"%1\". Choose one of: %2.").arg(name, ids.join(", ")));

    QStringList names;
    for (const Pack& pack : world.packs().orThrow())
        names.append(pack.name());
    const QString cause = QObject::tr("There is no pack named \"%1\".").arg(name);
    fail(names.isEmpty() ? cause : cause + ' ' + QObject::tr("The world has: %1.").arg(names.join(", ")));
}

Place placeInside(const Uuid& parent)
{
    return parent.kind() == u"Folder" ? Place{parent.pack(), parent.id()} : Place{{}, {}, parent};
}

} // namespace sheetsmith
