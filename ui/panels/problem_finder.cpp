#include "ui/panels/problem_finder.h"

#include "model/world/uses.h"

namespace sheetsmith::ui {
namespace {

QStringList packIdsOf(const World& world)
{
    QStringList ids;
    for (const Pack& pack : world.packs().valueOr({}))
        ids.append(pack.id);
    return ids;
}

} // namespace

ProblemFinder::ProblemFinder(const World& world, QObject* parent)
    : QObject(parent)
    , m_world(world)
    , m_worker(world, QThread::LowPriority)
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(150);
    connect(&m_delay, &QTimer::timeout, this, &ProblemFinder::checkChanged);
    connect(&world, &World::schemasChanged, this, &ProblemFinder::scanAll);
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything || (changes.listing && packIdsOf(m_world) != m_packs)) {
            scanAll();
            return;
        }
        m_changed += QSet<Uuid>(changes.documents.begin(), changes.documents.end());
        m_listingChanged |= changes.listing;
        m_delay.start();
    });
    // The first scan takes all cores, so the window comes first.
    m_scan = std::make_shared<Progress>();
    QTimer::singleShot(500, this, [this, awaited = m_scan] {
        if (m_scan == awaited)
            scanAll();
    });
}

ProblemFinder::~ProblemFinder()
{
    if (m_scan)
        m_scan->cancel();
}

void ProblemFinder::scanAll()
{
    if (m_scan)
        m_scan->cancel();
    m_changed.clear();
    m_packs = packIdsOf(m_world);
    const auto scan = std::make_shared<Progress>();
    m_scan = scan;
    emit scanningChanged();
    m_worker.run(
        [this, scan](World& world) {
            m_withBrokenLinks.clear();
            return scan->isCancelled() ? Findings() : noteBrokenLinks(findProblems(world, *scan));
        },
        [this, scan](const Findings& problems) {
            if (scan != m_scan)
                return;
            m_scan.reset();
            if (problems)
                emit foundAll(*problems);
            else
                emit failed(problems.error());
            emit scanningChanged();
        });
}

void ProblemFinder::checkChanged()
{
    const auto documents = std::make_shared<QSet<Uuid>>(std::exchange(m_changed, {}));
    m_worker.run(
        [this, documents, listing = std::exchange(m_listingChanged, false)](World& world) {
            *documents += linkersToRecheck(world, *documents, listing, m_withBrokenLinks).orThrow();
            m_withBrokenLinks -= *documents;
            QList<Problem> problems;
            // One that cannot be read was deleted.
            for (const Uuid& uuid : std::as_const(*documents))
                problems += problemsOf(world, uuid).valueOr({});
            return noteBrokenLinks(problems);
        },
        [this, documents](const Findings& problems) {
            if (problems)
                emit foundIn(*documents, *problems);
            else
                emit failed(problems.error());
        });
}

ProblemFinder::Findings ProblemFinder::noteBrokenLinks(Findings problems)
{
    for (const Problem& problem : problems.valueOr({})) {
        if (problem.cause == Cause::BrokenLink)
            m_withBrokenLinks.insert(problem.uuid.top());
    }
    return problems;
}

} // namespace sheetsmith::ui
