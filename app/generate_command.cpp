#include "app/generate_command.h"

#include "app/completion.h"
#include "app/invocation.h"
#include "app/man_page.h"
#include "model/package/app_language.h"

namespace sheetsmith::app {

ExitStatus runGenerate(Invocation& call)
{
    const QMap<QString, QStringList (*)(const QList<Command>&)> writers{
        {"man", manPage}, {"bash", bashCompletion}, {"zsh", zshCompletion}, {"fish", fishCompletion}};
    const QString what = call.argument(0);
    if (!writers.contains(what))
        failUsage(QObject::tr("\"%1\" is not a format. Choose one of: %2.").arg(what, writers.keys().join(", ")));
    // The page's own text has no translations.
    if (what == u"man")
        setApplicationLanguage("en");
    for (const QString& line : writers[what](commandTable()))
        call.console().printLine(line);
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
