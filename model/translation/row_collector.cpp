#include "model/translation/row_collector.h"

#include "model/base/files.h"
#include "model/document/core_schema.h"
#include "model/document/kinds.h"
#include "model/package/app_language.h"
#include "model/package/catalog.h"
#include "model/world/world.h"

#include <QTranslator>

#include <algorithm>

namespace sheetsmith {

RowCollector::RowCollector(const World& world, const TextTable& table)
    : m_world(world)
    , m_table(table)
    , m_names(world.localizer())
{}

QList<TextRow> RowCollector::collect()
{
    addTypes();
    for (const Package& package : m_world.packages()) {
        m_package = package.id;
        const Json lists = parseJsonFile(package.files.value("generated/lists.json"), {}).valueOr({});
        for (const auto& [name, entries] : package.enabled ? lists.members() : QList<JsonMember>())
            addChoices(entries, name);
    }
    for (const QString& key : m_table.m_keys)
        add({TextRow::Group::Others, key, key});
    nameKinds();
    std::stable_sort(m_rows.begin(), m_rows.end(),
                     [](const TextRow& a, const TextRow& b) { return a.group < b.group; });
    return m_rows;
}

void RowCollector::addTypes()
{
    QHash<QString, int> counts;
    for (const Count& count : m_world.counts().valueOr({})) {
        counts[count.kind] += count.documents;
        counts[count.kind + '.' + count.type] += count.documents;
    }
    for (const DocumentKind& kind : documentKinds()) {
        const int none = kind.primary && kind.name != u"Folder" ? 0 : -1;
        m_package.clear();
        add({TextRow::Group::Types,
             "DOCUMENT." + kind.name,
             kind.name,
             {},
             kind.singular,
             counts.value(kind.name, none),
             false});
        for (const Subtype& subtype : kind.typed ? m_world.subtypes(kind.name) : QList<Subtype>()) {
            const QString& type = subtype.key;
            const QString name = kind.name + '.' + type;
            const QString legacy = kind.name.toUpper() + ".Type" + type.left(1).toUpper() + type.mid(1);
            const QString known = firstKnown({"TYPES." + name, legacy});
            m_package = packageOf(kind.name, type);
            add({TextRow::Group::Types,
                 known.isEmpty() ? "TYPES." + name : known,
                 name,
                 {},
                 labelFromKey(type.section('.', -1)),
                 counts.value(name, none),
                 !m_package.isEmpty()});

            const SchemaPtr schema = m_world.catalog()->declaredSchema(kind.name, type);
            if (schema->root().field->child("system"))
                addFields(*schema, schema->child(schema->root(), Json::object(), "system"), {});
            for (const SheetLayout::Offer& offer : schema->layout().offers)
                addChoices(offer.choices, name + ": " + pathText(offer.pattern));
        }
    }
}

void RowCollector::nameKinds()
{
    for (const QString& language : applicationLanguages()) {
        QTranslator translator;
        if (!translator.load(":/translations/sheetsmith_" + language))
            continue;
        for (TextRow& row : m_rows) {
            const DocumentKind* kind = row.group == TextRow::Group::Types ? findKind(row.place) : nullptr;
            if (const QString name = kind ? translator.translate("Kind", kind->singular) : QString(); !name.isEmpty())
                row.localStandIns.insert(language, name);
        }
    }
}

void RowCollector::addFields(const DocumentSchema& schema, const FieldNode& node, const QString& path)
{
    const Field& field = *node.field;
    if (!field.isGuessed() && m_visited.contains({&field, node.textKeys}))
        return;
    if (!field.isGuessed())
        m_visited.insert({&field, node.textKeys});

    const QString place = schema.kind() + '.' + schema.type() + ": " + path;
    const QString stem = path.isEmpty() ? path : path + '.';
    if (!path.isEmpty())
        addTexts(node, place, TextRow::Group::Fields);
    addChoices(field.option("choices"), place);
    addChoices(field.option("keys"), place);
    if (field.element())
        addFields(schema, schema.child(node, {}, "0"), stem + '*');
    for (const auto& [key, child] : field.children()) {
        if (field.schemaFor({}) == &field) {
            addFields(schema, schema.child(node, {}, key), stem + key);
            continue;
        }
        FieldNode variant{child};
        for (const QString& outer : node.textKeys)
            variant.textKeys.append(outer + '.' + key);
        addTexts(variant, place + " = " + key, TextRow::Group::Choices);
        for (const NamedField& inner : child->children()) {
            if (inner.key != u"type")
                addFields(schema, schema.child(node, Json::object({{"type", key}}), inner.key),
                          stem + key + '.' + inner.key);
        }
    }
}

void RowCollector::addTexts(const FieldNode& node, const QString& place, TextRow::Group group)
{
    const std::pair<const char*, QString> properties[] = {{"label", place},
                                                          {"hint", QObject::tr("%1 (hint)").arg(place)},
                                                          {"placeholder", QObject::tr("%1 (placeholder)").arg(place)}};
    for (const auto& [property, where] : properties) {
        const bool isLabel = qstrcmp(property, "label") == 0;
        const QString own = node.field->option(property).toString();
        QStringList keys;
        for (const QString& key : node.textKeys)
            keys.append(key + '.' + property);
        QString key = firstKnown(keys + QStringList{own});
        // The model names a key that no language has.
        if (key.isEmpty() && m_world.localizer().text(own, "").isEmpty())
            key = own;
        if (key.isEmpty() && isLabel && own.isEmpty())
            key = m_names.keyFor(node.pattern.mid(1));
        if (!key.isEmpty()) {
            add({group, key, where});
        } else if (!keys.isEmpty() && (isLabel || !own.isEmpty()) && node.role == FieldNode::Role::Declared &&
                   !m_offered.contains(node.field.get())) {
            // Words in the model, or a label made from the key, serve until a language has better.
            add({group,
                 keys.first(),
                 where,
                 {},
                 own.isEmpty() ? labelFromKey(keys.first().section('.', -2, -2)) : own,
                 -1,
                 false});
        }
    }
    m_offered.insert(node.field.get());
}

void RowCollector::addChoices(const Json& choices, const QString& place)
{
    for (const auto& [value, entry] : choices.members()) {
        const QString label = entry["label"].toString(entry.toString());
        if (m_table.m_owners.contains(label) || (!label.isEmpty() && m_world.localizer().text(label, "").isEmpty()))
            add({TextRow::Group::Choices, label, place + " = " + value});
    }
}

void RowCollector::add(TextRow row)
{
    if (m_taken.contains(row.key))
        return;
    m_taken.insert(row.key);
    row.package = m_table.m_owners.value(row.key, m_package);
    row.isDue |= m_table.m_owners.contains(row.key);
    m_rows.append(row);
}

QString RowCollector::packageOf(const QString& kind, const QString& type) const
{
    const auto catalog = m_world.catalog();
    if (coreSubtypes(kind).contains(type) || !catalog->declaredTypes(kind).contains(type))
        return {};
    for (const Package& package : catalog->packages()) {
        if (package.enabled && type.startsWith(package.id + '.'))
            return package.id;
    }
    return catalog->system() ? catalog->system()->id : QString();
}

QString RowCollector::firstKnown(const QStringList& keys) const
{
    const auto found =
        std::find_if(keys.begin(), keys.end(), [this](const QString& key) { return m_table.m_owners.contains(key); });
    return found == keys.end() ? QString() : *found;
}

} // namespace sheetsmith
