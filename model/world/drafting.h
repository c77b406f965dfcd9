#pragma once

#include "model/document/edit.h"
#include "model/document/kinds.h"
#include "model/world/writer.h"

/// The next version of a document, cleaned and validated, but not yet stored. What is refused calls fail(), and both
/// errors and notices name the document.
namespace sheetsmith {

class Drafter
{
    Q_DECLARE_TR_FUNCTIONS(Drafter)

public:
    Drafter(const World& world, Writer& writer)
        : m_world(world)
        , m_tell([&writer](const Error& notice) { writer.addNotice(notice); })
    {}
    /// For a preview, outside any write.
    Drafter(const World& world, QList<Error>& notices)
        : m_world(world)
        , m_tell([&notices](const Error& notice) { notices.append(notice); })
    {}

    /// `uuid` gives its kind and id.
    Json created(const Uuid& uuid, const QString& type, const Json& data);
    Json edited(const Uuid& uuid, const Json& source, const QList<Edit>& edits);
    Json updated(const Uuid& uuid, const Json& source, const Json& update);

private:
    Json named(const Uuid& uuid, const Json& source, const std::function<Json(QList<Error>&)>& draft);
    Json withEmbedded(const Uuid& uuid, const EmbeddedCollection& collection, const Json& held, const Json& given);
    Json createdRecord(const Uuid& uuid, const Json& data, QList<Error>& notices) const;
    /// In a document that the user may change, a field that they may neither read nor write.
    bool isOutOfReach(const Uuid& uuid, const Json& source, const Path& path) const;
    void checkType(const QString& kind, const QString& type) const;
    Json newStats() const;

    const World& m_world;
    std::function<void(const Error&)> m_tell;
};

} // namespace sheetsmith
