#include "ui/editors/kept_typing.h"

#include "model/store/trouble.h"
#include "ui/editors/editor.h"
#include "ui/sheet/document_binding.h"

#include <algorithm>

namespace sheetsmith::ui {

GuardedEdit applyUnlessChanged(Binding& binding, const Seen& seen, const QList<Edit>& edits, const QString& mergeKey)
{
    if (dynamic_cast<DocumentBinding*>(&binding))
        return editUnlessChanged(binding.world(), binding.holder(), seen, edits, mergeKey);
    return {binding.apply(edits, mergeKey)};
}

bool isFileTrouble(const Error& error)
{
    return troubleOf(error) != Trouble::None;
}

bool passesByItself(const Error& error)
{
    return troubleOf(error) == Trouble::Busy;
}

QString refusalOfTyping(const Error& error)
{
    if (passesByItself(error))
        return Editor::tr("Another program is writing to this world. Your typing is saved when it is done.");
    return isFileTrouble(error) ? Editor::tr("%1 Your typing stays here, unsaved.").arg(error.cause) : error.cause;
}

bool draftBelongs(const Binding& binding, const Path& path, const FormState::Draft& draft)
{
    return !draft.text.isNull() && (draft.over == binding.value(path) || !isInList(binding, path));
}

bool holdsDraft(Binding& binding, const Path& path)
{
    const QHash<QString, FormState::Draft>& drafts = binding.state().drafts;
    return std::any_of(drafts.keyBegin(), drafts.keyEnd(),
                       [&](const QString& key) { return parsePath(key).mid(0, path.size()) == path; });
}

bool isInList(const Binding& binding, const Path& path)
{
    for (Path above = parentPath(path); !above.isEmpty(); above = parentPath(above)) {
        if (binding.value(above).isArray())
            return true;
    }
    return false;
}

} // namespace sheetsmith::ui
