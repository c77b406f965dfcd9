#include "ui/editors/several_binding.h"

#include "ui/editors/editor.h"

namespace sheetsmith::ui {

SeveralBinding* severalOf(Binding& binding)
{
    return dynamic_cast<SeveralBinding*>(&binding);
}

const SeveralBinding* severalOf(const Binding& binding)
{
    return dynamic_cast<const SeveralBinding*>(&binding);
}

bool differsAt(const Binding& binding, const Path& path)
{
    const SeveralBinding* several = severalOf(binding);
    return several && several->differsAt(path);
}

bool differsWithin(const Binding& binding, const Path& path)
{
    const SeveralBinding* several = severalOf(binding);
    return several && several->differsWithin(path);
}

QString missingValueText(const Binding& binding, const Path& path)
{
    return differsAt(binding, path) ? Editor::tr("varies") : nothingText(binding.value(path));
}

} // namespace sheetsmith::ui
