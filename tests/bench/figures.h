#pragma once

#include <QElapsedTimer>
#include <QTextStream>

#include <algorithm>
#include <vector>

namespace sheetsmith::bench {

inline void printFigure(double value, const char* unit, const QString& work)
{
    QTextStream(stdout) << QString("%1 %2 %3\n").arg(value, 9, 'f', 1).arg(unit, -3).arg(work);
}

template <typename Work>
double millisecondsOf(const Work& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e6;
}

inline double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

} // namespace sheetsmith::bench
