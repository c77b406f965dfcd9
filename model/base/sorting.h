#pragma once

#include <QCollator>
#include <QHash>
#include <QList>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace sheetsmith {

/// The order that a reader of the language expects, with "Level 2" before "Level 10".
inline QCollator collatorFor(const QString& language)
{
    const QLocale locale(language);
    QCollator collator(locale == QLocale::c() ? QLocale(QLocale::English) : locale);
    collator.setNumericMode(true);
    return collator;
}

/// Sorts by a text, which is a member or a function of the item.
template <typename Item, typename Text>
void sortByText(QList<Item>& items, const Text& text, const QString& language)
{
    const QCollator collator = collatorFor(language);
    // A sort key costs as much as a few comparisons, and equal texts share one.
    QHash<QString, size_t> known;
    std::vector<QCollatorSortKey> keys;
    std::vector<std::pair<size_t, qsizetype>> order;
    for (qsizetype i = 0; i < items.size(); ++i) {
        const QString own = std::invoke(text, items.at(i));
        size_t& number = known[own];
        if (number == 0) {
            keys.push_back(collator.sortKey(own));
            number = keys.size();
        }
        order.emplace_back(number - 1, i);
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](const auto& a, const auto& b) { return a.first != b.first && keys[a.first] < keys[b.first]; });
    // Each item goes to its place in turn, so that a long list is never in memory twice.
    for (qsizetype start = 0; start < items.size(); ++start) {
        qsizetype place = start;
        while (order[size_t(place)].second != start) {
            const qsizetype from = std::exchange(order[size_t(place)].second, place);
            items.swapItemsAt(place, from);
            place = from;
        }
        order[size_t(place)].second = place;
    }
}

} // namespace sheetsmith
