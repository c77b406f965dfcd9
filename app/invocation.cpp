#include "app/invocation.h"

#include "model/exchange/export_journal.h"
#include "model/world/names.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QLocale>

namespace sheetsmith::app {
namespace {

void checkArguments(const Command& command, const QStringList& given)
{
    const QStringList& expected = command.arguments;
    if (given.size() < expected.size() && !expected[given.size()].startsWith('['))
        failUsage(QObject::tr("%1 is missing.").arg(QString(expected[given.size()]).remove("...")));
    if (given.size() > expected.size() && !expected.value(expected.size() - 1).contains("..."))
        failUsage(QObject::tr("\"%1\" is one argument too many.").arg(given[expected.size()]));
    // An unset shell variable must not stand for the current folder.
    if (const qsizetype empty = given.indexOf(QString()); empty >= 0)
        failUsage(QObject::tr("Argument %1 is empty.").arg(empty + 1));
}

void checkOptions(const Command& command, QMap<QString, QStringList> given)
{
    for (const Option& option : command.options + commonOptions()) {
        const qsizetype times = given.take(option.name).size();
        if (times == 0 && option.occurs == Option::Occurs::Required)
            failUsage(QObject::tr("%1 is missing.").arg("--" + option.name));
        if (times > 1 && option.occurs != Option::Occurs::Repeatedly && !option.value.isEmpty())
            failUsage(QObject::tr("--%1 can be given only once.").arg(option.name));
    }
    if (!given.isEmpty())
        failUsage(QObject::tr("The command %1 has no option --%2.").arg(command.name, given.firstKey()));
}

} // namespace

void failUsage(const QString& cause)
{
    throw UsageFailure(Error{cause});
}

CommandLine CommandLine::parse(const QStringList& arguments, const QList<Option>& known)
{
    QMap<QString, QString> valueNames;
    for (const Option& option : known)
        valueNames.insert(option.name, option.value);

    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    for (auto each = valueNames.cbegin(); each != valueNames.cend(); ++each)
        parser.addOption({each.key(), QString(), each.value()});
    parser.addOption(QCommandLineOption("h"));

    CommandLine line;
    if (!parser.parse(arguments))
        line.mistake = parser.errorText();
    line.words = parser.positionalArguments();
    for (const QString& name : parser.optionNames()) {
        if (valueNames.value(name).isEmpty())
            line.options[name == u"h" ? "help" : name].append(QString());
        else
            line.options[name] = parser.values(name);
    }
    return line;
}

QString CommandLine::language() const
{
    if (const QString chosen = options.value("lang").value(0); !chosen.isEmpty())
        return chosen;
    const QLocale system = QLocale::system();
    return system.language() == QLocale::C ? "en" : system.bcp47Name();
}

Invocation::Invocation(const Command& command, CommandLine line, Console& console)
    : m_line(std::move(line))
    , m_console(console)
{
    checkOptions(command, m_line.options);
    checkArguments(command, argumentsFrom(0));
}

World& Invocation::world()
{
    if (!m_world) {
        const QString path = argument(0);
        if (!QFileInfo::exists(path))
            fail(Error{QObject::tr("There is no such world. Create it first with \"sheetsmith new\"."), path});
        m_world = World::open(path).orThrow();
        m_world->setLanguage(m_line.language());
        m_console.tellNotices(finishInterruptedExport(*m_world));
        logInTo(*m_world);
    }
    return *m_world;
}

void Invocation::logInTo(World& world) const
{
    if (has("user"))
        world.logIn(value("user"), qEnvironmentVariable("SHEETSMITH_PASSWORD")).orThrow();
    if (has("view-as"))
        world.viewAs(userNamed(world, value("view-as"))).orThrow();
}

void Invocation::printResult(const Json& json, const QString& line) const
{
    if (wantsJson())
        m_console.printJson(json);
    else if (!line.isEmpty())
        m_console.printLine(line);
}

} // namespace sheetsmith::app
