#pragma once

#include "model/base/json.h"
#include "model/base/progress.h"
#include "model/base/result.h"

#include <QElapsedTimer>

namespace sheetsmith::app {

/// The standard streams, in UTF-8. Whatever may reach a terminal has its control characters spelled out here, so
/// commands pass users' text as it is.
class Console
{
public:
    Console();
    ~Console();
    Q_DISABLE_COPY_MOVE(Console)

    /// Results. These call fail() if standard output cannot be written.
    void printLine(const QString& line);
    /// Aligned on a terminal, and separated by tabs elsewhere.
    void printTable(const QList<QStringList>& rows);
    void printJson(const Json& value);
    /// Byte for byte, except on a terminal.
    void printVerbatim(const QByteArray& utf8);

    /// Messages, on standard error.
    void tell(const QString& message);
    void tellError(const Error& error);
    void tellNotices(const QList<Error>& notices);

    /// Shown only on a terminal, on one line that the next output replaces.
    const Progress& progress() const { return m_progress; }

    /// Calls fail() if there is more than `mostBytes`.
    static QByteArray readInput(qsizetype mostBytes);

private:
    void print(const QByteArray& bytes);
    void showProgress(qsizetype done, qsizetype total, const QString& activity);
    void clearProgress();

    Progress m_progress;
    QElapsedTimer m_sinceProgress;
    qsizetype m_progressWidth = 0;
};

/// The rows as lines, with each column as wide as its longest cell.
QStringList alignedRows(const QList<QStringList>& rows);

} // namespace sheetsmith::app
