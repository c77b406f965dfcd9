#include "app/dispatch.h"

#include "app/backup_commands.h"
#include "app/help.h"
#include "app/invocation.h"
#include "model/package/app_language.h"

#include <QFileInfo>

#include <algorithm>
#include <new>

namespace sheetsmith::app {
namespace {

/// Qt's own options, which the window's application reads.
QStringList toolkitOptions()
{
    return {"platform", "platformtheme", "style", "display", "session"};
}

CommandLine readCommandLine(const QStringList& arguments)
{
    QList<Option> known = commonOptions();
    for (const Command& command : commandTable())
        known += command.options;
    for (const QString& name : toolkitOptions())
        known.append({name, "NAME", {}});
    return CommandLine::parse(arguments, known);
}

const Command* findCommand(const QList<Command>& commands, const QString& name)
{
    const auto found =
        std::find_if(commands.begin(), commands.end(), [&](const Command& command) { return command.name == name; });
    return found == commands.end() ? nullptr : &*found;
}

bool looksLikeFile(const QString& word)
{
    return word.contains('.') || word.contains('/') || word.contains('\\') || QFileInfo(word).isFile();
}

/// Without one, Qt would abort.
bool hasDisplay([[maybe_unused]] const CommandLine& line)
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return line.options.contains("platform") || line.options.contains("display") ||
           !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

WindowRequest windowRequest(const CommandLine& line, const QList<Command>& commands)
{
    const QString first = line.words.value(0);
    if (line.words.size() > 1 || (line.words.size() == 1 && !looksLikeFile(first))) {
        const QString similar = similarCommand(first, commands);
        failUsage(similar.isEmpty() ? QObject::tr("\"%1\" is not a command.").arg(first)
                                    : QObject::tr("\"%1\" is not a command. Did you mean %2?").arg(first, similar));
    }
    for (const QString& name : line.options.keys()) {
        if (name != u"lang" && !toolkitOptions().contains(name))
            failUsage(QObject::tr("--%1 needs a command.").arg(name));
    }
    if (!hasDisplay(line))
        fail(QObject::tr(
            "There is no display for the window. \"sheetsmith --help\" lists the commands that need none."));
    return {first, line.options.value("lang").value(0)};
}

} // namespace

std::variant<ExitStatus, WindowRequest> dispatch(const QStringList& arguments)
{
    // Read twice, so that a mistake is described in the language that the line itself asks for.
    setApplicationLanguage(readCommandLine(arguments).language());
    CommandLine line = readCommandLine(arguments);
    if (line.words.value(0) == u"help")
        line.options[line.words.takeFirst()] = {QString()};

    const QList<Command> commands = commandTable();
    const Command* command = findCommand(commands, line.words.value(0));
    Console console;
    try {
        if (!line.mistake.isEmpty())
            failUsage(line.mistake);
        if (line.options.contains("help")) {
            for (const QString& text : command ? commandHelp(*command) : programHelp(commands))
                console.printLine(text);
            return ExitStatus::Done;
        }
        if (line.options.contains("version")) {
            console.printLine("Sheetsmith " SHEETSMITH_VERSION);
            return ExitStatus::Done;
        }
        if (!command)
            return windowRequest(line, commands);
        Invocation invocation(*command, line, console);
        return command->run(invocation);
    } catch (const UsageFailure& failure) {
        console.tellError(failure.error());
        console.tell(command ? usageLine(*command) : QObject::tr("\"sheetsmith --help\" lists the commands."));
        return ExitStatus::WrongUsage;
    } catch (const Failure& failure) {
        console.tellError(failure.error());
        tellOfRecovery(console, failure.error(), line.words.value(1));
        return ExitStatus::Refused;
    } catch (const std::bad_alloc&) {
        console.tellError({QObject::tr("There is not enough memory for this.")});
        return ExitStatus::Refused;
    }
}

} // namespace sheetsmith::app
