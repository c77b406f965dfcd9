#include "model/package/package_list.h"

#include <algorithm>

namespace sheetsmith {

const Package* packageWithId(const QList<Package>& packages, const QString& id)
{
    const auto found =
        std::find_if(packages.begin(), packages.end(), [&](const Package& each) { return each.id == id; });
    return found == packages.end() ? nullptr : &*found;
}

Path primaryAttributeOf(const QList<Package>& packages, const QString& kind)
{
    for (const Package& package : packages) {
        const QString path = package.manifest["primaryTokenAttribute"].toString();
        if (package.enabled && !path.isEmpty() && kind == u"Actor")
            return Path{"system"} + parsePath(path);
    }
    return {};
}

} // namespace sheetsmith
