#include "model/document/core_hints.h"

#include "model/document/kinds.h"
#include "model/schema/field_reader.h"

#include <QCoreApplication>
#include <QHash>

namespace sheetsmith::core_hints {
namespace {

class CoreHints
{
    Q_DECLARE_TR_FUNCTIONS(CoreHints)

public:
    static QString label(const Path& path)
    {
        static const QHash<QString, const char*> labels{
            {"_stats.compendiumSource", QT_TR_NOOP("Source in a Pack")},
            {"_stats.coreVersion", QT_TR_NOOP("Foundry Version")},
            {"_stats.createdTime", QT_TR_NOOP("Created in Foundry")},
            {"_stats.duplicateSource", QT_TR_NOOP("Duplicate Of")},
            {"_stats.exportSource", QT_TR_NOOP("Exported From")},
            {"_stats.lastModifiedBy", QT_TR_NOOP("Last Modified By")},
            {"_stats.modifiedTime", QT_TR_NOOP("Modified in Foundry")},
            {"_stats.systemId", QT_TR_NOOP("System")},
            {"_stats.systemVersion", QT_TR_NOOP("System Version")},
            {"duration.combat", QT_TR_NOOP("Combat")},
            {"duration.rounds", QT_TR_NOOP("Rounds")},
            {"duration.seconds", QT_TR_NOOP("Seconds")},
            {"duration.startRound", QT_TR_NOOP("Start Round")},
            {"duration.startTime", QT_TR_NOOP("Start Time")},
            {"duration.startTurn", QT_TR_NOOP("Start Turn")},
            {"duration.turns", QT_TR_NOOP("Turns")},
            {"ownership.default", QT_TR_NOOP("Everyone")},
            {"prototypeToken.actorLink", QT_TR_NOOP("Linked to the Actor")},
            {"prototypeToken.alpha", QT_TR_NOOP("Opacity")},
            {"prototypeToken.appendNumber", QT_TR_NOOP("Append a Number")},
            {"prototypeToken.bar1", QT_TR_NOOP("Bar 1")},
            {"prototypeToken.bar2", QT_TR_NOOP("Bar 2")},
            {"prototypeToken.detectionModes", QT_TR_NOOP("Detection Modes")},
            {"prototypeToken.displayBars", QT_TR_NOOP("Show the Bars")},
            {"prototypeToken.displayName", QT_TR_NOOP("Show the Name")},
            {"prototypeToken.disposition", QT_TR_NOOP("Disposition")},
            {"prototypeToken.height", QT_TR_NOOP("Height")},
            {"prototypeToken.light", QT_TR_NOOP("Light")},
            {"prototypeToken.lockRotation", QT_TR_NOOP("Lock Rotation")},
            {"prototypeToken.name", QT_TR_NOOP("Name")},
            {"prototypeToken.prependAdjective", QT_TR_NOOP("Prepend an Adjective")},
            {"prototypeToken.randomImg", QT_TR_NOOP("Random Image")},
            {"prototypeToken.rotation", QT_TR_NOOP("Rotation")},
            {"prototypeToken.sight", QT_TR_NOOP("Sight")},
            {"prototypeToken.texture", QT_TR_NOOP("Texture")},
            {"prototypeToken.texture.src", QT_TR_NOOP("Image")},
            {"prototypeToken.width", QT_TR_NOOP("Width")},
        };
        const char* text = labels.value(pathText(path));
        return text ? tr(text) : QString();
    }

    static QList<Choice> levels()
    {
        return {{-1, tr("Inherited")}, {0, tr("None")}, {1, tr("Limited")}, {2, tr("Observer")}, {3, tr("Owner")}};
    }

    static QList<Choice> dispositions()
    {
        return {{-2, tr("Secret")}, {-1, tr("Hostile")}, {0, tr("Neutral")}, {1, tr("Friendly")}};
    }

    static QList<Choice> displayModes()
    {
        return {{0, tr("Never")},
                {10, tr("When Controlled")},
                {20, tr("Hovered by the Owner")},
                {30, tr("Hovered by Anyone")},
                {40, tr("Always for the Owner")},
                {50, tr("Always")}};
    }
};

} // namespace

QString label(const QString& kind, const Path& path)
{
    return path.size() > 1 && findKind(kind) ? CoreHints::label(path) : QString();
}

QList<Choice> choices(const QString& kind, const Path& path)
{
    if (path.size() != 2)
        return {};
    if (path.first() == u"ownership" && findKind(kind))
        return CoreHints::levels();
    if (path.first() != u"prototypeToken" || kind != u"Actor")
        return {};
    if (path.last() == u"disposition")
        return CoreHints::dispositions();
    return path.last() == u"displayName" || path.last() == u"displayBars" ? CoreHints::displayModes() : QList<Choice>();
}

bool isTime(const QString& kind, const Path& path)
{
    return path.size() == 2 && path.first() == u"_stats" &&
           (path.last() == u"createdTime" || path.last() == u"modifiedTime") && findKind(kind);
}

QStringList offeredKeys(const QString& kind, const Path& path, const Json& value)
{
    // Since Foundry 14 a duration is a value with units.
    if (kind != u"ActiveEffect" || path != Path{"duration"} || value.contains("units"))
        return {};
    return {"rounds", "turns", "seconds"};
}

FieldPtr offeredField(const QString& kind, const Path& path)
{
    if (path.size() != 2 || kind != u"ActiveEffect" || !offeredKeys(kind, parentPath(path), {}).contains(path.last()))
        return {};
    static const FieldPtr count = *readField(Json::object({{"type", "NumberField"}, {"guessed", true}}));
    return count;
}

} // namespace sheetsmith::core_hints
