#include "model/world/guides.h"

#include "model/world/world_state.h"

namespace sheetsmith {

std::shared_ptr<const FieldGuide> Guides::guideFor(Store& store, const Catalog& catalog, const QString& kind,
                                                   const QString& type)
{
    constexpr int documentsPerChange = 20;
    if (!m_glossary) {
        m_glossary = std::make_shared<Glossary>(
            Glossary{ValueLists(catalog.packages(), catalog.localizer()), FieldNames(catalog.localizer())});
    }
    Kind& known = m_kinds[kind];
    if (!known.census) {
        known.census = std::make_shared<KindCensus>(guarded([&] { return store.census().ofKind(kind); }).valueOr({}));
        for (const Census& subtype : *known.census)
            known.changesLeft += subtype.total() / documentsPerChange;
    }
    const Json bindings = guarded([&] { return store.setting("listBindings"); }).valueOr({});
    return std::make_shared<FieldGuide>(kind, type, m_glossary, known.census, bindings[kind + '.' + type]);
}

bool Guides::noteChanges(const QString& kind, int documents)
{
    const auto known = m_kinds.find(kind);
    if (known == m_kinds.end())
        return false;
    known->changesLeft -= documents;
    return known->changesLeft < 0 && m_kinds.remove(kind);
}

Status World::bindList(const DocumentSchema& schema, const FieldNode& node, const Json& list)
{
    return statusOf(write({}, [&](Writer&) {
        access().requireAdmin();
        const Path pattern = schema.listPattern(node);
        if (pattern.isEmpty())
            fail(tr("This field cannot take its values from a list."));
        if (!list.isNothing() && !(schema.guide() && schema.guide()->glossary().lists.named(list.toString())))
            fail(tr("This world has no list named “%1”.").arg(list.toString()));
        Json bindings = store().setting("listBindings");
        bindings.setAt({schema.kind() + '.' + schema.type(), pathText(pattern)}, list);
        store().setSetting("listBindings", bindings);
        m_state->packagesChanged();
    }));
}

} // namespace sheetsmith
