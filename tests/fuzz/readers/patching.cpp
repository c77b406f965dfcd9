#include "model/base/limits.h"
#include "model/exchange/source_file.h"
#include "model/exchange/text_patch.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {
namespace {

Json changedSomewhere(Json value, Input& input, int depth = 0)
{
    const QList<Json> fresh{nullptr, 7, "a: b # c", "one\n two\n", Json::array(), Json::object({{"k", "v"}})};
    const Json& some = fresh.at(input.pick(fresh.size()));
    if (depth + 1 >= limits::dataDepth)
        return value;
    if (value.size() == 0)
        return value.isString() && input.pick(2) == 0 ? Json(QString(value.toString() + " more")) : some;
    const QString key = value.keys().at(input.pick(value.size()));
    switch (input.pick(5)) {
    case 0:
        value.remove(key);
        break;
    case 1:
        value.set(value.isArray() ? QString::number(value.size()) : "added", some);
        break;
    default:
        value.set(key, changedSomewhere(value[key], input, depth + 1));
    }
    return value;
}

} // namespace

void checkPatching(const QByteArray& bytes, const Json& value, bool isYaml)
{
    Input input(bytes);
    const Json wanted = changedSomewhere(value, input);
    const QByteArray patched = patchedSourceText(bytes, wanted, isYaml);
    requireSameValue(parseSourceFile(patched, isYaml ? "a.yml" : "a.json"), wanted,
                     "a patched file holds the new value", patched);
}

} // namespace sheetsmith::fuzz
