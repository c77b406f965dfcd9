#pragma once

#include <QStringList>

namespace sheetsmith::app {

class Invocation;

enum class ExitStatus { Done = 0, Refused = 1, WrongUsage = 2 };

/// An option of one name either takes a value in every command or in none.
struct Option {
    enum class Occurs { Optional, Required, Repeatedly };

    QString name;
    /// What stands for its value in the help: "DIR". Empty if it takes none.
    QString value;
    QString help;
    Occurs occurs = Occurs::Optional;
};

struct Command {
    QString name;
    /// As the help shows them: "[X]" may be left out, and a last "X..." repeated.
    QStringList arguments;
    /// May call fail() to refuse, or failUsage().
    ExitStatus (*run)(Invocation&);
    QString summary;
    QList<Option> options = {};
    /// Further lines for its own help.
    QStringList details = {};
};

/// Every command, with its texts in the application's language.
QList<Command> commandTable();
/// The options that every command takes.
QList<Option> commonOptions();

} // namespace sheetsmith::app
