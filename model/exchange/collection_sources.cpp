#include "model/exchange/collection_sources.h"

#include "model/base/files.h"
#include "model/document/records.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/pack_names.h"
#include "model/exchange/recognition.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"

#include <QDir>

#include <algorithm>

namespace sheetsmith {
namespace {

struct Glimpse {
    /// The first few objects.
    QList<Json> objects;
    bool isSeries = false;
};

bool startsAsArray(const QString& path)
{
    constexpr qint64 enough = 256;
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(enough) : QByteArray();
    return start.left(start.indexOf('{') < 0 ? enough : start.indexOf('{')).contains('[');
}

/// What is wrong with the file is told when it is imported.
Glimpse glimpseOf(const QString& path)
{
    constexpr qsizetype few = 10;
    const auto records = guarded([&] { return readCollectionFile(readFile(path).orThrow(), path); }).valueOr({});
    Glimpse glimpse{{}, records.size() > 1 || startsAsArray(path)};
    for (const Record& record : records.mid(0, few)) {
        QList<Error> ignored;
        if (const Json data = guarded([&] { return record.parse(ignored); }).valueOr({}); data.isObject())
            glimpse.objects.append(data);
    }
    return glimpse;
}

bool bearsFoundrysMarks(const Json& data)
{
    return data["_key"].isString() || data["_stats"].isObject() ||
           (data["name"].isString() && (data["system"].isObject() || data["flags"].isObject()));
}

} // namespace

CollectionFinder::CollectionFinder(const World& world, const QList<Package>& arriving, QString wanted)
    : m_world(world)
    , m_wanted(std::move(wanted))
    , m_known(world.collections())
    , m_isSapling(world.catalog()->system() && isFromSapling(*world.catalog()->system()))
    , m_wantsPack(findPack(world.packs().orThrow(), m_wanted).has_value())
{
    for (const Package& package : arriving) {
        if (!isFromSapling(package))
            continue;
        m_isSapling = true;
        for (const QString& file : package.files.keys()) {
            if (file.startsWith(u"models/"))
                m_known.append(QFileInfo(file).completeBaseName());
        }
    }
}

std::optional<CollectionSource> CollectionFinder::inFile(const QString& path) const
{
    const bool isLines = isJsonLinesFile(path);
    if (!isLines && (m_wantsPack || !path.endsWith(u".json", Qt::CaseInsensitive)))
        return {};
    if (m_known.contains(m_wanted) || (isLines && !m_wanted.isEmpty()))
        return CollectionSource{path, m_wanted};

    const Glimpse glimpse = glimpseOf(path);
    const auto any = [&](const auto& test) {
        return std::any_of(glimpse.objects.begin(), glimpse.objects.end(), test);
    };
    if (!isLines && any(bearsFoundrysMarks))
        return {};
    const QString stem = QFileInfo(path).completeBaseName();
    if (m_wanted.isEmpty()) {
        const QString known = m_known.contains(stem.toLower()) && !m_known.contains(stem) ? stem.toLower() : stem;
        // An export names its files after their collections, also after those that have no model.
        const bool isExported = any([](const Json& data) { return data.contains("_createdDate"); });
        if (m_known.contains(known) || (isExported && isCollectionName(stem)))
            return CollectionSource{path, known};
    }
    const auto isDocument = [&](const Json& data) {
        return bool(guarded([&] { recognize(*m_world.catalog(), data, {path, {}, {}}); }));
    };
    if (isLines || (!glimpse.objects.isEmpty() && (m_isSapling || (glimpse.isSeries && !any(isDocument)))))
        return CollectionSource{path, m_wanted};
    return {};
}

QList<CollectionSource> CollectionFinder::inFolder(const QString& folder) const
{
    QList<CollectionSource> all;
    QList<CollectionSource> named;
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::Files | QDir::NoSymLinks, QDir::Name)) {
        const QString path = entry.filePath();
        const QString stem = entry.completeBaseName();
        // A pack's thousands of files are not worth parsing twice.
        if (!isJsonLinesFile(path) && !m_known.contains(stem) && !m_known.contains(m_wanted) && !startsAsArray(path))
            continue;
        if (const auto source = inFile(path))
            (stem == m_wanted ? named : all).append(*source);
    }
    return named.isEmpty() ? all : named;
}

bool holdsSaplingProject(const QString& folder)
{
    if (!isSaplingProject(folder))
        return false;
    const QFileInfoList models = QDir(folder + "/models").entryInfoList({"*.json"}, QDir::Files);
    const QFileInfoList files = models.isEmpty() ? QDir(folder).entryInfoList({"*.json"}, QDir::Files) : models;
    const auto holdsData = [&](const QFileInfo& file) {
        if (pathInside(folder, QDir(folder).relativeFilePath(file.absoluteFilePath())).isEmpty())
            return false;
        const Glimpse glimpse = glimpseOf(file.filePath());
        return glimpse.isSeries || bearsFoundrysMarks(glimpse.objects.value(0));
    };
    return (!models.isEmpty() || QFileInfo(folder + "/config.json").isFile()) &&
           std::none_of(files.begin(), files.end(), holdsData);
}

} // namespace sheetsmith
