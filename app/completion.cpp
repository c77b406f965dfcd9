#include "app/completion.h"

#include "model/package/app_language.h"

#include <QRegularExpression>

namespace sheetsmith::app {
namespace {

/// What to offer for an argument or an option's value, going by its name in the help.
struct Offer {
    enum class Kind { Nothing, Words, Folders, Files };

    Kind kind = Kind::Nothing;
    /// With spaces between them.
    QString words = {};
};

Offer offerFor(QString placeholder)
{
    placeholder.remove(QRegularExpression(R"(^\[|\.\.\.|\]$)"));
    if (placeholder.contains('|'))
        return {Offer::Kind::Words, placeholder.replace('|', ' ')};
    if (placeholder == u"CODE")
        return {Offer::Kind::Words, applicationLanguages().join(' ')};
    if (placeholder == u"DIR")
        return {Offer::Kind::Folders};
    const bool isFile = QStringList{"WORLD", "FILE", "FILE-OR-DIR", "TARGET", "BACKUP"}.contains(placeholder);
    return {isFile ? Offer::Kind::Files : Offer::Kind::Nothing};
}

QString commandNames(const QList<Command>& commands)
{
    QStringList names;
    for (const Command& command : commands)
        names.append(command.name);
    return names.join(' ');
}

QString shellQuoted(QString text)
{
    return '\'' + text.replace('\'', "'\\''") + '\'';
}

constexpr const char* bashFunction = R"bash(
_sheetsmith() {
    local current=$2 previous=$3 command='' options='' values='' offer='' arguments=() repeats='' position=0 index word
    _sheetsmith_describe ''
    local commands=$offer
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && $word && " $commands " == *" $word "* ]] && command=$word
    done
    _sheetsmith_describe "$command"

    # Bash splits --format=yaml, and each PATH=VALUE, at the equals sign.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
    for ((index = 1; index < COMP_CWORD; ++index)); do
        word=${COMP_WORDS[index]}
        [[ $word == [-=]* || ${COMP_WORDS[index-1]} == = || $values == *" ${COMP_WORDS[index-1]} "* ]] || ((++position))
    done

    if [[ $values == *" $previous "* ]]; then
        _sheetsmith_value "$command" "$previous"
    elif [[ $current == -* ]]; then
        offer=$options
    elif [[ $command ]]; then
        offer=${arguments[position-1]-}
        ((position > ${#arguments[@]})) && [[ $repeats ]] && offer=${arguments[${#arguments[@]}-1]}
    fi

    COMPREPLY=()
    case $offer in
    @files) compopt -o default ;;
    @folders) compopt -o dirnames ;;
    *)
        for word in $offer; do
            [[ $word == "$current"* ]] && COMPREPLY+=("$word")
        done
        # What is no command is a world to open.
        [[ $offer == "$commands" ]] && compopt -o default
        ;;
    esac
    return 0
}
complete -F _sheetsmith sheetsmith)bash";

QString bashOffer(const QString& placeholder)
{
    const Offer offer = offerFor(placeholder);
    return shellQuoted(offer.kind == Offer::Kind::Files     ? QString("@files")
                       : offer.kind == Offer::Kind::Folders ? QString("@folders")
                                                            : offer.words);
}

QString bashDescription(const Command& command)
{
    QStringList options;
    QStringList withValues;
    for (const Option& option : command.options + commonOptions()) {
        options.append("--" + option.name);
        if (!option.value.isEmpty())
            withValues.append(options.last());
    }
    QStringList arguments;
    for (const QString& argument : command.arguments)
        arguments.append(bashOffer(argument));
    const bool repeats = command.arguments.join(' ').contains("...");
    return QString("    '%1') options='%2' values=' %3 ' arguments=(%4) repeats=%5")
        .arg(command.name, options.join(' '), withValues.join(' '), arguments.join(' '), repeats ? "yes" : "''");
}

QStringList bashValues(const QString& pattern, const QList<Option>& options)
{
    QStringList lines;
    for (const Option& option : options) {
        if (offerFor(option.value).kind != Offer::Kind::Nothing)
            lines.append(QString("    %1/--%2) offer=%3 ;;").arg(pattern, option.name, bashOffer(option.value)));
    }
    return lines;
}

QString zshEscaped(QString text)
{
    return text.replace(QRegularExpression(R"(([\[\]:\\$`]))"), R"(\\1)");
}

/// ":DIR:_files -/".
QString zshValue(const QString& placeholder)
{
    const Offer offer = offerFor(placeholder);
    const QStringList actions{" ", '(' + offer.words + ')', "_files -/", "_files"};
    return ':' + zshEscaped(placeholder) + ':' + actions[int(offer.kind)];
}

QStringList zshOptions(const QList<Option>& options)
{
    QStringList specifications;
    for (const Option& option : options) {
        const QString name = (option.occurs == Option::Occurs::Repeatedly ? "*--" : "--") + option.name;
        const QString help = '[' + zshEscaped(option.help) + ']';
        specifications.append(
            shellQuoted(option.value.isEmpty() ? name + help : name + '=' + help + zshValue(option.value)));
    }
    return specifications;
}

QString fishQuoted(QString text)
{
    return '\'' + text.replace('\\', "\\\\").replace('\'', "\\'") + '\'';
}

QStringList fishOptions(const QString& start, const QList<Option>& options)
{
    QStringList lines;
    for (const Option& option : options) {
        const Offer offer = offerFor(option.value);
        const QStringList values{" -x", " -x -a " + fishQuoted(offer.words), " -x -a '(__fish_complete_directories)'",
                                 " -r -F"};
        lines.append(start + " -l " + option.name + (option.value.isEmpty() ? QString() : values[int(offer.kind)]) +
                     " -d " + fishQuoted(option.help));
    }
    return lines;
}

} // namespace

QStringList bashCompletion(const QList<Command>& commands)
{
    QStringList lines{"# Written by: sheetsmith generate bash", "_sheetsmith_describe() {", "    case $1 in"};
    lines << bashDescription({}) + " offer='" + commandNames(commands) + "' ;;";
    for (const Command& command : commands)
        lines << bashDescription(command) + " ;;";
    lines << "    esac" << "}" << "" << "_sheetsmith_value() {" << "    case $1/$2 in"
          << bashValues("*", commonOptions());
    for (const Command& command : commands)
        lines << bashValues(command.name, command.options);
    return lines << "    *) offer='' ;;" << "    esac" << "}" << QString(bashFunction).split('\n');
}

QStringList zshCompletion(const QList<Command>& commands)
{
    QStringList lines{"#compdef sheetsmith", "# Written by: sheetsmith generate zsh",
                      "local curcontext=$curcontext state state_descr line", "local -A opt_args"};
    lines << "local -a common=(" << zshOptions(commonOptions()) << ")" << "local -a actions=(";
    for (const Command& command : commands)
        lines << shellQuoted(command.name + ':' + command.summary);
    lines << ")" << "_arguments -C $common '1: :->first' '*:: :->rest' && return" << "if [[ $state == first ]]; then"
          << "    _describe command actions || _files" << "    return" << "fi" << "case $words[1] in";
    for (const Command& command : commands) {
        QStringList specifications = zshOptions(command.options);
        for (const QString& argument : command.arguments)
            specifications.append(shellQuoted((argument.contains("...") ? "*" : "") + zshValue(argument)));
        lines << command.name + ") _arguments -S $common " + specifications.join(' ') + " ;;";
    }
    return lines << "esac";
}

QStringList fishCompletion(const QList<Command>& commands)
{
    const QString start = "complete -c sheetsmith";
    QStringList lines{"# Written by: sheetsmith generate fish", "set -l commands " + commandNames(commands)};
    lines << fishOptions(start, commonOptions());
    for (const Command& command : commands) {
        const QString within = start + " -n '__fish_seen_subcommand_from " + command.name + '\'';
        lines << start + " -n \"not __fish_seen_subcommand_from $commands\" -a " + command.name + " -d " +
                     fishQuoted(command.summary)
              << fishOptions(within, command.options);
        if (const Offer offer = offerFor(command.arguments.value(0)); offer.kind == Offer::Kind::Words)
            lines << within + " -f -a " + fishQuoted(offer.words);
    }
    return lines;
}

} // namespace sheetsmith::app
