#pragma once

#include "ui/sheet/card_page.h"

namespace sheetsmith::ui {

struct FoundFields {
    /// A card for each group that has hits.
    QList<CardPage::Card> cards;
    /// How many more there are.
    int omitted = 0;
};

/// The fields whose labels or path hold all the words, whatever the accents or case. A field that the sheet file
/// hides is found only by its whole path.
FoundFields findFields(const Binding& binding, const QString& words);

/// Text as it is compared in a search.
QString folded(const QString& text);

} // namespace sheetsmith::ui
