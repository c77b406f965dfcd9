#include "app/man_page.h"

#include "app/help.h"

namespace sheetsmith::app {
namespace {

constexpr const char* manOpening = R"roff(.nh
.ad l
.SH NAME
sheetsmith \- edit tabletop game data
.SH SYNOPSIS
.B sheetsmith
.RI [ WORLD ]
.br
.B sheetsmith
.I COMMAND
.RI [ ARGUMENT ]...\&
.RI [ OPTION ]...
.SH DESCRIPTION
Sheetsmith builds forms from DataModel schemas as Foundry VTT defines them, keeps a world in one SQLite file,
and exchanges that world with Foundry.
Every edit is on disk at once and can be undone.
.PP
Without a command it opens the window.
The commands work on the same world files and need no display.
Results go to standard output, and messages to standard error.
.PP
WORLD is a world file.
UUID is a document's address, as
.B list
prints it.
PATH starts at the document, as in
.BR system.hp.max .
.SH OPTIONS
Every command takes these.)roff";

constexpr const char* manClosing = R"roff(.SH ENVIRONMENT
.TP
.B SHEETSMITH_PASSWORD
The password for
.BR \-\-user .
.TP
.B SHEETSMITH_NODE
The Node.js program for
.BR \-\-run\-scripts ,
where it is not the one on the path.
.TP
.B SHEETSMITH_SCRIPT_SECONDS
The seconds that such a run may take for each package, instead of 30.
.SH EXIT STATUS
0 if it is done, 1 if it was refused or found errors, and 2 for wrong usage.
.SH EXAMPLES
.EX
sheetsmith new demo.sheetsmith \-\-sample
sheetsmith list demo.sheetsmith \-\-search toad
sheetsmith set demo.sheetsmith Actor.marenTallow00000 system.hp.value=9
sheetsmith export demo.sheetsmith out \-\-format yaml
.EE
.SH SEE ALSO
The manual is installed in
.IR share/doc/sheetsmith ;
start with
.IR README.md .)roff";

/// Hyphens and quotes stay as they are typed, and a line never starts a request.
QString roffText(QString text)
{
    return "\\&" + text.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq");
}

QStringList roffOptions(const QList<Option>& options)
{
    QStringList lines;
    for (const Option& option : options)
        lines << ".TP" << "\\fB" + roffText(spelling(option)) + "\\fR" << roffText(option.help + '.');
    return lines;
}

} // namespace

QStringList manPage(const QList<Command>& commands)
{
    QStringList lines{".TH SHEETSMITH 1 \"\" \"Sheetsmith " SHEETSMITH_VERSION "\" \"User Commands\""};
    lines << QString(manOpening).split('\n') << roffOptions(commonOptions()) << ".SH COMMANDS";
    for (const Command& command : commands) {
        // A line breaks between options, never between an option and its value.
        QStringList usage;
        for (const QString& word : usageWords(command))
            usage.append(roffText(word).replace(' ', "\\ "));
        lines << ".SS " + roffText(command.name) << usage.join(' ') << ".PP" << roffText(command.summary + '.');
        for (const QString& detail : command.details)
            lines << roffText(detail);
        lines << roffOptions(command.options);
    }
    return lines << QString(manClosing).split('\n');
}

} // namespace sheetsmith::app
