#include "model/access/access.h"

#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/html/secrets.h"
#include "model/migration/copies.h"
#include "model/package/catalog.h"
#include "model/preparation/effect_change.h"

#include <algorithm>

namespace sheetsmith {
namespace {

Json withoutSecretsIn(const Json& value)
{
    if (value.isString())
        return html::withoutSecrets(value.toString());
    Json shown = value;
    for (const QString& key : value.keys()) {
        if (const Json inner = withoutSecretsIn(value[key]); inner != value[key])
            shown.set(key, inner);
    }
    return shown;
}

Json asLimited(const Json& source)
{
    Json shown = Json::object();
    for (const char* key : {"_id", "name", "type", "img", "folder", "sort", "ownership"})
        shown.set(key, source[key]);
    return shown;
}

} // namespace

Access::Access(std::shared_ptr<const Catalog> catalog, QString user, QString role, QSet<Uuid> unmigrated)
    : m_catalog(std::move(catalog))
    , m_user(std::move(user))
    , m_role(std::move(role))
    , m_unmigrated(std::move(unmigrated))
{
    const FieldPtr roles =
        isAdmin() ? nullptr : m_catalog->declaredSchema(usersCollection, {})->root().field->child("role");
    for (const Choice& choice : roles ? roles->choices() : QList<Choice>())
        m_roles.append(choice.value.toString());
}

void Access::requireAdmin() const
{
    if (!isAdmin())
        fail(m_user.isEmpty() ? tr("Only a game master may do this, and nobody is logged in.")
                              : tr("Only a game master may do this."));
}

Access::Level Access::levelIn(const Json& ownership, Level inherited) const
{
    for (const QString& key : {m_user, QString("default")}) {
        if (const double level = ownership[key].toNumber(-1); level >= 0 && !key.isEmpty())
            return Level(int(std::min<double>(level, int(m_user.isEmpty() ? Level::Observer : Level::Owner))));
    }
    return inherited;
}

Access::Level Access::levelInPack(const QString& pack) const
{
    static const QStringList names{"NONE", "LIMITED", "OBSERVER", "OWNER"};
    for (const Package& package : m_catalog->packages()) {
        const QString prefix = package.kind == Package::Kind::World ? "world" : package.id;
        for (const Json& entry : package.manifest["packs"].items()) {
            if (prefix + '.' + entry["name"].toString() != pack)
                continue;
            // A list of roles that leaves out the players, or lets them inherit, gives them nothing.
            const bool isOpen = !entry["ownership"].isObject() && !entry["private"].toBool();
            const qsizetype level =
                isOpen ? int(Level::Observer) : names.indexOf(entry["ownership"]["PLAYER"].toString());
            return levelIn(Json::object({{"default", qint64(level)}}), Level::None);
        }
    }
    return Level::Observer;
}

Access::Level Access::levelOf(const Uuid& uuid, const Json& top) const
{
    if (isAdmin())
        return Level::Owner;
    return std::min(grantedLevel(uuid, top), m_unmigrated.contains(uuid.top()) ? Level::Limited : Level::Owner);
}

Access::Level Access::grantedLevel(const Uuid& uuid, const Json& top) const
{
    if (isRecord(uuid)) {
        const QString owner = uuid.kind() == usersCollection ? uuid.id() : top["_createdBy"].toString();
        return !m_user.isEmpty() && owner == m_user ? Level::Owner : Level::Observer;
    }
    if (!uuid.pack().isEmpty())
        return levelInPack(uuid.pack());
    if (uuid.kind() == u"Folder")
        return Level::Observer;
    const Level whole = levelIn(top["ownership"], Level::None);
    // Of embedded documents, only a journal's pages have an ownership that counts.
    if (uuid.kind() != u"JournalEntryPage" || whole == Level::None)
        return whole;
    return levelIn(top.at(locate(uuid, top).value_or(Path()))["ownership"], whole);
}

bool Access::mayEdit(const Uuid& uuid, Level level) const
{
    return level == Level::Owner || (level == Level::Observer && isRecord(uuid) && uuid.kind() != usersCollection);
}

bool Access::mayCreateIn(const QString& pack, const QString& kind) const
{
    if (isAdmin() || isCollectionName(kind))
        return true;
    return pack.isEmpty()
               ? !m_user.isEmpty() && m_catalog->declaredSchema(kind, {})->root().field->child("ownership") &&
                     kind != u"ActiveEffect"
               : levelInPack(pack) == Level::Owner;
}

/// A role that the users do not have lets only admins in.
bool Access::satisfies(const Json& rule, const char* direction, Level level) const
{
    const QString lowest = rule.toString(rule[direction].toString("anyone"));
    if (isAdmin() || lowest == u"anyone")
        return true;
    if (lowest == u"owner")
        return level == Level::Owner;
    return m_roles.contains(m_role) && m_roles.indexOf(m_role) <= m_roles.indexOf(lowest) && lowest != u"admin";
}

bool Access::mayRead(const Field& field, Level level) const
{
    return satisfies(field.option("access"), "r", level);
}

bool Access::mayWrite(const DocumentSchema& schema, const FieldNode& node, Level level) const
{
    const QList<Path> reserved = m_catalog->gmOnlyPaths(schema.kind(), schema.type());
    const auto isHere = [&node](const Path& pattern) { return matchesPattern(node.path, pattern); };
    return isAdmin() ||
           (!node.field->option("gmOnly").toBool() && std::none_of(reserved.begin(), reserved.end(), isHere) &&
            satisfies(node.field->option("access"), "w", level));
}

bool Access::mayReadAt(const Uuid& uuid, const Json& source, const Path& path, Level level) const
{
    if (isAdmin())
        return true;
    const SchemaPtr schema = m_catalog->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source));
    bool may = level >= Level::Observer || (level == Level::Limited && asLimited(source).contains(path.value(0)));
    for (qsizetype depth = 1; may && depth <= path.size(); ++depth)
        may = mayRead(*schema->nodeAt(path.mid(0, depth), source).field, level);
    return may;
}

bool Access::mayWriteAt(const Uuid& uuid, const Json& source, const Path& path, Level level) const
{
    if (isAdmin())
        return true;
    const SchemaPtr schema = m_catalog->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source));
    bool may = mayEdit(uuid, level);
    for (qsizetype depth = 1; may && depth <= path.size(); ++depth)
        may = mayWrite(*schema, schema->nodeAt(path.mid(0, depth), source), level);
    return may;
}

/// A key that the model lacks may be where a hidden field used to be.
Json Access::readable(const Field& field, const Json& value, Level level, bool hidesStrays) const
{
    if (!mayRead(field, level))
        return {};
    Json shown = value;
    const Field* schema = field.schemaFor(value);
    const QStringList keys = field.hasConstraints() ? value.keys() : QStringList();
    for (auto key = keys.rbegin(); key != keys.rend(); ++key) {
        const FieldPtr inner = schema ? schema->child(*key) : field.element();
        if (!inner && schema && hidesStrays && !schema->acceptsKey(*key))
            shown.remove(*key);
        else if (const Json kept = inner ? readable(*inner, value[*key], level, hidesStrays) : value[*key];
                 kept != value[*key])
            shown.set(*key, kept);
    }
    return shown;
}

Json Access::readableChanges(Json effect, const QString& actorType, Level level) const
{
    const Json actor = Json::object({{"type", actorType}});
    for (const EffectChange& change : changesOf(effect)) {
        if (!mayReadAt({{}, "Actor", {}}, actor, change.key.split('.'), level))
            effect.setAt(childPath(change.where, "value"), {});
    }
    return effect;
}

Json Access::visible(const Uuid& uuid, const Json& top) const
{
    if (isAdmin() || top.isAbsent())
        return top;
    if (levelOf(uuid, top) < Level::Observer)
        return levelOf(uuid, top) == Level::None ? Json() : asLimited(top);
    return withEachCopy(uuid, top, {}, [&](const Copy& copy, Json data) {
        const Level level = levelOf(copy.uuid, top);
        // An override does not say which subtype its actor has.
        for (const QString& type : copy.isPartial ? m_catalog->declaredTypes(copy.kind) : QStringList{copy.type})
            data = readable(*m_catalog->declaredSchema(copy.kind, type)->root().field, data, level, !copy.isPartial);
        if (const Copy* actor = copy.actor(); actor && copy.kind == u"ActiveEffect")
            data = readableChanges(data, actor->type, level);
        const Json own = level == Level::Owner ? Json() : ownData(copy.uuid.kind(), data);
        for (const auto& [key, value] : own.members())
            data.set(key, withoutSecretsIn(value));
        const QList<Json> pages = copy.kind == u"JournalEntry" ? data["pages"].items() : QList<Json>();
        for (qsizetype i = pages.size() - 1; i >= 0; --i) {
            const Level ofPage = levelOf(copy.uuid.child("JournalEntryPage", pages[i]["_id"].toString()), top);
            if (ofPage < Level::Observer)
                data.setAt({"pages", QString::number(i)}, ofPage == Level::None ? Json() : asLimited(pages[i]));
        }
        return data;
    });
}

} // namespace sheetsmith
