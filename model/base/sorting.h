#pragma once

#include <QCollator>
#include <QList>

#include <algorithm>

namespace sheetsmith {

/// Sorts by a text member as a reader of the language expects it, with "Level 2" before "Level 10".
template <typename Item>
void sortByText(QList<Item>& items, QString Item::* text, const QString& language)
{
    const QLocale locale(language);
    QCollator collator(locale == QLocale::c() ? QLocale(QLocale::English) : locale);
    collator.setNumericMode(true);
    std::stable_sort(items.begin(), items.end(),
                     [&](const Item& a, const Item& b) { return collator.compare(a.*text, b.*text) < 0; });
}

} // namespace sheetsmith
