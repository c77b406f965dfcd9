#include "model/design/definition_uses.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"

namespace sheetsmith {
namespace {

DefinitionUse withTextSuffix(DefinitionUse use, const QString& suffix)
{
    for (QString& key : use.textKeys)
        key += '.' + suffix;
    return use;
}

DefinitionUse inElement(DefinitionUse use)
{
    use.data.append("*");
    return withTextSuffix(use, "element");
}

DefinitionUse inVariant(DefinitionUse use, const QString& name)
{
    use.where.set(pathText(childPath(use.data, "type")), name);
    return withTextSuffix(use, name);
}

class UseFinder
{
public:
    UseFinder(const Catalog& catalog, QString package, FieldAddress address)
        : m_catalog(catalog)
        , m_models(catalog.packages())
        , m_package(std::move(package))
        , m_address(std::move(address))
    {}

    QList<DefinitionUse> find()
    {
        const bool isShared = mayBeNamedByAModel();
        for (const Package& package : m_catalog.packages()) {
            for (const QString& file : package.enabled ? Draft{package}.filesIn("models/") : QStringList()) {
                if (!isShared && file != m_address.file)
                    continue;
                if (m_catalog.collections().contains(stemOf(file)))
                    enter(package, file, {stemOf(file), {}, {}, {}});
                if (!stemOf(file).contains('.'))
                    continue;
                const auto [kind, type] = m_catalog.subtypeOfFile(package, file);
                enter(package, file, {kind, type, {"system"}, {}});
            }
        }
        for (const Package& package : m_catalog.packages()) {
            if (package.id == m_package)
                m_uses.append(along(withPrefixes(package, m_address.file, {})));
        }
        return m_uses;
    }

    QStringList textKeys()
    {
        QStringList keys;
        for (const Package& package : m_catalog.packages()) {
            if (package.id != m_package)
                continue;
            for (const QString& prefix : m_models.read(package, m_address.file).prefixes)
                keys.prepend(along({{}, {}, {}, {{prefix, prefix + ".FIELDS"}}}).textKeys.first());
        }
        return keys;
    }

private:
    /// Few files name a subtype's model, and looking for its name is much quicker than reading them all.
    bool mayBeNamedByAModel() const
    {
        const QByteArray name = '"' + stemOf(m_address.file).toUtf8() + '"';
        for (const Package& package : m_catalog.packages()) {
            for (auto file = package.files.begin(); file != package.files.end(); ++file) {
                if (file.key().contains("models/") && file->contains(name))
                    return true;
            }
        }
        return !name.contains('.');
    }

    DefinitionUse withPrefixes(const Package& package, const QString& file, DefinitionUse use)
    {
        for (const QString& prefix : m_models.read(package, file).prefixes)
            use.textKeys.insert(prefix, prefix + ".FIELDS");
        return use;
    }

    DefinitionUse along(DefinitionUse use) const
    {
        const Path& path = m_address.path;
        for (qsizetype i = 0; i < path.size(); ++i) {
            if (path[i] == u"element") {
                use = inElement(use);
                continue;
            }
            use = path[i] == u"types" ? inVariant(use, path.value(i + 1)) : use.inField(path.value(i + 1));
            ++i;
        }
        return use;
    }

    void enter(const Package& package, const QString& file, const DefinitionUse& use)
    {
        visitModel(package, file, withPrefixes(package, file, use), {});
    }

    /// `replaced` are the keys that a later model declares again.
    void visitModel(const Package& package, const QString& file, const DefinitionUse& use, QStringList replaced)
    {
        if (package.id == m_package && file == m_address.file && !replaced.contains(m_address.path.value(1)))
            m_uses.append(along(use));
        const Json model = inLongForm(package.parsed(file));
        for (const auto& [key, definition] : model["fields"].members()) {
            if (!replaced.contains(key))
                visitDefinition(package, file, definition, use.inField(key));
        }
        replaced += model["fields"].keys();
        const QStringList bases =
            model["extends"].isString() ? QStringList{model["extends"].toString()} : model["extends"].toStrings();
        for (auto base = bases.rbegin(); base != bases.rend(); ++base) {
            const auto [owner, baseFile] = m_models.locate(*base, package, file);
            visitModel(*owner, baseFile, use, replaced);
            for (const NamedField& field : m_models.read(*owner, baseFile).fields)
                replaced.append(field.key);
        }
    }

    void visitDefinition(const Package& package, const QString& file, const Json& definition, const DefinitionUse& use)
    {
        if (definition["model"].isString() && !definition.contains("fields")) {
            const auto [owner, modelFile] = m_models.locate(definition["model"].toString(), package, file);
            enter(*owner, modelFile, use);
        }
        for (const auto& [key, inner] : definition["fields"].members())
            visitDefinition(package, file, inner, use.inField(key));
        for (const auto& [name, variant] : definition["types"].members())
            visitDefinition(package, file, variant, inVariant(use, name));
        if (definition.contains("element"))
            visitDefinition(package, file, definition["element"], inElement(use));
    }

    const Catalog& m_catalog;
    ModelFiles m_models;
    QString m_package;
    FieldAddress m_address;
    QList<DefinitionUse> m_uses;
};

} // namespace

QString FieldAddress::slot() const
{
    QString last;
    for (qsizetype i = 0; i < path.size(); i += path[i] == u"element" ? 1 : 2)
        last = path[i];
    return last;
}

DefinitionUse DefinitionUse::inField(const QString& key) const
{
    DefinitionUse use = withTextSuffix(*this, key);
    use.data.append(key);
    return use;
}

QList<DefinitionUse> usesOf(const Catalog& catalog, const QString& package, const FieldAddress& address)
{
    return UseFinder(catalog, package, address).find();
}

QStringList textKeysOf(const Catalog& catalog, const QString& package, const FieldAddress& address)
{
    return UseFinder(catalog, package, address).textKeys();
}

Json inLongForm(const Json& definition)
{
    Json full = definition;
    for (const auto& [key, inner] : definition["fields"].members())
        full.setAt({"fields", key}, inLongForm(inner));
    if (definition.contains("element"))
        full.set("element", inLongForm(definition["element"]));
    for (const auto& [name, variant] : definition["types"].members())
        full.setAt({"types", name}, inLongForm(variantInLongForm(variant)));
    return full;
}

} // namespace sheetsmith
