#include "model/access/users.h"
#include "model/document/levels.h"
#include "model/document/patch.h"
#include "model/document/records.h"
#include "model/world/constraints.h"
#include "model/world/stored_files.h"
#include "model/world/world_state.h"
#include "model/world/writer.h"

#include <algorithm>

namespace sheetsmith {

Result<Revision> Writer::admit(const Revision& revision) const
{
    return guarded([&] {
        if (!revision.change)
            return revision;
        const Uuid& uuid = revision.entry.uuid;
        const Access access = m_world.m_state->access();
        QList<Error> notices = revision.notices;
        Json source = access.permitted(uuid, revision.before, revision.source, notices);
        const Json password = uuid.kind() == usersCollection ? source["password"] : Json();
        if (isRecord(uuid) && source.isObject())
            source = stamped(uuid, revision.before, source);
        QList<Finding> broken = brokenConstraints(m_world, uuid, revision.before, source, m_coming);
        const bool hasNoFiles = source == revision.source && !mayHoldFiles(revision.text);
        if (const auto file =
                hasNoFiles ? std::nullopt : unsoundFile(m_world, uuid, revision.before, source, m_broughtFiles))
            broken.append(*file);
        if (!broken.isEmpty())
            fail(Error{broken.first().message}
                     .inDocument(revision.before.isAbsent() ? displayName(uuid, source)
                                                            : nameAndUuid(uuid, access.visible(uuid, source)))
                     .atField(pathText(broken.first().path)));
        Revision admitted =
            source == revision.source ? revision : restore(*m_world.catalog(), uuid, revision.before, source);
        admitted.notices = notices;
        admitted.password = password.toString();
        return admitted;
    });
}

/// An admin's import brings its own dates and names along.
Json Writer::stamped(const Uuid& uuid, const Json& before, Json record) const
{
    const Access access = m_world.m_state->access();
    const Json now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    const Json user = access.user().isEmpty() ? Json(nullptr) : Json(access.user());
    if (uuid.kind() == usersCollection)
        record.remove("password");
    const Json given = access.isAdmin() && m_keepsStamps ? record : Json();
    for (const QString& key : automaticKeys().mid(1))
        record.set(key, given.contains(key) ? given[key] : before[key]);
    if (record.sameValue(before))
        return before;
    for (const QString& key : automaticKeys().mid(1)) {
        if (!given.contains(key) && (key.startsWith("_modified") || before.isAbsent()))
            record.set(key, key.endsWith("Date") ? now : user);
    }
    return record;
}

void Writer::checkWhatRemains() const
{
    for (const Entry& deleted : m_deletedRecords)
        refuseIfStillRequired(m_world, deleted.uuid, deleted.name);
    if (!m_changedUsers)
        return;
    const QList<User> users = usersIn(m_world.store());
    if (std::none_of(users.begin(), users.end(), [](const User& user) { return user.isAdmin(); }))
        fail(QObject::tr("The last game master cannot be removed, nor given another role."));
    // The world would then open as a game master for anybody.
    if (m_neededLogin && !needsLogin(m_world.store()))
        fail(QObject::tr("The last game master who has a password cannot be removed, nor given another role."));
}

bool Writer::travelInPart(const LoggedStep& target, bool backwards)
{
    const Access access = m_world.m_state->access();
    if (access.isAdmin())
        return false;
    StepLog steps = m_world.store().steps();
    if (!steps.packagesOf(target.key).isEmpty())
        access.requireAdmin();
    QList<qint64> keys = steps.changesOf(target.key);
    if (backwards)
        std::reverse(keys.begin(), keys.end());
    QHash<Uuid, Json> wanted;
    for (const qint64 key : std::as_const(keys)) {
        const LoggedChange change = steps.change(key);
        const Json current =
            wanted.contains(change.uuid) ? wanted[change.uuid] : m_world.m_state->topSource(change.uuid);
        const Json logged = StoredSource{change.uuid, change.json}.parsed();
        const bool isPatch = change.action == LoggedChange::Action::Changed;
        wanted.insert(change.uuid, !isPatch    ? logged
                                   : backwards ? revertPatch(current, logged)
                                               : applyPatch(current, logged));
    }
    bool isWhole = true;
    const bool isOwn = target.user == access.user() && !access.user().isEmpty();
    for (auto each = wanted.cbegin(); each != wanted.cend(); ++each) {
        // What users did themselves they may take back whole, unless it was giving up their role.
        if (isOwn && each.key().kind() != usersCollection)
            continue;
        const Json current = m_world.m_state->topSource(each.key());
        QList<Error> notices;
        // Nor does another's document go by an undo if the user cannot see all of it.
        if (current.isAbsent() ? access.levelOf(each.key(), *each) != Access::Level::Owner
                               : each->isAbsent() && access.visible(each.key(), current) != current)
            access.requireAdmin();
        isWhole &= current.isAbsent() || access.permitted(each.key(), current, *each, notices) == *each;
    }
    if (isWhole)
        return false;
    m_label = backwards ? QObject::tr("Undo in part") : QObject::tr("Redo in part");
    for (auto each = wanted.cbegin(); each != wanted.cend(); ++each)
        put(each.key(), *each);
    if (m_outcome.notices.isEmpty())
        addNotice({QObject::tr("What you may not see was left as it is.")});
    return true;
}

} // namespace sheetsmith
