#include "model/exchange/yaml_mask.h"

namespace sheetsmith {
namespace {

/// A noncharacter, which is masked in its turn. After it comes `u` or `U` and the digits of an escape, as they were
/// written, or `r` and the four digits of a raw character.
constexpr char16_t maskMarker = 0xFDD0;
constexpr const char* maskMarkerUtf8 = "\xEF\xB7\x90";

constexpr bool isMaskedInAnyForm(char32_t code)
{
    return code == maskMarker || code == 0xFEFF;
}

constexpr qsizetype digitsAfter(char16_t letter)
{
    return letter == u'U' ? 8 : 4;
}

/// Whether the text starts with a \u or \U escape that needs a mask.
bool startsWithMaskedEscape(QByteArrayView text)
{
    if (text.size() < 2 || (text[1] != 'u' && text[1] != 'U'))
        return false;
    const qsizetype digits = digitsAfter(char16_t(text[1]));
    if (text.size() < 2 + digits)
        return false;
    char32_t code = 0;
    for (const char c : text.sliced(2, digits)) {
        const size_t index = std::string_view("0123456789abcdefABCDEF").find(c);
        if (index == std::string_view::npos)
            return false;
        code = code * 16 + char32_t(index < 16 ? index : index - 6);
    }
    return QChar::isSurrogate(code) || isMaskedInAnyForm(code);
}

struct MaskedCharacter {
    char32_t code = 0;
    qsizetype bytes = 0;
};

/// The raw character at the start of the text if it needs a mask; otherwise no bytes.
MaskedCharacter maskedCharacterAt(QByteArrayView text)
{
    const auto lead = char32_t(uchar(text[0]));
    const auto continues = [text](qsizetype i) { return i < text.size() && (uchar(text[i]) & 0xC0) == 0x80; };
    const auto bits = [text](qsizetype i) { return char32_t(uchar(text[i]) & 0x3F); };
    if (lead == 0x7F)
        return {lead, 1};
    if (lead == 0xC2 && continues(1) && bits(1) < 0x20)
        return {0x80 | bits(1), 2};
    if ((lead == 0xE2 || lead == 0xEF) && continues(1) && continues(2)) {
        const char32_t code = (lead & 0x0F) << 12 | bits(1) << 6 | bits(2);
        if (code == 0x2028 || code == 0x2029 || code >= 0xFFFE || isMaskedInAnyForm(code))
            return {code, 3};
    }
    return {};
}

} // namespace

QByteArray maskForLibyaml(const QByteArray& utf8)
{
    const QByteArrayView text = utf8;
    const char* bytes = text.data();
    const qsizetype size = text.size();
    QByteArray masked;
    qsizetype copied = 0;
    const auto replace = [&](qsizetype position, qsizetype length) -> QByteArray& {
        masked.append(text.sliced(copied, position - copied)).append(maskMarkerUtf8);
        copied = position + length;
        return masked;
    };
    for (qsizetype i = 0; i < size; ++i) {
        if (bytes[i] == '\\') {
            if (startsWithMaskedEscape(text.sliced(i)))
                replace(i, 1);
            else if (i + 1 < size && bytes[i + 1] == '\\')
                ++i;
        } else if (uchar(bytes[i]) >= 0x7F) {
            if (const MaskedCharacter character = maskedCharacterAt(text.sliced(i)); character.bytes > 0)
                replace(i, character.bytes) +=
                    'r' + QByteArray::number(uint(character.code), 16).rightJustified(4, '0');
        }
    }
    return copied == 0 ? utf8 : masked.append(text.sliced(copied));
}

QString unmaskedScalar(std::string_view utf8, bool doubleQuoted)
{
    const QString masked = QString::fromUtf8(utf8.data(), qsizetype(utf8.size()));
    QString text;
    QStringView rest = masked;
    for (qsizetype at = rest.indexOf(maskMarker); at >= 0; at = rest.indexOf(maskMarker)) {
        text += rest.first(at);
        rest = rest.sliced(at + 1);
        if (doubleQuoted || rest.startsWith(u'r')) {
            const qsizetype digits = digitsAfter(rest.startsWith(u'U') ? u'U' : u'u');
            text += QChar(rest.mid(1, digits).toUShort(nullptr, 16));
            rest = rest.mid(1 + digits);
        } else {
            text += u'\\'; // Only double quotes know escapes.
        }
    }
    return text += rest;
}

} // namespace sheetsmith
