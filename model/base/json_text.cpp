#include "model/base/json_text.h"

#include "model/base/json_builder.h"
#include "model/base/json_quick.h"
#include "model/base/limits.h"

#include <QObject>

#include <nlohmann/json.hpp>

#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace sheetsmith {
namespace {

class JsonEvents final : public nlohmann::json::json_sax_t
{
public:
    JsonBuilder builder;
    QString cause;
    size_t errorOffset = 0;

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    // The parser reports only negative numbers as signed, so a signed zero was written "-0".
    bool number_integer(number_integer_t value) override
    {
        return value == 0 ? add(Json::spelled(0, "-0")) : addInteger(value);
    }
    bool number_unsigned(number_unsigned_t value) override { return addInteger(value); }
    bool number_float(number_float_t value, const string_t& text) override
    {
        // The parser hands the text over with the C locale's decimal separator.
        return add(Json::spelled(value, QString::fromStdString(text).replace(',', '.')));
    }
    bool string(string_t& text) override { return add(textOfUtf8(text)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(size_t) override { return open(Json::Kind::Object); }
    bool end_object() override { return close(); }
    bool start_array(size_t) override { return open(Json::Kind::Array); }
    bool end_array() override { return close(); }
    bool key(string_t& text) override
    {
        builder.key(text);
        return true;
    }
    bool parse_error(size_t offset, const std::string&, const nlohmann::json::exception& error) override
    {
        constexpr qsizetype longestDetail = 160;
        const QString report = QString::fromUtf8(error.what());
        const QString detail = report.contains(" - ") ? report.section(" - ", 1) : report.section("] ", 1);
        cause = QObject::tr("This is not valid JSON: %1").arg(detail.left(longestDetail));
        errorOffset = offset;
        return false;
    }

private:
    bool add(Json value)
    {
        builder.value(std::move(value));
        return true;
    }
    template <typename Integer>
    bool addInteger(Integer value)
    {
        const auto number = double(value);
        return add(std::abs(number) < 1e15 ? Json(number) : Json::spelled(number, QString::number(value)));
    }
    bool open(Json::Kind kind)
    {
        if (builder.open(kind))
            return true;
        cause = QObject::tr("The data is nested deeper than %1 levels.").arg(limits::dataDepth);
        return false;
    }
    bool close()
    {
        builder.close();
        return true;
    }
};

/// Plain words for the usual slips of a file edited by hand; empty for any other mistake.
QString usualSlip(QByteArrayView before, QByteArrayView rest)
{
    if (rest.isEmpty())
        return before.trimmed().isEmpty() ? QObject::tr("it is empty.") : QObject::tr("it ends too early.");
    if ((rest.startsWith('}') || rest.startsWith(']')) && before.trimmed().endsWith(','))
        return QObject::tr("no comma may stand before the closing %1.").arg(QLatin1Char(rest.front()));
    if (rest.startsWith("//") || rest.startsWith("/*"))
        return QObject::tr("comments are not allowed.");
    return {};
}

class JsonWriter
{
public:
    QByteArray write(const Json& value, JsonStyle style)
    {
        writeValue(value, style == JsonStyle::Indented ? 0 : -1);
        return {m_out.data(), m_size};
    }

private:
    /// Where to write up to that many bytes.
    char* room(qsizetype bytes)
    {
        if (m_size + bytes > m_out.size()) [[unlikely]]
            m_out.resize(2 * (m_size + bytes) + 4096);
        return m_out.data() + m_size;
    }

    void put(char c)
    {
        *room(1) = c;
        ++m_size;
    }

    void put(QByteArrayView bytes)
    {
        std::copy(bytes.begin(), bytes.end(), room(bytes.size()));
        m_size += bytes.size();
    }

    void writeEscape(char16_t unit)
    {
        constexpr std::string_view special = "\"\\\b\f\n\r\t";
        constexpr std::string_view letters = "\"\\bfnrt";
        put('\\');
        if (const size_t index = special.find(char(unit)); index != std::string_view::npos)
            put(letters[index]);
        else
            put(QByteArray('u' + QByteArray::number(int(unit), 16).rightJustified(4, '0')));
    }

    void writeText(QStringView text)
    {
        static constexpr auto standsAsItIs = [] {
            std::array<bool, 0x80> table{};
            for (size_t unit = 0x20; unit < table.size(); ++unit)
                table[unit] = unit != '"' && unit != '\\';
            return table;
        }();
        const char16_t* const end = text.utf16() + text.size();
        for (const char16_t* at = text.utf16(); at != end;) {
            char* const start = room(end - at);
            char* out = start;
            for (; at != end && *at < standsAsItIs.size() && standsAsItIs[*at]; ++at)
                *out++ = char(*at);
            m_size += out - start;
            const char16_t* const ascii = std::find_if(at, end, [](char16_t unit) { return unit < 0x80; });
            if (ascii != at)
                put(QStringView(std::exchange(at, ascii), ascii).toUtf8());
            else if (at != end)
                writeEscape(*at++);
        }
    }

    void writeString(QStringView text)
    {
        put('"');
        writeText(text);
        put('"');
    }

    void writeNumber(const Json& value)
    {
        constexpr qsizetype mostDigits = 20;
        const double number = value.toNumber();
        if (value.rawText().isEmpty() && std::abs(number) < 1e15 && number == std::trunc(number)) {
            char* const start = room(mostDigits);
            m_size += std::to_chars(start, start + mostDigits, qint64(number)).ptr - start;
        } else {
            writeText(value.numberText());
        }
    }

    void breakLine(int depth)
    {
        const qsizetype spaces = qsizetype(2) * depth;
        put('\n');
        std::fill_n(room(spaces), spaces, ' ');
        m_size += spaces;
    }

    /// A negative depth writes everything on one line.
    void writeValue(const Json& value, int depth)
    {
        if (value.isString())
            writeString(value.rawText());
        else if (value.isBool())
            put(value.toBool() ? QByteArrayView("true") : QByteArrayView("false"));
        else if (value.isNumber() && std::isfinite(value.toNumber()))
            writeNumber(value);
        else if (value.isContainer())
            writeContainer(value, depth);
        else
            put(QByteArrayView("null"));
    }

    void writeContainer(const Json& value, int depth)
    {
        const bool indented = depth >= 0;
        const int inner = indented ? depth + 1 : -1;
        bool isEmpty = true;
        const auto beginEntry = [&] {
            if (!std::exchange(isEmpty, false))
                put(',');
            if (indented)
                breakLine(inner);
        };
        put(value.isArray() ? '[' : '{');
        for (const Json& item : value.items()) {
            beginEntry();
            writeValue(item, inner);
        }
        for (const JsonMember& member : value.members()) {
            beginEntry();
            writeString(member.key);
            put(':');
            if (indented)
                put(' ');
            writeValue(member.value, inner);
        }
        if (indented && !isEmpty)
            breakLine(depth);
        put(value.isArray() ? ']' : '}');
    }

    QVarLengthArray<char, 16384> m_out;
    qsizetype m_size = 0;
};

} // namespace

Result<Json> parseJson(QByteArrayView utf8)
{
    if (std::optional<Json> sound = readSoundJson(utf8))
        return *std::move(sound);
    // nlohmann would take it for the end of the text, and pass over all that follows.
    if (const qsizetype null = utf8.indexOf('\0'); null >= 0) {
        return Error{QObject::tr("This is not valid JSON: %1").arg(QObject::tr("it holds a null character."))}.atLine(
            int(utf8.first(null).count('\n')) + 1);
    }
    JsonEvents events;
    if (nlohmann::json::sax_parse(utf8.begin(), utf8.end(), &events))
        return events.builder.last();
    if (events.errorOffset == 0)
        return Error{events.cause};
    const QByteArrayView before = utf8.first(std::min(utf8.size(), qsizetype(events.errorOffset) - 1));
    if (const QString slip = usualSlip(before, utf8.sliced(before.size())); !slip.isEmpty())
        events.cause = QObject::tr("This is not valid JSON: %1").arg(slip);
    return Error{events.cause}.atLine(int(before.count('\n')) + 1);
}

QByteArray writeJson(const Json& value, JsonStyle style)
{
    return JsonWriter().write(value, style);
}

QString describe(const Json& value)
{
    constexpr qsizetype longest = 60;
    if (value.isAbsent())
        return QObject::tr("nothing");
    const QString text = value.isNumber() ? value.numberText() : QString::fromUtf8(writeJson(value));
    return text.size() > longest ? text.left(longest - 1) + QChar(0x2026) : text;
}

} // namespace sheetsmith
