#include "tests/support/real_html.h"

#include "model/base/files.h"
#include "model/exchange/yaml.h"
#include "tests/support/files.h"

namespace sheetsmith::test {
namespace {

void collectAtPath(const Json& value, const QStringList& path, QStringList& values)
{
    if (path.isEmpty()) {
        if (!value.toString().isEmpty())
            values.append(value.toString());
        return;
    }
    for (const QString& key : path.first() == u"*" ? value.keys() : path.first(1))
        collectAtPath(value[key], path.sliced(1), values);
}

void collectFromDocument(const Json& document, const QString& kind, const Json& types, QStringList& values)
{
    for (const QString& path : types[kind][document["type"].toString()]["htmlFields"].toStrings())
        collectAtPath(document["system"], path.split(u'.'), values);
    for (const Json& item : document["items"].items())
        collectFromDocument(item, "Item", types, values);
    for (const Json& effect : document["effects"].items())
        collectAtPath(effect, {"description"}, values);
}

QStringList collectRealHtml()
{
    const QString root = realData("dnd5e");
    if (root.isEmpty())
        return {};
    const Json manifest = readJsonFile(root + "/system.json").orThrow();
    QStringList values;
    for (const Json& pack : manifest["packs"].items()) {
        const QString kind = pack["type"].toString();
        if (kind != u"Actor" && kind != u"Item")
            continue;
        const QString folder = root + "/packs/_source/" + pack["name"].toString() + '/';
        for (const QString& file : filesUnder(folder))
            collectFromDocument(parseYaml(fileContent(folder + file)).orThrow(), kind, manifest["documentTypes"],
                                values);
    }
    values.removeDuplicates();
    values.sort();
    return values;
}

} // namespace

const QStringList& realHtml()
{
    static const QStringList values = collectRealHtml();
    return values;
}

} // namespace sheetsmith::test
