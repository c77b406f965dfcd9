#include "model/exchange/recognition.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/exchange/source_file.h"
#include "model/package/catalog.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

/// What the name "fvtt-Actor-goblin-<id>.json" tells, also after a browser made it "... (1).json".
Uuid::Step toldByExportName(const QString& file)
{
    static const QRegularExpression exportName("\\Afvtt-([A-Za-z]+)-(?:.*-([A-Za-z0-9]{16})(?: ?\\(\\d+\\))?\\z)?");
    const auto match = exportName.match(QFileInfo(file).completeBaseName());
    return {match.captured(1), match.captured(2)};
}

QString kindByContent(const Catalog& catalog, const Json& data)
{
    static const QList<std::pair<const char*, const char*>> telltales{
        {"caption", "Adventure"},  {"prototypeToken", "Actor"}, {"token", "Actor"},         {"items", "Actor"},
        {"pages", "JournalEntry"}, {"results", "RollTable"},    {"walls", "Scene"},         {"command", "Macro"},
        {"cards", "Cards"},        {"sounds", "Playlist"},      {"changes", "ActiveEffect"}};
    if (!data["name"].isString())
        return {};
    for (const auto& [key, kind] : telltales) {
        if (data.contains(key))
            return kind;
    }
    const QString type = data["type"].toString();
    const bool isItem = catalog.declaredTypes("Item").contains(type);
    if (!isItem && catalog.declaredTypes("Actor").contains(type))
        return "Actor";
    return isItem || (!type.isEmpty() && (data.contains("system") || data.contains("data"))) ? "Item" : "";
}

QString kindOf(const Catalog& catalog, const Json& data, const Whereabouts& where, const Uuid& exported)
{
    if (data.contains("_key")) {
        const DocumentKind* keyed = findKindOfCollection(data["_key"].toString().section('!', 1, 1));
        if (!keyed)
            fail(Error{QObject::tr("%1 is not the key of a top-level document.").arg(describe(data["_key"]))}.atField(
                "_key"));
        return keyed->name;
    }
    const bool isFolder = findKind(data["type"].toString()) && !data.contains("system") &&
                          (data.contains("sorting") || isFolderFile(where.file));
    const bool isNamed = data.contains("name") || data.contains("_id");
    for (const QString& name : {exported.kind(), toldByExportName(where.file).kind, QString(isFolder ? "Folder" : ""),
                                isNamed ? where.kind : QString(), kindByContent(catalog, data)}) {
        if (const DocumentKind* kind = findKind(name); kind && kind->primary)
            return name;
    }
    fail(QObject::tr("This is not a Foundry document: it has no _key, and its fields fit no kind of document."));
}

/// A dot would split a UUID or a key.
void checkId(const Json& id, const Path& path)
{
    if (id.toString().isEmpty() || id.toString().contains('.') || id.toString().contains('!'))
        fail(Error{QObject::tr("Expected an id of letters and digits, but found %1.").arg(describe(id))}.atField(
            pathText(childPath(path, "_id"))));
}

Json withId(Json source, const QString& id)
{
    if (source.contains("_id"))
        source.set("_id", id);
    else
        source.insert(0, "_id", id);
    return source;
}

/// The same data always gets the same ids, so that importing it again makes no duplicates.
void identifyEmbedded(Incoming& incoming)
{
    for (const Level& level : levelsOf(incoming.uuid, incoming.source).mid(1)) {
        if (!level.source["_id"].isNothing()) {
            checkId(level.source["_id"], level.path);
            continue;
        }
        const QString id = idFrom((incoming.uuid.id() + pathText(level.path)).toUtf8());
        incoming.source.setAt(level.path, withId(incoming.source.at(level.path), id));
        incoming.notices.append(Error{QObject::tr("It had no id, and was given %1.").arg(id)}
                                    .inDocument(nameAndUuid(incoming.uuid, incoming.source))
                                    .atField(pathText(level.path)));
    }
}

} // namespace

Incoming recognize(const Catalog& catalog, const Json& data, const Whereabouts& where)
{
    if (!data.isObject())
        fail(data.isNothing() ? QObject::tr("The file holds no document.")
                              : QObject::tr("Expected a document, but found %1.").arg(describe(data)));
    const Json& stamp =
        data["_stats"]["exportSource"].isObject() ? data["_stats"]["exportSource"] : data["flags"]["exportSource"];
    const Uuid exported = Uuid::parse(stamp["uuid"].toString());
    const Uuid::Step named = toldByExportName(where.file);

    const auto identified = guarded([&] {
        const QString kind = kindOf(catalog, data, where, exported);
        Json source = data;
        if (source["_id"].isNothing()) {
            const QString seed = QStringList{kind, data["type"].toString(), data["name"].toString(),
                                             QFileInfo(where.file).completeBaseName()}
                                     .join('\n');
            QStringList ids{data["_key"].toString().section('!', 2), exported.id(), named.id, idFrom(seed.toUtf8())};
            ids.removeAll(QString());
            source = withId(source, ids.first());
        }
        checkId(source["_id"], {});
        const Uuid uuid(where.pack, kind, source["_id"].toString());
        Incoming incoming{uuid, withoutKeys(uuid, source),
                          !data.contains("_key") && (stamp.isObject() || !named.kind.isEmpty())};
        identifyEmbedded(incoming);
        return incoming;
    });
    if (!identified)
        fail(identified.error().inDocument(data["name"].toString()));
    return *identified;
}

} // namespace sheetsmith
