#include "model/store/level_names.h"

#include <algorithm>
#include <tuple>

namespace sheetsmith {

quint64 LevelNames::signatureOf(std::string_view text)
{
    // One half for the letters, and one for their pairs.
    quint64 bits = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        bits |= quint64(1) << (uchar(text[i]) % 32);
        if (i > 0)
            bits |= quint64(1) << (32 + (uchar(text[i - 1]) * 7 + uchar(text[i])) % 32);
    }
    return bits;
}

bool LevelNames::loadSome()
{
    constexpr int slice = 4000;
    if (const std::pair now(m_database.dataVersion(), m_database.rollbacks()); m_readAt != now) {
        forget();
        m_readAt = now;
    }
    if (m_isComplete)
        return true;
    const size_t known = m_names.size();
    m_database.forEach("SELECT key, inside <> '', folded_name FROM levels WHERE key > ? ORDER BY key LIMIT ?",
                       {m_names.empty() ? 0 : m_names.back().key, slice}, [this](const Statement& row) {
                           m_names.push_back({row.integer(0), row.integer(1) != 0, std::string(row.bytes(2))});
                       });
    m_isComplete = m_names.size() < known + slice;
    return m_isComplete;
}

void LevelNames::load()
{
    while (!loadSome()) {
    }
}

void LevelNames::forget()
{
    m_isComplete = false;
    m_names.clear();
}

std::vector<LevelNames::Name>::iterator LevelNames::placeOf(qint64 key)
{
    return std::partition_point(m_names.begin(), m_names.end(), [key](const Name& name) { return name.key < key; });
}

void LevelNames::add(qint64 key, bool isEmbedded, const QString& folded)
{
    // What lies beyond the last slice is still to be read.
    if (!m_isComplete && (m_names.empty() || key > m_names.back().key))
        return;
    Name name{key, isEmbedded, folded.toStdString()};
    if (const auto place = placeOf(key); place != m_names.end() && place->key == key)
        *place = std::move(name);
    else
        m_names.insert(place, std::move(name));
}

void LevelNames::remove(qint64 key)
{
    if (const auto place = placeOf(key); place != m_names.end() && place->key == key)
        place->folded.clear();
}

QList<qint64> LevelNames::holding(const QString& start, const QStringList& parts, int limit)
{
    load();
    const std::string wantedStart = start.toStdString();
    std::vector<std::string> wanted;
    quint64 needed = 0;
    for (const QString& part : parts)
        needed |= signatureOf(wanted.emplace_back(part.toStdString()));
    Ranked ranked;
    for (const Name& name : m_names) {
        const auto isHeld = [&name](const std::string& part) { return name.folded.find(part) != std::string::npos; };
        if ((name.signature & needed) == needed && std::all_of(wanted.begin(), wanted.end(), isHeld))
            ranked.emplace_back(2 * int(name.isEmbedded) + int(!name.folded.starts_with(wantedStart)), &name);
    }
    return keysOfBest(std::move(ranked), limit);
}

QList<qint64> LevelNames::firstOf(const std::vector<qint64>& keys, int limit)
{
    load();
    Ranked ranked;
    auto name = m_names.cbegin();
    for (const qint64 key : keys) {
        name = std::find_if(name, m_names.cend(), [key](const Name& each) { return each.key >= key; });
        if (name != m_names.cend() && name->key == key)
            ranked.emplace_back(int(name->isEmbedded), &*name);
    }
    return keysOfBest(std::move(ranked), limit);
}

QList<qint64> LevelNames::keysOfBest(Ranked ranked, int limit)
{
    const auto end = limit < 0 || size_t(limit) > ranked.size() ? ranked.end() : ranked.begin() + limit;
    std::partial_sort(ranked.begin(), end, ranked.end(), [](const auto& a, const auto& b) {
        return std::tie(a.first, a.second->folded, a.second->key) < std::tie(b.first, b.second->folded, b.second->key);
    });
    QList<qint64> keys;
    for (auto each = ranked.begin(); each != end; ++each)
        keys.append(each->second->key);
    return keys;
}

} // namespace sheetsmith
