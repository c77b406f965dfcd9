#pragma once

#include "model/world/world.h"

#include <QTimer>
#include <QToolButton>

namespace sheetsmith::ui {

/// Counts what refers to a document, and drops down the list. It is hidden while nothing does.
class UsedByButton final : public QToolButton
{
    Q_OBJECT

public:
    UsedByButton(const World& world, Uuid uuid, QWidget* header);

signals:
    void fieldRequested(const sheetsmith::Uuid& uuid, const sheetsmith::Path& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void count();
    void showCount();
    void showList();

    const World& m_world;
    Uuid m_uuid;
    QTimer m_countDue;
    bool m_isNewlyShown = false;
    qsizetype m_uses = 0;
};

} // namespace sheetsmith::ui
