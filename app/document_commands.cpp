#include "app/document_commands.h"

#include "app/backup_commands.h"
#include "app/file_arguments.h"
#include "app/invocation.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/editing.h"
#include "model/document/kinds.h"
#include "model/document/levels.h"
#include "model/document/update.h"
#include "model/preparation/notices.h"
#include "model/preparation/prepared.h"
#include "model/schema/file_field.h"
#include "model/world/commands.h"
#include "model/world/expansion.h"
#include "model/world/names.h"
#include "model/world/stored_files.h"
#include "model/world/uses.h"

#include <QDir>

namespace sheetsmith::app {
namespace {

Uuid documentNamed(Invocation& call, const QString& uuid)
{
    return call.world().resolve(uuid).orThrow().uuid;
}

Json dataOption(const Invocation& call)
{
    if (!call.has("data"))
        return Json::object();
    const Result<Json> data = parseJson(call.value("data").toUtf8());
    if (!data)
        failUsage("--data: " + data.error().text());
    if (!data->isObject())
        failUsage(QObject::tr("--data needs a JSON object, but found %1.").arg(describe(*data)));
    return *data;
}

std::pair<Path, QString> assignment(const QString& text)
{
    const qsizetype equals = text.indexOf('=');
    const Path path = parsePath(text.left(equals));
    const QString lastKey = path.value(path.size() - 1);
    if (equals >= 0 && (lastKey == u"-" || (lastKey.isEmpty() && text.mid(equals).startsWith("=="))))
        failUsage(QObject::tr("-=key and ==key work only in --data."));
    if (equals <= 0 || path.contains(QString()))
        failUsage(QObject::tr("Expected PATH=VALUE, but found \"%1\".").arg(text));
    return {path, text.mid(equals + 1)};
}

QList<std::pair<Path, QString>> assignments(const Invocation& call)
{
    QList<std::pair<Path, QString>> texts;
    for (const QString& text : call.argumentsFrom(2))
        texts.append(assignment(text));
    return texts;
}

Place placeOfNewDocument(Invocation& call)
{
    if (call.has("pack"))
        return {packNamed(call.world(), call.value("pack"))};
    return call.has("parent") ? placeInside(documentNamed(call, call.value("parent"))) : Place();
}

/// What goes wrong on the way is told, and the rest is still prepared.
Json preparedData(Invocation& call, const Uuid& uuid)
{
    call.console().tellNotices(preparationNotices(call.world(), uuid));
    return call.world().prepared(uuid).orThrow().data;
}

ExitStatus reportWrite(const Invocation& call, const Uuid& uuid, const Outcome& outcome, const QString& line = {})
{
    call.console().tellNotices(outcome.notices);
    call.printResult(Json::object({{"uuid", uuid.toString()}}), line);
    return ExitStatus::Done;
}

} // namespace

ExitStatus runGet(Invocation& call)
{
    const Uuid uuid = documentNamed(call, call.argument(1));
    const auto read = [&call](const Uuid& wanted) {
        return call.has("prepared") ? preparedData(call, wanted) : call.world().source(wanted).orThrow();
    };
    const Expansion result =
        call.has("expand") ? expandReferences(call.world(), uuid, read).orThrow() : Expansion{read(uuid), {}};
    call.console().tellNotices(result.notices);
    call.console().printJson(result.data);
    return ExitStatus::Done;
}

ExitStatus runCreate(Invocation& call)
{
    if (call.has("pack") && call.has("parent"))
        failUsage(QObject::tr("Give --pack or --parent, not both."));
    const Json data = dataOption(call);
    const QList<std::pair<Path, QString>> texts = assignments(call);
    const TypeName type = typeToCreate(call.world(), call.argument(1), data);
    const QString typeInData = findKind(type.kind) ? data["type"].toString() : QString();
    if (!typeInData.isEmpty() && typeInData != type.subtype)
        failUsage(QObject::tr("TYPE names the subtype \"%1\", but --data names \"%2\".").arg(type.subtype, typeInData));

    World& world = call.world();
    backUpSmallWorld(call);
    const Place place = placeOfNewDocument(call);
    const auto create = [&](Writer& writer) {
        const FileArguments files(world, writer);
        const Json typed = Json::object({{"type", type.subtype}});
        const SchemaPtr schema = world.schemaOf(type.kind, typed);
        Json values = files.inData(type.kind, typed, texts.isEmpty() ? data : expandKeys(*schema, data));
        for (const auto& [path, text] : texts) {
            const Json known = merged(values, typed);
            values.setAt(path, castText(*schema, known, path, files.inText(type.kind, known, path, text)));
        }
        createDocument(world, type.kind, type.subtype, values, place).orThrow();
    };
    const Outcome outcome = world.write({}, create).orThrow();
    const Uuid& created = outcome.created.first();
    return reportWrite(call, created, outcome, created.toString());
}

ExitStatus runSet(Invocation& call)
{
    QList<std::pair<Path, QString>> texts = assignments(call);
    if (call.has("data") != texts.isEmpty())
        failUsage(QObject::tr("Give either PATH=VALUE or --data."));
    const Json update = dataOption(call);

    World& world = call.world();
    backUpSmallWorld(call);
    const Uuid uuid = documentNamed(call, call.argument(1));
    const auto change = [&](Writer& writer) {
        const FileArguments files(world, writer);
        const Json source = world.source(uuid).orThrow();
        for (auto& [path, text] : texts)
            text = files.inText(uuid.kind(), source, path, text);
        (texts.isEmpty() ? updateDocument(world, uuid, files.inData(uuid.kind(), source, update))
                         : assignTexts(world, uuid, texts))
            .orThrow();
    };
    return reportWrite(call, uuid, world.write({}, change).orThrow());
}

ExitStatus runSaveFile(Invocation& call)
{
    const Uuid uuid = documentNamed(call, call.argument(1));
    const Json source = call.world().source(uuid).orThrow();
    const Json file = source.at(parsePath(call.argument(2)));
    const Result<QByteArray> content =
        isFileValue(file) ? contentOfFile(call.world(), file, uuid) : Error{QObject::tr("There is no file here.")};
    if (!content)
        fail(content.error().inDocument(nameAndUuid(uuid, source)).atField(call.argument(2)));
    QString target = call.argumentsFrom(3).value(0, "./");
    if (target.endsWith('/') || QFileInfo(target).isDir())
        target = QDir(target).filePath(plainFileName(file["name"].toString()));
    if (QFileInfo(target) == QFileInfo(call.world().path()))
        fail(Error{QObject::tr("This is the world's own file."), target});
    if ((QFileInfo::exists(target) || QFileInfo(target).isSymLink()) && !call.has("force"))
        fail(Error{QObject::tr("A file of this name exists already. To replace it, give --force."), target});
    writeFile(target, *content).orThrow();
    call.printResult(Json::object({{"file", target}}), target);
    return ExitStatus::Done;
}

ExitStatus runDelete(Invocation& call)
{
    const Uuid uuid = documentNamed(call, call.argument(1));
    const QList<Use> uses = usesOf(call.world(), {uuid}).orThrow();
    backUpSmallWorld(call);
    Outcome outcome = deleteDocuments(call.world(), {uuid}).orThrow();
    for (const Use& use : uses) {
        outcome.notices.append(
            Error{QObject::tr("This refers to %1, which is now deleted.").arg(nameWithHolder(use.target))}
                .inDocument(QString("%1 (%2)").arg(nameWithHolder(use.user), use.user.uuid.toString()))
                .atField(pathText(use.path)));
    }
    return reportWrite(call, uuid, outcome);
}

} // namespace sheetsmith::app
