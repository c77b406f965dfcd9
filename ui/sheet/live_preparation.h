#pragma once

#include "model/preparation/live_documents.h"

#include <QObject>

#include <future>
#include <memory>

namespace sheetsmith {
class Catalog;
class World;
} // namespace sheetsmith

namespace sheetsmith::ui {

/// The latest preparation of the top-level document around the one that a sheet shows.
/// Where scripts are involved it lags a little behind the source.
class LivePreparation final : public QObject
{
    Q_OBJECT

public:
    LivePreparation(World& world, Uuid shown);

    const Preparation& current() const { return m_current; }
    /// Catches up with the world's document and packages: at once if there are no scripts, or else with arrived().
    void update();

signals:
    void arrived();

private:
    void ask();
    /// False if the answer has not come within that time.
    bool takeAnswer(int milliseconds);

    World& m_world;
    Uuid m_shown;
    Uuid m_top;
    Json m_source;
    std::shared_ptr<const Catalog> m_catalog;
    /// Kept so that an edit costs little more than its own level.
    QList<LiveLevel> m_levels;
    Preparation m_current;
    /// One question at a time, so that edits do not pile up behind a slow script.
    std::future<Preparation> m_answer;
    bool m_isAnswerStale = false;
};

} // namespace sheetsmith::ui
