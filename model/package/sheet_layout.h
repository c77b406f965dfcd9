#pragma once

#include "model/base/json.h"

namespace sheetsmith {

/// How a subtype's sheet is arranged, merged from the system's and the modules' sheet files. Paths are relative to
/// `system`, and labels are localization keys.
struct SheetLayout {
    struct Tab {
        QString label;
        QList<Path> fields;
    };
    /// Values to offer at the paths that match a pattern: an object of value and label.
    struct Offer {
        Path pattern;
        Json choices;
    };

    /// Empty where the sheet is to find its own arrangement. Fields that no tab names must still be shown.
    QList<Tab> tabs;
    QList<Path> order;
    QList<Path> hidden;
    QList<Offer> offers;

    /// Lays a sheet file over this one. Calls fail() if it is wrong.
    void merge(const Json& file);
};

} // namespace sheetsmith
