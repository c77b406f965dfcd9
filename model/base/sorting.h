#pragma once

#include <QCollator>
#include <QList>

#include <algorithm>
#include <functional>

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
    std::stable_sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
        return collator.compare(std::invoke(text, a), std::invoke(text, b)) < 0;
    });
}

} // namespace sheetsmith
