#pragma once

#include "model/base/result.h"
#include "model/document/document_schema.h"
#include "model/document/uuid.h"
#include "model/preparation/prepared.h"

#include <optional>

namespace sheetsmith {

class Catalog;

/// One document of the tree that is being prepared.
struct LiveLevel {
    Uuid uuid;
    /// From the top-level document.
    Path path;
    /// The index of the level that holds it, or -1.
    int parent = -1;
    SchemaPtr schema;
    /// Its starting values, without the embedded documents.
    Json start;
    Json source = {};
};

/// A document and those in it, each before those that it holds.
QList<LiveLevel> liveLevelsOf(const Catalog& catalog, const Uuid& uuid, const Json& source);
/// The same for showing one of them without scripts. Other embedded items have no bearing on it unless they hold
/// effects, and start as they are stored. A level that is as in `earlier` keeps the starting values found there.
QList<LiveLevel> liveLevelsAround(const Catalog& catalog, const Uuid& shown, const Json& top,
                                  const QList<LiveLevel>& earlier);
/// Initial values and effects alone, for the levels of one document.
Preparation prepareWithoutScripts(const QList<LiveLevel>& levels, const Json& source);

/// The documents while they are prepared. Where there are scripts, the values live in the script host, so that what one
/// method leaves behind, a getter or a Set say, is there for the next.
class LiveDocuments
{
public:
    /// A model's method, and the object in a level to call it on.
    struct Method {
        int level = 0;
        Path owner;
        QString name;
    };
    enum class Use {
        /// For what it changes.
        Run,
        /// For what it returns.
        Call,
        /// As a validator: true, or else false or the message that it threw.
        Judge,
    };

    LiveDocuments() = default;
    virtual ~LiveDocuments() = default;
    Q_DISABLE_COPY_MOVE(LiveDocuments)

    virtual Json get(int level, const Path& path) = 0;
    virtual void set(int level, const Path& path, const Json& value, bool isSet) = 0;
    /// Values of a level's roll data.
    virtual Result<QList<Json>> lookUp(int level, const QList<Path>& paths) = 0;
    /// Tells an actor's scripts of its effects' statuses.
    virtual void addStatuses(int level, const QStringList& statuses) = 0;
    /// Nothing if no script of the owner's has the method.
    virtual std::optional<Result<Json>> invoke(Use use, const Method& method, const QList<Json>& arguments) = 0;
    /// Each level without its embedded documents.
    virtual QList<Json> result() = 0;
};

/// For documents without scripts, which need no host.
class PlainDocuments final : public LiveDocuments
{
public:
    explicit PlainDocuments(const QList<LiveLevel>& levels);

    Json get(int level, const Path& path) override { return m_data[level].at(path); }
    void set(int level, const Path& path, const Json& value, bool) override { m_data[level].setAt(path, value); }
    Result<QList<Json>> lookUp(int level, const QList<Path>& paths) override;
    void addStatuses(int, const QStringList&) override {}
    std::optional<Result<Json>> invoke(Use, const Method&, const QList<Json>&) override { return {}; }
    QList<Json> result() override { return m_data; }

private:
    Json rollData(int level) const;

    const QList<LiveLevel>& m_levels;
    QList<Json> m_data;
};

} // namespace sheetsmith
