#include "model/world/writer.h"

#include "model/access/users.h"
#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/document/patch.h"
#include "model/document/records.h"
#include "model/world/constraints.h"
#include "model/world/stored_files.h"
#include "model/world/world_state.h"

namespace sheetsmith {
namespace {

/// A top-level document with one embedded in it set, added or removed.
Json withEmbedded(Json top, const Uuid& uuid, const Json& source)
{
    const auto holderPath = locate(uuid.parent(), top);
    const DocumentKind* holderKind = findKind(uuid.parent().kind());
    const EmbeddedCollection* collection = holderKind ? holderKind->collectionOf(uuid.kind()) : nullptr;
    if (!holderPath || !collection)
        fail(Error{QObject::tr("There is no such document.")}.inDocument(uuid.toString()));
    const Path path = childPath(*holderPath, collection->key);
    if (collection->single) {
        top.setAt(path, source.isAbsent() ? Json(nullptr) : source);
    } else if (const auto own = locate(uuid, top)) {
        top.setAt(*own, source);
    } else if (!source.isAbsent()) {
        Json siblings = top.at(path);
        if (!siblings.isNothing() && !siblings.isArray())
            fail(Error{QObject::tr("This is not a list.")}
                     .inDocument(uuid.parent().toString())
                     .atField(collection->key));
        siblings.append(source);
        top.setAt(path, siblings);
    }
    return top;
}

/// All of the models that the indexes of links and unique values depend on.
QString idFieldsStamp(const Catalog& catalog)
{
    QString fields;
    for (const DocumentKind& kind : documentKinds()) {
        for (const QString& type : kind.typed ? catalog.declaredTypes(kind.name) : QStringList{QString()}) {
            const FieldPtr root = catalog.declaredSchema(kind.name, type)->root().field;
            const FieldPtr model = kind.typed ? root->child("system") : root;
            if (const QString own = idFieldsOf(*model); !own.isEmpty())
                fields += kind.name + '.' + type + ':' + own;
        }
    }
    return idFrom((fields + constraintsOf(catalog)).toUtf8());
}

} // namespace

Writer::Writer(World& world, QString label, QString mergeKey)
    : m_world(world)
    , m_label(std::move(label))
    , m_mergeKey(std::move(mergeKey))
{}

void Writer::put(const Uuid& uuid, const Json& source)
{
    World::State& state = *m_world.m_state;
    const Json before = state.topSource(uuid.top());
    const Revision revision = admit(revise(*state.catalog, uuid.top(), before,
                                           uuid.isEmbedded() ? withEmbedded(before, uuid, source) : source))
                                  .orThrow();
    apply(revision, Rules::Admitted);
    if (!revision.text.isEmpty())
        state.sources.insert(uuid.top(), new Json(revision.source), revision.text.size());
}

void Writer::apply(const Revision& revision, Rules rules)
{
    if (rules == Rules::Enforced) {
        apply(admit(revision).orThrow(), Rules::Admitted);
        return;
    }
    m_outcome.notices += revision.notices;
    if (!revision.password.isEmpty())
        m_world.store().credentials().put(revision.entry.uuid.id(), hashPassword(revision.password));
    if (!revision.change)
        return;
    if (!mergeIntoLastStep(revision))
        m_world.store().steps().add(step(), *revision.change);
    store(revision, rules);
}

void Writer::putPack(const Pack& pack)
{
    DocumentTable documents = m_world.store().documents();
    const QList<Pack> packs = documents.packs();
    const auto known = std::find_if(packs.begin(), packs.end(), [&](const Pack& other) { return other.id == pack.id; });
    if (known != packs.end() && (known->label == pack.label || !m_world.access().isAdmin()))
        return;
    documents.putPack(pack, known == packs.end() ? step() : 0);
    m_changes.listing = true;
}

void Writer::putOriginal(const Uuid& copy, const Original& original)
{
    OriginalTable originals = m_world.store().originals();
    if (originals.of(copy) == original)
        return;
    originals.put(copy, original, step());
    // The step must be heard of even if it changes no document.
    if (!m_changes.everything && m_changes.documents.isEmpty())
        m_changes.documents.append(copy.top());
}

void Writer::store(const Revision& revision, Rules rules)
{
    Store& store = m_world.store();
    const Uuid& uuid = revision.entry.uuid;
    const bool isDeletion = revision.source.isAbsent();
    if (uuid.kind() == usersCollection && !std::exchange(m_changedUsers, true))
        m_neededLogin = needsLogin(store);
    if (isDeletion && isRecord(uuid))
        m_deletedRecords.append(entryOf(uuid, m_world.access().visible(uuid, revision.before)));
    const qint64 key = isDeletion ? store.documents().keyOf(uuid)
                                  : store.documents().put(revision.entry, revision.text, m_world.m_state->session.user);
    if (isDeletion)
        store.documents().remove(key);
    index(key, revision);
    indexUniqueValues(key, revision, rules);
    for (const FileUse& use : m_unusedFiles.isEmpty() ? QList<FileUse>() : filesIn(revision.source))
        m_unusedFiles.remove(use.value["sha256"].toString());
    m_world.m_state->sources.remove(uuid);

    constexpr qsizetype mostToName = 200;
    m_changes.listing |= revision.changesListing;
    m_changes.everything |= m_changes.documents.size() == mostToName;
    if (!m_changes.everything && !m_changes.documents.contains(uuid))
        m_changes.documents.append(uuid);
}

void Writer::indexUniqueValues(qint64 document, const Revision& revision, Rules rules)
{
    UniqueIndex index = m_world.store().uniqueValues();
    for (const UniqueValue& value : revision.uniqueBefore) {
        if (!revision.uniqueAfter.contains(value))
            index.remove(document, value);
    }
    for (const UniqueValue& value : revision.uniqueAfter) {
        if (!revision.uniqueBefore.contains(value))
            index.add(document, value, rules != Rules::AsItIs || index.holdersOf(value).isEmpty());
    }
}

void Writer::index(qint64 document, const Revision& revision)
{
    SearchIndex search = m_world.store().searchIndex();
    LinkIndex links = m_world.store().links();
    for (const Uuid& level : revision.unindexed)
        search.remove(document, level);
    for (const Uuid& level : revision.unlinked)
        links.remove(document, level);
    for (const IndexedLink& link : revision.links)
        links.add(document, link);
    for (const IndexedLevel& level : revision.indexed)
        search.add(document, level);
    for (const auto& [kind, type, system, weight] : revision.counted)
        m_census[{kind, type}].count(system, weight);
}

/// Replaces the last step by one that holds both changes, or by none if they cancel out.
bool Writer::mergeIntoLastStep(const Revision& revision)
{
    constexpr qint64 longestPauseSeconds = 60;
    if (m_mergeKey.isEmpty() || m_step != 0 || !revision.change ||
        revision.change->action != LoggedChange::Action::Changed)
        return false;
    StepLog steps = m_world.store().steps();
    const auto last = steps.nextToUndo();
    if (!last || last->mergeKey != m_mergeKey || last->user != m_world.m_state->session.user || steps.nextToRedo() ||
        last->time.secsTo(QDateTime::currentDateTime()) > longestPauseSeconds)
        return false;
    const QList<qint64> changes = steps.changesOf(last->key);
    if (changes.size() != 1)
        return false;
    LoggedChange change = steps.change(changes.first());
    if (change.uuid != revision.entry.uuid || change.action != LoggedChange::Action::Changed)
        return false;

    const Json original = revertPatch(m_world.m_state->topSource(change.uuid), parseJson(change.json).orThrow());
    steps.remove(last->key);
    if (original != revision.source) {
        m_label = last->label;
        change.json = writeJson(makePatch(original, revision.source));
        steps.add(step(), change);
    }
    return true;
}

/// A write that changes nothing leaves no step, and what was undone can still be redone.
qint64 Writer::step()
{
    if (m_step == 0)
        m_step = m_world.store().steps().begin(m_label, m_mergeKey, m_world.m_state->session.user);
    return m_step;
}

void Writer::travel(bool backwards)
{
    StepLog steps = m_world.store().steps();
    const auto target = backwards ? steps.nextToUndo() : steps.nextToRedo();
    if (!target)
        fail(backwards ? QObject::tr("There is nothing to undo.") : QObject::tr("There is nothing to redo."));
    if (travelInPart(*target, backwards))
        return;
    swapPackages(target->key, backwards);
    QList<qint64> keys = steps.changesOf(target->key);
    if (backwards)
        std::reverse(keys.begin(), keys.end());
    for (const qint64 key : std::as_const(keys)) {
        const LoggedChange change = steps.change(key);
        const StoredSource stored = m_world.store().documents().source(change.uuid);
        const Json current = stored.parsed();
        const Json logged = StoredSource{change.uuid, change.json}.parsed();
        Json wanted;
        if (change.action == LoggedChange::Action::Changed) {
            wanted = backwards ? revertPatch(current, logged) : applyPatch(current, logged);
        } else {
            // The document and the history trade places, so it is never kept twice.
            wanted = logged;
            steps.setJson(key, stored.text);
        }
        if (const Revision revision = restore(*m_world.catalog(), change.uuid, current, wanted); revision.change)
            store(revision, Rules::AsItIs);
    }
    steps.setUndone(target->key, backwards);
    m_changes.listing |= keys.size() != 1;
}

void Writer::rebuildIndexes()
{
    Store& store = m_world.store();
    store.searchIndex().clear();
    store.census().clear();
    store.links().clear();
    store.uniqueValues().clear();
    for (const Uuid& uuid : store.documents().all() + store.documents().users()) {
        const Revision revision = restore(*m_world.catalog(), uuid, {}, store.documents().source(uuid).parsed());
        index(store.documents().keyOf(uuid), revision);
        indexUniqueValues(store.documents().keyOf(uuid), revision, Rules::AsItIs);
    }
    store.setSetting("idFieldsStamp", idFieldsStamp(*m_world.catalog()));
}

void Writer::followModels()
{
    Store& store = m_world.store();
    const auto catalog = m_world.catalog();
    const Json stamp = idFieldsStamp(*catalog);
    if (store.setting("idFieldsStamp") == stamp)
        return;
    store.setSetting("idFieldsStamp", stamp);
    store.links().clear();
    store.uniqueValues().clear();
    const QList<Uuid> uuids = store.documents().all() + store.documents().users();
    pipeline(
        uuids.size(), [&](qsizetype i) { return store.documents().source(uuids[i]); },
        [&](const StoredSource& stored) {
            const Json source = stored.parsed();
            Revision indexed;
            for (const Level& level : levelsOf(stored.uuid, source))
                indexed.links += linksOfLevel(*catalog, level.uuid, level.source);
            indexed.uniqueAfter = uniqueValuesOf(*catalog, stored.uuid, source);
            return indexed;
        },
        [&](qsizetype i, const Result<Revision>& indexed) {
            const qint64 key = store.documents().keyOf(uuids[i]);
            // A damaged document has no links, and is listed among the problems.
            for (const IndexedLink& link : indexed.valueOr({}).links)
                store.links().add(key, link);
            indexUniqueValues(key, indexed.valueOr({}), Rules::AsItIs);
        });
}

void Writer::finish()
{
    checkWhatRemains();
    for (const QString& hash : std::as_const(m_unusedFiles))
        m_world.store().files().remove(hash);
    if (m_changedUsers)
        m_world.m_state->forgetAccess();
    for (auto each = m_census.cbegin(); each != m_census.cend(); ++each) {
        if (m_world.store().census().add(each.key().first, each.key().second, each.value()) || m_changes.everything)
            m_world.m_state->schemas.remove(each.key());
        if (m_world.m_state->guides.noteChanges(each.key().first, std::max(1, std::abs(each->total()))))
            m_world.m_state->schemas.clear();
    }
    if (m_changes.everything) {
        m_changes.documents.clear();
        m_changes.listing = true;
    }
}

} // namespace sheetsmith
