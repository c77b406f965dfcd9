#include "model/world/world_state.h"

#include "model/access/users.h"
#include "model/package/app_language.h"
#include "model/store/trouble.h"
#include "model/world/shared_catalog.h"

namespace sheetsmith {

World::State::State(const QString& path)
    : store(path)
    , language(applicationLanguage())
    , ownLanguage(language)
    , dataVersion(store.dataVersion())
{
    constexpr qsizetype cachedTextBytes = qsizetype(8) * 1024 * 1024;
    sources.setMaxCost(cachedTextBytes);
    loadPackages();
    session = firstSession(store);
    hasUnannouncedSchemas = false;
}

Json World::State::topSource(const Uuid& uuid)
{
    if (!writer)
        catchUp();
    if (const Json* cached = sources.object(uuid))
        return *cached;
    const StoredSource stored = store.documents().source(uuid);
    const Result<Json> parsed = guarded([&] { return stored.parsed(); });
    if (!parsed) {
        emit TroubleWatch::instance().found(store.path(), Trouble::Damaged);
        fail(parsed.error());
    }
    Json source = *parsed;
    if (!source.isAbsent())
        sources.insert(uuid, new Json(source), stored.text.size());
    return source;
}

void World::State::catchUp()
{
    if (const qint64 version = store.dataVersion(); std::exchange(dataVersion, version) != version) {
        forgetDocuments();
        hasUnannouncedChanges = true;
    }
}

void World::State::forgetDocuments()
{
    sources.clear();
    forgetAccess();
    guides.forgetDocuments();
    schemas.clear();
}

void World::State::loadPackages()
{
    const Transaction snapshot = store.snapshot();
    const Json stamp = store.setting("packagesStamp");
    if (catalog && stamp == packagesStamp)
        return;
    catalog = sharedCatalog(store, language);
    assetFolders = store.setting("assetFolders").toStrings();
    packagesStamp = stamp;
    forgetAccess();
    guides.forgetPackages();
    schemas.clear();
    hasUnannouncedSchemas = true;
}

void World::State::packagesChanged()
{
    store.setSetting("packagesStamp", randomId());
    loadPackages();
}

} // namespace sheetsmith
