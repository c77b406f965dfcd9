#include "model/migration/migrator.h"

#include "model/document/levels.h"
#include "model/migration/moved_paths.h"
#include "model/migration/step_rules.h"
#include "model/package/catalog.h"
#include "model/preparation/starting_values.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// JavaScript respells numbers and sorts keys of digits, which must not count as changes.
Json keepingSpelling(const Json& before, const Json& after)
{
    if (before.sameValue(after))
        return before;
    if (before.kind() != after.kind() || !after.isContainer())
        return after;
    Json kept = after.isArray() ? Json::array() : Json::object();
    for (const QString& key : after.isArray() ? after.keys() : before.keys() + after.keys())
        kept.set(key, keepingSpelling(before[key], after[key]));
    return kept;
}

} // namespace

Migrator::Migrator(std::shared_ptr<const Catalog> catalog, ActorTypes actors)
    : m_catalog(std::move(catalog))
    , m_actors(std::move(actors))
    , m_scripts(m_catalog->scripts())
{}

void Migrator::check(const QList<Migration>& migrations)
{
    for (const Migration& migration : migrations) {
        if (!migration.script.isEmpty())
            m_scripts.run([&](ScriptRunner& runner) { runner.define(migration.script).orThrow(); });
    }
}

ActorTypes Migrator::actorsOf(const Uuid& uuid, const Json& source, const ActorTypes& earlier) const
{
    ActorTypes actors;
    if (uuid.kind() != u"Scene" && uuid.kind() != u"Adventure")
        return actors;
    withEachCopy(uuid, source, {}, [&](const Copy& copy, const Json& data) {
        if (m_actors.contains(copy.actorId))
            actors.insert(copy.actorId, earlier.value(copy.actorId, m_actors[copy.actorId]));
        return data;
    });
    return actors;
}

Json Migrator::migrated(const QString& package, const QList<Migration>& migrations, const Uuid& uuid, Json source,
                        QList<Error>& notices, const ActorTypes& earlier)
{
    ActorTypes actors = migrations.isEmpty() ? ActorTypes() : actorsOf(uuid, source, earlier);
    for (const Migration& migration : migrations) {
        const QString file = package + '/' + migration.file;
        QList<Error> told;
        const Status done = guarded([&] {
            for (const MigrationStep& step : migration.steps)
                source = afterStep(step, uuid, source, actors, told);
            if (!migration.script.isEmpty())
                source = afterScript(migration, uuid, source, actors);
        });
        if (!done)
            fail(done.error().file.isEmpty() ? done.error().inFile(file) : done.error());
        for (const Error& notice : std::as_const(told))
            notices.append(notice.inFile(file));
    }
    return source;
}

Json Migrator::afterStep(const MigrationStep& step, const Uuid& uuid, const Json& source, ActorTypes& actors,
                         QList<Error>& notices) const
{
    using enum MigrationStep::Operation;
    const Json changed = withEachCopy(uuid, source, actors, [&](const Copy& copy, Json data) {
        // A value given to an override would hide its actor's.
        const bool wouldAdd = step.operation == Default || (step.operation == RenameType && !data["type"].isString());
        if (step.filter.matches(copy.kind, copy.type) && !(copy.isPartial && wouldAdd)) {
            QList<Error> told;
            data = applyStep(step, data, told);
            for (const Error& notice : std::as_const(told))
                notices.append(notice.inDocument(nameAndUuid(copy.uuid, data)));
        }
        return step.operation == Move ? withMovedPaths(step, copy, data, actors) : data;
    });
    if (step.operation == RenameType) {
        for (QString& type : actors)
            type = step.filter.matches("Actor", type) ? step.options["to"].toString() : type;
    }
    return changed;
}

Json Migrator::afterScript(const Migration& migration, const Uuid& uuid, const Json& source, const ActorTypes& actors)
{
    return withEachCopy(uuid, source, actors, [&](const Copy& copy, Json data) {
        if (!migration.filter.matches(copy.kind, copy.type))
            return data;
        const Json own = ownData(copy.uuid.kind(), data);
        const Json changed = transformed({migration.script}, "migrate", own,
                                         Json::object({{"kind", copy.kind},
                                                       {"type", copy.type},
                                                       {"uuid", copy.uuid.toString()},
                                                       {"partial", copy.isPartial}}));
        if (changed["_id"] != own["_id"] || ownData(copy.uuid.kind(), changed) != changed)
            fail(QObject::tr("A migration cannot change a document's id, nor its lists of embedded documents."));
        for (const QString& key : own.keys() + changed.keys())
            data.set(key, changed[key]);
        return data;
    });
}

Json Migrator::caughtUp(const Uuid& uuid, Json source, QList<Error>& notices)
{
    for (const Package& package : m_catalog->packages()) {
        QList<Migration> repeatable = package.enabled ? m_catalog->migrations(package.id) : QList<Migration>();
        repeatable.removeIf([](const Migration& migration) { return !migration.repeatable; });
        source = migrated(package.id, repeatable, uuid, source, notices);
    }
    const auto migratesData = [](const Script& script) { return script.lineOfExport("migrateData") > 0; };
    if (std::none_of(m_catalog->scripts().begin(), m_catalog->scripts().end(), migratesData))
        return source;
    return withEachCopy(uuid, source, m_actors,
                        [this](const Copy& copy, const Json& data) { return afterMigrateData(copy, data); });
}

/// Outermost first, since a model may move the data of those that it embeds.
Json Migrator::afterMigrateData(const Copy& copy, Json data)
{
    const FieldPtr root = m_catalog->declaredSchema(copy.kind, copy.type)->root().field;
    QList<Path> done;
    for (bool goesOn = root->usesScripts(); std::exchange(goesOn, false);) {
        visitFields(*root, Json(data), {}, [&](const Path& path, const Field& field, const Json& value) {
            if (goesOn || !value.isObject() || !field.option("scripts").isArray() || done.contains(path))
                return;
            done.append(path);
            const Json changed = transformed(field.option("scripts").toStrings(), "migrateData", value, Json::object());
            goesOn = changed != value;
            if (goesOn)
                data.setAt(path, changed);
        });
    }
    return data;
}

Json Migrator::transformed(const QStringList& scripts, const QString& method, const Json& data, const Json& context)
{
    const auto last = std::find_if(scripts.rbegin(), scripts.rend(), [&](const QString& script) {
        return m_catalog->scripts()[script].lineOfExport(method) > 0;
    });
    if (last == scripts.rend())
        return data;
    Json answer;
    m_scripts.run([&](ScriptRunner& runner) {
        for (const QString& script : scripts)
            runner.define(script).orThrow();
        const Json request = Json::object({{"do", "transform"},
                                           {"scripts", Json::strings(scripts)},
                                           {"method", method},
                                           {"data", data},
                                           {"context", context}});
        answer = runner.ask({*last, m_catalog->scripts()[*last].lineOfExport(method)}, request).orThrow();
    });
    return answer.isObject() ? keepingSpelling(data, answer) : data;
}

} // namespace sheetsmith
