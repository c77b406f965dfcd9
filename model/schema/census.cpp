#include "model/schema/census.h"

#include "model/document/uuid.h"
#include "model/schema/string_fields.h"

#include <algorithm>
#include <numeric>

namespace sheetsmith {
namespace {

constexpr qsizetype longestWord = 40;

/// Sixteen letters also make a long camelCase name, which has few capitals and no digits.
bool looksLikeId(QStringView text)
{
    constexpr qsizetype mostCapitalsInAName = 4;
    return isDocumentId(text) &&
           (std::any_of(text.begin(), text.end(), [](QChar c) { return c.isDigit(); }) ||
            std::count_if(text.begin(), text.end(), [](QChar c) { return c.isUpper(); }) > mostCapitalsInAName);
}

/// Parsed keys mostly are one and the same string.
bool isSameKey(const QString& a, const QString& b)
{
    return a.size() == b.size() && (a.constData() == b.constData() || a == b);
}

bool isOpenKey(const JsonMember& member)
{
    return indexOfKey(member.key) >= 0 || looksLikeId(member.key) ||
           (isDocumentId(member.key) && member.value["_id"].toString() == member.key);
}

} // namespace

bool looksLikeHtml(QStringView text)
{
    const QStringView trimmed = text.trimmed();
    if (trimmed.size() < 3 || !trimmed.contains(u'<'))
        return false;
    return (trimmed[0] == u'<' && trimmed[1].isLetter() && trimmed.endsWith(u'>') && trimmed.count(u'<') > 1) ||
           trimmed.contains(u"</") || trimmed.contains(u"<br");
}

Census::Shape shapeOfText(const QString& text)
{
    static const QStringList imageExtensions = extensionsOf("IMAGE");
    constexpr qsizetype longestPath = 300;
    if (looksLikeHtml(text))
        return Census::Html;
    if (isColor(text))
        return Census::Color;
    const qsizetype dot = text.size() > longestPath ? -1 : text.lastIndexOf('.');
    if (dot <= 0)
        return Census::Text;
    const QStringView ending = QStringView(text).sliced(dot + 1);
    if (isDocumentId(ending) && !Uuid::parse(text).isNull())
        return Census::Reference;
    const bool isPath = text.contains('/') || !text.contains(' ');
    return isPath && imageExtensions.contains(ending, Qt::CaseInsensitive) ? Census::Image : Census::Text;
}

void Census::count(const Json& value, int weight)
{
    switch (value.kind()) {
    case Json::Kind::Absent:
        break;
    case Json::Kind::Null:
        shapes[Null] += weight;
        break;
    case Json::Kind::Bool:
        shapes[Boolean] += weight;
        if (value.toBool())
            words[QStringLiteral("\x03true")] += weight;
        break;
    case Json::Kind::Number:
        shapes[Number] += weight;
        if (value.toNumber() != 0)
            words[valueMark + value.numberText()] += weight;
        break;
    case Json::Kind::String: {
        const QString text = value.toString();
        const Shape shape = text.isEmpty() ? Blank : shapeOfText(text);
        shapes[shape] += weight;
        if (shape == Text && text.size() <= longestWord && !text.contains('\n') && !looksLikeId(text))
            words[text] += weight;
        break;
    }
    case Json::Kind::Array:
        shapes[List] += weight;
        for (const Json& item : value.items())
            child(anyKey).count(item, weight);
        break;
    case Json::Kind::Object:
        shapes[Object] += weight;
        for (const JsonMember& member : value.members())
            child(isOpenKey(member) ? anyKey : member.key).count(member.value, weight);
        break;
    }
}

void Census::add(const Census& other)
{
    for (size_t shape = 0; shape < shapes.size(); ++shape)
        shapes[shape] += other.shapes[shape];
    for (auto word = other.words.begin(); word != other.words.end(); ++word)
        words[word.key()] += word.value();
    for (const Census& theirs : other.children)
        child(theirs.key).add(theirs);
}

Census& Census::child(const QString& childKey)
{
    constexpr size_t quickerToScan = 32;
    size_t position = m_nextChild;
    if (position >= children.size() || !isSameKey(children[position].key, childKey)) {
        const auto scanned = children.begin() + std::ptrdiff_t(std::min(children.size(), quickerToScan));
        const auto found = std::find_if(children.begin(), scanned, [&](const Census& c) { return c.key == childKey; });
        position = found != scanned ? size_t(found - children.begin()) : m_positions.value(childKey, children.size());
    }
    if (position == children.size()) {
        children.emplace_back().key = childKey;
        if (position >= quickerToScan)
            m_positions.insert(childKey, position);
    }
    m_nextChild = (position + 1) % children.size();
    return children[position];
}

int Census::total() const
{
    return std::accumulate(shapes.begin(), shapes.end(), 0);
}

} // namespace sheetsmith
