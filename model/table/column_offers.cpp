#include "model/table/column_offers.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/document/value_text.h"
#include "model/document/words.h"
#include "model/package/catalog.h"
#include "model/package/field_guide.h"
#include "model/package/package_list.h"
#include "model/table/table.h"

#include <algorithm>

namespace sheetsmith {
namespace {

class OfferCollector
{
public:
    explicit OfferCollector(const World& world)
        : m_access(world.access())
    {}

    void collect(const SchemaPtr& schema, const FieldNode& node, const Json& initial)
    {
        const Field& field = *node.field;
        const bool isMap = field.typeName() == u"TypedObjectField";
        if (!m_access.mayRead(field, Access::Level::Owner) || field.typeName() == u"EmbeddedCollectionField" ||
            field.option("password").toBool() || node.path == Path{"flags"} || node.path == Path{"_stats"})
            return;
        QList<FieldNode> children;
        if (isMap) {
            QStringList keys = initial.keys();
            for (const Choice& choice : schema->choices(node))
                keys.append(choice.value.toString());
            keys.removeDuplicates();
            for (const QString& key : std::as_const(keys))
                children.append(schema->child(node, initial, key));
        } else if (!field.element() && field.schemaFor(initial) == &field) {
            children = schema->children(node, initial);
        }
        for (const FieldNode& child : std::as_const(children)) {
            const Json& inner = initial[child.path.last()];
            collect(schema, child, inner.isAbsent() ? child.field->initial() : inner);
        }
        const bool isGroup = isMap || field.typeName() == u"ObjectField" || !field.children().isEmpty();
        if (!isGroup && !m_seen.contains(node.path)) {
            m_seen.insert(node.path);
            offers.append({{node.path, !field.isPersisted()}, fieldTitle(*schema, node.path, {}), schema, node});
        }
    }

    QList<ColumnOffer> offers;

private:
    Access m_access;
    QSet<Path> m_seen;
};

/// How much a column would tell about the subtype's documents, from 0 to 1.
double worthOf(const DocumentSchema& schema, const FieldNode& node, std::optional<double> seenVariety)
{
    const Field& field = *node.field;
    const bool isOfRecord = isCollectionName(schema.kind());
    const QStringList unfit{"HTMLField",         "JSONField",       "FilePathField",   "JavaScriptField",
                            "FileField",         "ArrayField",      "DocumentIdField", "ForeignDocumentField",
                            "DocumentUUIDField", "IntegerSortField"};
    if ((!isOfRecord && node.path.first() != u"system") || node.path.last().startsWith('_') ||
        unfit.contains(field.typeName()) || schema.isHidden(node) || !field.isPersisted())
        return 0;
    const Path inside = node.path.mid(isOfRecord ? 0 : 1);
    const FieldUse use = schema.guide() ? schema.guide()->useAt(node.pattern.mid(isOfRecord ? 0 : 1)) : FieldUse();
    const bool isChoice = !schema.choices(node).isEmpty();
    const bool isFreeText = !isChoice && field.fits("");
    return seenVariety.value_or(use.isKnown ? use.variety : 0.5) * (isFreeText ? 0.45 : 1) *
           (field.element() ? 0.6 : 1) * (node.pattern.contains("*") ? 0.5 : 1) * (inside.size() > 2 ? 0.8 : 1);
}

/// Rows from all over the list, with the columns that could become default ones. Empty if they are too few to tell.
Table sampleOf(const World& world, const QList<Entry>& rows, const QList<ColumnOffer>& offers)
{
    constexpr qsizetype fewest = 10;
    constexpr qsizetype most = 60;
    if (rows.size() < fewest)
        return {};
    const qsizetype count = std::min(most, rows.size());
    QList<Entry> entries;
    for (qsizetype i = 0; i < count; ++i)
        entries.append(rows[i * rows.size() / count]);
    QList<Column> columns;
    for (const ColumnOffer& offer : offers) {
        if (worthOf(*offer.schema, offer.node, 1) > 0)
            columns.append(offer.column);
    }
    Table sample(entries);
    return sample.read(world, columns) ? sample : Table();
}

/// The chance that two rows differ, lessened by the cells that are empty, zero, or only repeat the name.
std::optional<double> varietyIn(const Table& sample, const Column& column)
{
    const QList<Table::Cell> cells = sample.cells(column);
    if (cells.isEmpty())
        return std::nullopt;
    QHash<QByteArray, int> counts;
    double filled = 0;
    qsizetype lacking = 0;
    for (qsizetype row = 0; row < cells.size(); ++row) {
        const Json& value = cells[row].value;
        if (value.isAbsent()) {
            ++lacking;
            continue;
        }
        const bool isBlank =
            holdsNothing(value) || value.sameValue(Json(0)) ||
            (value.isString() && foldedWords(value.toString()) == foldedWords(sample.rows()[row].name));
        ++counts[isBlank ? QByteArray() : writeJson(value)];
        filled += isBlank ? 0 : 1;
    }
    if (lacking * 2 > cells.size())
        return 0;
    const auto all = double(cells.size() - lacking);
    double alike = 0;
    for (const int count : std::as_const(counts))
        alike += (count / all) * (count / all);
    return (1 - alike) * (1 + (filled / all)) / 2;
}

Path vitalColumn(const World& world, const DocumentSchema& schema)
{
    const Path bar = primaryAttributeOf(world.packages(), schema.kind());
    return bar.isEmpty() ? bar : childPath(bar, "max");
}

} // namespace

QList<SchemaPtr> schemasOf(const World& world, const QList<Entry>& entries)
{
    QMap<std::pair<QString, QString>, qsizetype> counts;
    for (const Entry& entry : entries) {
        const DocumentKind* kind = findKind(entry.uuid.kind());
        ++counts[{entry.uuid.kind(), kind && kind->typed ? entry.type : QString()}];
    }
    auto types = counts.keys();
    std::stable_sort(types.begin(), types.end(), [&](const auto& a, const auto& b) { return counts[a] > counts[b]; });
    QList<SchemaPtr> schemas;
    for (const auto& [kind, type] : std::as_const(types))
        schemas.append(world.schemaOf(kind, type.isEmpty() ? Json::object() : Json::object({{"type", type}})));
    return schemas;
}

QList<ColumnOffer> columnOffers(const World& world, const QList<SchemaPtr>& schemas)
{
    OfferCollector collector(world);
    for (const SchemaPtr& schema : schemas)
        collector.collect(schema, schema->root(), Json::object());
    return collector.offers;
}

bool hasColumn(const DocumentSchema& schema, const Column& column)
{
    FieldNode node = schema.root();
    for (const QString& key : column.path) {
        const Field& field = *node.field;
        const bool holdsAnything = field.typeName() == u"EmbeddedCollectionField" || field.typeName() == u"AnyField" ||
                                   (field.typeName() == u"ObjectField" && field.children().isEmpty()) ||
                                   (!field.children().isEmpty() && field.schemaFor({}) != &field);
        if (holdsAnything || key == u"*")
            return true;
        if (!field.element() && !field.child(key))
            return false;
        node = schema.child(node, {}, key);
    }
    return true;
}

ColumnOffer offerOf(const QList<SchemaPtr>& schemas, const Column& column)
{
    if (schemas.isEmpty())
        return {column, column.text(), {}, {}};
    const auto holder = std::find_if(schemas.begin(), schemas.end(),
                                     [&](const SchemaPtr& schema) { return hasColumn(*schema, column); });
    const SchemaPtr& schema = holder == schemas.end() ? schemas.first() : *holder;
    return {column, fieldTitle(*schema, column.path, {}), schema, schema->nodeAt(column.path, {})};
}

QList<Column> defaultColumns(const World& world, const QList<SchemaPtr>& schemas, const QList<Entry>& rows)
{
    constexpr qsizetype most = 7;
    constexpr int mostOfOneGroup = 2;
    constexpr double leastWorth = 0.1;
    const auto allHave = [&](const Path& path) {
        return std::all_of(schemas.begin(), schemas.end(),
                           [&](const SchemaPtr& schema) { return hasColumn(*schema, {path}); });
    };
    QList<Column> columns;
    if (!schemas.isEmpty() && (!isCollectionName(schemas.first()->kind()) || allHave({"name"})))
        columns.append({Path{"name"}});
    if (schemas.size() > 1)
        columns.append({Path{"type"}});

    const QList<ColumnOffer> offers = columnOffers(world, schemas.mid(0, 1));
    const Path vital = schemas.isEmpty() ? Path() : vitalColumn(world, *schemas.first());
    const Table sample = sampleOf(world, rows, offers);
    QList<std::pair<double, qsizetype>> ranked;
    for (qsizetype i = 0; i < offers.size(); ++i) {
        const ColumnOffer& offer = offers[i];
        const double worth =
            offer.column.path == vital ? 2 : worthOf(*offer.schema, offer.node, varietyIn(sample, offer.column));
        // The bar's present value repeats its maximum in nearly every stored actor.
        const bool repeatsVital = worth < 2 && !vital.isEmpty() && parentPath(offer.column.path) == parentPath(vital);
        if (worth >= leastWorth && !repeatsVital && !columns.contains(offer.column))
            ranked.append({-worth * (allHave(offer.column.path) ? 1 : 0.6), i});
    }
    std::sort(ranked.begin(), ranked.end());
    QList<qsizetype> chosen;
    QHash<Path, int> ofGroup;
    for (const auto& [worth, index] : std::as_const(ranked)) {
        const Path group = parentPath(offers[index].node.pattern);
        if (chosen.size() < most && (group.size() < 2 || ++ofGroup[group] <= mostOfOneGroup))
            chosen.append(index);
    }
    std::sort(chosen.begin(), chosen.end());
    for (const qsizetype index : std::as_const(chosen))
        columns.append(offers[index].column);
    return columns;
}

} // namespace sheetsmith
