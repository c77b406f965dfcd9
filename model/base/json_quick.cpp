#include "model/base/json_quick.h"

#include "model/base/json_builder.h"
#include "model/base/limits.h"

#include <simdjson.h>

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

namespace ondemand = simdjson::ondemand;

std::string_view bareToken(ondemand::value& value)
{
    const std::string_view token = value.raw_json_token();
    return token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
}

Json spelledNumber(ondemand::value& value)
{
    constexpr size_t exactDigits = 15;
    const std::string_view text = bareToken(value);
    double number = value.get_double();
    // simdjson 3.0 lets the digits of a long fraction overflow.
    if (text.size() > exactDigits)
        number = QByteArrayView(text.data(), qsizetype(text.size())).toDouble();
    if (!std::isfinite(number))
        throw simdjson::simdjson_error(simdjson::NUMBER_ERROR);
    if (text.size() <= exactDigits &&
        std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }))
        return number;
    return Json::spelled(text == "-0" ? 0 : number, QString::fromLatin1(text.data(), qsizetype(text.size())));
}

void buildValue(ondemand::value value, JsonBuilder& builder)
{
    const auto open = [&builder](Json::Kind kind) {
        if (!builder.open(kind))
            throw simdjson::simdjson_error(simdjson::DEPTH_ERROR);
    };
    switch (ondemand::json_type(value.type())) {
    case ondemand::json_type::object:
        open(Json::Kind::Object);
        for (auto member : value.get_object()) {
            builder.key(std::string_view(member.unescaped_key()));
            buildValue(member.value(), builder);
        }
        return builder.close();
    case ondemand::json_type::array:
        open(Json::Kind::Array);
        for (auto item : value.get_array())
            buildValue(item.value(), builder);
        return builder.close();
    case ondemand::json_type::string:
        return builder.value(textOfUtf8(value.get_string()));
    case ondemand::json_type::number:
        return builder.value(spelledNumber(value));
    case ondemand::json_type::boolean:
        return builder.value(bool(value.get_bool()));
    default:
        if (bareToken(value) != "null")
            throw simdjson::simdjson_error(simdjson::N_ATOM_ERROR);
        return builder.value(nullptr);
    }
}

} // namespace

std::optional<Json> readSoundJson(QByteArrayView utf8)
{
    // A parser keeps its buffers, of several times the text's size, so a huge text gets one of its own.
    thread_local ondemand::parser kept;
    ondemand::parser passing;
    const simdjson::padded_string padded(utf8.data(), size_t(utf8.size()));
    try {
        ondemand::document document = (utf8.size() > limits::mebibyte ? passing : kept).iterate(padded);
        JsonBuilder builder;
        buildValue(document.get_value(), builder);
        if (document.current_location().error() != simdjson::OUT_OF_BOUNDS)
            return std::nullopt;
        return builder.last();
    } catch (const simdjson::simdjson_error&) {
        return std::nullopt;
    }
}

} // namespace sheetsmith
