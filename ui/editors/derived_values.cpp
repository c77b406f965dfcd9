#include "ui/editors/derived_values.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "ui/editors/shape.h"

#include <QLocale>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// The code that fills in such a model's derived fields does not run here, so their initial values would mislead.
bool isReadFromFoundry(const Catalog& catalog, const DocumentSchema& schema)
{
    const QString start = generatedModelsFolder + schema.kind() + '.';
    return std::any_of(catalog.packages().begin(), catalog.packages().end(), [&](const Package& package) {
        return package.enabled && (package.files.contains(start + schema.type() + ".json") ||
                                   package.files.contains(start + schema.type().section('.', -1) + ".json"));
    });
}

} // namespace

DerivedValues::DerivedValues(const Catalog& catalog, SchemaPtr schema, Json source, Prepared prepared)
    : m_schema(std::move(schema))
    , m_source(std::move(source))
    , m_prepared(std::move(prepared))
    , m_withSource(m_source)
    , m_showsUntouched(m_schema->source() == ModelSource::ModelFile && !isReadFromFoundry(catalog, *m_schema))
{
    for (const char* key : {"system", "flags"})
        collect(m_schema->child(m_schema->root(), m_source, key));
}

void DerivedValues::collect(const FieldNode& parent)
{
    const Json& result = finalAt(parent.path);
    const Json& stored = m_source.at(parent.path);
    // A list that has grown or shrunk has changed as a whole.
    const bool hasSameShape = result.isObject()
                                  ? stored.isObject() || stored.isNothing()
                                  : result.isArray() && stored.isArray() && result.size() == stored.size();
    if (!hasSameShape || !(m_showsUntouched || isChanged(parent.path)))
        return;
    for (const FieldNode& node : m_schema->children(parent, result)) {
        const bool isStored = stored.contains(node.path.last());
        const bool hasEditor = node.role == FieldNode::Role::Declared && !node.field->isRare();
        const bool isDerived = node.field->isPersisted()
                                   ? !hasEditor && startAt(node.path).isAbsent() && !finalAt(node.path).isAbsent()
                                   : m_showsUntouched || isChanged(node.path);
        if (isDerived && !isStored) {
            m_roots.insert(node.path);
            m_withSource.setAt(node.path, finalAt(node.path).isAbsent() ? Json(nullptr) : finalAt(node.path));
        } else if (node.field->isPersisted()) {
            collect(node);
        }
    }
}

bool DerivedValues::isDerived(const Path& path) const
{
    for (qsizetype length = path.size(); length > 0 && !m_roots.isEmpty(); --length) {
        if (m_roots.contains(path.first(length)))
            return true;
    }
    return false;
}

QString DerivedValues::textOf(const FieldNode& node, const Json& value) const
{
    constexpr int digits = 12;
    if (value.isContainer() && value.size() > 0) {
        QStringList parts;
        for (const QString& key : value.keys()) {
            const FieldNode child = m_schema->child(node, value, key);
            const QString text = textOf(child, value[key]);
            parts.append(value.isArray() ? text : m_schema->label(child) + ' ' + text);
        }
        return parts.join(value.isArray() ? ", " : " · ");
    }
    for (const Choice& choice : m_schema->choices(node)) {
        if (choice.value.sameValue(value))
            return choice.label;
    }
    if (value.isNumber())
        return QLocale().toString(value.toNumber() + 0.0, 'g', digits); // the sum turns -0 into 0
    if (value.isBool())
        return value.toBool() ? tr("yes") : tr("no");
    return value.toString().isEmpty() ? tr("none") : value.toString();
}

QString DerivedValues::explanation(const FieldNode& node) const
{
    const Path& path = node.path;
    const bool derived = isDerived(path);
    if (const Influence* influence = m_prepared.influenceAt(path)) {
        const bool startsAsStored = derived || influence->steps.first().before.sameValue(startAt(path));
        return startsAsStored ? m_prepared.explanation(path)
                              : tr("%1 stored, %2").arg(textOf(node, startAt(path)), m_prepared.explanation(path));
    }
    if (derived)
        return tr("Calculated, and never stored.");
    if (holdsFields(*node.field) || !isChanged(path))
        return {};
    return tr("%1 base, calculated as %2").arg(textOf(node, startAt(path)), finalText(node));
}

} // namespace sheetsmith::ui
