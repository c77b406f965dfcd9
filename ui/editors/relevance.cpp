#include "ui/editors/relevance.h"

#include "model/package/field_guide.h"
#include "model/package/package_list.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <algorithm>
#include <functional>

namespace sheetsmith::ui {
namespace {

constexpr double seldomVariety = 0.12;
constexpr double commonVariety = 0.6;

FieldUse useOf(const DocumentSchema& schema, const FieldNode& node)
{
    const bool isJudged = node.pattern.value(0) == u"system" && isArrangedByUse(schema);
    return isJudged ? schema.guide()->useAt(node.pattern.mid(1)) : FieldUse();
}

/// Sort keys and ids that lead nowhere differ in every document, and tell a reader nothing.
bool isBookkeeping(const Binding& binding, const FieldNode& node)
{
    const bool isId = isDocumentId(binding.value(node.path).toString().section('.', -1));
    return node.path.last() == u"sort" || (isId && offersFor(binding, node).isEmpty());
}

void collectInterest(Binding& binding, const FieldNode& node, double share, QList<double>& found)
{
    const DocumentSchema& schema = binding.schema();
    QList<FieldNode> children = holdsFields(*node.field) ? shownChildren(binding, node) : QList<FieldNode>();
    if (isList(*node.field) && holdsFields(*node.field))
        share /= 2; // its entries differ by nature
    if (children.isEmpty() && !isBookkeeping(binding, node)) {
        const double variety = useOf(schema, node).variety;
        // Names and notes differ everywhere, and say less for it.
        const bool isFreeText = variety > 0 && node.field->fits("") && offersFor(binding, node).isEmpty();
        found.append(share * variety * (isFreeText ? 0.7 : 1));
    }
    if (!isGroup(*node.field))
        children = children.mid(0, 2); // entries share their pattern
    for (const FieldNode& child : std::as_const(children))
        collectInterest(binding, child, share, found);
}

bool areAllSeldom(const Binding& binding, const NodeMemory::Facts& facts)
{
    if (!isGroup(*facts.node.field) && !isBlank(facts.value))
        return false;
    return std::all_of(facts.children.begin(), facts.children.end(), [&](FieldNode child) {
        if (child.role == FieldNode::Role::Entry)
            child.role = FieldNode::Role::Declared;
        return isSeldom(binding, child, facts.value[child.path.last()]);
    });
}

Weights weightsOfParts(const Binding& binding, const NodeMemory::Facts& facts)
{
    constexpr int plenty = 100;
    const DocumentSchema& schema = binding.schema();
    // Rows show their plain fields, and fold the rest away.
    const bool hasRows = !isGroup(*facts.node.field) || hasLikeEntries(binding, facts.node, facts.value);
    const bool isJudged = useOf(schema, facts.node).isKnown;
    Weights sum{0, 0};
    for (const FieldNode& child : facts.children) {
        const Json& inner = facts.value[child.path.last()];
        if (sum.all >= plenty && (!isJudged || sum.usual >= sum.all))
            break;
        if (!isShown(schema, child, inner))
            continue;
        const Weights own = weightsOf(binding, child, inner);
        if (sum.all < plenty)
            sum.all += hasRows && own.all <= 12 ? std::min(own.all, 3) : own.all;
        sum.usual += isSeldom(binding, child, inner) ? 0 : own.usual;
    }
    const int all = std::max(1, sum.all);
    return {all, isJudged ? std::clamp(sum.usual, 1, all) : all};
}

} // namespace

bool isArrangedByUse(const DocumentSchema& schema)
{
    return schema.guide() && schema.layout().tabs.isEmpty() && schema.layout().order.isEmpty();
}

bool isSeldom(const Binding& binding, const FieldNode& node, const Json& value)
{
    const DocumentSchema& schema = binding.schema();
    const FieldUse use = node.role == FieldNode::Role::Entry ? FieldUse() : useOf(schema, node);
    if (!use.isKnown)
        return false;
    if (node.role == FieldNode::Role::Stray)
        return isBlank(value);
    if (node.path.last() == u"_id")
        return true;

    if (holdsFields(*node.field)) {
        NodeMemory::Facts& facts = binding.memory().of(schema, node, value);
        if (!facts.children.isEmpty() && !facts.isSeldom)
            facts.isSeldom = areAllSeldom(binding, facts);
        if (facts.isSeldom)
            return *facts.isSeldom;
    }
    if (use.variety >= seldomVariety)
        return false;
    if (isBlank(value))
        return true;
    // A unit is the same everywhere, but its number means nothing without it.
    const QString word = value.isBool() ? "true" : value.toString(value.numberText());
    return !value.isContainer() && word == use.commonest && !schema.listOf(node);
}

double interestOf(Binding& binding, const FieldNode& node)
{
    if (!useOf(binding.schema(), node).isKnown)
        return 0;
    QList<double> found;
    collectInterest(binding, node, 1, found);
    std::sort(found.begin(), found.end(), std::greater());
    return (2 * found.value(0) + found.value(1, found.value(0) / 2)) / 3;
}

bool isIdle(Binding& binding, const FieldNode& node)
{
    return useOf(binding.schema(), node).isKnown && isBlank(binding.value(node.path)) &&
           !differsWithin(binding, node.path) && !binding.derived().isChanged(node.path) &&
           interestOf(binding, node) < commonVariety;
}

Weights weightsOf(const Binding& binding, const FieldNode& node, const Json& value)
{
    if (!holdsFields(*node.field))
        return {};
    NodeMemory::Facts& facts = binding.memory().of(binding.schema(), node, value);
    if (!facts.weights)
        facts.weights = weightsOfParts(binding, facts);
    return *facts.weights;
}

Path vitalPath(const Binding& binding)
{
    return primaryAttributeOf(binding.world().packages(), binding.schema().kind());
}

bool isVital(const Binding& binding, const FieldNode& node)
{
    const Path vital = vitalPath(binding);
    return startsWith(vital, node.path) || (!vital.isEmpty() && node.path == childPath(vital, "value"));
}

} // namespace sheetsmith::ui
