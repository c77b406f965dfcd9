#include "model/base/progress.h"

#include "model/base/result.h"

#include <QObject>

namespace sheetsmith {

void Progress::report(qsizetype done, qsizetype total, const QString& activity) const
{
    if (m_listener)
        m_listener(done, total, activity);
    if (m_cancelled)
        fail(QObject::tr("Cancelled. Nothing was changed."));
}

} // namespace sheetsmith
