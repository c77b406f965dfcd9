#include "ui/richtext/document_link.h"

#include "model/document/kinds.h"
#include "model/world/link_resolver.h"
#include "ui/editors/binding.h"

#include <QRegularExpression>

namespace sheetsmith::ui {

const QRegularExpression& DocumentLink::pattern()
{
    static const QRegularExpression link = [] {
        QStringList words{"UUID", "Compendium"};
        for (const DocumentKind& kind : documentKinds()) {
            if (kind.primary)
                words.append(kind.name);
        }
        return QRegularExpression("@(?:" + words.join('|') + ")\\[[^\\]\\x{2028}]+\\](?:\\{[^}\\x{2028}]*\\})?");
    }();
    return link;
}

DocumentLink DocumentLink::parse(const QString& text)
{
    const qsizetype open = text.indexOf('[');
    const qsizetype close = text.indexOf(']', open);
    const QString rest = text.mid(close + 1);
    return {text.mid(open + 1, close - open - 1), rest.mid(1, rest.size() - 2), text.mid(1, open - 1)};
}

QString DocumentLink::text() const
{
    // The syntax has no way to escape a brace.
    const QString safe = QString(label).replace('{', '(').replace('}', ')');
    return '@' + word + '[' + target + ']' + (safe.isEmpty() ? QString() : '{' + safe + '}');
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
    const QString key = link.word == u"UUID" ? link.uuid() : QString(link.word + '.' + link.uuid());
    if (!m_found.contains(key)) {
        const Result<Entry> entry = resolve(link);
        m_found.insert(key, entry ? std::optional(*entry) : std::nullopt);
    }
    return m_found.value(key);
}

Result<Entry> LinkTargets::resolve(const DocumentLink& link) const
{
    const World& world = m_binding.world();
    if (link.word == u"UUID")
        return world.resolve(link.uuid(), m_binding.holder());
    return guarded([&] {
        const Reference older{Reference::Form::OlderLink, link.word, link.uuid()};
        // The indexes know nothing of what this user may see.
        return world.resolve(LinkResolver(world.store()).targetOf(older, m_binding.holder()).toString()).orThrow();
    });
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
