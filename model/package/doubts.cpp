#include "model/package/doubts.h"

#include "model/base/json_text.h"
#include "model/document/records.h"
#include "model/package/catalog.h"

#include <QObject>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

void findUnknownRoles(const Json& definition, const Path& path, const QStringList& roles, QList<Error>& found)
{
    const Json& rule = definition["access"];
    // Otherwise this is a group of fields, one of which is called "access".
    if (definition["type"].isString()) {
        QStringList named{rule.toString(), rule["r"].toString(), rule["w"].toString()};
        named.removeIf([&roles](const QString& role) { return role.isEmpty() || roles.contains(role); });
        named.removeDuplicates();
        for (const QString& role : std::as_const(named)) {
            found.append(Error{QObject::tr("There is no role %1, so this admits only game masters. The roles are: %2.")
                                   .arg(describe(role), roles.join(", "))}
                             .atField(pathText(childPath(path, "access"))));
        }
    }
    for (const auto& [key, inner] : definition.members()) {
        if (inner.isObject() && !(key == u"initial" && definition["type"].isString()))
            findUnknownRoles(inner, childPath(path, key), roles, found);
    }
}

bool isRenamedFromOrTo(const QList<Migration>& migrations, const QString& kind, const QString& type)
{
    for (const Migration& migration : migrations) {
        for (const MigrationStep& step : migration.steps) {
            if (step.operation == MigrationStep::Operation::RenameType && step.filter.coversKind(kind) &&
                (step.filter.matches(kind, type) || step.options["to"] == Json(type)))
                return true;
        }
    }
    return false;
}

} // namespace

QList<Error> unknownRolesIn(const Catalog& catalog, const Package& package)
{
    QStringList roles{"anyone", "owner", "admin"};
    if (const FieldPtr role = catalog.declaredSchema(usersCollection, {})->root().field->child("role")) {
        for (const Choice& choice : role->choices())
            roles.append(choice.value.toString());
    }
    roles.removeDuplicates();
    QList<Error> doubts;
    for (auto file = package.files.begin(); file != package.files.end(); ++file) {
        if (!file.key().startsWith("models/") || !file.key().endsWith(".json") || !file->contains("\"access\""))
            continue;
        QList<Error> found;
        findUnknownRoles(guarded([&] { return package.parsed(file.key()); }).valueOr({}), {}, roles, found);
        for (const Error& doubt : std::as_const(found))
            doubts.append(doubt.inFile(package.id + '/' + file.key()));
    }
    return doubts;
}

QList<Error> unknownSubtypesIn(const Catalog& catalog, const QString& package, const Migration& migration,
                               const std::function<QStringList(const QString&)>& storedTypes)
{
    QList<std::pair<QString, QString>> named = migration.filter.types;
    for (const MigrationStep& step : migration.steps)
        named += step.filter.types;
    QList<Error> doubts;
    QStringList checked;
    for (const auto& [kind, type] : std::as_const(named)) {
        const QString name = kind + '.' + type;
        if (type.isEmpty() || checked.contains(name))
            continue;
        checked.append(name);
        if (catalog.declaredTypes(kind).contains(type) || storedTypes(kind).contains(type) ||
            isRenamedFromOrTo(catalog.migrations(package), kind, type))
            continue;
        doubts.append(Error{QObject::tr("No package declares %1 and no document has it, so its steps change nothing.")
                                .arg(describe(name)),
                            package + '/' + migration.file});
    }
    return doubts;
}

QList<Error> outdatedScriptLines(const Catalog& catalog, const Package& package, const Json& steps)
{
    QList<Error> doubts;
    QStringList told;
    for (const Json& step : steps.items()) {
        const bool isMove = step["op"] == Json("move");
        const Path old = parsePath(step[isMove ? "from" : "path"].toString());
        const QString type = step["type"].toString();
        if ((!isMove && step["op"] != Json("delete")) || old.size() < 2)
            continue;
        const SchemaPtr schema = catalog.declaredSchema(type.section('.', 0, 0), type.section('.', 1));
        const FieldPtr system = schema->root().field->child("system");
        FieldPtr remaining = schema->root().field;
        for (const QString& key : old)
            remaining = !remaining ? nullptr : key == u"*" ? remaining->element() : remaining->child(key);
        if (!system || remaining)
            continue;
        // A script reaches the entries of a list by names of its own.
        const QString words = old.mid(std::max<qsizetype>(0, old.lastIndexOf("*")) + 1).join('.');
        const QRegularExpression use("\\." + QRegularExpression::escape(words) + "(?![\\w$])");
        for (const QString& script : system->option("scripts").toStrings()) {
            if (!script.startsWith(package.id + '/') || told.contains(script + ' ' + words))
                continue;
            told.append(script + ' ' + words);
            const QStringList lines = QString::fromUtf8(package.files[script.section('/', 1)]).split('\n');
            for (qsizetype i = 0; i < lines.size(); ++i) {
                if (lines[i].contains(use))
                    doubts.append(Error{
                        QObject::tr("The script still names %1, which the model no longer has.").arg(describe(words)),
                        script, int(i + 1)});
            }
        }
    }
    return doubts;
}

} // namespace sheetsmith
