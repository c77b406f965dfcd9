#include "ui/editors/effect_changes.h"

#include "model/preparation/effect_shape.h"

namespace sheetsmith::ui {
namespace {

class ChangeWords
{
    Q_DECLARE_TR_FUNCTIONS(ChangeWords)
};

bool hasNamedTypes(const Binding& binding, const Path& list)
{
    return list.size() > 1 || binding.value(list)["0"]["type"].isString();
}

} // namespace

bool isChangeList(const Binding& binding, const Path& path)
{
    return binding.schema().kind() == u"ActiveEffect" && (path == Path{"changes"} || path == Path{"system", "changes"});
}

bool isSpareChangeList(const Binding& binding, const Path& path)
{
    if (!isChangeList(binding, path))
        return false;
    const Json list = binding.value(path);
    return (list.isNothing() || list == Json::array()) && path != changeListToUse(binding.schema(), binding.value({}));
}

QStringList changeColumns(const Binding& binding, const Path& list)
{
    return hasNamedTypes(binding, list) ? QStringList{"key", "type", "value", "phase", "priority"}
                                        : QStringList{"key", "mode", "value", "priority"};
}

QString changeColumnLabel(const QString& key)
{
    const QHash<QString, QString> labels{
        {"key", ChangeWords::tr("Field")},   {"mode", ChangeWords::tr("Change")},
        {"type", ChangeWords::tr("Change")}, {"value", ChangeWords::tr("Value")},
        {"phase", ChangeWords::tr("When")},  {"priority", ChangeWords::tr("Priority")}};
    return labels.value(key);
}

Json newChange(const Binding& binding, const Path& list)
{
    if (!hasNamedTypes(binding, list))
        return Json::object(
            {{"key", ""}, {"mode", int(EffectChange::Type::Add)}, {"value", ""}, {"priority", nullptr}});
    return Json::object({{"key", ""}, {"type", "add"}, {"value", ""}, {"phase", "initial"}});
}

QString changeColumnOf(const Binding& binding, const Path& path)
{
    const bool isCell = path.size() > 2 && isChangeList(binding, path.first(path.size() - 2));
    return isCell ? path.last() : QString();
}

QList<Choice> changeOffers(const Binding& binding, const FieldNode& node)
{
    const QString column = changeColumnOf(binding, node.path);
    if (column == u"phase")
        return {{"initial", ChangeWords::tr("Before derived values")},
                {"final", ChangeWords::tr("After derived values")}};
    if (column != u"type")
        return {};
    return {{"add", ChangeWords::tr("Add")},
            {"subtract", ChangeWords::tr("Subtract")},
            {"multiply", ChangeWords::tr("Multiply")},
            {"upgrade", ChangeWords::tr("Upgrade")},
            {"downgrade", ChangeWords::tr("Downgrade")},
            {"override", ChangeWords::tr("Override")},
            {"custom", ChangeWords::tr("Custom")}};
}

EffectChange::Type changeTypeAt(const Binding& binding, const Path& cell)
{
    Json change = binding.value(parentPath(cell));
    change.set("key", "any"); // one without a key is not read
    return changesOf(Json::object({{"changes", Json::array(QList<Json>{change})}})).first().type;
}

} // namespace sheetsmith::ui
