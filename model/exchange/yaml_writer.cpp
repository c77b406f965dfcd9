#include "model/exchange/yaml.h"
#include "model/exchange/yaml_scalar.h"

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

constexpr qsizetype yamlIndent = 2;

enum class YamlStyle { Plain, SingleQuoted, DoubleQuoted, Literal, Folded };

/// Whether the UTF-16 unit at a position may stand in a file unescaped. A line feed may not.
bool isPrintableAt(QStringView text, qsizetype i)
{
    const char16_t unit = text.utf16()[i];
    if (unit <= 0xA0)
        return unit >= 0x20 && unit < 0x7F;
    if (QChar::isHighSurrogate(unit))
        return i + 1 < text.size() && text[i + 1].isLowSurrogate();
    if (QChar::isLowSurrogate(unit))
        return i > 0 && text[i - 1].isHighSurrogate();
    return unit != 0x2028 && unit != 0x2029 && unit != 0xFEFF && unit < 0xFFFE;
}

bool canStandPlain(QStringView text)
{
    constexpr std::u16string_view indicators = u" -?:,[]{}#&*!|=>'\"%@`";
    if (isAmbiguousInYaml(text) || indicators.find(text.front().unicode()) != std::u16string_view::npos)
        return false;
    const char16_t* units = text.utf16();
    for (qsizetype i = 1; i < text.size(); ++i) {
        if ((units[i] == u' ' && units[i - 1] == u':') || (units[i] == u'#' && units[i - 1] == u' '))
            return false;
    }
    return text.back() != u' ' && text.back() != u':';
}

/// Keys stay on one line, whatever their length.
YamlStyle yamlStyleOf(QStringView text, qsizetype width, bool isKey)
{
    const char16_t* units = text.utf16();
    const qsizetype size = text.size();
    qsizetype lineStart = 0;
    bool folds = false;
    const auto endLine = [&](qsizetype end) { folds = folds || (end - lineStart > width && units[lineStart] != u' '); };
    for (qsizetype i = 0; i < size; ++i) {
        if (units[i] >= 0x20 && units[i] < 0x7F)
            continue;
        if (units[i] == u'\n' && !isKey) {
            endLine(i);
            lineStart = i + 1;
        } else if (!isPrintableAt(text, i)) {
            return YamlStyle::DoubleQuoted;
        }
    }
    endLine(size);
    if (folds && !isKey)
        return YamlStyle::Folded;
    if (lineStart > 0)
        return YamlStyle::Literal;
    return canStandPlain(text) ? YamlStyle::Plain : YamlStyle::SingleQuoted;
}

/// Lays a value out in UTF-16, in which js-yaml measures its lines.
class YamlWriter
{
public:
    QByteArray write(const Json& value)
    {
        writeValue(value, 0, true);
        m_out += u'\n';
        return QStringView(m_out).toUtf8();
    }

private:
    void put(QStringView text) { m_out.append(text.utf16(), size_t(text.size())); }
    void breakLine(qsizetype level)
    {
        m_out += u'\n';
        m_out.append(size_t(level * yamlIndent), u' ');
    }

    /// A compact collection begins on the current line.
    void writeValue(const Json& value, qsizetype level, bool compact)
    {
        if (value.size() == 0 && value.isContainer()) {
            put(value.isArray() ? u"[]" : u"{}");
        } else if (value.isArray()) {
            for (const Json& item : value.items()) {
                if (!std::exchange(compact, false))
                    breakLine(level);
                put(u"- ");
                writeValue(item, level + 1, true);
            }
        } else if (value.isObject()) {
            for (const JsonMember& member : value.members()) {
                if (!std::exchange(compact, false))
                    breakLine(level);
                writeMember(member, level);
            }
        } else if (value.isString()) {
            writeString(value.toString(), level, false);
        } else if (value.isBool()) {
            put(value.toBool() ? QStringView(u"true") : QStringView(u"false"));
        } else if (value.isNumber() && std::isfinite(value.toNumber())) {
            writeNumber(value);
        } else {
            put(u"null");
        }
    }

    void writeMember(const JsonMember& member, qsizetype level)
    {
        constexpr size_t longestImplicitKey = 1024;
        const size_t start = m_out.size();
        writeString(member.key, level, true);
        const bool isExplicit = m_out.size() - start > longestImplicitKey;
        if (isExplicit) {
            m_out.insert(start, u"? ");
            breakLine(level);
        }
        m_out += u':';
        if (isExplicit || !member.value.isContainer() || member.value.size() == 0)
            m_out += u' ';
        writeValue(member.value, level + 1, isExplicit);
    }

    void writeNumber(const Json& value)
    {
        const double number = value.toNumber();
        QString text = value.numberText();
        if (number == 0 && std::signbit(number) && text == u"0")
            text = "-0.0";
        else if (number != std::trunc(number) && !text.contains(u'.') && text == numberToText(number))
            text.replace(u'e', ".e"); // YAML 1.1 wants a point in every fraction.
        put(text);
    }

    void writeString(QStringView text, qsizetype level, bool isKey)
    {
        constexpr qsizetype lineWidth = 80;
        constexpr qsizetype narrowest = 40;
        const qsizetype blockLevel = std::max<qsizetype>(level, 1);
        const qsizetype width = std::max(narrowest, lineWidth - blockLevel * yamlIndent);
        YamlStyle style = yamlStyleOf(text, width, isKey);
        // js-yaml leaves these bare, and then reads them as the end of the document.
        if (style == YamlStyle::Plain && level == 0 && (text.startsWith(u"... ") || (text == u"..." && !isKey)))
            style = YamlStyle::SingleQuoted;

        if (style == YamlStyle::Plain)
            put(text);
        else if (style == YamlStyle::SingleQuoted)
            writeSingleQuoted(text);
        else if (style == YamlStyle::DoubleQuoted)
            writeDoubleQuoted(text);
        else
            writeBlock(text, blockLevel, style == YamlStyle::Folded, width);
    }

    void writeSingleQuoted(QStringView text)
    {
        m_out += u'\'';
        for (const QChar c : text) {
            if (c == u'\'')
                m_out += u'\'';
            m_out += c.unicode();
        }
        m_out += u'\'';
    }

    void writeDoubleQuoted(QStringView text)
    {
        using namespace std::string_view_literals;
        constexpr auto named = u"\0\a\b\t\n\v\f\r\x1B\"\\\x85\xA0\u2028\u2029"sv;
        constexpr auto names = u"0abtnvfre\"\\N_LP"sv;
        m_out += u'"';
        for (qsizetype i = 0; i < text.size(); ++i) {
            const char16_t unit = text.utf16()[i];
            if (unit != u'"' && unit != u'\\' && isPrintableAt(text, i)) {
                m_out += unit;
                continue;
            }
            m_out += u'\\';
            if (const size_t index = named.find(unit); index != std::u16string_view::npos) {
                m_out += names[index];
            } else {
                m_out += unit <= 0xFF ? u'x' : u'u';
                put(QString::number(unit, 16).toUpper().rightJustified(unit <= 0xFF ? 2 : 4, u'0'));
            }
        }
        m_out += u'"';
    }

    void writeBlock(QStringView text, qsizetype level, bool folded, qsizetype width)
    {
        m_out += folded ? u'>' : u'|';
        const auto firstVisible = std::find_if(text.begin(), text.end(), [](QChar c) { return c != u'\n'; });
        if (firstVisible != text.end() && *firstVisible == u' ')
            m_out += char16_t(u'0' + yamlIndent);
        if (!text.endsWith(u'\n'))
            m_out += u'-';
        else if (text.size() == 1 || text.endsWith(u"\n\n"))
            m_out += u'+';

        bool afterFoldable = false;
        for (const QStringView line : text.chopped(text.endsWith(u'\n') ? 1 : 0).tokenize(u'\n')) {
            if (line.isEmpty()) {
                m_out += u'\n';
                continue;
            }
            // Between two lines that can fold, a single break would read as a space.
            const bool foldable = folded && line.front() != u' ';
            if (foldable && afterFoldable)
                m_out += u'\n';
            afterFoldable = foldable;
            writeLine(line, level, foldable ? width : line.size());
        }
    }

    /// Folds at the last space that fits and has a word after it, or else at the first such space.
    void writeLine(QStringView line, qsizetype level, qsizetype width)
    {
        while (line.size() > width) {
            const char16_t* units = line.utf16();
            const qsizetype last = line.size() - 1;
            const auto canFoldAt = [=](qsizetype i) { return i < last && units[i] == u' ' && units[i + 1] != u' '; };
            qsizetype end = width;
            while (end > 0 && !canFoldAt(end))
                --end;
            if (end == 0) {
                end = width;
                while (end < last && !canFoldAt(end))
                    ++end;
                if (end == last)
                    break;
            }
            breakLine(level);
            put(line.first(end));
            line = line.sliced(end + 1);
        }
        breakLine(level);
        put(line);
    }

    std::u16string m_out;
};

} // namespace

QByteArray writeYaml(const Json& value)
{
    return value.isAbsent() ? QByteArray() : YamlWriter().write(value);
}

} // namespace sheetsmith
