#include "app/replace_command.h"

#include "app/invocation.h"
#include "app/plan_output.h"
#include "app/selection.h"
#include "model/bulk/replace.h"

namespace sheetsmith::app {

ExitStatus runReplace(Invocation& call)
{
    const QString only = call.value("only");
    if (call.has("only") && only != u"names" && only != u"text")
        failUsage(QObject::tr("--only takes names or text."));
    const Replacement replacement{call.argument(1),  call.argument(2), call.has("match-case"), call.has("whole-words"),
                                  call.has("regex"), only != u"text",  only != u"names"};
    QList<Uuid> uuids;
    for (const Entry& entry : selectedDocuments(call))
        uuids.append(entry.uuid);
    return carryOut(call, planReplace(call.world(), uuids, replacement, call.console().progress()).orThrow());
}

} // namespace sheetsmith::app
