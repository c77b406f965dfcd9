#include "sheetsmith/world.h"

#include "library/boundary.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/exchange/export.h"
#include "model/exchange/import.h"
#include "model/exchange/sample.h"
#include "model/preparation/notices.h"
#include "model/preparation/prepared.h"
#include "model/table/document_choice.h"
#include "model/world/commands.h"
#include "model/world/names.h"
#include "model/world/problems.h"

#include <QCoreApplication>
#include <QThread>

namespace Sheetsmith {
namespace {

void requireApplication()
{
    if (!QCoreApplication::instance())
        model::fail("Create a QCoreApplication before opening a world.");
}

model::Uuid documentAt(const model::World& world, const QString& uuid)
{
    return world.resolve(uuid).orThrow().uuid;
}

model::Json objectFrom(const QByteArray& text)
{
    const model::Json value = model::parseJson(text).orThrow();
    if (!value.isObject())
        model::fail("Expected a JSON object, but found " + model::describe(value) + '.');
    return value;
}

QByteArray textAt(const model::Json& document, const QString& path)
{
    const model::Json value = path.isEmpty() ? document : document.at(model::parsePath(path));
    return value.isAbsent() ? QByteArray() : model::writeJson(value);
}

Outcome outcomeOf(const model::Uuid& uuid, model::Result<model::Outcome> written)
{
    return {uuid.isNull() ? QString() : uuid.toString(), messagesOf(std::move(written).orThrow().notices)};
}

model::Place placeOf(const model::World& world, const Place& place)
{
    if (!place.pack.isEmpty() && !place.parent.isEmpty())
        model::fail("Give a pack or a parent, not both.");
    if (!place.pack.isEmpty())
        return {model::packNamed(world, place.pack)};
    return place.parent.isEmpty() ? model::Place() : model::placeInside(documentAt(world, place.parent));
}

model::ExportFormat formatOf(ExportOptions::Format format)
{
    switch (format) {
    case ExportOptions::Format::Json:
        return model::ExportFormat::Json;
    case ExportOptions::Format::JsonLines:
        return model::ExportFormat::JsonLines;
    case ExportOptions::Format::Yaml:
        return model::ExportFormat::Yaml;
    case ExportOptions::Format::LevelDb:
        return model::ExportFormat::LevelDb;
    case ExportOptions::Format::NeDb:
        return model::ExportFormat::NeDb;
    }
    model::fail("There is no such format.");
}

model::OnConflict ruleOf(ExportOptions::OnConflict rule)
{
    return rule == ExportOptions::OnConflict::Overwrite    ? model::OnConflict::Overwrite
           : rule == ExportOptions::OnConflict::KeepTheirs ? model::OnConflict::KeepTheirs
                                                           : model::OnConflict::Refuse;
}

[[noreturn]] void failOnConflicts(const model::ExportReport& report, const QString& folder)
{
    QStringList names;
    for (const model::ExportChange& change : report.changes) {
        if (change.isConflict)
            names.append(change.name);
    }
    model::fail(model::Error{"Nothing was written, because these changed on both sides: " + names.join(", "), folder});
}

} // namespace

struct World::Private {
    std::unique_ptr<model::World> world;

    static World holding(model::Result<std::unique_ptr<model::World>> opened)
    {
        auto state = std::make_unique<Private>();
        state->world = std::move(opened).orThrow();
        return World(std::move(state));
    }

    /// Every call on an open world passes through here.
    template <typename Work>
    static auto run(const World& self, const Work& work)
    {
        return contained([&] {
            if (!self.m_private)
                model::fail("This World was moved from.");
            model::World& world = *self.m_private->world;
            if (world.thread() != QThread::currentThread())
                model::fail(model::Error{"This World belongs to another thread. Open the file again.", world.path()});
            world.refresh();
            return work(world);
        });
    }
};

World::World(std::unique_ptr<Private> state)
    : m_private(std::move(state))
{}

World::World(World&& other) noexcept = default;
World& World::operator=(World&& other) noexcept = default;
World::~World() = default;

Result<World> World::create(const QString& file)
{
    return contained([&] {
        requireApplication();
        return Private::holding(model::World::create(file));
    });
}

Result<World> World::createSample(const QString& file)
{
    return contained([&] {
        requireApplication();
        model::createSampleWorld(file).orThrow();
        return Private::holding(model::World::open(file));
    });
}

Result<World> World::open(const QString& file)
{
    return contained([&] {
        requireApplication();
        return Private::holding(model::World::open(file));
    });
}

Status World::logIn(const QString& name, const QString& password)
{
    return Private::run(*this, [&](model::World& world) { return world.logIn(name, password).orThrow(); });
}

Result<QList<Entry>> World::list(const Query& query) const
{
    return Private::run(*this, [&](const model::World& world) {
        const auto given = [](const QString& text) { return text.isEmpty() ? std::nullopt : std::optional(text); };
        const model::DocumentChoice choice{given(query.type), given(query.pack), query.search,
                                           model::Filter::parse(query.where).orThrow()};
        QList<model::Error> unknownNames;
        QList<Entry> entries;
        for (const model::Entry& entry : model::listChosen(world, choice, unknownNames))
            entries.append(Entry{entry.uuid.toString(), entry.name, entry.uuid.kind(), entry.type});
        // A mistyped subtype must not pass for an empty list.
        if (entries.isEmpty() && !unknownNames.isEmpty())
            model::fail(unknownNames.first());
        return entries;
    });
}

Result<QByteArray> World::source(const QString& uuid, const QString& path) const
{
    return Private::run(*this, [&](const model::World& world) {
        return textAt(world.source(documentAt(world, uuid)).orThrow(), path);
    });
}

Result<Prepared> World::prepared(const QString& uuid, const QString& path) const
{
    return Private::run(*this, [&](const model::World& world) {
        const model::Uuid document = documentAt(world, uuid);
        return Prepared{textAt(world.prepared(document).orThrow().data, path),
                        messagesOf(model::preparationNotices(world, document))};
    });
}

Result<QList<Problem>> World::validate() const
{
    return Private::run(*this, [](const model::World& world) {
        QList<Problem> problems;
        for (const model::Problem& each : model::findProblems(world).orThrow()) {
            const bool isError = each.severity == model::Severity::Error;
            problems.append(Problem{each.uuid.toString(), each.name, model::pathText(each.path),
                                    isError ? Problem::Severity::Error : Problem::Severity::Note, each.message});
        }
        return problems;
    });
}

Result<Outcome> World::createDocument(const QString& type, const QByteArray& json, const Place& place)
{
    return Private::run(*this, [&](model::World& world) {
        const model::Json data = objectFrom(json);
        const model::TypeName name = model::typeToCreate(world, type, data);
        const QString typeInData = model::findKind(name.kind) ? data["type"].toString() : QString();
        if (!typeInData.isEmpty() && typeInData != name.subtype)
            model::fail(QString("The type is %1, but the data names the subtype \"%2\".").arg(type, typeInData));
        const model::Outcome outcome =
            model::createDocument(world, name.kind, name.subtype, data, placeOf(world, place)).orThrow();
        return outcomeOf(outcome.created.first(), outcome);
    });
}

Result<Outcome> World::set(const QString& uuid, const QString& path, const QString& text)
{
    return Private::run(*this, [&](model::World& world) {
        const model::Path keys = model::parsePath(path);
        if (keys.isEmpty() || keys.contains(QString()))
            model::fail("Expected the path of a field, but found " + model::describe(path) + '.');
        const model::Uuid document = documentAt(world, uuid);
        return outcomeOf(document, model::assignTexts(world, document, {std::pair(keys, text)}));
    });
}

Result<Outcome> World::update(const QString& uuid, const QByteArray& json)
{
    return Private::run(*this, [&](model::World& world) {
        const model::Uuid document = documentAt(world, uuid);
        return outcomeOf(document, model::updateDocument(world, document, objectFrom(json)));
    });
}

Result<Outcome> World::deleteDocument(const QString& uuid)
{
    return Private::run(*this, [&](model::World& world) {
        const model::Uuid document = documentAt(world, uuid);
        return outcomeOf(document, model::deleteDocuments(world, {document}));
    });
}

Result<Outcome> World::undo()
{
    return Private::run(*this, [](model::World& world) {
        if (world.undoLabel().isEmpty())
            model::fail("There is nothing to undo.");
        return outcomeOf({}, world.undo());
    });
}

Result<Outcome> World::redo()
{
    return Private::run(*this, [](model::World& world) {
        if (world.redoLabel().isEmpty())
            model::fail("There is nothing to redo.");
        return outcomeOf({}, world.redo());
    });
}

Result<ImportReport> World::importFiles(const QStringList& paths, const ImportOptions& options)
{
    return Private::run(*this, [&](model::World& world) {
        // An empty path must not stand for the current folder.
        if (paths.contains(QString()))
            model::fail("A path to import is empty.");
        const model::ImportReport report =
            model::importFiles(world, paths, {options.pack, options.runScripts}).orThrow();
        return ImportReport{report.created, report.updated, report.unchanged, messagesOf(report.failures),
                            messagesOf(report.notices)};
    });
}

Result<ExportReport> World::exportTo(const QString& folder, const ExportOptions& options)
{
    return Private::run(*this, [&](model::World& world) {
        if (folder.isEmpty())
            model::fail("The path to export to is empty.");
        model::ExportOptions wanted;
        wanted.format = formatOf(options.format);
        wanted.packs = options.packs;
        wanted.onConflict = ruleOf(options.onConflict);
        const model::ExportReport report = model::exportWorld(world, folder, wanted).orThrow();
        if (report.isRefused)
            failOnConflicts(report, folder);
        return ExportReport{report.written, report.removed, report.unchanged, report.backup,
                            messagesOf(report.notices)};
    });
}

} // namespace Sheetsmith
