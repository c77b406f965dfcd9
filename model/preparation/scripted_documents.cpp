#include "model/preparation/scripted_documents.h"

#include "model/document/kinds.h"
#include "model/preparation/starting_values.h"

namespace sheetsmith {
namespace {

Json requestAt(const char* action, int level, const Path& path)
{
    return Json::object({{"do", action}, {"level", level}, {"path", Json::strings(path)}});
}

qsizetype roughSize(const Json& value)
{
    constexpr qsizetype bytesPerValue = 20;
    qsizetype bytes = bytesPerValue + value.toString().size();
    for (const Json& item : value.items())
        bytes += roughSize(item);
    for (const JsonMember& member : value.members())
        bytes += roughSize(member.value);
    return bytes;
}

} // namespace

ScriptedDocuments::ScriptedDocuments(ScriptRunner& runner, const QList<LiveLevel>& levels)
    : m_runner(runner)
    , m_levels(levels)
    , m_scripts(levels.size())
    , m_faults(levels.size())
{
    Json described = Json::array();
    for (int level = 0; level < levels.size(); ++level)
        described.append(describeLevel(level));
    m_bytes = roughSize(described);
    m_runner.exchange(Json::object({{"do", "load"}, {"levels", described}}), m_bytes);
}

Json ScriptedDocuments::describeLevel(int index)
{
    const LiveLevel& level = m_levels[index];
    Json models = Json::array();
    Json sets = Json::array();
    visitFields(
        *level.schema->root().field, level.start, {}, [&](const Path& path, const Field& field, const Json& value) {
            if (value.isArray() && field.typeName() == u"SetField")
                sets.append(Json::strings(path));
            if (value.isObject() && (field.option("scripts").isArray() || path == Path{"system"})) {
                const QStringList scripts = loadedOf(index, field.option("scripts").toStrings());
                m_scripts[index].insert(path, scripts);
                models.append(Json::object({{"path", Json::strings(path)}, {"scripts", Json::strings(scripts)}}));
            }
        });
    Json collections = Json::array();
    if (const DocumentKind* kind = findKind(level.uuid.kind())) {
        for (const EmbeddedCollection& collection : kind->embedded) {
            if (!collection.single)
                collections.append(collection.key);
        }
    }
    return Json::object({{"data", level.start},
                         {"kind", level.uuid.kind()},
                         {"uuid", level.uuid.toString()},
                         {"parent", level.parent},
                         {"key", level.path.value(level.path.size() - 2)},
                         {"collections", collections},
                         {"models", models},
                         {"sets", sets}});
}

QStringList ScriptedDocuments::loadedOf(int level, const QStringList& scripts)
{
    QStringList loaded;
    for (const QString& script : scripts) {
        if (const Status defined = m_runner.define(script))
            loaded.append(script);
        else
            m_faults[level].append(defined.error());
    }
    return loaded;
}

std::optional<ScriptRunner::Call> ScriptedDocuments::find(const Method& method) const
{
    const QStringList scripts = m_scripts[method.level].value(method.owner);
    for (auto script = scripts.rbegin(); script != scripts.rend(); ++script) {
        if (const int line = m_runner.scripts()[*script].lineOfExport(method.name))
            return ScriptRunner::Call{*script, line, QString::number(method.level)};
    }
    return {};
}

Json ScriptedDocuments::get(int level, const Path& path)
{
    return m_runner.exchange(requestAt("get", level, path), m_bytes);
}

void ScriptedDocuments::set(int level, const Path& path, const Json& value, bool isSet)
{
    Json request = requestAt("set", level, path);
    request.set("value", value);
    request.set("isSet", isSet);
    m_runner.exchange(request);
}

Result<QList<Json>> ScriptedDocuments::lookUp(int level, const QList<Path>& paths)
{
    Json wanted = Json::array();
    for (const Path& path : paths)
        wanted.append(Json::strings(path));
    const Json request = Json::object({{"do", "lookUp"}, {"level", level}, {"paths", wanted}});
    for (int owner = level; owner >= 0; owner = m_levels[owner].parent) {
        if (const auto call = find({owner, {"system"}, "modifyRollData"}))
            return guarded([&] { return m_runner.ask(*call, request).orThrow().items(); });
    }
    return m_runner.exchange(request, m_bytes).items();
}

void ScriptedDocuments::addStatuses(int level, const QStringList& statuses)
{
    m_runner.exchange(Json::object({{"do", "addStatuses"}, {"level", level}, {"statuses", Json::strings(statuses)}}));
}

std::optional<Result<Json>> ScriptedDocuments::invoke(Use use, const Method& method, const QList<Json>& arguments)
{
    const std::optional<ScriptRunner::Call> call = find(method);
    if (!call)
        return {};
    Json request = requestAt(use == Use::Run ? "run" : use == Use::Call ? "call" : "judge", method.level, method.owner);
    request.set("method", method.name);
    request.set("args", Json::array(arguments));
    return m_runner.ask(*call, request);
}

QList<Json> ScriptedDocuments::result()
{
    // Reading a value can run a getter that a script has put there.
    const QList<Json> levels = m_runner.exchange(Json::object({{"do", "result"}}), m_bytes).items();
    if (levels.size() != m_levels.size())
        fail(ScriptRunner::tr("A script has changed the language's own objects, so that its results cannot be read."));
    return levels;
}

} // namespace sheetsmith
