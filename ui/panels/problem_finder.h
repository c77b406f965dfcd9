#pragma once

#include "model/world/problems.h"
#include "ui/common/world_worker.h"

#include <QSet>
#include <QTimer>

namespace sheetsmith::ui {

/// Keeps finding a world's problems, on a thread with a World of its own: all at first, then those of the documents
/// that change, and of those whose links they break or mend. Its signals arrive on the thread that made it.
class ProblemFinder : public QObject
{
    Q_OBJECT

public:
    explicit ProblemFinder(const World& world, QObject* parent = nullptr);
    ~ProblemFinder() override;

    /// Whether all documents are being checked, so that what was found before may be out of date.
    bool isScanning() const { return m_scan != nullptr; }
    void scanAll();

signals:
    void scanningChanged();
    void foundAll(const QList<sheetsmith::Problem>& problems);
    /// These top-level documents now have these problems, and no others.
    void foundIn(const QSet<sheetsmith::Uuid>& documents, const QList<sheetsmith::Problem>& problems);
    void failed(const sheetsmith::Error& error);

private:
    using Findings = Result<QList<Problem>>;

    void checkChanged();
    Findings noteBrokenLinks(Findings problems);

    const World& m_world;
    std::shared_ptr<Progress> m_scan;
    QSet<Uuid> m_changed;
    bool m_listingChanged = false;
    /// Links into a pack are checked only while the world has it.
    QStringList m_packs;
    /// Top-level documents. Touched only by the worker.
    QSet<Uuid> m_withBrokenLinks;
    QTimer m_delay;
    WorldWorker m_worker;
};

} // namespace sheetsmith::ui
