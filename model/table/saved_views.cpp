#include "model/table/saved_views.h"

#include "model/store/store.h"

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr int widestSavedColumn = 4000;

QString viewsSettingOf(const World& world)
{
    return "tableViews." + world.session().user;
}

Json storedViews(const World& world)
{
    return guarded([&] { return world.store().setting(viewsSettingOf(world)); }).valueOr({});
}

Status storeViewPart(World& world, const Path& path, const Json& value)
{
    return guarded([&] {
        if (world.session().isViewing || world.session().user.isEmpty())
            fail(QCoreApplication::translate("SavedViews", "Views are kept for each user, so they can be changed only "
                                                           "by one who is logged in, and in their own view."));
        Transaction transaction = world.store().beginWrite();
        Json all = world.store().setting(viewsSettingOf(world));
        all.setAt(path, value);
        world.store().setSetting(viewsSettingOf(world), all);
        transaction.commit();
    });
}

Json arrangementToJson(const Arrangement& arrangement)
{
    Json columns = Json::array();
    Json widths = Json::object();
    for (const Column& column : arrangement.columns) {
        columns.append(column.text());
        if (const int width = arrangement.widths.value(column.text()); width > 0)
            widths.set(column.text(), width);
    }
    Json order = Json::array();
    for (const SortKey& key : arrangement.order)
        order.append(Json::object({{"column", key.column.text()}, {"descending", key.descending}}));
    return Json::object(
        {{"columns", columns}, {"widths", widths}, {"order", order}, {"filter", arrangement.filter.text()}});
}

Arrangement arrangementFromJson(const Json& json)
{
    Arrangement arrangement;
    for (const QString& text : json["columns"].toStrings())
        arrangement.columns.append(Column::parse(text));
    for (const JsonMember& width : json["widths"].members())
        arrangement.widths.insert(width.key, int(std::clamp(width.value.toNumber(), 0.0, double(widestSavedColumn))));
    for (const Json& key : json["order"].items())
        arrangement.order.append(SortKey{Column::parse(key["column"].toString()), key["descending"].toBool()});
    arrangement.filter = Filter::parse(json["filter"].toString()).valueOr({});
    return arrangement;
}

} // namespace

QList<SavedView> savedViews(const World& world)
{
    const Json all = storedViews(world);
    QList<SavedView> views;
    for (const auto& [name, view] : all["named"].members())
        views.append(SavedView{name, view["place"].toString(), view["words"].toString(), arrangementFromJson(view)});
    std::sort(views.begin(), views.end(),
              [](const SavedView& a, const SavedView& b) { return a.name.localeAwareCompare(b.name) < 0; });
    return views;
}

Status saveView(World& world, const SavedView& view)
{
    if (view.name.trimmed().isEmpty())
        return Error{QCoreApplication::translate("SavedViews", "A view needs a name.")};
    Json json = arrangementToJson(view.arrangement);
    json.set("place", view.place);
    json.set("words", view.words);
    return storeViewPart(world, {"named", view.name}, json);
}

Status removeView(World& world, const QString& name)
{
    return storeViewPart(world, {"named", name}, {});
}

Arrangement lastArrangement(const World& world, const QString& place)
{
    return arrangementFromJson(storedViews(world)["last"][place]);
}

Status rememberArrangement(World& world, const QString& place, const Arrangement& arrangement)
{
    return storeViewPart(world, {"last", place}, arrangementToJson(arrangement));
}

} // namespace sheetsmith
