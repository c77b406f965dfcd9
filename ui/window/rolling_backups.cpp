#include "ui/window/rolling_backups.h"

#include "model/world/backups.h"

#include <QApplication>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

constexpr std::chrono::minutes backupLookInterval(1);
/// A failed backup may have read the whole world.
constexpr std::chrono::minutes backupRetryInterval(10);

} // namespace

RollingBackups::RollingBackups(QObject* parent)
    : QObject(parent)
    , m_timer(new QTimer(this))
{
    m_worker.setMaxThreadCount(1);
    m_timer->setObjectName("backupTimer");
    connect(m_timer, &QTimer::timeout, this, &RollingBackups::backUp);
}

void RollingBackups::setWorldPath(const QString& path)
{
    m_path = path;
    if (path.isEmpty())
        m_timer->stop();
    else
        m_timer->start(backupLookInterval);
}

void RollingBackups::backUp()
{
    // A job needs the disk and the cores for itself.
    if (const QWidget* modal = QApplication::activeModalWidget(); modal && modal->objectName() == u"jobDialog")
        return;
    m_timer->stop();
    m_worker.start([this, path = m_path] {
        QMetaObject::invokeMethod(this, [this, path, made = backUpIfDue(path)] {
            if (path != m_path)
                return;
            m_timer->start(made ? backupLookInterval : backupRetryInterval);
            if (!made)
                emit message(tr("No backup could be made: %1").arg(made.error().cause));
        });
    });
}

} // namespace sheetsmith::ui
