#include "model/exchange/yaml_blocks.h"

#include "model/base/json_builder.h"
#include "model/exchange/yaml_scalar.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace sheetsmith {
namespace {

/// Each read function returns false where it gives up.
class BlockReader
{
public:
    explicit BlockReader(std::string_view text)
        : m_rest(text)
    {}

    std::optional<Json> read()
    {
        nextLine();
        if (m_column != 0 || !(atItem() ? readItems() : readMembers()) || m_column != atEnd)
            return std::nullopt;
        return m_builder.last();
    }

private:
    using Text = std::string_view;
    static constexpr qsizetype atEnd = -1;

    /// Moves to the first character of the next line that is not empty.
    void nextLine()
    {
        m_emptyLines = 0;
        for (; m_rest.starts_with('\n'); ++m_emptyLines)
            m_rest.remove_prefix(1);
        if (m_rest.empty()) {
            m_line = {};
            m_column = atEnd;
            return;
        }
        const size_t indent = m_rest.find_first_not_of(' ');
        const size_t end = m_rest.find('\n', indent);
        m_line = m_rest.substr(indent, end - indent);
        m_column = qsizetype(indent);
        m_rest.remove_prefix(end + 1);
    }

    void skip(size_t count)
    {
        m_line.remove_prefix(count);
        m_column += qsizetype(count);
    }

    bool atItem() const { return m_line.starts_with("- "); }

    static bool startsPlain(Text text)
    {
        constexpr Text indicators = " ?:,[]{}#&*!|>'\"%@`";
        return !text.empty() && indicators.find(text.front()) == Text::npos && text != "-" && !text.starts_with("- ");
    }

    /// Where a plain scalar at the start of the line ends: before a colon, a comment, or the line's end.
    size_t plainLength() const
    {
        for (size_t i = 1; i < m_line.size(); ++i) {
            if ((m_line[i] == ':' && (i + 1 == m_line.size() || m_line[i + 1] == ' ')) ||
                (m_line[i] == '#' && m_line[i - 1] == ' '))
                return i;
        }
        return m_line.size();
    }

    /// Puts the text of the quoted scalar at the start of the line in m_scalar. Its length with the quotes, or 0.
    size_t readQuoted()
    {
        const char quote = m_line.front();
        m_scalar.clear();
        for (size_t i = 1; i < m_line.size(); ++i) {
            const char c = m_line[i];
            if (c == '\'' && quote == c && m_line.substr(i + 1).starts_with(c))
                m_scalar += m_line[++i];
            else if (c == quote)
                return i + 1;
            else if (c != '\\' || quote == '\'')
                m_scalar += c;
            else if (const size_t length = readEscape(m_line.substr(i + 1)))
                i += length;
            else
                break;
        }
        return 0;
    }

    size_t readEscape(Text text)
    {
        constexpr Text letters = "ntr\"\\_NLP";
        constexpr std::u32string_view meanings = U"\n\t\r\"\\\xA0\x85\x2028\x2029";
        if (text.empty())
            return 0;
        const size_t digits = text[0] == 'x' ? 2 : text[0] == 'u' ? 4 : 0;
        uint code = 0;
        if (const size_t known = letters.find(text[0]); known != Text::npos)
            code = meanings[known];
        else if (digits == 0 || text.size() <= digits ||
                 std::from_chars(text.data() + 1, text.data() + 1 + digits, code, 16).ptr != text.data() + 1 + digits)
            return 0;
        m_scalar += QString(QChar(code)).toStdString();
        return 1 + digits;
    }

    bool isQuoted() const { return m_line.starts_with('\'') || m_line.starts_with('"'); }

    /// Takes "key:" off the line, if that is what it starts with.
    bool readKey()
    {
        constexpr size_t longestKey = 200;
        size_t length = 0;
        Text key;
        if (isQuoted()) {
            length = readQuoted();
            key = m_scalar;
        } else if (startsPlain(m_line) && !m_line.starts_with("---") && !m_line.starts_with("...")) {
            length = plainLength();
            key = m_line.substr(0, length);
            if (length == m_line.size() || key.back() == ' ' || key == "<<" || !resolveYamlScalar(key).isAbsent())
                return false;
        }
        const Text after = m_line.substr(length);
        if (length == 0 || length > longestKey || (after != ":" && !after.starts_with(": ")))
            return false;
        m_pendingKey = key;
        skip(length + 1);
        return true;
    }

    bool readMembers()
    {
        const qsizetype column = m_column;
        return readKey() && readMembersAfterKey(column);
    }

    bool readMembersAfterKey(qsizetype column)
    {
        if (!m_builder.open(Json::Kind::Object))
            return false;
        while (true) {
            m_builder.key(m_pendingKey);
            if (!readMemberValue(column) || m_column > column)
                return false;
            if (m_column < column)
                break;
            if (!readKey())
                return false;
        }
        m_builder.close();
        return m_builder.repeatedKey().isNull();
    }

    bool readMemberValue(qsizetype column)
    {
        if (!m_line.empty()) {
            skip(1);
            return readScalar(column);
        }
        nextLine();
        if (m_column >= column && atItem())
            return readItems();
        if (m_column > column)
            return readMembers();
        m_builder.value(nullptr);
        return true;
    }

    bool readItems()
    {
        const qsizetype column = m_column;
        if (!m_builder.open(Json::Kind::Array))
            return false;
        while (m_column == column && atItem()) {
            skip(2);
            if (!(atItem() ? readItems() : readKey() ? readMembersAfterKey(column + 2) : readScalar(column)))
                return false;
        }
        m_builder.close();
        return m_column <= column;
    }

    /// The rest of the line, or the block that it heads, inside the collection at that column.
    bool readScalar(qsizetype column)
    {
        if (m_line.starts_with('|') || m_line.starts_with('>'))
            return readBlock(column);
        if (m_line == "[]" || m_line == "{}") {
            if (!m_builder.open(m_line == "[]" ? Json::Kind::Array : Json::Kind::Object))
                return false;
            m_builder.close();
        } else if (isQuoted()) {
            if (readQuoted() != m_line.size())
                return false;
            addText(m_scalar);
        } else if (!readPlain()) {
            return false;
        }
        nextLine();
        return true;
    }

    bool readPlain()
    {
        if (!startsPlain(m_line) || plainLength() != m_line.size() || m_line.back() == ' ')
            return false;
        Json value = resolveYamlScalar(m_line);
        const bool isFinite = std::isfinite(value.toNumber());
        if (value.isAbsent())
            addText(m_line);
        else
            m_builder.value(std::move(value));
        return isFinite;
    }

    bool readBlock(qsizetype column)
    {
        const bool folds = m_line.front() == '>';
        const Text chomping = m_line.substr(1);
        nextLine();
        const qsizetype indent = m_column;
        if ((!chomping.empty() && chomping != "-") || indent <= column || m_emptyLines > 0)
            return false;
        m_scalar.clear();
        for (bool wasFoldable = false; m_column >= indent; nextLine()) {
            if (m_line.empty())
                return false;
            const bool isFoldable = folds && m_column == indent;
            if (wasFoldable && isFoldable && m_emptyLines == 0)
                m_scalar += ' ';
            else if (!m_scalar.empty())
                m_scalar.append(m_emptyLines + (wasFoldable && isFoldable ? 0 : 1), '\n');
            m_scalar.append(size_t(m_column - indent), ' ').append(m_line);
            wasFoldable = isFoldable;
        }
        if (chomping.empty())
            m_scalar += '\n';
        addText(m_scalar);
        return true;
    }

    void addText(Text text) { m_builder.value(QString::fromUtf8(text.data(), qsizetype(text.size()))); }

    Text m_rest;
    /// What is left of the current line, and where that begins.
    Text m_line;
    qsizetype m_column = 0;
    /// Before the current line.
    size_t m_emptyLines = 0;
    Text m_pendingKey;
    std::string m_scalar;
    JsonBuilder m_builder;
};

} // namespace

std::optional<Json> readYamlBlocks(std::string_view utf8)
{
    // Without an early exit, so that the compiler can test many bytes at once.
    uchar controls = 0;
    for (const char c : utf8)
        controls |= uchar(uchar(c) < 0x20) & uchar(c != '\n');
    if (controls != 0 || !utf8.ends_with('\n'))
        return std::nullopt;
    return BlockReader(utf8).read();
}

} // namespace sheetsmith
