#include "model/base/json_builder.h"

#include "model/base/limits.h"

#include <QSet>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <mutex>

namespace sheetsmith {
namespace {

/// A string that is never freed needs no count of its copies, for which the threads that share it would compete.
/// Only so many are made, since keys can be ids.
QString lastingKey(std::string_view utf8)
{
    constexpr size_t longest = 40;
    constexpr qsizetype most = 20'000;
    static std::mutex mutex;
    // Values that other statics hold may outlive this one.
    static auto* const keys = new QSet<QString>;

    QString key = textOfUtf8(utf8);
    if (utf8.size() > longest)
        return key;
    const std::scoped_lock lock(mutex);
    const auto kept = keys->size() < most ? keys->insert(key) : keys->find(key);
    return kept == keys->end() ? key : QString::fromRawData(kept->constData(), kept->size());
}

/// Documents repeat a few hundred keys without end, so a small cache spares most of their allocations.
QString sharedKey(std::string_view utf8)
{
    struct Slot {
        std::string utf8;
        QString key = "";
    };
    thread_local std::array<Slot, 4096> cache;
    Slot& slot = cache[std::hash<std::string_view>()(utf8) % cache.size()];
    if (slot.utf8 != utf8)
        slot = {std::string(utf8), lastingKey(utf8)};
    return slot.key;
}

} // namespace

QString textOfUtf8(std::string_view utf8)
{
    const QByteArrayView bytes(utf8.data(), qsizetype(utf8.size()));
    if (!utf8.starts_with("\xEF\xBB\xBF"))
        return QString::fromUtf8(bytes);
    return QStringDecoder(QStringConverter::Utf8, QStringConverter::Flag::ConvertInitialBom).decode(bytes);
}

bool JsonBuilder::open(Json::Kind container)
{
    m_levels.push_back({container, m_pending.size(), std::move(m_key)});
    return m_levels.size() <= limits::dataDepth;
}

void JsonBuilder::key(std::string_view utf8)
{
    m_key = sharedKey(utf8);
}

void JsonBuilder::value(Json value)
{
    m_pending.push_back({std::exchange(m_key, {}), std::move(value)});
}

void JsonBuilder::close()
{
    Level level = std::move(m_levels.back());
    m_levels.pop_back();
    const auto first = m_pending.begin() + std::ptrdiff_t(level.start);
    const qsizetype count = m_pending.end() - first;
    m_repeatedKey.clear();

    Json container;
    if (level.kind == Json::Kind::Array) {
        QList<Json> items;
        items.reserve(count);
        for (auto child = first; child != m_pending.end(); ++child)
            items.append(std::move(child->value));
        container = Json::array(std::move(items));
    } else {
        constexpr qsizetype quickerToScan = 48;
        QList<JsonMember> members;
        members.reserve(count);
        QHash<QString, qsizetype> positions;
        for (auto child = first; child != m_pending.end(); ++child) {
            qsizetype position = members.size();
            if (count > quickerToScan) {
                position = positions.value(child->key, position);
                positions.insert(child->key, position);
            } else {
                const auto isSame = [&key = child->key](const JsonMember& member) {
                    return member.key.size() == key.size() && member.key == key;
                };
                position = std::find_if(members.cbegin(), members.cend(), isSame) - members.cbegin();
            }
            if (position == members.size()) {
                members.append(std::move(*child));
            } else {
                m_repeatedKey = child->key;
                members[position].value = std::move(child->value);
            }
        }
        container = Json::object(std::move(members));
    }
    m_pending.erase(first, m_pending.end());
    m_pending.push_back({std::move(level.key), std::move(container)});
}

} // namespace sheetsmith
