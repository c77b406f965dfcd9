#include "app/help.h"

#include "app/console.h"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace sheetsmith::app {
namespace {

QStringList section(const QString& title, const QList<QStringList>& rows)
{
    QStringList lines{QString(), title};
    for (const QString& line : alignedRows(rows))
        lines.append("  " + line);
    return lines;
}

QStringList optionSection(const QList<Option>& options)
{
    QList<QStringList> rows;
    for (const Option& option : options)
        rows.append({spelling(option), option.help});
    return section(QObject::tr("Options:"), rows);
}

/// Levenshtein's.
qsizetype editDistance(const QString& from, const QString& to)
{
    QList<qsizetype> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar character : from) {
        qsizetype diagonal = row[0]++;
        for (qsizetype index = 1; index < row.size(); ++index) {
            const qsizetype replaced = diagonal + (character == to[index - 1] ? 0 : 1);
            diagonal = std::exchange(row[index], std::min({replaced, row[index] + 1, row[index - 1] + 1}));
        }
    }
    return row.last();
}

} // namespace

QString spelling(const Option& option)
{
    return ("--" + option.name + ' ' + option.value).trimmed();
}

QStringList usageWords(const Command& command)
{
    QStringList words = QStringList{"sheetsmith", command.name} + command.arguments;
    for (const Option& option : command.options) {
        if (option.occurs == Option::Occurs::Required)
            words.append(spelling(option));
        else
            words.append('[' + spelling(option) + (option.occurs == Option::Occurs::Repeatedly ? "]..." : "]"));
    }
    return words;
}

QString usageLine(const Command& command)
{
    return QObject::tr("Usage: %1").arg(usageWords(command).join(' '));
}

QStringList commandHelp(const Command& command)
{
    return QStringList{usageLine(command), QString(), command.summary + '.'} + command.details +
           optionSection(command.options + commonOptions());
}

QStringList programHelp(const QList<Command>& commands)
{
    QList<QStringList> rows;
    for (const Command& command : commands)
        rows.append({command.name, command.summary});
    return QStringList{QObject::tr("Sheetsmith edits tabletop game data.")} +
           section(QObject::tr("Usage:"),
                   {{"sheetsmith [WORLD]", QObject::tr("Open the window")},
                    {"sheetsmith COMMAND ...", QObject::tr("Run a command, which needs no display")},
                    {"sheetsmith COMMAND --help", QObject::tr("Show a command's arguments and options")}}) +
           section(QObject::tr("Commands:"), rows) + optionSection(commonOptions()) +
           QStringList{QString(), QObject::tr("Exit status: 0 done, 1 refused or errors found, 2 wrong usage.")};
}

QString similarCommand(const QString& word, const QList<Command>& commands)
{
    QString closest;
    qsizetype least = 3;
    for (const Command& command : commands) {
        if (const qsizetype distance = editDistance(word.toLower(), command.name); distance < least) {
            least = distance;
            closest = command.name;
        }
    }
    return closest;
}

} // namespace sheetsmith::app
