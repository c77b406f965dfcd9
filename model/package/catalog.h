#pragma once

#include "model/document/document_schema.h"
#include "model/migration/migration.h"
#include "model/package/localizer.h"
#include "model/schema/census.h"
#include "model/schema/field_reader.h"
#include "model/script/script.h"

#include <QMutex>

namespace sheetsmith {

class ModelFiles;

/// What a world's packages declare, in one language. It never changes, and is safe on any thread.
class Catalog
{
public:
    /// Calls fail() if a manifest, model, sheet or template is wrong.
    Catalog(QList<Package> packages, const QString& language);

    /// The system first, then the modules, in the order in which they apply.
    const QList<Package>& packages() const { return m_packages; }
    /// Null if the world has none.
    const Package* system() const;
    const Localizer& localizer() const { return *m_localizer; }

    /// The subtypes that Foundry and the enabled packages declare.
    QStringList declaredTypes(const QString& kind) const;
    /// Whether Foundry would refuse it: the system lists this kind's subtypes, and no module can account for it.
    bool isUnknownType(const QString& kind, const QString& type) const;
    /// The kind and the stored subtype that a model or sheet file is about. Calls fail() if its name has none.
    std::pair<QString, QString> subtypeOfFile(const Package& package, const QString& file) const;
    /// Every kind and subtype that has a model; a collection's subtype is empty.
    QList<std::pair<QString, QString>> modelledTypes() const;
    /// Those that have a model, `users` among them.
    QStringList collections() const;
    /// Whether unknown collections are refused, and unknown fields of records ignored.
    bool isStrict() const;
    /// The manifests' gmOnlyFields, from the document.
    QList<Path> gmOnlyPaths(const QString& kind, const QString& type) const
    {
        return m_gmOnlyPaths.value({kind, type});
    }
    bool hasModel(const QString& kind, const QString& type) const;
    /// Why models that were read from scripts do not load. Their subtypes are guessed instead.
    const QList<Error>& unusableModels() const { return m_unusableModels; }
    const Scripts& scripts() const { return m_scripts; }
    QList<Migration> migrations(const QString& package) const { return m_migrations.value(package); }

    /// The schema that the packages and a census of the documents give.
    SchemaPtr buildSchema(const QString& kind, const QString& type, const Census& documents) const;
    /// The schema that the packages alone give, which is all that sanitizing and validating need.
    SchemaPtr declaredSchema(const QString& kind, const QString& type) const;

private:
    struct Subtype {
        bool declared = false;
        std::optional<Model> model;
        /// Kept apart from the model, so that a file with nothing but a script can lay it over a guessed one.
        QStringList scripts;
        Json defaults;
        QList<Path> htmlPaths;
        SheetLayout layout;
    };
    using TypeName = std::pair<QString, QString>;

    Subtype& subtype(const TypeName& name);
    void readManifest(const Package& package);
    void readTemplate(const Package& package);
    void readHtmlFields(const Package& package, const TypeName& name, const Json& paths, const Path& where);
    void readModels();
    void readCollections(ModelFiles& files);
    void readSheets(const Package& package);

    QList<Package> m_packages;
    std::shared_ptr<const Localizer> m_localizer;
    QMap<TypeName, Subtype> m_subtypes;
    QList<Error> m_unusableModels;
    QMap<TypeName, QList<Path>> m_gmOnlyPaths;
    Scripts m_scripts;
    QMap<QString, QList<Migration>> m_migrations;

    mutable QMutex m_mutex;
    mutable QMap<TypeName, SchemaPtr> m_declaredSchemas;
};

} // namespace sheetsmith
