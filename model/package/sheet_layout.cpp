#include "model/package/sheet_layout.h"

#include "model/base/json_text.h"
#include "model/base/result.h"

#include <QObject>

#include <algorithm>

namespace sheetsmith {
namespace {

void expectInSheet(bool met, const Path& where, const QString& expectation, const Json& found)
{
    if (!met)
        fail(Error{QObject::tr("Expected %1, but found %2.").arg(expectation, describe(found))}.atField(
            pathText(where)));
}

QList<Path> pathsIn(const Json& list, const Path& where)
{
    expectInSheet(list.isAbsent() || (list.isArray() && list.toStrings().size() == list.size()), where,
                  QObject::tr("a list of paths"), list);
    QList<Path> paths;
    for (const QString& text : list.toStrings())
        paths.append(parsePath(text));
    return paths;
}

} // namespace

void SheetLayout::merge(const Json& file)
{
    expectInSheet(file.isObject(), {}, QObject::tr("an object"), file);
    for (const QString& key : file.keys()) {
        expectInSheet(QStringList{"tabs", "order", "hidden", "choices", "$schema"}.contains(key), {key},
                      "tabs, order, hidden, choices", key);
    }
    order += pathsIn(file["order"], {"order"});
    hidden += pathsIn(file["hidden"], {"hidden"});

    const Json& moreTabs = file["tabs"];
    expectInSheet(moreTabs.isAbsent() || moreTabs.isArray(), {"tabs"}, QObject::tr("a list of tabs"), moreTabs);
    for (const QString& index : moreTabs.keys()) {
        const Json& label = moreTabs[index]["label"];
        expectInSheet(label.isString(), {"tabs", index, "label"}, QObject::tr("text"), label);
        auto tab =
            std::find_if(tabs.begin(), tabs.end(), [&](const Tab& own) { return own.label == label.toString(); });
        if (tab == tabs.end())
            tab = tabs.insert(tabs.cend(), {label.toString(), {}});
        tab->fields += pathsIn(moreTabs[index]["fields"], {"tabs", index, "fields"});
    }

    const Json& choices = file["choices"];
    expectInSheet(choices.isAbsent() || choices.isObject(), {"choices"}, QObject::tr("an object"), choices);
    for (const auto& [path, offered] : choices.members()) {
        expectInSheet(offered.isContainer(), {"choices", path}, QObject::tr("an object of value and label"), offered);
        offers.append({parsePath(path), offered});
    }
}

} // namespace sheetsmith
