#include "model/html/allow_list.h"
#include "model/html/merge.h"
#include "model/html/paste.h"
#include "model/html/sanitizer.h"
#include "model/html/styles.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"
#include "tests/support/html_text.h"

namespace sheetsmith::fuzz {
namespace {

void requireAllowed(const html::Nodes& nodes, const QString& source)
{
    for (const html::Node& node : nodes) {
        if (node.kind != html::Node::Kind::Element)
            continue;
        require(html::allowsElement(node.tag), "only allowed elements", {source, node.tag});
        require(node.tag != u"iframe" || html::allowsFrame(node.attribute("src")), "only allowed frames", {source});
        for (const auto& [name, value] : node.attributes) {
            require(html::allowsAttribute(node.tag, name) && html::allowsAddress(name, value) &&
                        (name != u"style" || html::isSafeStyle(value)),
                    "only allowed attributes", {source, name});
        }
        requireAllowed(node.children, source);
    }
}

void requireClean(const QString& output, const QString& context)
{
    const auto again = html::sanitize(output);
    require(again && again->html == output && again->removed.isEmpty(), "a second pass changes nothing", {output});
    // Markup with a comment is never plainly safe, so this takes the full path.
    const auto inFull = html::sanitize("<!--c-->" + output);
    require(inFull && inFull->removed.isEmpty(), "the shortcut agrees with the full path", {output});
    if (const auto nodes = html::parse(context + output))
        requireAllowed(*nodes, context + output);
}

/// Cuts a stretch, and puts a copy of another in its place along with a word.
QString edited(const QString& base, const QString& word, Input& input)
{
    constexpr int longest = 60;
    const int from = input.pick(base.size() + 1);
    const QString copy = base.mid(from, input.pick(longest));
    const int at = input.pick(base.size() + 1);
    const QString text = base.first(at) + copy + u' ' + word + u' ' + base.mid(at + input.pick(longest));
    const auto clean = html::sanitize(text);
    return clean ? clean->html : base;
}

void checkMerge(const QString& base, Input& input)
{
    const QString myWord = "Qmine7";
    const QString theirWord = "Qtheirs7";
    if (base.contains(myWord) || base.contains(theirWord))
        return;
    const QString mine = edited(base, myWord, input);
    const QString theirs = edited(base, theirWord, input);
    const QString merged = html::merge(base, mine, theirs);
    if (!html::parse(merged))
        return;
    const test::HtmlText result(merged);
    for (const auto& [side, word] : {std::pair(mine, myWord), std::pair(theirs, theirWord)}) {
        const test::HtmlText typed(side);
        require(!typed.has(word) || result.has(word), "a merge keeps new text", {base, mine, theirs, merged});
        require(!typed.hidden.contains(word) || !result.shown.contains(word), "a merge keeps secrets",
                {base, mine, theirs, merged});
    }
}

} // namespace

void sanitizer(const QByteArray& bytes)
{
    Input input(bytes);
    const QString source = input.text();
    // A parser heeds other tags in other places.
    const QString context = QStringList{"", "<table><tr>", "<select>"}.at(input.pick(3));
    if (const auto pasted = html::cleanPaste(source))
        requireClean(*pasted, context);
    if (const auto clean = html::sanitize(source)) {
        require(clean->removed.isEmpty() == (clean->html == source), "every change is reported", {source});
        requireClean(clean->html, context);
        checkMerge(clean->html, input);
    }
}

} // namespace sheetsmith::fuzz
