#pragma once

#include <QObject>
#include <QThreadPool>

class QTimer;

namespace sheetsmith::ui {

/// Looks once a minute whether the open world is due for a backup, and makes it on a thread of its own. One that is
/// under way goes on when the world is closed, and the program's end waits for it.
class RollingBackups : public QObject
{
    Q_OBJECT

public:
    explicit RollingBackups(QObject* parent);

    /// Empty while no world is open.
    void setWorldPath(const QString& path);

signals:
    void message(const QString& text);

private:
    void backUp();

    QString m_path;
    QTimer* m_timer;
    QThreadPool m_worker;
};

} // namespace sheetsmith::ui
