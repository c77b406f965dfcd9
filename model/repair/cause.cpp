#include "model/repair/cause.h"

#include <QObject>
#include <QStringList>

namespace sheetsmith {

QString causeTitle(Cause cause)
{
    switch (cause) {
    case Cause::FailedMigration:
        return QObject::tr("Failed migrations");
    case Cause::Document:
        return QObject::tr("Documents with a wrong type, id or content");
    case Cause::InvalidValue:
        return QObject::tr("Values that their field does not allow");
    case Cause::MissingValue:
        return QObject::tr("Required values that are missing");
    case Cause::Rule:
        return QObject::tr("Rules, scripts and effects that fail");
    case Cause::BrokenLink:
        return QObject::tr("Broken links");
    case Cause::MiswrittenValue:
        return QObject::tr("Values that need converting");
    case Cause::StaleKey:
        return QObject::tr("Keys that the model does not store");
    case Cause::OlderForm:
        return QObject::tr("Older data, which the system converts on loading");
    }
    return {};
}

QString fixTitle(Fix fix)
{
    return QStringList{QString(), QObject::tr("Convert…"), QObject::tr("Reset…"), QObject::tr("Drop…"),
                       QObject::tr("Relink…")}
        .at(int(fix));
}

QString causeName(Cause cause)
{
    return QStringList{"migration", "document", "invalid", "missing", "rule", "link", "miswritten", "stale", "older"}
        .at(int(cause));
}

QString fixName(Fix fix)
{
    return QStringList{"", "cast", "reset", "drop", "relink"}.at(int(fix));
}

} // namespace sheetsmith
