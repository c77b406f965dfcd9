#include "app/console.h"

#include "model/base/json_text.h"
#include "model/base/limits.h"

#include <QObject>

#include <cerrno>
#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace sheetsmith::app {
namespace {

bool isTerminal(FILE* stream)
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stream)) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

bool put(FILE* stream, const QByteArray& bytes)
{
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) && std::fflush(stream) == 0;
}

/// Control characters, and those that turn the direction of the text after them.
bool steersTerminal(char16_t unit)
{
    return unit < 0x20 || (unit >= 0x7F && unit <= 0x9F) || (unit >= 0x202A && unit <= 0x202E) ||
           (unit >= 0x2066 && unit <= 0x2069);
}

/// Spelled as JSON escapes, so that JSON keeps its value.
QString printable(const QString& text, QStringView kept = {})
{
    QString result;
    result.reserve(text.size());
    for (const QChar character : text) {
        if (steersTerminal(character.unicode()) && !kept.contains(character))
            result += "\\u" + QString::number(character.unicode(), 16).rightJustified(4, '0');
        else
            result += character;
    }
    return result;
}

} // namespace

Console::Console()
    : m_progress(
          [this](qsizetype done, qsizetype total, const QString& activity) { showProgress(done, total, activity); })
{
#ifdef Q_OS_WIN
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    m_sinceProgress.start();
}

Console::~Console()
{
    clearProgress();
}

void Console::print(const QByteArray& bytes)
{
    clearProgress();
    if (!put(stdout, bytes))
        fail(QObject::tr("The result cannot be written: %1").arg(qt_error_string(errno)));
}

void Console::printLine(const QString& line)
{
    print(printable(line).toUtf8() + '\n');
}

void Console::printTable(const QList<QStringList>& rows)
{
    QList<QStringList> shown = rows;
    for (QStringList& row : shown) {
        for (QString& cell : row)
            cell = printable(cell);
    }
    QByteArray text;
    if (isTerminal(stdout)) {
        for (const QString& line : alignedRows(shown))
            text += line.toUtf8() + '\n';
    } else {
        for (const QStringList& row : std::as_const(shown))
            text += row.join('\t').toUtf8() + '\n';
    }
    print(text);
}

void Console::printJson(const Json& value)
{
    print(printable(QString::fromUtf8(writeJson(value, JsonStyle::Indented)), u"\n").toUtf8() + '\n');
}

void Console::printVerbatim(const QByteArray& utf8)
{
    print(isTerminal(stdout) ? printable(QString::fromUtf8(utf8).replace("\r\n", "\n"), u"\n\t").toUtf8() : utf8);
}

void Console::tell(const QString& message)
{
    clearProgress();
    put(stderr, printable(message).toUtf8() + '\n');
}

void Console::tellError(const Error& error)
{
    tell(QObject::tr("Error: %1").arg(error.text()));
}

void Console::tellNotices(const QList<Error>& notices)
{
    for (const Error& notice : notices)
        tell(QObject::tr("Note: %1").arg(notice.text()));
}

void Console::showProgress(qsizetype done, qsizetype total, const QString& activity)
{
    constexpr int pauseMilliseconds = 100;
    // A line that wraps could not be replaced.
    constexpr int activityWidth = 60;
    if (m_sinceProgress.elapsed() < pauseMilliseconds || !isTerminal(stderr))
        return;
    m_sinceProgress.restart();
    QString line = printable(activity).left(activityWidth);
    if (total > 0)
        line += QString(" %1/%2").arg(done).arg(total);
    m_progressWidth = std::max(m_progressWidth, line.size());
    put(stderr, '\r' + line.leftJustified(m_progressWidth).toUtf8());
}

void Console::clearProgress()
{
    if (m_progressWidth > 0)
        put(stderr, '\r' + QByteArray(std::exchange(m_progressWidth, 0), ' ') + '\r');
}

QByteArray Console::readInput(qsizetype mostBytes)
{
    QByteArray input;
    QByteArray block(limits::mebibyte, Qt::Uninitialized);
    while (!std::feof(stdin)) {
        input.append(block.constData(), qsizetype(std::fread(block.data(), 1, block.size(), stdin)));
        if (std::ferror(stdin))
            fail(QObject::tr("The input cannot be read: %1").arg(qt_error_string(errno)));
        if (input.size() > mostBytes)
            fail(QObject::tr("The input is larger than %1 MB.").arg(mostBytes / limits::mebibyte));
    }
    return input;
}

QStringList alignedRows(const QList<QStringList>& rows)
{
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QStringList lines;
    for (QStringList row : rows) {
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            row[column] = row[column].leftJustified(widths[column]);
        lines.append(row.join("  "));
    }
    return lines;
}

} // namespace sheetsmith::app
