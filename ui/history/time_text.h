#pragma once

#include <QDateTime>
#include <QLocale>

namespace sheetsmith::ui {

/// Without the date if that is today.
inline QString timeText(const QDateTime& instant)
{
    const QDateTime time = instant.toLocalTime();
    return time.date() == QDate::currentDate() ? QLocale().toString(time.time(), QLocale::ShortFormat)
                                               : QLocale().toString(time, QLocale::ShortFormat);
}

} // namespace sheetsmith::ui
