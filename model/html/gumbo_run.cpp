#include "model/html/gumbo_run.h"

#include "model/base/limits.h"
#include "model/base/result.h"

#include <QObject>

#include <algorithm>
#include <cstring>

namespace sheetsmith::html {
namespace {

// Dense markup takes about 100 bytes per byte. Far more means unclosed formatting that is copied into every block.
constexpr qsizetype arenaPerByte = 400;
constexpr qsizetype smallestArena = 16 * limits::mebibyte;
constexpr qsizetype largestArena = 768 * limits::mebibyte;

/// Gumbo lets "&#4294967343;" overflow to '/', where browsers read U+FFFD. Spells such numbers as that, in place.
void capNumericEntities(QString& html)
{
    for (qsizetype at = html.indexOf(u"&#"); at >= 0; at = html.indexOf(u"&#", at)) {
        at += 2;
        const bool hex = at < html.size() && (html.at(at) == u'x' || html.at(at) == u'X');
        const QStringView digits = hex ? u"0123456789abcdefABCDEF" : u"0123456789";
        const qsizetype begin = hex ? ++at : at;
        while (at < html.size() && digits.contains(html.at(at)))
            ++at;
        const qsizetype length = at - begin;
        bool fits = false;
        const uint code = QStringView(html).sliced(begin, length).toUInt(&fits, hex ? 16 : 10);
        if (length > 0 && (!fits || code > QChar::LastValidCodePoint))
            html.replace(begin, length, QString::number(0xfffd, hex ? 16 : 10).rightJustified(length, u'0'));
    }
}

void replaceLoneSurrogates(QString& html)
{
    if (QStringView(html).isValidUtf16())
        return;
    for (qsizetype at = 0; at < html.size(); ++at) {
        if (html.at(at).isHighSurrogate() && at + 1 < html.size() && html.at(at + 1).isLowSurrogate())
            ++at;
        else if (html.at(at).isSurrogate())
            html[at] = QChar::ReplacementCharacter;
    }
}

/// A block of a node's size may also be a string or a list of pointers, but neither can begin with an element's type:
/// such a string has no zero bytes there, and pointers are even.
bool isTooDeepElement(const void* block)
{
    static_assert(GUMBO_NODE_ELEMENT == 1);
    int type = 0;
    if (block)
        std::memcpy(&type, block, sizeof type);
    if (type != GUMBO_NODE_ELEMENT)
        return false;
    constexpr int wrappers = 2; // the document and <html>
    int depth = 0;
    for (const auto* node = static_cast<const GumboNode*>(block); node; node = node->parent) {
        if (++depth > limits::htmlDepth + wrappers)
            return true;
    }
    return false;
}

} // namespace

GumboRun::GumboRun(QString html)
{
    capNumericEntities(html);
    replaceLoneSurrogates(html);
    m_utf8 = html.toUtf8();
    m_budget = std::clamp(m_utf8.size() * arenaPerByte, smallestArena, largestArena);

    GumboOptions options = kGumboDefaultOptions;
    options.userdata = this;
    options.allocator = [](void* run, size_t size) { return static_cast<GumboRun*>(run)->allocate(size); };
    options.deallocator = [](void*, void*) {};
    options.max_errors = 0;
    options.fragment_context = GUMBO_TAG_DIV;

    // An exception may not pass through C. The frames that the jump skips own nothing outside the arena.
    switch (setjmp(m_exit)) {
    case TooDeep:
        failAsTooDeep();
    case TooLarge:
        fail(QObject::tr("The HTML has too many elements to be read."));
    default:
        m_output = gumbo_parse_with_options(&options, m_utf8.constData(), m_utf8.size());
    }
}

void* GumboRun::allocate(size_t size)
{
    if (size > m_budget)
        std::longjmp(m_exit, TooLarge);
    m_budget -= size;
    // Zeroed, because Gumbo reads a fragment's quirks mode without having set it.
    void* block = std::memset(m_arena.allocate(std::max<size_t>(size, 1), alignof(void*)), 0, size);
    if (size == sizeof(GumboNode)) {
        // A node gets its parent a little after its memory, so look at one from a few nodes ago.
        if (isTooDeepElement(std::exchange(m_recentNodes[m_nodeCount++ % m_recentNodes.size()], block)))
            std::longjmp(m_exit, TooDeep);
    }
    return block;
}

void failAsTooDeep()
{
    fail(QObject::tr("The HTML is nested deeper than %n level(s).", nullptr, limits::htmlDepth));
}

} // namespace sheetsmith::html
