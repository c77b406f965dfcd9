#include "ui/richtext/document_link.h"

#include "ui/editors/binding.h"

namespace sheetsmith::ui {

DocumentLink DocumentLink::parse(const QString& text)
{
    const qsizetype open = text.indexOf('[');
    const qsizetype close = text.indexOf(']', open);
    const QString rest = text.mid(close + 1);
    return {text.mid(open + 1, close - open - 1), rest.mid(1, rest.size() - 2)};
}

QString DocumentLink::text() const
{
    // The syntax has no way to escape a brace.
    const QString safe = QString(label).replace('{', '(').replace('}', ')');
    return "@UUID[" + target + ']' + (safe.isEmpty() ? QString() : '{' + safe + '}');
}

LinkTargets::LinkTargets(Binding& binding, QObject* parent)
    : QObject(parent)
    , m_binding(binding)
{
    connect(&binding.world(), &World::changed, this, [this, holder = binding.holder()](const ChangeSet& changes) {
        const auto isStale = [&](decltype(m_found)::iterator link) {
            return changes.listing || changes.touches(*link ? (*link)->uuid : Uuid::parse(link.key(), holder));
        };
        if (m_found.removeIf(isStale) > 0)
            emit changed(m_gaveNames);
    });
}

std::optional<Entry> LinkTargets::find(const DocumentLink& link)
{
    const QString uuid = link.uuid();
    if (!m_found.contains(uuid)) {
        const Result<Entry> entry = m_binding.world().resolve(uuid, m_binding.holder());
        m_found.insert(uuid, entry ? std::optional(*entry) : std::nullopt);
    }
    return m_found.value(uuid);
}

QString LinkTargets::caption(const DocumentLink& link)
{
    if (!link.label.trimmed().isEmpty())
        return link.label;
    m_gaveNames = true;
    const std::optional<Entry> entry = find(link);
    return entry && !entry->name.isEmpty() ? entry->name : link.target;
}

} // namespace sheetsmith::ui
