#include "model/preparation/prepared.h"

#include "model/base/json_text.h"

#include <QLocale>

namespace sheetsmith {
namespace {

class Explainer
{
    Q_DECLARE_TR_FUNCTIONS(Explainer)

public:
    static QString value(const Json& value)
    {
        constexpr int digits = 12;
        if (value.isNumber())
            return QLocale().toString(value.toNumber(), 'g', digits);
        if (value.isBool())
            return value.toBool() ? tr("yes") : tr("no");
        if (value.isNothing() || value == Json("") || value == Json::array())
            return tr("none");
        QStringList items;
        for (const Json& item : value.items())
            items.append(Explainer::value(item));
        return value.isArray() ? items.join('/') : value.toString(describe(value));
    }

    static QString step(const Influence::Step& step)
    {
        using enum EffectChange::Type;
        const QString& name = step.effectName;
        const bool isSum = (step.type == Add || step.type == Subtract) && !step.delta.isBool();
        if (isSum) {
            const bool isNegative = step.delta.toNumber() < 0;
            const QChar sign = isNegative == (step.type == Add) ? QChar(0x2212) : QChar('+');
            const QString amount = value(isNegative ? Json(-step.delta.toNumber()) : step.delta);
            return (amount.startsWith(sign) ? amount : sign + amount) + ' ' + name;
        }
        if (step.type == Multiply && step.delta.isNumber())
            return QChar(0x00D7) + value(step.delta) + ' ' + name;
        const QString wording = step.type == Upgrade && step.delta.isNumber()     ? tr("at least %1 by %2")
                                : step.type == Downgrade && step.delta.isNumber() ? tr("at most %1 by %2")
                                                                                  : tr("set to %1 by %2");
        return wording.arg(value(step.type == Upgrade || step.type == Downgrade ? step.delta : step.after), name);
    }

    static QString whole(const Influence& influence, const Json& last)
    {
        Json current = influence.steps.first().before;
        QStringList parts{tr("%1 base").arg(value(current))};
        const auto noteScript = [&](const Json& next) {
            if (!next.sameValue(current))
                parts.append(tr("calculated as %1").arg(value(next)));
        };
        for (const Influence::Step& each : influence.steps) {
            noteScript(each.before);
            parts.append(step(each));
            current = each.after;
        }
        noteScript(last);
        return parts.join(", ");
    }
};

} // namespace

const Influence* Prepared::influenceAt(const Path& path) const
{
    for (const Influence& influence : influences) {
        if (influence.path == path)
            return &influence;
    }
    return nullptr;
}

QString Prepared::explanation(const Path& path) const
{
    const Influence* influence = influenceAt(path);
    return influence ? Explainer::whole(*influence, data.at(path)) : QString();
}

} // namespace sheetsmith
