#include "model/package/catalog.h"

#include "model/base/json_text.h"
#include "model/document/core_schema.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/model_files.h"
#include "model/package/sapling.h"
#include "model/schema/inference.h"

#include <algorithm>

namespace sheetsmith {
namespace {

QStringList filesIn(const Package& package, const QString& folder)
{
    QStringList files = package.files.keys();
    files.removeIf(
        [&](const QString& file) { return !package.enabled || !file.startsWith(folder) || !file.endsWith(".json"); });
    return files;
}

} // namespace

Catalog::Catalog(QList<Package> packages, const QString& language)
    : m_packages(std::move(packages))
{
    std::stable_sort(m_packages.begin(), m_packages.end(),
                     [](const Package& a, const Package& b) { return a.kind < b.kind; });
    m_localizer = std::make_shared<Localizer>(m_packages, language);
    for (const Package& package : std::as_const(m_packages)) {
        readManifest(package);
        readTemplate(package);
    }
    readModels();
    for (const Package& package : std::as_const(m_packages)) {
        readSheets(package);
        m_migrations.insert(package.id, readMigrations(package, m_scripts));
    }
}

Catalog::Subtype& Catalog::subtype(const TypeName& name)
{
    return m_subtypes[name];
}

Catalog::TypeName Catalog::subtypeOfFile(const Package& package, const QString& file) const
{
    const QString kind = stemOf(file).section('.', 0, 0);
    const QString type = stemOf(file).section('.', 1);
    if (const DocumentKind* known = findKind(kind); !known || !known->typed || type.isEmpty())
        fail(Error{QObject::tr("The name must be a kind of document and a subtype, as in Actor.character.json."),
                   package.pathOf(file)});
    // A module's file is about a subtype of its own, unless it names another package's.
    const bool isOwn = file.startsWith(generatedModelsFolder) ||
                       package.manifest["documentTypes"][kind].contains(type) ||
                       (file.startsWith("models/") && !type.contains('.') && !m_subtypes.contains({kind, type}));
    return {kind, isOwn ? package.storedType(type) : type};
}

void Catalog::readManifest(const Package& package)
{
    const Json& kinds = package.manifest["documentTypes"];
    for (const auto& [kind, types] : kinds.members()) {
        if (!types.isObject()) {
            fail(Error{QObject::tr("Expected an object of subtypes, but found %1.").arg(describe(types)),
                       package.pathOf(manifestName(package.kind))}
                     .atField("documentTypes." + kind));
        }
        for (const auto& [type, options] : types.members()) {
            const TypeName name{kind, package.storedType(type)};
            subtype(name).declared |= package.enabled;
            readHtmlFields(package, name, options["htmlFields"], {"documentTypes", kind, type, "htmlFields"});
            for (const QString& path : options["gmOnlyFields"].toStrings())
                m_gmOnlyPaths[name].append(Path{"system"} + parsePath(path));
        }
    }
}

/// Also for packages that are turned off: their documents stay guarded.
void Catalog::readHtmlFields(const Package& package, const TypeName& name, const Json& paths, const Path& where)
{
    if (!paths.isNothing() && (!paths.isArray() || paths.toStrings().size() != paths.size())) {
        const QString file = where.first() == u"documentTypes" ? manifestName(package.kind) : "template.json";
        fail(Error{QObject::tr("Expected a list of paths, but found %1.").arg(describe(paths)), package.pathOf(file)}
                 .atField(pathText(where)));
    }
    for (const QString& path : paths.toStrings())
        subtype(name).htmlPaths.append(parsePath(path));
}

void Catalog::readTemplate(const Package& package)
{
    if (package.kind != Package::Kind::System || !package.enabled || !package.files.contains("template.json"))
        return;
    const Json file = package.parsed("template.json");
    for (const auto& [kind, description] : file.members()) {
        for (const QString& type : description["types"].toStrings()) {
            Json own = description[type];
            Json defaults = Json::object();
            for (const QString& mixin : own["templates"].toStrings())
                defaults = merged(defaults, description["templates"][mixin]);
            own.remove("templates");
            subtype({kind, type}).declared = true;
            subtype({kind, type}).defaults = merged(defaults, own);
            readHtmlFields(package, {kind, type}, description["htmlFields"], {kind, "htmlFields"});
        }
    }
}

void Catalog::readModels()
{
    ModelFiles files(m_packages);
    for (const Package& package : std::as_const(m_packages)) {
        QList<TypeName> written;
        for (const QString& file : filesIn(package, "models/")) {
            const Model model = files.read(package, file);
            if (!stemOf(file).contains('.'))
                continue;
            const TypeName name = subtypeOfFile(package, file);
            Subtype& described = subtype(name);
            described.declared = true;
            described.scripts += model.scripts;
            if (model.fields.isEmpty() && model.prefixes.isEmpty() && !model.scripts.isEmpty())
                continue;
            written.append(name);
            Model combined = described.model.value_or(Model());
            combined.overlay(model);
            described.model = combined;
        }
        for (const QString& file : filesIn(package, generatedModelsFolder)) {
            if (!stemOf(file).contains('.'))
                continue;
            const Status read = guarded([&] {
                if (const TypeName name = subtypeOfFile(package, file); !written.contains(name))
                    subtype(name).model = files.read(package, file);
            });
            if (!read)
                m_unusableModels.append(read.error().inDocument(stemOf(file)));
        }
    }
    readCollections(files);
    m_scripts = files.scripts();
}

/// A model without a dot is a collection if it says so, or if its name is in lower case and no other model uses it.
void Catalog::readCollections(ModelFiles& files)
{
    subtype({usersCollection, {}}).model = readModel(modelOfSapling(usersCollection, Json::object()), {}).orThrow();
    for (const Package& package : std::as_const(m_packages)) {
        for (const QString& file : filesIn(package, "models/")) {
            const QString name = stemOf(file);
            if (!isCollectionName(name) ||
                !package.parsed(file)["collection"].toBool(name.front().isLower() && !files.isNamed(name)))
                continue;
            Model combined = subtype({name, {}}).model.value_or(Model());
            combined.overlay(files.read(package, file));
            subtype({name, {}}).model = combined;
        }
    }
}

QList<std::pair<QString, QString>> Catalog::modelledTypes() const
{
    QList<TypeName> names = m_subtypes.keys();
    names.removeIf([this](const TypeName& name) { return !hasModel(name.first, name.second); });
    return names;
}

QStringList Catalog::collections() const
{
    QStringList names;
    for (const auto& [kind, type] : modelledTypes()) {
        if (isCollectionName(kind))
            names.append(kind);
    }
    return names;
}

bool Catalog::isStrict() const
{
    return system() && system()->manifest["flags"]["sheetsmith"]["strict"].toBool();
}

void Catalog::readSheets(const Package& package)
{
    for (const QString& file : filesIn(package, "sheets/")) {
        const Json content = package.parsed(file);
        const auto read = guarded([&] { subtype(subtypeOfFile(package, file)).layout.merge(content); });
        if (!read)
            fail(read.error().inFile(package.pathOf(file)));
    }
}

const Package* Catalog::system() const
{
    for (const Package& package : m_packages) {
        if (package.kind == Package::Kind::System && package.enabled)
            return &package;
    }
    return nullptr;
}

QStringList Catalog::declaredTypes(const QString& kind) const
{
    QStringList types = coreSubtypes(kind);
    for (auto each = m_subtypes.begin(); each != m_subtypes.end(); ++each) {
        if (each.key().first == kind && each->declared)
            types.append(each.key().second);
    }
    types.removeDuplicates();
    return types;
}

bool Catalog::isUnknownType(const QString& kind, const QString& type) const
{
    if (!system() || !coreSubtypes(kind).isEmpty() || type.contains('.') || m_subtypes.value({kind, type}).declared)
        return false;
    const QStringList types = declaredTypes(kind);
    return std::any_of(types.begin(), types.end(), [](const QString& declared) { return !declared.contains('.'); });
}

bool Catalog::hasModel(const QString& kind, const QString& type) const
{
    return m_subtypes.value({kind, type}).model.has_value();
}

SchemaPtr Catalog::buildSchema(const QString& kind, const QString& type, const Census& documents) const
{
    const Subtype described = m_subtypes.value({kind, type});
    DocumentSchema::Parts parts{kind, type, {}};
    FieldPtr system;
    if (described.model) {
        system = described.model->toField();
        parts.source = ModelSource::ModelFile;
        parts.prefixes = described.model->prefixes;
    } else {
        system = inferModel(documents, described.defaults, described.htmlPaths);
        parts.source = described.defaults.isAbsent() ? ModelSource::Inference : ModelSource::Template;
    }
    Model scripted;
    scripted.overlay({{}, {}, false, described.scripts});
    scripted.fields = system->children();
    parts.root = coreSchema(kind, scripted.toField(system->options()));
    if (isCollectionName(kind))
        parts.root = recordSchema(described.model.value_or(Model()), *inferModel(documents, {}, {}),
                                  isStrict() && described.model);
    for (const Path& path : described.htmlPaths)
        parts.htmlPatterns.append(Path{"system"} + path);
    parts.layout = described.layout;
    parts.localizer = m_localizer;
    return std::make_shared<DocumentSchema>(std::move(parts));
}

SchemaPtr Catalog::declaredSchema(const QString& kind, const QString& type) const
{
    const QMutexLocker lock(&m_mutex);
    SchemaPtr& schema = m_declaredSchemas[{kind, type}];
    if (!schema)
        schema = buildSchema(kind, type, {});
    return schema;
}

} // namespace sheetsmith
