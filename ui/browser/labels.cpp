#include "ui/browser/labels.h"

#include "model/document/kinds.h"

#include <QCoreApplication>

namespace sheetsmith::ui {

QString documentTypeLabel(const World& world, const QString& kind, const QString& type)
{
    if (kind == "Folder" || type.isEmpty() || type == "base")
        return kindLabel(kind);
    return world.localizer().typeLabel(kind, type);
}

QString packLabel(const World& world, const Pack& pack)
{
    return pack.label.isEmpty() ? pack.name() : world.localizer().text(pack.label, pack.name());
}

QHash<QString, QString> packLabels(const World& world)
{
    QHash<QString, QString> labels{{QString(), QCoreApplication::translate("Labels", "World")}};
    for (const Pack& pack : world.packs().valueOr({}))
        labels.insert(pack.id, packLabel(world, pack));
    return labels;
}

QString shownName(const QString& name)
{
    const QString line = name.simplified();
    return line.isEmpty() ? QCoreApplication::translate("Labels", "(no name)") : line;
}

} // namespace sheetsmith::ui
