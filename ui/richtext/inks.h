#pragma once

#include <QPalette>

namespace sheetsmith::ui {

/// The colours that rich text is marked with, for a light or a dark ground.
struct Inks {
    explicit Inks(const QPalette& palette)
        : dark(palette.color(QPalette::Base).lightness() < 128)
        , text(palette.color(QPalette::Text))
        , link(palette.color(QPalette::Link))
    {}

    static QColor wash(QColor color, int alpha)
    {
        color.setAlpha(alpha);
        return color;
    }

    bool dark;
    QColor text;
    QColor link;
    QColor faint = wash(text, 160);
    QColor line = wash(text, 60);
    QColor broken = dark ? QColor(0xff8a80) : QColor(0xb3261e);
    QColor secret = dark ? QColor(0xc9a7f5) : QColor(0x7040b0);
    QColor revealed = dark ? QColor(0x8fd19e) : QColor(0x23733a);
    QColor roll = dark ? QColor(0xf0bf72) : QColor(0x8a4b00);
    QColor enricher = dark ? QColor(0x7fd4cc) : QColor(0x0b6b66);
};

} // namespace sheetsmith::ui
