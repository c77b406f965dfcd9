#include "model/base/json_text.h"
#include "model/exchange/source_file.h"
#include "model/exchange/yaml.h"
#include "model/exchange/yaml_blocks.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {
namespace {

/// `value` is what parseYaml() made of the text, by either reader.
void checkQuickYaml(const QByteArray& text, const Json& value)
{
    if (!text.isValidUtf8() || text.startsWith("\xEF\xBB\xBF") || !readYamlBlocks(text.toStdString()))
        return;
    const QByteArray commented = "#\n" + text;
    require(!readYamlBlocks(commented.toStdString()), "a comment leads to the general reader", {});
    requireSame(parseYaml(commented), value, "the quick and the general reader agree", text);
}

} // namespace

void yaml(const QByteArray& bytes)
{
    const Result<Json> value = parseYaml(bytes);
    if (!value) {
        require(!value.error().cause.isEmpty() && value.error().line > 0, "an error has a cause and a line",
                {value.error().text()});
        return;
    }
    checkQuickYaml(bytes, *value);
    // Aliases may unfold to a million values, which would only slow the run.
    constexpr qsizetype longest = 20'000;
    const QByteArray stored = writeJson(*value);
    if (stored.size() > longest)
        return;
    requireSame(parseJson(stored), *value, "it is the same value in JSON", bytes);
    const QByteArray written = writeYaml(*value);
    const Result<Json> again = parseYaml(written);
    requireSameValue(again, *value, "what is written reads the same", written);
    require(writeYaml(*again) == written, "writing it again changes no byte", {QString::fromUtf8(written)});
    checkQuickYaml(written, *again);
    if (const Result<Json> source = parseSourceFile(bytes, "a.yml"); source && source->isObject())
        checkPatching(bytes, *source, true);
}

} // namespace sheetsmith::fuzz
