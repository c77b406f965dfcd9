#include "ui/sheet/document_binding.h"

#include "model/document/kinds.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/html/plain_text.h"
#include "model/world/commands.h"
#include "ui/editors/permissions.h"

namespace sheetsmith::ui {

DocumentBinding::DocumentBinding(World& world, Uuid uuid)
    : m_world(world)
    , m_uuid(std::move(uuid))
    , m_preparation(world, m_uuid)
{
    connect(&m_preparation, &LivePreparation::arrived, this, [this] {
        derive();
        emit prepared();
    });
}

Status DocumentBinding::reload()
{
    const Result<Json> source = m_world.source(m_uuid);
    if (!source)
        return source.error();
    m_source = *source;
    m_preparation.update();
    derive();
    return {};
}

void DocumentBinding::reloadSchema()
{
    m_schema = m_world.schemaOf(m_uuid.kind(), m_source);
    m_schemaType = m_source["type"];
    m_level = levelOf(m_world, m_uuid);
    m_preparation.update();
    derive();
}

bool DocumentBinding::hasCurrentSchema() const
{
    return (isRecord(m_uuid) || m_source["type"] == m_schemaType) && m_level == levelOf(m_world, m_uuid);
}

void DocumentBinding::derive()
{
    m_problems.reset();
    if (m_schema)
        m_derived = DerivedValues(*m_world.catalog(), m_schema, m_source, preparation().value(m_uuid));
}

const QList<Problem>& DocumentBinding::problems()
{
    if (!m_problems)
        m_problems = problemsOf(m_world, m_uuid, preparation()).valueOr({});
    return *m_problems;
}

Result<Outcome> DocumentBinding::apply(const QList<Edit>& edits, const QString& mergeKey)
{
    // The world announces the change before this returns, and the sheet then reloads.
    return editDocument(m_world, m_uuid, edits, mergeKey);
}

QString documentTitle(const QString& kind, const Json& source)
{
    constexpr qsizetype longest = 90;
    if (isCollectionName(kind))
        return displayName({{}, kind, source["_id"].toString()}, source);
    if (QString name = source["name"].toString(); !name.trimmed().isEmpty())
        return name;
    const QString words = html::plainText(source["description"].toString(source["text"].toString())).simplified();
    if (words.isEmpty())
        return kindLabel(kind);
    return words.size() > longest ? words.left(longest) + QChar(0x2026) : words;
}

} // namespace sheetsmith::ui
