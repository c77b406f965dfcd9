#include "model/preparation/effect_change.h"

namespace sheetsmith {
namespace {

/// Forms have saved numbers as text.
double numberIn(const Json& value, double fallback)
{
    bool isNumber = false;
    const double number = value.toString().toDouble(&isNumber);
    return isNumber ? number : value.toNumber(fallback);
}

QString typeNameOf(const Json& change)
{
    if (change["type"].isString())
        return change["type"].toString();
    const double mode = numberIn(change["mode"], int(EffectChange::Type::Add));
    const bool isKnown = mode >= 0 && mode <= int(EffectChange::Type::Override);
    return isKnown ? changeTypeNames()[qsizetype(mode)] : "custom." + numberToText(mode);
}

} // namespace

const QStringList& changeTypeNames()
{
    static const QStringList names{"custom", "multiply", "add", "downgrade", "upgrade", "override", "subtract"};
    return names;
}

double defaultPriority(EffectChange::Type type)
{
    return 10.0 * int(type == EffectChange::Type::Subtract ? EffectChange::Type::Add : type);
}

Path changesPathOf(const Json& effect)
{
    // A version 14 effect may also carry the old key, empty, and a version 13 one may be given the new key so.
    const Json& current = effect["system"]["changes"];
    const bool isCurrent = current.isArray() && (current.size() > 0 || effect["changes"].size() == 0);
    return isCurrent ? Path{"system", "changes"} : Path{"changes"};
}

QList<EffectChange> changesOf(const Json& effect)
{
    const Path list = changesPathOf(effect);
    const QList<Json>& given = effect.at(list).items();
    QList<EffectChange> changes;
    for (qsizetype i = 0; i < given.size(); ++i) {
        const Json& change = given[i];
        const QString key = change["key"].toString().trimmed();
        if (key.isEmpty())
            continue;
        const QString typeName = typeNameOf(change);
        const auto type = EffectChange::Type(std::max<qsizetype>(0, changeTypeNames().indexOf(typeName)));
        changes.append({childPath(list, QString::number(i)), key, type, typeName, change["value"],
                        numberIn(change["priority"], defaultPriority(type)), change["phase"].toString("initial"),
                        list.size() > 1 || change["type"].isString()});
    }
    return changes;
}

bool transfersToActor(const Json& effect, const Json& item, const Json& actor)
{
    if (!effect["transfer"].toBool(true))
        return false;
    if (effect["type"].toString("base") == u"base")
        return true;
    bool changesItem = false;
    for (const Json& change : effect.at(changesPathOf(effect)).items()) {
        const QStringView key = change["key"].rawText().trimmed();
        const QStringView inModel = key.startsWith(u"system.") ? key.sliced(qstrlen("system.")) : QStringView();
        const QString field = inModel.left(inModel.indexOf(u'.')).toString();
        const bool itemHasIt = item["system"].contains(field);
        const bool actorHasIt = actor["system"].contains(field);
        if (actorHasIt && !itemHasIt)
            return true;
        changesItem |= (itemHasIt && !actorHasIt) || key == u"name" || key == u"img";
    }
    return !changesItem;
}

bool isActiveEffect(const Json& effect)
{
    const bool isSuppressed = effect["system"]["isSuppressed"].toBool(effect["duration"]["expired"].toBool());
    return !effect["disabled"].toBool() && !isSuppressed;
}

} // namespace sheetsmith
