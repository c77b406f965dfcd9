#include "ui/sheet/live_preparation.h"

#include "model/preparation/preparer.h"
#include "model/world/world.h"
#include "ui/editors/permissions.h"
#include "ui/sheet/preparation_worker.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace sheetsmith::ui {
namespace {

/// How long a new sheet waits for its scripts, so that nothing jumps after it is painted.
constexpr int firstAnswerMilliseconds = 60;

} // namespace

LivePreparation::LivePreparation(World& world, Uuid shown)
    : m_world(world)
    , m_shown(std::move(shown))
    , m_top(m_shown.top())
{
    connect(&PreparationWorker::of(world), &PreparationWorker::answered, this, [this] {
        if (takeAnswer(0))
            emit arrived();
    });
}

void LivePreparation::update()
{
    const Result<Json> source = m_world.source(m_top);
    if (!source || (*source == m_source && m_catalog == m_world.catalog()))
        return;
    m_source = *source;
    m_catalog = m_world.catalog();
    m_levels = liveLevelsAround(*m_catalog, m_shown, m_source, m_levels);
    const auto hasScripts = [](const LiveLevel& level) { return level.schema->root().field->usesScripts(); };
    if (std::none_of(m_levels.cbegin(), m_levels.cend(), hasScripts)) {
        m_answer = {};
        m_current = readablePart(m_world, prepareWithoutScripts(m_levels, m_source));
    } else if (m_answer.valid()) {
        m_isAnswerStale = true;
    } else {
        ask();
        if (m_current.isEmpty() && !takeAnswer(firstAnswerMilliseconds))
            m_current = readablePart(m_world, prepareWithoutScripts(m_levels, m_source));
    }
}

void LivePreparation::ask()
{
    m_isAnswerStale = false;
    m_answer = PreparationWorker::of(m_world).prepare(m_top, m_source);
}

bool LivePreparation::takeAnswer(int milliseconds)
{
    if (!m_answer.valid() || m_answer.wait_for(std::chrono::milliseconds(milliseconds)) != std::future_status::ready)
        return false;
    m_current = readablePart(m_world, m_answer.get());
    if (m_isAnswerStale)
        ask();
    return true;
}

} // namespace sheetsmith::ui
