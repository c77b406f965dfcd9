#include "model/exchange/pack_names.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"

#include <QRegularExpression>

namespace sheetsmith {
namespace {

/// A pack's name becomes part of UUIDs and the name of a folder.
const QRegularExpression& unfitForPackName()
{
    static const QRegularExpression pattern("[^\\w-]+", QRegularExpression::UseUnicodePropertiesOption);
    return pattern;
}

} // namespace

Pack packOfManifest(const Package& package, const Json& entry)
{
    const auto refuse = [&](const QString& cause) {
        fail(Error{cause, package.pathOf(manifestName(package.kind))}.atField("packs"));
    };
    const QString name = entry["name"].toString();
    if (name.isEmpty() || QString(name).remove(' ').contains(unfitForPackName()))
        refuse(QObject::tr("%1 is not allowed as a pack's name.").arg(describe(entry["name"])));
    // Before version 9 the type was called "entity".
    const Json& type = entry.contains("type") ? entry["type"] : entry["entity"];
    if (const DocumentKind* kind = findKind(type.toString()); !kind || !kind->primary)
        refuse(QObject::tr("The pack %1 has the type %2, which is no kind of document.")
                   .arg(describe(name), describe(type)));
    return {(package.kind == Package::Kind::World ? "world" : package.id) + '.' + name, entry["label"].toString(name),
            type.toString()};
}

std::optional<Pack> findPack(const QList<Pack>& packs, const QString& nameOrId)
{
    auto found = std::find_if(packs.begin(), packs.end(), [&](const Pack& pack) { return pack.id == nameOrId; });
    if (found == packs.end())
        found = std::find_if(packs.begin(), packs.end(), [&](const Pack& pack) { return pack.name() == nameOrId; });
    return found == packs.end() ? std::nullopt : std::optional(*found);
}

Pack worldPackNamed(const QString& label)
{
    const QString name = label.startsWith("world.") ? label.section('.', 1) : label;
    return {"world." + QString(name).replace(unfitForPackName(), "-"), name, {}};
}

QString exportNameOf(const QList<Pack>& packs, const Pack& pack)
{
    const auto isNamesake = [&](const Pack& other) {
        return other.name().compare(pack.name(), Qt::CaseInsensitive) == 0;
    };
    const auto first = std::find_if(packs.begin(), packs.end(), isNamesake);
    return first == packs.end() || first->id == pack.id ? pack.name() : pack.id;
}

QString exportNameOfCollection(const QList<Pack>& packs, const QString& collection)
{
    const auto isNamesake = [&](const Pack& pack) { return pack.name().compare(collection, Qt::CaseInsensitive) == 0; };
    return std::any_of(packs.begin(), packs.end(), isNamesake) ? "world-" + collection : collection;
}

} // namespace sheetsmith
