#include "model/publish/foundry_package.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/core_schema.h"
#include "model/package/catalog.h"
#include "model/publish/field_code.h"
#include "model/publish/model_classes.h"
#include "model/world/world.h"

#include <QCoreApplication>
#include <QDir>

namespace sheetsmith {
namespace {

void listPathOnce(Json& subtype, const char* list, const Path& path)
{
    if (const QStringList listed = subtype[list].toStrings(); !listed.contains(path.join('.')))
        subtype.set(list, Json::strings(listed + QStringList{path.join('.')}));
}

/// Foundry's server knows no models, so the manifest tells it which paths to guard.
void listGuardedPaths(const Field& field, const Path& path, Json& subtype)
{
    if (field.isGuessed() || !field.isPersisted())
        return;
    if (field.typeName() == u"HTMLField")
        listPathOnce(subtype, "htmlFields", path);
    if (field.option("gmOnly").toBool())
        listPathOnce(subtype, "gmOnlyFields", path);
    if (field.typeName() == u"FilePathField")
        subtype.setAt({"filePathFields", path.join('.')}, field.option("categories"));
    if (field.element())
        listGuardedPaths(*field.element(), childPath(path, "*"), subtype);
    for (const auto& [key, child] : field.children())
        listGuardedPaths(*child, field.schemaFor({}) == &field ? childPath(path, key) : path, subtype);
}

class PackageExport
{
    Q_DECLARE_TR_FUNCTIONS(PackageExport)

public:
    PackageExport(const World& world, const Catalog& catalog, const Package& package)
        : m_world(world)
        , m_catalog(catalog)
        , m_package(package)
        , m_classes(catalog.packages(), m_out)
        , m_manifest(package.manifest)
    {}

    ExportedFiles run()
    {
        const QStringList files = subtypeFiles();
        for (const QString& file : files)
            registerModel(file);
        for (const char* key : {"esmodules", "scripts", "styles"}) {
            if (m_manifest[key].size() > 0)
                m_out.notices.append(
                    Error{tr("The package's own code and styles are not part of the export.")}.atField(key));
            m_manifest.remove(key);
        }
        if (!files.isEmpty())
            writeMainModule();
        if (m_manifest["packs"].size() > 0)
            m_out.notices.append(
                Error{tr("The packs are not included. Export them as LevelDB into the folder \"packs\".")});
        // An old manifest calls it "name".
        m_manifest.set("id", m_package.id);
        describeSubtypes();
        copyFiles();
        m_out.files.insert(manifestName(m_package.kind), writeJson(m_manifest, JsonStyle::Indented) + '\n');
        return m_out;
    }

private:
    bool hasOnlyScripts(const QString& file) const
    {
        const Model model = ModelFiles(m_catalog.packages()).read(m_package, file);
        return model.fields.isEmpty() && model.prefixes.isEmpty() && !model.scripts.isEmpty();
    }

    /// The models that apply, those read from scripts before the written ones that are laid over them.
    QStringList subtypeFiles()
    {
        QStringList files;
        for (const QString& file : m_package.files.keys()) {
            const bool isRead = file.startsWith(generatedModelsFolder);
            if ((!isRead && !file.startsWith("models/")) || !file.endsWith(".json") || !stemOf(file).contains('.'))
                continue;
            const QString written = "models/" + stemOf(file) + ".json";
            if (isRead && m_package.files.contains(written) && !hasOnlyScripts(written))
                continue;
            const Status usable = guarded([&] {
                m_classes.markAsSubtype(m_package, file);
                if (const auto [kind, type] = m_catalog.subtypeOfFile(m_package, file); !m_catalog.hasModel(kind, type))
                    fail(tr("Its subtype declares no fields, so Foundry gets no class for this script."));
            });
            if (usable)
                files.append(file);
            else
                m_out.notices.append(usable.error().inDocument(stemOf(file)));
        }
        return files;
    }

    void registerModel(const QString& file)
    {
        const auto [kind, type] = m_catalog.subtypeOfFile(m_package, file);
        const QString name = m_classes.classOf(m_package, file);
        const QString models = "CONFIG." + kind + ".dataModels";
        const bool isOwn = type == m_package.storedType(type);
        m_imports.append(QString("import %1 from \"./data/%1.mjs\";\n").arg(name));
        if (isOwn && !m_registered.contains({kind, type})) {
            m_registered.insert({kind, type});
            m_registrations += "  " + models + '[' + literalCode(type) + "] = " + name + ";\n";
            const Path place{"documentTypes", kind,
                             m_package.kind == Package::Kind::Module ? type.mid(m_package.id.size() + 1) : type};
            if (m_manifest.at(place).isAbsent() && !coreSubtypes(kind).contains(type))
                m_manifest.setAt(place, Json::object());
            return;
        }
        const QStringList scripts = m_classes.scriptsOf(m_package, file);
        for (const QString& script : scripts)
            m_imports.append(QString("import %1 from \"./scripts/%1.mjs\";\n").arg(script));
        m_imports.append("import { extendSubtype } from \"./methods.mjs\";\n");
        m_registrations +=
            "  extendSubtype(" + (QStringList{models, literalCode(type), name} + scripts).join(", ") + ");\n";
    }

    void writeMainModule()
    {
        m_imports.removeDuplicates();
        const QString code = m_imports.join("") + "\nHooks.once(\"init\", () => {\n" + m_registrations + "});\n";
        m_out.files.insert("module/main.mjs", code.toUtf8());
        m_out.files.insert("module/methods.mjs", readFile(":/export/methods.mjs").orThrow());
        m_manifest.set("esmodules", Json::strings({"module/main.mjs"}));
    }

    void describeSubtypes()
    {
        const Json kinds = m_manifest["documentTypes"];
        for (const auto& [kind, types] : kinds.members()) {
            for (const auto& [type, given] : types.members()) {
                Json subtype = given.isObject() ? given : Json::object();
                const SchemaPtr schema = m_catalog.declaredSchema(kind, m_package.storedType(type));
                if (const FieldPtr system = schema->root().field->child("system"))
                    listGuardedPaths(*system, {}, subtype);
                m_manifest.setAt({"documentTypes", kind, type}, subtype);
            }
        }
    }

    void copyFiles()
    {
        QStringList files{"template.json"};
        for (const Json& language : m_manifest["languages"].items())
            files.append(QDir::cleanPath(language["path"].toString()));
        for (const QString& file : std::as_const(files)) {
            if (m_package.files.contains(file))
                m_out.files.insert(file, normalizedText(m_package.files[file]).orThrow());
        }
        const QString root = m_package.assetRoot() + '/';
        for (const QString& asset : m_world.embeddedAssets()) {
            if (asset.startsWith(root))
                m_out.files.insert(asset.mid(root.size()), m_world.asset(asset));
        }
    }

    const World& m_world;
    const Catalog& m_catalog;
    const Package& m_package;
    ExportedFiles m_out;
    ModelClasses m_classes;
    Json m_manifest;
    QSet<std::pair<QString, QString>> m_registered;
    QStringList m_imports;
    QString m_registrations;
};

} // namespace

Result<ExportedFiles> foundryPackage(const World& world, const QString& id)
{
    return guarded([&] {
        const auto catalog = world.catalog();
        QStringList ids;
        for (const Package& package : catalog->packages()) {
            if (!package.enabled || package.kind == Package::Kind::World)
                continue;
            if (id.isEmpty() || package.id == id)
                return PackageExport(world, *catalog, package).run();
            ids.append(package.id);
        }
        fail(ids.isEmpty()
                 ? QObject::tr("This world has no system or module that is turned on.")
                 : QObject::tr("No package %1 is turned on. There are: %2.").arg(describe(id), ids.join(", ")));
    });
}

} // namespace sheetsmith
