#pragma once

#include <QCollator>
#include <QList>

#include <algorithm>
#include <functional>

namespace sheetsmith {

/// Sorts by a text, which is a member or a function of the item, as a reader of the language expects it, with "Level 2"
/// before "Level 10".
template <typename Item, typename Text>
void sortByText(QList<Item>& items, const Text& text, const QString& language)
{
    const QLocale locale(language);
    QCollator collator(locale == QLocale::c() ? QLocale(QLocale::English) : locale);
    collator.setNumericMode(true);
    std::stable_sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
        return collator.compare(std::invoke(text, a), std::invoke(text, b)) < 0;
    });
}

} // namespace sheetsmith
