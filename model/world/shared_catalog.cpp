#include "model/world/shared_catalog.h"

#include "model/package/app_language.h"
#include "model/package/catalog.h"
#include "model/store/store.h"

#include <QMutex>

namespace sheetsmith {

std::shared_ptr<const Catalog> sharedCatalog(Store& store, const QString& language)
{
    // The latest is kept also while nobody uses it: the window asks for it after the worker that made it has ended.
    static QMutex mutex;
    static QStringList latestKey;
    static std::shared_ptr<const Catalog> latest;

    const QString stamp = store.setting("packagesStamp").toString();
    const QStringList key{store.path(), stamp, language, applicationLanguage()};
    if (const QMutexLocker lock(&mutex); !stamp.isEmpty() && key == latestKey)
        return latest;
    auto catalog = std::make_shared<const Catalog>(store.packages().all(), language);
    const QMutexLocker lock(&mutex);
    latestKey = key;
    latest = catalog;
    return catalog;
}

void readCatalogAhead(const QString& path, const QString& language)
{
    static_cast<void>(guarded([&] {
        Store store(path);
        const Transaction snapshot = store.snapshot();
        sharedCatalog(store, language);
    }));
}

} // namespace sheetsmith
