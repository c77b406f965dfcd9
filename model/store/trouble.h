#pragma once

#include "model/base/result.h"

#include <QObject>

namespace sheetsmith {

/// A failure that lies with a world's file, and not with what was asked of it.
enum class Trouble { None, Busy, ReadOnly, Full, DiskFailed, Damaged, NoWorld };

QString causeOf(Trouble trouble);
Trouble troubleOf(const Error& error);

/// Tells of trouble on every thread's connections, also where the caller does without the result.
class TroubleWatch : public QObject
{
    Q_OBJECT

public:
    static TroubleWatch& instance();

signals:
    void found(const QString& path, sheetsmith::Trouble trouble);
};

} // namespace sheetsmith
