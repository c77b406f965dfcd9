#include "model/preparation/preparer.h"

#include "model/document/levels.h"
#include "model/package/catalog.h"
#include "model/preparation/actor_effects.h"
#include "model/preparation/field_functions.h"
#include "model/preparation/scripted_documents.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// One pass through Foundry's order of preparation.
class PreparationPass
{
public:
    PreparationPass(LiveDocuments& live, const QList<LiveLevel>& levels)
        : m_live(live)
        , m_levels(levels)
    {
        for (const LiveLevel& level : levels)
            m_outcomes.append({{}, level.start});
    }

    /// These see the source, so they come before any preparation.
    void runFieldFunctions(const ScriptedDocuments& scripted)
    {
        for (int level = 0; level < m_levels.size(); ++level) {
            for (const Error& fault : scripted.faultsOf(level))
                report(level, fault);
            if (!m_levels[level].schema->root().field->usesScripts())
                continue;
            FieldFunctions functions(m_live, level, m_levels[level]);
            functions.fillInitials();
            for (const FieldFunctions::Refusal& refusal : functions.validate())
                m_outcomes[level].findings.append(refusal.finding);
            m_outcomes[level].findings += functions.faults();
            m_outcomes[level].start = functions.data();
        }
    }

    Preparation run(const Json& source)
    {
        if (!m_levels.isEmpty())
            prepare(0);
        const QList<Json> results = m_live.result();
        Json whole = source;
        for (qsizetype i = 0; i < m_levels.size(); ++i) {
            const Json data = withOwnData(whole.at(m_levels[i].path), m_levels[i].start, results[i]);
            if (i == 0)
                whole = data;
            else
                whole.setAt(m_levels[i].path, data);
        }
        Preparation preparation;
        // Backwards, so that of two documents with one id the first remains, as everywhere else.
        for (qsizetype i = m_levels.size() - 1; i >= 0; --i) {
            m_outcomes[i].data = whole.at(m_levels[i].path);
            removeRepeats(m_outcomes[i].findings);
            preparation.insert(m_levels[i].uuid, m_outcomes[i]);
        }
        return preparation;
    }

private:
    /// Keeps the embedded documents, and the order of the keys.
    static Json withOwnData(Json document, const Json& start, const Json& result)
    {
        for (const auto& [key, value] : result.members()) {
            if (document[key] != value)
                document.set(key, value);
        }
        for (const JsonMember& member : start == result ? QList<JsonMember>() : start.members()) {
            if (!result.contains(member.key))
                document.remove(member.key);
        }
        return document;
    }

    static void removeRepeats(QList<Finding>& findings)
    {
        QStringList seen;
        findings.removeIf([&seen](const Finding& finding) {
            const QString text = pathText(finding.path) + '\n' + finding.message;
            const bool isRepeat = seen.contains(text);
            seen.append(text);
            return isRepeat;
        });
    }

    void prepare(int level)
    {
        runMethod(level, QStringLiteral("prepareBaseData"));
        for (int child = level + 1; child < m_levels.size() && m_levels[child].parent >= level; ++child) {
            if (m_levels[child].parent == level)
                prepare(child);
        }
        std::optional<ActorEffects> effects;
        if (m_levels[level].uuid.kind() == u"Actor")
            effects.emplace(m_live, m_levels, level, m_outcomes).apply("initial");
        runMethod(level, QStringLiteral("prepareDerivedData"));
        if (effects)
            effects->apply("final");
    }

    void runMethod(int level, const QString& name)
    {
        static const Path model{"system"};
        if (const auto ran = m_live.invoke(LiveDocuments::Use::Run, {level, model, name}, {}); ran && !*ran)
            report(level, ran->error());
    }

    void report(int level, const Error& error)
    {
        m_outcomes[level].findings.append({Severity::Error, {"system"}, error.text()});
    }

    LiveDocuments& m_live;
    const QList<LiveLevel>& m_levels;
    QList<Prepared> m_outcomes;
};

/// Whether a write has anything to ask the scripts. If not, it need not wait for them.
bool hasFieldFunctions(const Field& field, const Scripts& scripts)
{
    if (!field.usesScripts())
        return false;
    const QStringList own = field.option("scripts").toStrings();
    const auto judgesJointly = [&](const QString& name) {
        return scripts.value(name).lineOfExport("validateJoint") > 0;
    };
    const auto hasAny = [&](const NamedField& child) { return hasFieldFunctions(*child.field, scripts); };
    return !field.initialFunction().isEmpty() || !field.validateFunction().isEmpty() ||
           std::any_of(own.begin(), own.end(), judgesJointly) ||
           std::any_of(field.children().begin(), field.children().end(), hasAny) ||
           (field.element() && hasFieldFunctions(*field.element(), scripts));
}

struct Verdict {
    Json data;
    QList<Path> filled;
    QList<FieldFunctions::Refusal> refusals;
};

Verdict verdictOn(ScriptRunner& runner, const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    const QList<LiveLevel> levels = liveLevelsOf(catalog, uuid, source);
    Verdict verdict;
    const auto work = [&] {
        ScriptedDocuments live(runner, levels);
        FieldFunctions functions(live, 0, levels.first());
        const QList<Path> filled = functions.fillInitials();
        verdict = {functions.data(), filled, functions.validate()};
    };
    // What goes wrong here shows among the document's problems.
    return !levels.isEmpty() && guarded([&] { runner.run(work); }) ? verdict : Verdict();
}

} // namespace

Preparer::Preparer(std::shared_ptr<const Catalog> catalog, ScriptRunner::Patience patience)
    : m_catalog(std::move(catalog))
    , m_runner(m_catalog->scripts(), patience)
{
    constexpr qsizetype levelsToRemember = 2000;
    m_remembered.setMaxCost(levelsToRemember);
}

Preparation Preparer::prepare(const Uuid& uuid, const Json& source)
{
    if (const Remembered* known = m_remembered.object(uuid); known && known->source == source)
        return known->preparation;

    Preparation preparation;
    Status ran;
    if (usesScripts(*m_catalog, uuid, source)) {
        const QList<LiveLevel> levels = liveLevelsOf(*m_catalog, uuid, source);
        const auto work = [&] {
            ScriptedDocuments live(m_runner, levels);
            PreparationPass pass(live, levels);
            pass.runFieldFunctions(live);
            preparation = pass.run(source);
        };
        ran = guarded([&] { m_runner.run(work); });
    }
    if (preparation.isEmpty() || !ran)
        preparation = prepareWithoutScripts(*m_catalog, uuid, source);
    if (!ran)
        preparation[uuid].findings.append({Severity::Error, {"system"}, ran.error().text()});
    m_remembered.insert(uuid, new Remembered{source, preparation}, preparation.size());
    return preparation;
}

Json Preparer::complete(const Uuid& uuid, const Json& before, const Json& after)
{
    const SchemaPtr schema = m_catalog->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), after));
    if (!hasFieldFunctions(*schema->root().field, m_catalog->scripts()) ||
        (!before.isAbsent() && before["system"] == after["system"]))
        return after;
    const Verdict verdict = verdictOn(m_runner, *m_catalog, uuid, after);

    const auto wereRefused =
        verdict.refusals.isEmpty() ? verdict.refusals : verdictOn(m_runner, *m_catalog, uuid, before).refusals;
    for (const FieldFunctions::Refusal& refusal : verdict.refusals) {
        const bool isOld = std::any_of(wereRefused.begin(), wereRefused.end(), [&](const FieldFunctions::Refusal& old) {
            // An entry of a list may have moved.
            return old.field == refusal.field && old.isJoint == refusal.isJoint &&
                   (old.value.sameValue(refusal.value) || (old.isJoint && old.finding.path == refusal.finding.path));
        });
        if (!isOld)
            fail(Error{refusal.finding.message}.atField(pathText(refusal.finding.path)));
    }

    Json completed = after;
    const bool isOtherType = before["type"] != after["type"];
    for (const Path& path : verdict.filled) {
        const Path group = parentPath(path);
        const bool isNew = after.at(group).isObject() && (isOtherType || !before.at(group).isObject());
        if (isNew && schema->nodeAt(path, after).field->isPersisted())
            completed.setAt(path, verdict.data.at(path));
    }
    return completed;
}

bool usesScripts(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    const QList<Level> levels = levelsOf(uuid, source);
    return std::any_of(levels.begin(), levels.end(), [&](const Level& level) {
        const QString kind = level.uuid.kind();
        return catalog.declaredSchema(kind, subtypeOf(kind, level.source))->root().field->usesScripts();
    });
}

Preparation prepareWithoutScripts(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    return prepareWithoutScripts(liveLevelsOf(catalog, uuid, source), source);
}

Preparation prepareWithoutScripts(const QList<LiveLevel>& levels, const Json& source)
{
    PlainDocuments live(levels);
    return PreparationPass(live, levels).run(source);
}

} // namespace sheetsmith
