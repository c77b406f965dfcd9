#pragma once

#include "app/command.h"
#include "app/console.h"
#include "model/world/world.h"

#include <QMap>

namespace sheetsmith::app {

/// The command line is wrong in itself, whatever the world holds.
class UsageFailure : public Failure
{
public:
    using Failure::Failure;
};

[[noreturn]] void failUsage(const QString& cause);

/// What the user typed after the program's name.
struct CommandLine {
    /// The command's name, or the window's world, comes first.
    QStringList words;
    /// An option without a value has an empty one for each time that it was given.
    QMap<QString, QStringList> options;
    /// Why the options could not be read; empty if they could.
    QString mistake;

    /// Knows the options of all commands, since they may stand before the command's name.
    static CommandLine parse(const QStringList& arguments, const QList<Option>& known);
    /// The user's choice, or else the system's.
    QString language() const;
};

/// One run of a command.
class Invocation
{
public:
    /// Calls failUsage() if the arguments or options are not the command's.
    Invocation(const Command& command, CommandLine line, Console& console);

    Console& console() const { return m_console; }

    /// Counted from the first after the command's name.
    QString argument(qsizetype index) const { return m_line.words.at(index + 1); }
    QStringList argumentsFrom(qsizetype index) const { return m_line.words.mid(index + 1); }
    bool has(const QString& option) const { return m_line.options.contains(option); }
    QString value(const QString& option) const { return values(option).value(0); }
    QStringList values(const QString& option) const { return m_line.options.value(option); }
    bool wantsJson() const { return has("json"); }

    /// The world that the first argument names, opened when first asked for. Calls fail() if it is refused.
    World& world();

    /// As the user that the options name, if they name one.
    void logInTo(World& world) const;

    /// Prints `json` if the user asked for that, and else `line`, unless it is empty.
    void printResult(const Json& json, const QString& line = {}) const;

private:
    CommandLine m_line;
    Console& m_console;
    std::unique_ptr<World> m_world;
};

} // namespace sheetsmith::app
