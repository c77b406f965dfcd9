#include "model/base/json.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace sheetsmith {

struct Json::Children : QSharedData {
    QList<Json> items;
    QList<JsonMember> members;
};

namespace {

const Json& absentJson()
{
    static const Json value;
    return value;
}

/// Keys are short and mostly differ at once, so a plain loop beats a call into Qt.
template <typename Unit>
qsizetype positionOfKey(const QList<JsonMember>& members, const Unit* key, qsizetype size)
{
    const auto isSame = [](Unit wanted, QChar unit) { return QChar(wanted) == unit; };
    for (const JsonMember& member : members) {
        if (member.key.size() == size && std::equal(key, key + size, member.key.constData(), isSame))
            return &member - members.constData();
    }
    return -1;
}

} // namespace

Json::Json() noexcept = default;
Json::Json(const Json& other) noexcept = default;
Json::Json(Json&& other) noexcept = default;
Json& Json::operator=(Json&& other) noexcept = default;
Json::~Json() = default;

Json& Json::operator=(const Json& other) noexcept
{
    // Through a copy, because `other` may be a child that this assignment frees.
    Json copy(other);
    return *this = std::move(copy);
}

Json::Json(std::nullptr_t) noexcept
    : m_kind(Kind::Null)
{}

Json::Json(bool value) noexcept
    : m_kind(Kind::Bool)
    , m_number(value ? 1 : 0)
{}

Json::Json(int value) noexcept
    : Json(double(value))
{}

Json::Json(qint64 value) noexcept
    : Json(double(value))
{}

Json::Json(double value) noexcept
    : m_kind(Kind::Number)
    , m_number(value)
{}

Json::Json(QString text) noexcept
    : m_kind(Kind::String)
    , m_text(std::move(text))
{}

Json::Json(const char* utf8)
    : Json(QString::fromUtf8(utf8))
{}

Json Json::spelled(double value, const QString& spelling)
{
    Json number(value);
    if (spelling != numberToText(value))
        number.m_text = spelling;
    return number;
}

Json Json::array()
{
    Json value;
    value.m_kind = Kind::Array;
    return value;
}

Json Json::array(QList<Json> items)
{
    Json value = array();
    if (!items.isEmpty()) {
        value.m_children = new Children;
        value.m_children->items = std::move(items);
    }
    return value;
}

Json Json::strings(const QStringList& texts)
{
    return array(QList<Json>(texts.begin(), texts.end()));
}

Json Json::object()
{
    Json value;
    value.m_kind = Kind::Object;
    return value;
}

Json Json::object(QList<JsonMember> members)
{
    Json value = object();
    if (!members.isEmpty()) {
        value.m_children = new Children;
        value.m_children->members = std::move(members);
    }
    return value;
}

QStringList Json::toStrings() const
{
    QStringList texts;
    for (const Json& item : items()) {
        if (item.isString())
            texts.append(item.m_text);
    }
    return texts;
}

QString Json::numberText() const
{
    if (!isNumber())
        return {};
    return m_text.isEmpty() ? numberToText(m_number) : m_text;
}

const QList<Json>& Json::items() const
{
    static const QList<Json> none;
    return m_children ? m_children->items : none;
}

const QList<JsonMember>& Json::members() const
{
    static const QList<JsonMember> none;
    return m_children ? m_children->members : none;
}

QStringList Json::keys() const
{
    QStringList keys;
    keys.reserve(size());
    for (const JsonMember& member : members())
        keys.append(member.key);
    for (qsizetype i = 0; i < items().size(); ++i)
        keys.append(QString::number(i));
    return keys;
}

qsizetype Json::size() const
{
    return m_children ? m_children->items.size() + m_children->members.size() : 0;
}

qsizetype Json::indexOf(const QString& key) const
{
    if (!m_children)
        return -1;
    if (!isArray())
        return positionOfKey(m_children->members, key.constData(), key.size());
    const qsizetype index = indexOfKey(key);
    return index < items().size() ? index : -1;
}

const Json& Json::operator[](const char* asciiKey) const
{
    if (isArray())
        return (*this)[QString::fromLatin1(asciiKey)];
    const qsizetype index =
        m_children ? positionOfKey(m_children->members, asciiKey, qsizetype(qstrlen(asciiKey))) : -1;
    return index < 0 ? absentJson() : m_children->members[index].value;
}

const Json& Json::operator[](const QString& key) const
{
    const qsizetype index = indexOf(key);
    if (index < 0)
        return absentJson();
    return isArray() ? m_children->items[index] : m_children->members[index].value;
}

const Json& Json::at(const Path& path) const
{
    const Json* value = this;
    for (const QString& key : path)
        value = &(*value)[key];
    return *value;
}

void Json::set(const QString& key, Json value)
{
    if (value.isAbsent()) {
        remove(key);
        return;
    }
    const qsizetype index = indexOf(key);
    if (index >= 0)
        (isArray() ? m_children->items[index] : m_children->members[index].value) = std::move(value);
    else if (isArray() && indexOfKey(key) == size())
        append(std::move(value));
    else
        insert(size(), key, std::move(value));
}

void Json::setAt(const Path& path, Json value)
{
    if (path.isEmpty()) {
        *this = std::move(value);
        return;
    }
    if (value.isAbsent() && at(path).isAbsent())
        return;
    // In place, so that only what another value shares is copied.
    Json* holder = this;
    for (qsizetype depth = 0; depth + 1 < path.size(); ++depth) {
        if (holder->indexOf(path[depth]) < 0)
            holder->set(path[depth], object());
        const qsizetype index = holder->indexOf(path[depth]);
        holder = holder->isArray() ? &holder->m_children->items[index] : &holder->m_children->members[index].value;
    }
    holder->set(path.last(), std::move(value));
}

void Json::remove(const QString& key)
{
    const qsizetype index = indexOf(key);
    if (index < 0)
        return;
    if (isArray())
        m_children->items.removeAt(index);
    else
        m_children->members.removeAt(index);
}

void Json::insert(qsizetype position, const QString& key, Json value)
{
    if (!isObject())
        *this = object();
    if (!m_children)
        m_children = new Children;
    m_children->members.insert(std::clamp<qsizetype>(position, 0, size()), {key, std::move(value)});
}

void Json::append(Json item)
{
    if (!isArray())
        *this = array();
    if (!m_children)
        m_children = new Children;
    m_children->items.append(std::move(item));
}

bool Json::operator==(const Json& other) const
{
    if (m_kind != other.m_kind || m_text.size() != other.m_text.size())
        return false;
    if (m_text.constData() != other.m_text.constData() && m_text != other.m_text)
        return false;
    if (!isContainer())
        return m_number == other.m_number || (std::isnan(m_number) && std::isnan(other.m_number));
    return m_children == other.m_children || (items() == other.items() && members() == other.members());
}

bool Json::sameValue(const Json& other) const
{
    if (m_kind != other.m_kind || size() != other.size())
        return false;
    if (isNumber())
        return m_number == other.m_number;
    if (!isContainer())
        return *this == other;
    if (m_children == other.m_children)
        return true;
    return std::equal(items().begin(), items().end(), other.items().begin(),
                      [](const Json& a, const Json& b) { return a.sameValue(b); }) &&
           std::all_of(members().begin(), members().end(),
                       [&other](const JsonMember& member) { return member.value.sameValue(other[member.key]); });
}

QString numberToText(double value)
{
    if (std::isnan(value))
        return "NaN";
    if (std::isinf(value))
        return value < 0 ? "-Infinity" : "Infinity";
    const double magnitude = std::abs(value);
    if (magnitude < 1e15 && value == std::trunc(value))
        return QString::number(qint64(value));

    const QString scientific = QString::number(magnitude, 'e', QLocale::FloatingPointShortest);
    const QString mantissa = scientific.section('e', 0, 0);
    const int exponent = scientific.section('e', 1).toInt();
    const QString sign = value < 0 ? "-" : "";
    if (exponent >= 21 || exponent < -6)
        return sign + mantissa + (exponent < 0 ? "e" : "e+") + QString::number(exponent);
    QString digits = QString(mantissa).remove('.');
    if (exponent < 0)
        return sign + "0." + QString(-exponent - 1, '0') + digits;
    if (digits.size() <= exponent + 1)
        return sign + digits.leftJustified(exponent + 1, '0');
    return sign + digits.insert(exponent + 1, '.');
}

Json merged(Json base, const Json& over)
{
    if (over.isAbsent())
        return base;
    if (!base.isObject() || !over.isObject())
        return over;
    for (const auto& [key, value] : over.members())
        base.set(key, merged(base[key], value));
    return base;
}

} // namespace sheetsmith
