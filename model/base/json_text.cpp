#include "model/base/json_text.h"

#include "model/base/json_builder.h"
#include "model/base/limits.h"

#include <QObject>

#include <nlohmann/json.hpp>

#include <algorithm>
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
    bool string(string_t& text) override { return add(QString::fromStdString(text)); }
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

void writeEscape(QByteArray& out, char16_t unit)
{
    constexpr std::string_view special = "\"\\\b\f\n\r\t";
    constexpr std::string_view letters = "\"\\bfnrt";
    const size_t index = special.find(char(unit));
    out += '\\';
    if (index != std::string_view::npos)
        out += letters[index];
    else
        out += 'u' + QByteArray::number(int(unit), 16).rightJustified(4, '0');
}

void writeRun(QByteArray& out, QStringView run, bool ascii)
{
    if (!ascii) {
        out += run.toUtf8();
        return;
    }
    const qsizetype start = out.size();
    out.resize(start + run.size());
    std::transform(run.utf16(), run.utf16() + run.size(), out.data() + start, [](char16_t unit) { return char(unit); });
}

void writeString(QByteArray& out, QStringView text)
{
    out += '"';
    qsizetype start = 0;
    bool ascii = true;
    const char16_t* units = text.utf16();
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char16_t unit = units[i];
        if (unit < 0x20 || unit == u'"' || unit == u'\\') {
            writeRun(out, text.sliced(start, i - start), ascii);
            writeEscape(out, unit);
            start = i + 1;
            ascii = true;
        } else if (unit >= 0x80) {
            ascii = false;
        }
    }
    writeRun(out, text.sliced(start), ascii);
    out += '"';
}

/// A negative depth writes everything on one line.
void writeValue(QByteArray& out, const Json& value, int depth)
{
    if (value.isString()) {
        writeString(out, value.toString());
    } else if (value.isBool()) {
        out += value.toBool() ? "true" : "false";
    } else if (value.isNumber() && std::isfinite(value.toNumber())) {
        writeRun(out, value.numberText(), true);
    } else if (!value.isContainer()) {
        out += "null";
    } else {
        const bool indented = depth >= 0;
        const auto breakLine = [&](int level) {
            if (indented)
                out.append('\n').append(qsizetype(2) * level, ' ');
        };
        const qsizetype count = value.size();
        out += value.isArray() ? '[' : '{';
        for (qsizetype i = 0; i < count; ++i) {
            if (i > 0)
                out += ',';
            breakLine(depth + 1);
            if (value.isObject()) {
                writeString(out, value.members()[i].key);
                out += indented ? ": " : ":";
            }
            writeValue(out, value.isArray() ? value.items()[i] : value.members()[i].value, indented ? depth + 1 : -1);
        }
        if (count > 0)
            breakLine(depth);
        out += value.isArray() ? ']' : '}';
    }
}

} // namespace

Result<Json> parseJson(QByteArrayView utf8)
{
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
    QByteArray out;
    writeValue(out, value, style == JsonStyle::Indented ? 0 : -1);
    return out;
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
