#include "model/base/json_text.h"
#include "model/base/sorting.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/migration/migrating.h"
#include "model/package/app_language.h"
#include "model/package/package_list.h"
#include "model/world/shared_catalog.h"
#include "model/world/world_state.h"
#include "model/world/writer.h"

namespace sheetsmith {

SchemaPtr World::schema(const QString& kind, const QString& type) const
{
    const Catalog& packages = *m_state->catalog;
    SchemaPtr& cached = m_state->schemas[{kind, type}];
    if (!cached) {
        // A schema guesses from the value at hand where it has no census.
        const auto census = [&] { return guarded([&] { return store().census().shapes(kind, type); }).valueOr({}); };
        const SchemaPtr plain = packages.hasModel(kind, type) && !isCollectionName(kind)
                                    ? packages.declaredSchema(kind, type)
                                    : packages.buildSchema(kind, type, census());
        cached = plain->guidedBy(m_state->guides.guideFor(store(), packages, kind, type));
    }
    return cached;
}

SchemaPtr World::schemaOf(const QString& kind, const Json& source) const
{
    return schema(kind, subtypeOf(kind, source));
}

QList<Subtype> World::subtypes(const QString& kind) const
{
    const DocumentKind* known = findKind(kind);
    if (!known || !known->typed)
        return {};
    const Catalog& catalog = *m_state->catalog;
    const QStringList declared = catalog.declaredTypes(kind);
    QStringList keys = declared + guarded([&] {
                                      return store().documents().typesOf(kind) + store().census().types(kind);
                                  }).valueOr({});
    keys.removeDuplicates();
    QList<Subtype> subtypes;
    for (const QString& key : std::as_const(keys)) {
        // Where no system lists a kind's subtypes, the documents are all there is to go by.
        const bool isCreatable = declared.contains(key) || (!key.contains('.') && !catalog.isUnknownType(kind, key));
        subtypes.append({key, localizer().typeLabel(kind, key), isCreatable});
    }
    sortByText(subtypes, &Subtype::label, m_state->language);
    return subtypes;
}

QStringList World::suggestions(const DocumentSchema& schema, const FieldNode& node) const
{
    constexpr int most = 200;
    const bool isOfRecord = isCollectionName(schema.kind());
    // The texts come from all documents, also those that the user may not see.
    if ((!isOfRecord && node.pattern.value(0) != u"system") || !access().isAdmin())
        return {};
    const Path counted = node.pattern.mid(isOfRecord ? 0 : 1);
    const Path pattern = node.field->element() ? childPath(counted, "*") : counted;
    return guarded([&] { return store().census().texts(schema.kind(), schema.type(), pattern, most); }).valueOr({});
}

const QList<Package>& World::packages() const
{
    return m_state->catalog->packages();
}

Status World::addPackage(const Package& package)
{
    const Result<MigrationReport> report = migrate(*this, {{package}});
    return report ? Status() : report.error();
}

Status World::setPackageEnabled(const QString& id, bool enabled)
{
    return statusOf(write({}, [&](Writer& writer) {
        access().requireAdmin();
        const Package* known = packageWithId(packages(), id);
        if (!known)
            fail(tr("This world has no package %1.").arg(describe(id)));
        if (const Package* system = m_state->catalog->system();
            system && enabled && known->kind == Package::Kind::System)
            store().packages().setEnabled(system->id, false);
        store().packages().setEnabled(id, enabled);
        m_state->packagesChanged();
        writer.followModels();
        runMigrations(*this, writer, {}, Progress());
    }));
}

const Localizer& World::localizer() const
{
    return m_state->catalog->localizer();
}

QStringList World::languages() const
{
    QStringList codes;
    for (const Package& package : packages()) {
        for (const Json& language : package.manifest["languages"].items()) {
            if (package.enabled && language["lang"].isString())
                codes.append(language["lang"].toString());
        }
    }
    codes.removeDuplicates();
    return codes;
}

void World::setLanguage(const QString& code)
{
    if (code == m_state->language && applicationLanguage() == m_state->ownLanguage)
        return;
    m_state->language = code;
    m_state->ownLanguage = applicationLanguage();
    m_state->forgetAccess();
    // The packages at hand will do where the file has others by now, or cannot be read.
    const auto shared =
        guarded([&] {
            const Transaction snapshot = store().snapshot();
            return store().setting("packagesStamp") == m_state->packagesStamp ? sharedCatalog(store(), code) : nullptr;
        }).valueOr({});
    m_state->catalog = shared ? shared : std::make_shared<Catalog>(packages(), code);
    m_state->schemas.clear();
    m_state->guides.forgetPackages();
    emit schemasChanged();
}

} // namespace sheetsmith
