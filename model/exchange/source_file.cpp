#include "model/exchange/source_file.h"

#include "model/base/extent.h"
#include "model/base/files.h"
#include "model/document/levels.h"
#include "model/exchange/yaml.h"

namespace sheetsmith {
namespace {

QString safeInFileName(const QString& text)
{
    constexpr qsizetype longest = 80;
    QString safe = text.left(longest);
    for (QChar& c : safe) {
        const bool isCyrillic = c.unicode() >= 0x410 && c.unicode() <= 0x44F;
        if (!isCyrillic && !(c.unicode() < 0x80 && c.isLetterOrNumber()))
            c = u'_';
    }
    return safe;
}

} // namespace

bool isYamlFile(const QString& path)
{
    return path.endsWith(u".yml", Qt::CaseInsensitive) || path.endsWith(u".yaml", Qt::CaseInsensitive);
}

bool isSourceFile(const QString& path)
{
    return isYamlFile(path) || path.endsWith(u".json", Qt::CaseInsensitive);
}

bool isFolderFile(const QString& path)
{
    return path.section('/', -1).startsWith(u"_folder.", Qt::CaseInsensitive);
}

Result<Json> parseSourceFile(const QByteArray& bytes, const QString& path)
{
    if (!isYamlFile(path))
        return parseJsonFile(bytes, path);
    const auto value = guarded([&] {
        Json parsed = parseYaml(normalizedText(bytes).orThrow()).orThrow();
        checkPathLengths(parsed);
        return parsed;
    });
    return value ? value : value.error().inFile(path);
}

QString databaseKey(const Uuid& uuid)
{
    QStringList collections;
    QStringList ids;
    const DocumentKind* holder = nullptr;
    for (const Uuid::Step& step : uuid.steps()) {
        const DocumentKind* kind = findKind(step.kind);
        const EmbeddedCollection* inside = holder ? holder->collectionOf(step.kind) : nullptr;
        collections.append(inside ? inside->key : kind ? kind->collection : step.kind);
        ids.append(step.id);
        holder = kind;
    }
    return '!' + collections.join('.') + '!' + ids.join('.');
}

Json withKeys(const Uuid& uuid, Json source)
{
    for (const Level& level : levelsOf(uuid, source))
        source.setAt(childPath(level.path, "_key"), databaseKey(level.uuid));
    return source;
}

Json withoutKeys(const Uuid& uuid, Json source)
{
    for (const Level& level : levelsOf(uuid, source)) {
        if (level.source.size() > 0 && level.source.members().last().key == u"_key")
            source.setAt(childPath(level.path, "_key"), {});
    }
    return source;
}

QString fileStemOf(const QString& name, const QString& id)
{
    return safeInFileName(name) + '_' + safeInFileName(id);
}

} // namespace sheetsmith
