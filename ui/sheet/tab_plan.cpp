#include "ui/sheet/tab_plan.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/permissions.h"
#include "ui/editors/relevance.h"
#include "ui/editors/shape.h"

namespace sheetsmith::ui {
namespace {

/// In editors: how many the first tab takes before large groups get tabs of their own, and what is never large.
constexpr int overviewWeight = 66;
constexpr int smallGroupWeight = 10;
constexpr int mostRowsOnOverview = 8;

/// Foundry's own bookkeeping, which is seldom what a sheet is opened for.
bool isHousekeeping(const Path& path)
{
    static const QStringList keys{"_id", "_key", "_stats", "flags", "folder", "img", "ownership", "sort", "type"};
    return path.size() == 1 && keys.contains(path.first());
}

/// Every page of a journal has the settings of all media, which would take the room of its text.
bool isPageSetting(const Binding& binding, const Path& path)
{
    if (binding.schema().kind() != u"JournalEntryPage" || path.size() != 1)
        return false;
    const QString& key = path.first();
    const QString type = binding.schema().type();
    if (key == u"src")
        return type != u"image" && type != u"video" && type != u"pdf";
    return key == u"title" || key == u"category" || ((key == u"image" || key == u"video") && key != type);
}

} // namespace

TabPlan::TabPlan(Binding& binding)
    : m_binding(binding)
{
    binding.state().placed.clear();
    binding.memory().clear();
    addTabsOfSheetFile();

    QList<FieldNode> content;
    Tab record{tr("Metadata"), {}};
    for (const FieldNode& node : topFields()) {
        if ((isHousekeeping(node.path) || isPageSetting(binding, node.path)) && !isRecord(binding.holder()))
            record.fields.append(node.path);
        else
            content.append(node);
    }
    const Tab rest = addTabsBySize(content);

    const DocumentKind* kind = findKind(binding.schema().kind());
    for (const EmbeddedCollection& collection : kind ? kind->embedded : QList<EmbeddedCollection>()) {
        if (mayRead(binding, {collection.key}))
            m_tabs.append({kindPluralLabel(collection.kind), {{collection.key}}, collection.key, true});
    }
    // A roll table is its results, and a playlist its tracks.
    if (kind && kind->primary && !kind->typed && kind->embedded.size() == 1 && !m_tabs.isEmpty())
        m_tabs.move(m_tabs.size() - 1, 0);
    if (!rest.fields.isEmpty())
        m_tabs.append(rest);
    const auto isToken = [](const Tab& tab) { return tab.fields == QList<Path>{{"prototypeToken"}}; };
    std::stable_partition(m_tabs.begin(), m_tabs.end(), std::not_fn(isToken));
    m_tabs.append(record);
}

QList<FieldNode> TabPlan::topFields() const
{
    const DocumentSchema& schema = m_binding.schema();
    QList<FieldNode> fields;
    for (const FieldNode& node : schema.children(schema.root(), m_binding.value({}))) {
        const Json value = m_binding.value(node.path);
        if (isRecord(m_binding.holder())) {
            if (!automaticKeys().contains(node.path.last()) && isShown(m_binding, node))
                fields.append(node);
        } else if (node.path == Path{"system"} && (value.isObject() || value.isAbsent())) {
            for (const FieldNode& child : schema.children(node, m_binding.derived().withSource(node.path))) {
                if (isShown(m_binding, child))
                    fields.append(child);
            }
        } else if (node.path != Path{"name"} && node.field->typeName() != u"EmbeddedCollectionField" &&
                   isShown(m_binding, node)) {
            fields.append(node);
        }
    }
    fields.removeIf([this](const FieldNode& node) {
        const auto isPlanned = [&node](const Tab& tab) { return tab.fields.contains(node.path); };
        return std::any_of(m_tabs.begin(), m_tabs.end(), isPlanned) ||
               (hasPlacedChild(m_binding, node) && shownChildren(m_binding, node).isEmpty());
    });
    return fields;
}

void TabPlan::addTabsOfSheetFile()
{
    for (const SheetLayout::Tab& given : m_binding.schema().layout().tabs) {
        Tab tab{m_binding.schema().localizer().text(given.label), {}};
        for (const Path& field : given.fields) {
            const Path path = isRecord(m_binding.holder()) ? field : Path{"system"} + field;
            if (m_binding.state().placed.contains(pathText(path)))
                continue;
            m_binding.state().placed.insert(pathText(path));
            tab.fields.append(path);
        }
        if (tab.fields.removeIf([this](const Path& path) { return !mayRead(m_binding, path); }) == 0 ||
            !tab.fields.isEmpty())
            m_tabs.append(tab);
    }
}

TabPlan::Tab TabPlan::addTabsBySize(const QList<FieldNode>& fields)
{
    const DocumentSchema& schema = m_binding.schema();
    const bool hasSheetFile = !m_tabs.isEmpty();
    const bool hasModel = schema.root().field->child("system") && schema.kind() != u"JournalEntryPage";
    if (!hasSheetFile && (hasModel || !fields.isEmpty() || isRecord(m_binding.holder())))
        m_tabs.append({tr("Overview"), {}});
    int room = hasSheetFile ? 0 : overviewWeight;

    // The first tab's room goes to what matters most, but the tabs keep the model's order.
    QList<std::pair<double, FieldNode>> ranked;
    for (const FieldNode& node : fields)
        ranked.append({isVital(m_binding, node) ? 1 : interestOf(m_binding, node), node});
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    QSet<Path> large;
    QSet<Path> seldom;
    for (const auto& [interest, node] : std::as_const(ranked)) {
        const Json value = m_binding.value(node.path);
        const int weight = weightsOf(m_binding, node, value).usual;
        const bool isLongGrid =
            value.size() > mostRowsOnOverview && (!isGroup(*node.field) || hasLikeEntries(m_binding, node, value));
        if (isChangeList(m_binding, node.path))
            continue;
        if (holdsFields(*node.field) && isSeldom(m_binding, node, value) && !isVital(m_binding, node) &&
            !m_binding.derived().isChanged(node.path))
            seldom.insert(node.path);
        else if (node.path == Path{"prototypeToken"} || (holdsVariants(*node.field) && !hasSheetFile) ||
                 (weight > smallGroupWeight && (weight > room || isLongGrid)))
            large.insert(node.path);
        else
            room -= weight;
    }
    Tab rest{tr("More"), {}};
    for (const FieldNode& node : fields) {
        if (large.contains(node.path))
            m_tabs.append({schema.label(node), {node.path}, {}, holdsVariants(*node.field)});
        else
            (seldom.contains(node.path) && seldom.size() > 1 ? rest : m_tabs.first()).fields.append(node.path);
    }
    return rest;
}

QList<FieldNode> TabPlan::fieldsOf(qsizetype tab) const
{
    const DocumentSchema& schema = m_binding.schema();
    const Json& document = m_binding.derived().withSource({});
    QList<FieldNode> fields;
    for (const Path& path : m_tabs[tab].fields) {
        const FieldNode node = schema.nodeAt(path, document);
        const Json& value = document.at(path);
        if (isShown(m_binding, node) && (node.role == FieldNode::Role::Declared || !value.isAbsent()))
            fields.append(node);
    }
    const auto isForm = [](const Tab& other) { return other.collection.isEmpty(); };
    const bool isFirstForm = tab == std::find_if(m_tabs.begin(), m_tabs.end(), isForm) - m_tabs.begin();
    return isFirstForm ? fields + topFields() : fields;
}

TabPlan::Contents TabPlan::contents() const
{
    Contents contents;
    for (qsizetype tab = 0; tab < m_tabs.size(); ++tab) {
        const bool isForm = m_tabs[tab].collection.isEmpty();
        QList<Path>& paths = contents.emplace_back(isForm ? QList<Path>() : m_tabs[tab].fields);
        for (const FieldNode& node : isForm ? fieldsOf(tab) : QList<FieldNode>())
            paths.append(node.path);
    }
    return contents;
}

qsizetype TabPlan::tabOf(const Contents& contents, const Path& path)
{
    qsizetype best = -1;
    qsizetype depth = 0;
    for (qsizetype tab = 0; tab < contents.size(); ++tab) {
        for (const Path& field : contents[tab]) {
            if (field.size() > depth && startsWith(path, field)) {
                best = tab;
                depth = field.size();
            }
        }
    }
    return best;
}

} // namespace sheetsmith::ui
