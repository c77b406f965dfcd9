#include "model/world/problems.h"

#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/migration/schema_version.h"
#include "model/package/catalog.h"
#include "model/preparation/preparer.h"
#include "model/repair/diagnosis.h"
#include "model/repair/link_mender.h"
#include "model/store/store.h"
#include "model/world/constraints.h"
#include "model/world/link_resolver.h"

#include <QSet>

#include <algorithm>

namespace sheetsmith {
namespace {

/// One note for all of a document's leftover keys, at the first of them.
QList<Finding> withLeftoversJoined(QList<Finding> findings)
{
    constexpr qsizetype mostToName = 8;
    const auto others = std::stable_partition(findings.begin(), findings.end(),
                                              [](const Finding& finding) { return !finding.isLeftover; });
    const qsizetype first = others - findings.begin();
    if (findings.size() - first < 2)
        return findings;
    QStringList paths;
    for (const Finding& finding : findings.mid(first + 1, mostToName))
        paths.append(pathText(finding.path.mid(1)));
    const qsizetype more = findings.size() - first - 1;
    if (more > mostToName)
        paths.append(QChar(0x2026));
    findings.resize(first + 1);
    findings.last().message += ' ' + QObject::tr("Likewise %n more: %1", nullptr, int(more)).arg(paths.join(", "));
    return findings;
}

QList<Finding> findingsOf(const Catalog& catalog, const DocumentSchema& schema, Json source)
{
    // A source file's key is stored only to keep its place among the others.
    source.remove("_key");
    Check check(Check::Purpose::Inspect);
    schema.root().field->clean(source, check);
    QList<Finding> findings = withLeftoversJoined(check.findings());
    // A password is kept outside its user's record.
    if (schema.kind() == usersCollection)
        findings.removeIf([](const Finding& finding) { return finding.path == Path{"password"}; });
    if (isCollectionName(schema.kind()) && catalog.isStrict() && !catalog.hasModel(schema.kind(), {}))
        findings.append({Severity::Error,
                         {},
                         QObject::tr("In strict mode, the collection %1 needs a model.").arg(describe(schema.kind()))});
    if (!schema.type().isEmpty() && catalog.isUnknownType(schema.kind(), schema.type()))
        findings.prepend(
            {Severity::Error, {"type"}, QObject::tr("The system has no type %1.").arg(describe(schema.type()))});
    return findings;
}

struct BrokenLink {
    Reference reference;
    QString message;
    QString mendedAddress;
};
using LinksByLevel = QHash<Uuid, QList<BrokenLink>>;

/// These are notes, since Foundry loads a document whatever its links lead to.
LinksByLevel brokenLinksIn(Store& store, LinkResolver& resolver, LinkMender& mender, const Uuid& top)
{
    LinksByLevel broken;
    for (const IndexedLink& link : store.links().from(top)) {
        if (!resolver.isBroken(link))
            continue;
        const Reference& reference = link.reference;
        QString message = QObject::tr("Broken link: %1 is not in this world.").arg(reference.address);
        if (reference.candidates(link.holder).isEmpty())
            message = QObject::tr("Broken link: %1 is not a UUID.").arg(describe(reference.address));
        else if (findKind(reference.kind))
            message = QObject::tr("Broken link: there is no %1 %2.")
                          .arg(kindLabel(reference.kind), describe(reference.address));
        broken[link.holder].append(BrokenLink{reference, message, mender.addressFor(link)});
    }
    return broken;
}

/// The problems of the level `within` and those below it.
QList<Problem> problemsIn(const Catalog& catalog, const Uuid& within, const Json& top, const Preparation& preparation,
                          const LinksByLevel& brokenLinks)
{
    QList<Problem> problems;
    QHash<Uuid, QString> names;
    for (const Level& level : levelsOf(within.top(), top)) {
        const auto& [uuid, path, source] = level;
        const bool isRepeated = names.contains(uuid);
        names.insert(uuid, displayName(uuid, source));
        // A tombstone marks what a token has taken from its actor, and holds no data.
        if (uuid.steps().mid(0, within.steps().size()) != within.steps() || source["_tombstone"].toBool())
            continue;
        const SchemaPtr schema = catalog.declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source));
        QStringList holders;
        for (Uuid holder = uuid.parent(); !holder.isNull(); holder = holder.parent())
            holders.prepend(names[holder]);
        const auto add = [&](const Finding& finding, Cause cause, Fix fix = Fix::None) {
            // A repeated id leads to the first document that has it, so no fix could reach this one.
            problems.append(Problem{level.uuid, names[level.uuid], holders, finding.severity, finding.path,
                                    schema->labelTrail(finding.path, level.source), finding.message, cause,
                                    isRepeated ? Fix::None : fix});
        };
        if (isRepeated)
            add({Severity::Error, {"_id"}, QObject::tr("Another document in the same list has this id.")},
                Cause::Document);
        for (const Finding& finding : findingsOf(catalog, *schema, source)) {
            const Diagnosis diagnosis = diagnose(*schema, source, finding.path);
            add(finding, diagnosis.cause, diagnosis.fix);
        }
        if (isRepeated)
            continue;
        const QList<Finding> ofRules = preparation.value(uuid).findings;
        for (const Finding& finding : ofRules)
            add(finding, Cause::Rule);
        for (const BrokenLink& link : brokenLinks.value(uuid)) {
            add({Severity::Note, link.reference.path, link.message}, Cause::BrokenLink,
                link.mendedAddress.isEmpty() ? Fix::None : Fix::Relink);
            problems.last().brokenAddress = link.reference.address;
            problems.last().mendedAddress = link.mendedAddress;
        }
    }
    return problems;
}

/// Without scripts, only an actor's effects can go wrong in preparation.
Preparation preparationForProblems(const Catalog& catalog, const Uuid& uuid, const Json& top)
{
    const auto hasEffects = [](const Json& document) { return document["effects"].size() > 0; };
    const QList<Json>& items = top["items"].items();
    const bool hasAny =
        uuid.kind() == u"Actor" && (hasEffects(top) || std::any_of(items.begin(), items.end(), hasEffects));
    return hasAny ? prepareWithoutScripts(catalog, uuid, top) : Preparation();
}

/// By top-level document.
QHash<Uuid, QList<Error>> migrationFailuresIn(const World& world)
{
    QHash<Uuid, QList<Error>> errors;
    for (const Package& package : world.packages()) {
        const SchemaVersion version =
            package.enabled ? SchemaVersion::read(world.store(), package.id) : SchemaVersion();
        for (auto each = version.failures.begin(); each != version.failures.end(); ++each)
            errors[each.key()].append(each->error);
    }
    return errors;
}

QList<Problem> migrationProblems(const World& world, const Uuid& uuid, const QList<Error>& errors)
{
    QList<Problem> problems;
    for (const Error& error : errors) {
        problems.append({uuid,
                         displayName(uuid, world.source(uuid).valueOr({})),
                         {},
                         Severity::Error,
                         {},
                         {},
                         QObject::tr("A migration failed, so the document was left as it was: %1").arg(error.text())});
        problems.last().cause = Cause::FailedMigration;
    }
    return problems;
}

/// Values that were the same before `unique` was set, and required References whose records are missing.
QList<Problem> constraintProblems(const World& world, const Uuid& uuid, const Json& source)
{
    QList<Problem> problems;
    for (const Finding& finding : brokenConstraints(world, uuid, {}, source)) {
        const SchemaPtr schema = world.catalog()->declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source));
        const FieldPtr field = schema->nodeAt(finding.path, source).field;
        if (!field->option("reference").isString() || field->isRequired())
            problems.append({uuid,
                             displayName(uuid, source),
                             {},
                             finding.severity,
                             finding.path,
                             schema->labelTrail(finding.path, source),
                             finding.message,
                             Cause::Rule});
    }
    return problems;
}

/// Without those of fields that the user may not read, which look absent to them.
QList<Problem> visibleProblems(const World& world, QList<Problem> problems)
{
    const Access access = world.access();
    problems.removeIf([&](const Problem& problem) {
        if (access.isAdmin())
            return false;
        const Json source = world.source(problem.uuid).valueOr({});
        const Access::Level level = access.levelOf(problem.uuid, world.source(problem.uuid.top()).valueOr({}));
        const bool isInSecret = problem.cause == Cause::BrokenLink && level != Access::Level::Owner;
        return source.isAbsent() || problem.path.isEmpty() || isInSecret || level < Access::Level::Observer ||
               !access.mayReadAt(problem.uuid, source, problem.path, level);
    });
    return problems;
}

struct Inspected {
    QList<Problem> problems;
    /// A document that needs its scripts or the store, which belong to one thread.
    Json scripted = {};
    LinksByLevel brokenLinks = {};
};

} // namespace

QList<Problem> problemsOfSource(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    return problemsIn(catalog, uuid, source, {}, {});
}

Result<QList<Problem>> problemsOf(const World& world, const Uuid& uuid)
{
    return guarded([&] {
        const Json top = world.source(uuid.top()).orThrow();
        return problemsOf(world, uuid, world.preparer().prepare(uuid.top(), top)).orThrow();
    });
}

Result<QList<Problem>> problemsOf(const World& world, const Uuid& uuid, const Preparation& preparation)
{
    return guarded([&] {
        const Json top = world.source(uuid.top()).orThrow();
        LinkResolver resolver(world.store());
        LinkMender mender(world, resolver);
        return visibleProblems(world, migrationProblems(world, uuid, migrationFailuresIn(world).value(uuid)) +
                                          constraintProblems(world, uuid, uuid.isEmbedded() ? Json() : top) +
                                          problemsIn(*world.catalog(), uuid, top, preparation,
                                                     brokenLinksIn(world.store(), resolver, mender, uuid.top())));
    });
}

Result<QList<Problem>> findProblems(const World& world, const Progress& progress)
{
    return guarded([&] {
        const auto catalog = world.catalog();
        const Transaction snapshot = world.store().snapshot();
        const DocumentTable documents = world.store().documents();
        const QList<Uuid> uuids = documents.all() + documents.users();
        const Access access = world.access();
        QList<Problem> problems;
        const auto unmigrated = migrationFailuresIn(world);
        Preparer preparer(catalog, ScriptRunner::Patience::Limited);
        LinkResolver resolver(world.store());
        LinkMender mender(world, resolver);
        pipeline(
            uuids.size(),
            [&](qsizetype i) {
                return std::pair(documents.source(uuids[i]), brokenLinksIn(world.store(), resolver, mender, uuids[i]));
            },
            [&](const std::pair<StoredSource, LinksByLevel>& fetched) -> Inspected {
                const auto& [stored, brokenLinks] = fetched;
                const Json top = access.visible(stored.uuid, stored.parsed());
                const QString kind = stored.uuid.kind();
                if (usesScripts(*catalog, stored.uuid, top) ||
                    catalog->declaredSchema(kind, subtypeOf(kind, top))->root().field->hasConstraints())
                    return {{}, top, brokenLinks};
                return {problemsIn(*catalog, stored.uuid, top, preparationForProblems(*catalog, stored.uuid, top),
                                   brokenLinks)};
            },
            [&](qsizetype i, const Result<Inspected>& found) {
                progress.report(i, uuids.size(), QObject::tr("Checking documents"));
                problems += migrationProblems(world, uuids[i], unmigrated.value(uuids[i]));
                if (!found)
                    problems.append({uuids[i], uuids[i].toString(), {}, Severity::Error, {}, {}, found.error().cause});
                else if (const Json& top = found->scripted; top.isObject())
                    problems +=
                        constraintProblems(world, uuids[i], top) +
                        problemsIn(*catalog, uuids[i], top, preparer.prepare(uuids[i], top), found->brokenLinks);
                else
                    problems += found->problems;
            });
        return visibleProblems(world, problems);
    });
}

} // namespace sheetsmith
