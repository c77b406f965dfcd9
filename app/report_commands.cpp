#include "app/report_commands.h"

#include "app/invocation.h"
#include "app/selection.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/world/names.h"
#include "model/world/problems.h"

namespace sheetsmith::app {
namespace {

QString typeText(const QString& kind, const QString& subtype)
{
    return subtype.isEmpty() ? kind : kind + '.' + subtype;
}

void printReport(const Invocation& call, const Json& json, const QList<QStringList>& rows)
{
    if (call.wantsJson())
        call.console().printJson(json);
    else
        call.console().printTable(rows);
}

} // namespace

ExitStatus runList(Invocation& call)
{
    Json list = Json::array();
    QList<QStringList> rows;
    for (const Entry& entry : selectedDocuments(call)) {
        list.append(Json::object({{"uuid", entry.uuid.toString()}, {"name", entry.name}, {"type", entry.type}}));
        rows.append({entry.uuid.toString(), typeText(entry.uuid.kind(), entry.type), entry.name});
    }
    printReport(call, list, rows);
    return ExitStatus::Done;
}

ExitStatus runValidate(Invocation& call)
{
    Json list = Json::array();
    QList<QStringList> rows;
    int errors = 0;
    for (const Problem& problem : findProblems(call.world(), call.console().progress()).orThrow()) {
        const bool isError = problem.severity == Severity::Error;
        errors += isError ? 1 : 0;
        list.append(Json::object({{"uuid", problem.uuid.toString()},
                                  {"name", problem.name},
                                  {"path", pathText(problem.path)},
                                  {"severity", isError ? "error" : "note"},
                                  {"message", problem.message},
                                  {"cause", causeName(problem.cause)},
                                  {"fix", problem.fix == Fix::None ? Json(nullptr) : Json(fixName(problem.fix))}}));
        rows.append({isError ? QObject::tr("error") : QObject::tr("note"), problem.uuid.toString(),
                     (problem.holders + QStringList{problem.name}).join(" > "), pathText(problem.path),
                     problem.message});
    }
    printReport(call, list, rows);
    if (!call.wantsJson())
        call.console().tell(QObject::tr("Errors: %1, notes: %2").arg(errors).arg(rows.size() - errors));
    return errors > 0 ? ExitStatus::Refused : ExitStatus::Done;
}

ExitStatus runTypes(Invocation& call)
{
    Json labels = Json::object();
    QList<QStringList> rows;
    for (const DocumentKind& kind : documentKinds()) {
        if (!kind.typed)
            continue;
        for (const Subtype& subtype : call.world().subtypes(kind.name)) {
            labels.setAt({kind.name, subtype.key}, subtype.label);
            rows.append({typeText(kind.name, subtype.key), subtype.label});
            if (!subtype.creatable)
                rows.last().append(QObject::tr("(in no enabled package)"));
        }
    }
    // Every world has users, which alone are not worth telling of.
    const QStringList collections = call.world().collections();
    for (const QString& name : collections.size() > 1 ? collections : QStringList()) {
        labels.setAt({"collections", name}, name);
        rows.append({name, call.world().catalog()->hasModel(name, {}) ? QObject::tr("(collection)")
                                                                      : QObject::tr("(collection without a model)")});
    }
    printReport(call, labels, rows);
    return ExitStatus::Done;
}

ExitStatus runSchema(Invocation& call)
{
    const World& world = call.world();
    const TypeName type = typeNamed(call.world(), call.argument(1));
    if (isCollectionName(type.kind) && !world.collections().contains(type.kind))
        fail(missingCollection(world, type.kind));
    if (hasSubtypes(type.kind) ? !hasSubtype(world, type) : !type.subtype.isEmpty())
        fail(wrongSubtype(world, type));
    call.console().printJson(world.schema(type.kind, type.subtype)->describeModel());
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
