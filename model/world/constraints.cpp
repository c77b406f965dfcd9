#include "model/world/constraints.h"

#include "model/base/dates.h"
#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/preparation/starting_values.h"
#include "model/schema/file_field.h"
#include "model/store/store.h"
#include "model/world/world.h"

namespace sheetsmith {
namespace {

FieldPtr rootOf(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    return catalog.declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source))->root().field;
}

bool isUniqueField(const Field& field)
{
    return field.option("unique").toBool() || field.option("identifiable").toBool();
}

/// The same for two values that count as one: a moment in two spellings, or a file under two names.
QString identityOf(const Field& field, const Json& value)
{
    if (const QDateTime moment = field.typeName() == u"DateField" ? momentOf(value) : QDateTime(); moment.isValid())
        return moment.toString(Qt::ISODateWithMs);
    if (isFileValue(value))
        return value["sha256"].toString();
    return value.isNumber() ? numberToText(value.toNumber()) : value.toString(QString::fromUtf8(writeJson(value)));
}

QString constraintsIn(const Field& field)
{
    QString found = isUniqueField(field) ? (field.option("identifiable").toBool() ? "i" : "u") : "";
    found += field.option("reference").toString();
    for (const auto& [key, child] : field.children())
        found += child->hasConstraints() ? key + '(' + constraintsIn(*child) + ')' : QString();
    return field.element() ? found + constraintsIn(*field.element()) : found;
}

struct Pointer {
    Uuid target;
    Path path;
};

Json withoutUnchangedEmbedded(const Uuid& uuid, const Json& before, Json after)
{
    if (const DocumentKind* kind = findKind(uuid.kind())) {
        for (const EmbeddedCollection& collection : kind->embedded) {
            if (before[collection.key] == after[collection.key])
                after.remove(collection.key);
        }
    }
    return after;
}

QList<Pointer> recordsNamedBy(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    QList<Pointer> pointers;
    for (const Level& level : levelsOf(uuid, source)) {
        const FieldPtr root = rootOf(catalog, level.uuid, level.source);
        if (!root->hasConstraints())
            continue;
        visitFields(*root, level.source, level.path, [&](const Path& path, const Field& field, const Json& value) {
            if (field.option("reference").isString() && !value.toString().isEmpty())
                pointers.append({Uuid({}, field.option("reference").toString(), value.toString()), path});
        });
    }
    return pointers;
}

} // namespace

QList<UniqueValue> uniqueValuesOf(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    QList<UniqueValue> values;
    const FieldPtr root = source.isObject() ? rootOf(catalog, uuid, source) : nullptr;
    if (!root || !root->hasConstraints())
        return values;
    visitFields(*root, source, {}, [&](const Path& path, const Field& field, const Json& value) {
        if (!isUniqueField(field) || value.isNothing() || value == Json(""))
            return;
        Path pattern = path;
        for (QString& key : pattern)
            key = indexOfKey(key) < 0 ? key : "*";
        const QString text =
            field.option("trim").toBool() ? identityOf(field, value).trimmed() : identityOf(field, value);
        // A login name must lead to one user, whichever field holds it.
        if (field.option("identifiable").toBool() && uuid.kind() == usersCollection)
            pattern.clear();
        // Nobody remembers the letter case of their login name.
        const UniqueValue unique{
            QStringList{uuid.pack(), uuid.kind(), subtypeOf(uuid.kind(), source), pathText(pattern)}.join(' '),
            field.option("identifiable").toBool() ? text.toCaseFolded() : text, path};
        if (!values.contains(unique))
            values.append(unique);
    });
    return values;
}

QString constraintsOf(const Catalog& catalog)
{
    QString rules;
    for (const auto& [kind, type] : catalog.modelledTypes()) {
        const FieldPtr root = catalog.declaredSchema(kind, type)->root().field;
        rules += root->hasConstraints() ? kind + '.' + type + ':' + constraintsIn(*root) : QString();
    }
    return rules;
}

QList<Finding> brokenConstraints(const World& world, const Uuid& uuid, const Json& before, const Json& after,
                                 const QSet<Uuid>& coming)
{
    const Catalog& catalog = *world.catalog();
    QList<Finding> findings;
    const QList<UniqueValue> had = uniqueValuesOf(catalog, uuid, before);
    for (const UniqueValue& value : uniqueValuesOf(catalog, uuid, after)) {
        QList<Uuid> holders = had.contains(value) ? QList<Uuid>() : world.store().uniqueValues().holdersOf(value);
        holders.removeAll(uuid);
        if (!holders.isEmpty())
            findings.append({Severity::Error, value.path,
                             QObject::tr("The value must be unique, but %1 has %2 already.")
                                 .arg(holders.first().toString(), describe(after.at(value.path)))});
    }
    QSet<Uuid> known;
    const QList<Pointer> pointers = recordsNamedBy(catalog, uuid, withoutUnchangedEmbedded(uuid, before, after));
    for (const Pointer& old : pointers.isEmpty() ? pointers : recordsNamedBy(catalog, uuid, before))
        known.insert(old.target);
    for (const auto& [target, path] : pointers) {
        if (target != uuid && !known.contains(target) && !coming.contains(target) &&
            world.store().documents().keyOf(target) == 0)
            findings.append({Severity::Error, path,
                             QObject::tr("There is no record %1 in %2.").arg(describe(target.id()), target.kind())});
    }
    return findings;
}

bool isRequiredReference(const World& world, const Uuid& holder, const Path& path, const Uuid& target)
{
    const Json top = world.store().documents().source(holder.top()).parsed();
    const Json source = top.at(locate(holder, top).value_or(Path()));
    const Field* field = declaredFieldAt(*rootOf(*world.catalog(), holder, source), source, path);
    return field && field->isRequired() && field->option("reference") == Json(target.kind());
}

void refuseIfStillRequired(const World& world, const Uuid& deleted, const QString& name)
{
    if (world.store().documents().keyOf(deleted) != 0)
        return;
    for (const IndexedLink& link : world.store().links().towards(deleted)) {
        if (isRequiredReference(world, link.holder, link.reference.path, deleted))
            fail(Error{QObject::tr("It cannot be deleted while the required field %1 of %2 points at it.")
                           .arg(pathText(link.reference.path), link.holder.toString())}
                     .inDocument(name));
    }
}

} // namespace sheetsmith
