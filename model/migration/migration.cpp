#include "model/migration/migration.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

struct OperationForm {
    QString name;
    MigrationStep::Operation operation;
    QStringList needs;
    QStringList allows = {};
};

const QList<OperationForm>& operationForms()
{
    using enum MigrationStep::Operation;
    static const QList<OperationForm> forms{
        {"move", Move, {"from", "to"}},
        {"delete", Delete, {"path"}},
        {"default", Default, {"path", "value"}},
        {"convert", Convert, {"path", "to"}, {"separator"}},
        {"map", Map, {"path", "values"}, {"keys"}},
        {"listToMap", ListToMap, {"path"}, {"key", "value", "keepKey"}},
        {"mapToList", MapToList, {"path"}, {"key", "value"}},
        {"renameType", RenameType, {"type", "to"}},
    };
    return forms;
}

class MigrationReader
{
    Q_DECLARE_TR_FUNCTIONS(MigrationReader)

public:
    explicit MigrationReader(const Package& package)
        : m_package(package)
    {}

    void readSteps(Migration& migration) const
    {
        const Json file = m_package.parsed(migration.file);
        for (const QString& key : file.keys()) {
            if (!QStringList{"description", "repeatable", "steps", "$schema"}.contains(key))
                refuse({key}, tr("A migration has no such key."));
        }
        expect(file["steps"].isArray(), file, {"steps"}, tr("a list of steps"));
        expect(!file.contains("repeatable") || file["repeatable"].isBool(), file, {"repeatable"}, tr("true or false"));
        migration.description = file["description"].toString();
        migration.repeatable = file["repeatable"].toBool();
        for (const QString& index : file["steps"].keys()) {
            const auto read = guarded([&] { return step(file["steps"][index], migration.repeatable); });
            if (!read)
                refuse(Path{"steps", index} + parsePath(read.error().field), read.error().cause);
            migration.steps.append(*read);
        }
    }

    void readScript(Migration& migration, Scripts& scripts) const
    {
        const Script script(m_package.id + '/' + migration.file, m_package.files[migration.file]);
        if (const std::optional<Error>& fault = script.fault())
            fail(*fault);
        if (script.lineOfExport("migrate") == 0)
            fail(tr("A migration's script must export a function named migrate."));
        migration.script = script.name();
        migration.description = script.constant("description").toString();
        migration.repeatable = script.constant("repeatable").toBool();
        migration.filter = filter(script.constant("type"));
        scripts.insert(script.name(), script);
    }

private:
    [[noreturn]] static void refuse(const Path& where, const QString& cause)
    {
        fail(Error{cause}.atField(pathText(where)));
    }

    static void expect(bool isMet, const Json& holder, const Path& where, const QString& expectation)
    {
        if (!isMet)
            refuse(where, tr("Expected %1, but found %2.").arg(expectation, describe(holder.at(where))));
    }

    /// A module's bare name is a subtype of its own, or else the system's.
    TypeFilter filter(const Json& given, bool isOwn = false) const
    {
        TypeFilter read;
        for (const Json& entry : given.isArray() || given.isAbsent() ? given.items() : QList<Json>{given}) {
            const QString kind = entry.toString().section('.', 0, 0);
            const QString type = entry.toString().section('.', 1);
            if (!findKind(kind) && !(isCollectionName(kind) && m_package.files.contains("models/" + kind + ".json")))
                refuse({"type"}, tr("Expected a type such as \"Actor.character\", but found %1.").arg(describe(entry)));
            if (!type.isEmpty() && !type.contains('.'))
                read.types.append({kind, m_package.storedType(type)});
            if (type.contains('.') || (!isOwn && !m_package.manifest["documentTypes"][kind].contains(type)))
                read.types.append({kind, type});
        }
        return read;
    }

    static Path path(const Json& given, const char* key)
    {
        const Path read = parsePath(given[key].toString());
        expect(!read.isEmpty() && !read.contains(QString()), given, {key}, tr("a path such as \"system.hp\""));
        const bool isFixed = QStringList{"*", "_id"}.contains(read.first()) ||
                             (!isCollectionName(given["type"].toString()) &&
                              QStringList{"type", "items", "effects"}.contains(read.first()));
        if (isFixed || read == Path{"system"})
            refuse({key}, tr("A step cannot change %1. Embedded documents are reached through their own type.")
                              .arg(describe(read.first())));
        return read;
    }

    static const OperationForm& formOf(const Json& given)
    {
        QStringList names;
        for (const OperationForm& form : operationForms()) {
            if (form.name == given["op"].toString())
                return form;
            names.append(form.name);
        }
        refuse({"op"}, tr("Expected one of %1, but found %2.").arg(names.join(", "), describe(given["op"])));
    }

    MigrationStep step(const Json& given, bool repeatable) const
    {
        using enum MigrationStep::Operation;
        const OperationForm& form = formOf(given);
        for (const QString& key : given.keys() + form.needs) {
            if (!given.contains(key))
                refuse({key}, tr("The operation %1 needs this key.").arg(form.name));
            if (!(form.needs + form.allows + QStringList{"op", "type", "where"}).contains(key))
                refuse({key}, tr("The operation %1 has no such key.").arg(form.name));
        }
        MigrationStep read{form.operation, filter(given["type"], form.operation == RenameType), {}, {}, given};
        if (form.operation == RenameType) {
            const QString kind = given["type"].toString().section('.', 0, 0);
            QString name = given["to"].toString();
            name = name.startsWith(kind + '.') ? name.section('.', 1) : name;
            expect(read.filter.types.size() == 1, given, {"type"}, tr("a kind and a subtype"));
            expect(!name.isEmpty(), given, {"to"}, tr("a subtype's name"));
            read.options.set("to", name.contains('.') ? name : m_package.storedType(name));
            return read;
        }
        read.path = path(given, form.operation == Move ? "from" : "path");
        expect(!given.contains("where") || given["where"].isObject(), given, {"where"},
               tr("an object of paths and values"));
        if (form.operation == Move) {
            read.target = path(given, "to");
            expect(read.target.count("*") == read.path.count("*") && read.target != read.path, given, {"to"},
                   tr("another path with as many * as \"from\""));
        } else if (form.operation == Convert) {
            const QStringList targets{"number", "integer", "string", "boolean", "list", "single"};
            expect(targets.contains(given["to"].toString()), given, {"to"}, targets.join(", "));
        } else if (form.operation == Map) {
            checkMapping(given, repeatable);
        }
        return read;
    }

    static void checkMapping(const Json& given, bool repeatable)
    {
        const Json& values = given["values"];
        expect(values.isObject(), given, {"values"}, tr("an object of old and new values"));
        for (const auto& [old, replacement] : values.members()) {
            expect(!given["keys"].toBool() || replacement.isString(), given, {"values", old}, tr("a key"));
            const QString again = replacement.toString(QString::fromUtf8(writeJson(replacement)));
            if (repeatable && values.contains(again) && values[again] != replacement)
                refuse({"values", old}, tr("A repeatable step would map the new value once more."));
        }
    }

    const Package& m_package;
};

} // namespace

bool TypeFilter::matches(const QString& kind, const QString& type) const
{
    return types.isEmpty() || std::any_of(types.begin(), types.end(), [&](const auto& each) {
               return each.first == kind && (each.second.isEmpty() || each.second == type);
           });
}

bool TypeFilter::coversKind(const QString& kind) const
{
    return types.isEmpty() ||
           std::any_of(types.begin(), types.end(), [&](const auto& each) { return each.first == kind; });
}

int migrationNumberOf(const QString& file)
{
    static const QRegularExpression name(R"(\Amigrations/(\d{1,6})(?:[-_ ][^/]*)?\.(?:json|js)\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = name.match(file);
    return match.hasMatch() ? match.captured(1).toInt() : -1;
}

QList<Migration> readMigrations(const Package& package, Scripts& scripts)
{
    QList<Migration> migrations;
    for (auto file = package.files.keyBegin(); file != package.files.keyEnd(); ++file) {
        if (const int number = migrationNumberOf(*file); number >= 0)
            migrations.append({number, *file, {}});
    }
    std::stable_sort(migrations.begin(), migrations.end(),
                     [](const Migration& a, const Migration& b) { return a.number < b.number; });
    const MigrationReader reader(package);
    for (int i = 0; i < migrations.size(); ++i) {
        Migration& migration = migrations[i];
        const Status read = guarded([&] {
            if (i > 0 && migration.number == i)
                fail(MigrationReader::tr("%1 has the same number.").arg(migrations[i - 1].file));
            if (migration.number != i + 1)
                fail(MigrationReader::tr("Migrations are numbered from 1 without gaps, but number %1 is missing.")
                         .arg(i + 1));
            if (migration.file.endsWith(".js", Qt::CaseInsensitive))
                reader.readScript(migration, scripts);
            else
                reader.readSteps(migration);
        });
        if (!read)
            fail(read.error().inFile(package.pathOf(migration.file)));
    }
    return migrations;
}

} // namespace sheetsmith
