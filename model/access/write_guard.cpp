#include "model/access/access.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/package/catalog.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <vector>

namespace sheetsmith {

/// Walks what is stored, what the user saw of it and what they wrote, side by side, through one document.
class WriteGuard
{
public:
    struct Versions {
        Json stored;
        Json seen;
        Json written;

        Versions at(const QString& key) const { return {stored[key], seen[key], written[key]}; }
        bool isUntouched() const { return written == seen || written == stored; }
    };

    WriteGuard(const Access& access, Uuid uuid, Json top, QList<Error>& notices)
        : m_access(access)
        , m_uuid(std::move(uuid))
        , m_top(std::move(top))
        , m_level(access.levelOf(m_uuid, m_top))
        , m_notices(notices)
    {}

    Json document(const Versions& versions)
    {
        if (versions.isUntouched())
            return versions.stored;
        const Json& known = versions.stored.isAbsent() ? versions.written : versions.stored;
        const Json& named = versions.stored.isAbsent() ? versions.written : versions.seen;
        m_name = named.isAbsent() ? m_uuid.toString() : nameAndUuid(m_uuid, named);
        m_schema = m_access.m_catalog->declaredSchema(m_uuid.kind(), subtypeOf(m_uuid.kind(), known));
        if (!versions.stored.isAbsent() && !m_access.mayEdit(m_uuid, m_level))
            fail(Error{Access::tr("Only its owner or a game master may change it.")}.inDocument(m_name));
        if (versions.written.isAbsent() && m_level == Access::Level::Owner)
            return {};
        // Another subtype would have other rules.
        if (versions.written.isObject() && subtypeOf(m_uuid.kind(), versions.written) != m_schema->type())
            fail(Error{Access::tr("Only a game master may do this.")}.inDocument(m_name).atField("type"));
        const Json result = inside(m_schema->root(), versions);
        if (versions.written.isAbsent() && !result.isAbsent())
            fail(Error{Access::tr("It has fields that you may not change, so you may not delete it.")}.inDocument(
                m_name));
        return result;
    }

private:
    Json value(const FieldNode& node, const Versions& versions, bool isInNew)
    {
        if (versions.isUntouched())
            return versions.stored;
        // Cleaning gives a field that looked absent its initial value, which the user never asked for.
        if (versions.seen.isAbsent() && !versions.stored.isAbsent() &&
            versions.written.sameValue(node.field->initial()))
            return versions.stored;
        if (!m_access.mayWrite(*m_schema, node, m_level)) {
            const Json kept = isInNew ? node.field->initial() : versions.stored;
            if (!kept.sameValue(versions.written))
                tell(node, Access::tr("You may not change this field, so that part of the change was left out."));
            return kept;
        }
        if (node.field->typeName() == u"EmbeddedCollectionField")
            return embedded(node, versions);
        if (versions.seen.isString() && versions.seen != versions.stored) {
            tell(node, Access::tr("This text has secrets that you cannot see, so it was left as it is."));
            return versions.stored;
        }
        if (versions.seen.isArray() && versions.seen.size() != versions.stored.size()) {
            tell(node, Access::tr("This list has entries that you cannot see, so it was left as it is."));
            return versions.stored;
        }
        return versions.stored.isContainer() || versions.written.isContainer() ? inside(node, versions)
                                                                               : versions.written;
    }

    /// Where the user has removed or replaced a group, it lives on for what they may not remove.
    Json inside(const FieldNode& node, const Versions& versions)
    {
        const Json& shape = versions.stored.isContainer() ? versions.stored : versions.written;
        const bool keepsShape = versions.written.kind() == shape.kind();
        const qsizetype told = m_notices.size();
        Json result = keepsShape && shape.isObject() ? versions.written : Json();
        if (shape.isArray()) {
            result = list(node, {versions.stored, versions.seen, keepsShape ? versions.written : Json()});
        } else {
            const Json written = keepsShape ? versions.written : Json();
            QStringList keys = versions.stored.keys() + written.keys();
            keys.removeDuplicates();
            for (const QString& key : std::as_const(keys)) {
                const Versions inner{versions.stored[key], versions.seen[key], written[key]};
                // Either variant's rules may protect it.
                const FieldNode stored = m_schema->child(node, shape, key);
                const FieldNode child = m_access.mayWrite(*m_schema, stored, m_level) && inner.stored.isAbsent()
                                            ? m_schema->child(node, written, key)
                                            : stored;
                result.set(key, value(child, inner, !versions.stored.isObject()));
            }
            if (result.size() > 0 && versions.stored.isObject() && node.field->typeName() == u"TypedSchemaField" &&
                result["type"] != versions.stored["type"] && result != written) {
                tell(node, Access::tr("This holds something that you may not change, so it was kept."));
                return versions.stored;
            }
        }
        if (!keepsShape && result.size() > 0 && m_notices.size() == told)
            tell(node, Access::tr("This holds something that you may not change, so it was kept."));
        if (keepsShape || result.size() > 0)
            return result;
        // What replaces it in another shape must not bring what the user may not write.
        return versions.written.isContainer() ? inside(node, {{}, {}, versions.written}) : versions.written;
    }

    /// For each written entry of a list, the stored one that it was, or -1. Those that are as they were are known
    /// wherever they have moved, and the others by the values that they have kept. The rest pair up in order only if
    /// none came or went.
    static QList<qsizetype> originsOf(const Versions& versions)
    {
        const QList<Json>& stored = versions.stored.items();
        const QList<Json>& written = versions.written.items();
        const auto likeness = [&](qsizetype i, qsizetype old) {
            const QList<JsonMember>& members = written[i].members();
            if (written[i] == versions.seen.items().value(old) || written[i] == stored[old])
                return std::numeric_limits<qsizetype>::max();
            return qsizetype(std::count_if(members.begin(), members.end(), [&](const JsonMember& member) {
                return member.value.sameValue(stored[old][member.key]);
            }));
        };
        std::vector<std::tuple<qsizetype, qsizetype, qsizetype, qsizetype>> pairs;
        for (qsizetype i = 0; i < written.size(); ++i) {
            for (qsizetype old = 0; old < stored.size(); ++old) {
                if (const qsizetype shared = likeness(i, old); shared > 0 || stored.size() == written.size())
                    pairs.emplace_back(-shared, std::abs(i - old), i, old);
            }
        }
        std::sort(pairs.begin(), pairs.end());
        QList<qsizetype> origin(written.size(), -1);
        for (const auto& [unlikeness, distance, i, old] : pairs) {
            if (origin[i] < 0 && !origin.contains(old))
                origin[i] = old;
        }
        return origin;
    }

    Json list(const FieldNode& node, const Versions& versions)
    {
        const QList<Json>& stored = versions.stored.items();
        const QList<Json>& seen = versions.seen.items();
        const QList<Json>& written = versions.written.items();
        const QList<qsizetype> origin = originsOf(versions);
        QList<Json> result;
        for (qsizetype i = 0; i < written.size(); ++i) {
            const FieldNode entry = m_schema->child(node, versions.written, QString::number(i));
            const Json old = stored.value(origin[i]);
            const bool isWritable = m_access.mayWrite(*m_schema, entry, m_level);
            if (const Json kept = value(entry, {old, seen.value(origin[i]), written[i]}, isWritable); !kept.isAbsent())
                result.append(kept);
        }
        for (qsizetype old = 0; old < stored.size(); ++old) {
            const FieldNode entry = m_schema->child(node, versions.stored, QString::number(old));
            if (!origin.contains(old) && !value(entry, {stored[old], seen.value(old), {}}, false).isAbsent())
                result.insert(std::min(old, result.size()), stored[old]);
        }
        return Json::array(result);
    }

    Json embedded(const FieldNode& node, const Versions& versions)
    {
        const auto guard = [&](const Versions& of) {
            const QString id = (of.stored.isObject() ? of.stored : of.written)["_id"].toString();
            return WriteGuard(m_access, m_uuid.child(node.field->option("documentType").toString(), id), m_top,
                              m_notices)
                .document(of);
        };
        if (node.field->option("single").toBool())
            return versions.written.isObject() ? guard(versions) : versions.written;
        const auto withId = [](const Json& list, const Json& id) {
            const auto found = std::find_if(list.items().begin(), list.items().end(),
                                            [&](const Json& each) { return each["_id"] == id; });
            return found == list.items().end() ? Json() : *found;
        };
        QList<Json> result;
        for (const Json& written : versions.written.items())
            result.append(
                guard({withId(versions.stored, written["_id"]), withId(versions.seen, written["_id"]), written}));
        for (qsizetype i = 0; i < versions.stored.items().size(); ++i) {
            const Json& stored = versions.stored.items()[i];
            if (withId(versions.written, stored["_id"]).isAbsent() &&
                !guard({stored, withId(versions.seen, stored["_id"]), {}}).isAbsent())
                result.insert(std::min(i, result.size()), stored);
        }
        return result.isEmpty() && !versions.written.isArray() ? versions.written : Json::array(result);
    }

    void tell(const FieldNode& node, const QString& cause)
    {
        m_notices.append({cause, {}, 0, m_name, pathText(node.path)});
    }

    const Access& m_access;
    Uuid m_uuid;
    Json m_top;
    Access::Level m_level;
    QList<Error>& m_notices;
    SchemaPtr m_schema;
    QString m_name;
};

Json Access::permitted(const Uuid& uuid, const Json& before, const Json& after, QList<Error>& notices) const
{
    if (isAdmin() || before == after)
        return after;
    if (!before.isAbsent())
        return WriteGuard(*this, uuid, before, notices).document({before, visible(uuid, before), after});
    if (!mayCreateIn(uuid.pack(), uuid.kind()))
        fail(Error{tr("Only a game master may do this.")}.inDocument(nameAndUuid(uuid, after)));

    // Its creator owns it. Even one who is not logged in may fill in what is for the owner, as in signing up.
    const Access creator(m_catalog,
                         uuid.kind() == usersCollection ? uuid.id()
                         : m_user.isEmpty()             ? randomId()
                                                        : m_user,
                         m_role);
    Json owned = Json::object({{"_createdBy", creator.user()}});
    owned.setAt({"ownership", creator.user()}, int(Level::Owner));
    Json written = after;
    const bool takesOwner = !isRecord(uuid) && uuid.pack().isEmpty();
    if (takesOwner)
        written.remove("ownership");
    Json created = WriteGuard(creator, uuid, owned, notices).document({{}, {}, written});
    if (takesOwner)
        created.set("ownership", merged(Json::object({{"default", 0}}), owned["ownership"]));
    return created;
}

} // namespace sheetsmith
