#pragma once

#include "model/base/result.h"
#include "model/document/document_schema.h"
#include "model/document/uuid.h"

#include <QSet>

namespace sheetsmith {

class Catalog;

/// Who works on a world. A worker's World is given that of the window.
struct Session {
    /// The id of a record in `users`; empty if nobody is logged in.
    QString user;
    /// A game master is looking through this user's eyes, and so can change nothing.
    bool isViewing = false;

    bool operator==(const Session&) const = default;
};

/// What one user may read and write. Immutable, and safe on any thread.
class Access
{
    Q_DECLARE_TR_FUNCTIONS(Access)

public:
    /// Foundry's levels of ownership. Everyone observes a record, and its creator owns it.
    enum class Level { None, Limited, Observer, Owner };

    /// Without a user, `role` is empty. The models' rules miss the fields of `unmigrated` documents, whose migration
    /// failed, so users who are no admins get only their names.
    Access(std::shared_ptr<const Catalog> catalog, QString user, QString role, QSet<Uuid> unmigrated = {});

    const QString& user() const { return m_user; }
    const QString& role() const { return m_role; }
    bool isAdmin() const { return m_role == u"admin"; }

    /// `top` is the top-level document that holds `uuid`, or is it, whole or as the user sees it.
    Level levelOf(const Uuid& uuid, const Json& top) const;
    /// Whether the user may change any of it, at the level that they have.
    bool mayEdit(const Uuid& uuid, Level level) const;
    bool mayCreateIn(const QString& pack, const QString& kind) const;
    /// By the field's own rules, not those of the groups around it.
    bool mayRead(const Field& field, Level level) const;
    bool mayWrite(const DocumentSchema& schema, const FieldNode& node, Level level) const;
    /// By the rules of the field and all around it. `source` is that of the document `uuid` itself.
    bool mayReadAt(const Uuid& uuid, const Json& source, const Path& path, Level level) const;
    bool mayWriteAt(const Uuid& uuid, const Json& source, const Path& path, Level level) const;

    /// A top-level document without what the user may not read; absent if that is all of it.
    Json visible(const Uuid& uuid, const Json& top) const;

    /// What is stored when the user writes `after` over `before`, either of which may be absent: all that they may not
    /// change, or could not see, stays as it was, with a notice if they tried. Calls fail() if they may not touch the
    /// document at all. `after` may have been made from the visible version or from the whole.
    Json permitted(const Uuid& uuid, const Json& before, const Json& after, QList<Error>& notices) const;

    /// Calls fail() unless the user is an admin.
    void requireAdmin() const;

private:
    friend class WriteGuard;

    bool satisfies(const Json& rule, const char* direction, Level level) const;
    Level levelIn(const Json& ownership, Level inherited) const;
    Level levelInPack(const QString& pack) const;
    Level grantedLevel(const Uuid& uuid, const Json& top) const;
    Json readable(const Field& field, const Json& value, Level level, bool hidesStrays) const;
    Json readableChanges(Json effect, const QString& actorType, Level level) const;

    std::shared_ptr<const Catalog> m_catalog;
    QString m_user;
    QString m_role;
    /// Highest first.
    QStringList m_roles;
    QSet<Uuid> m_unmigrated;
};

} // namespace sheetsmith
