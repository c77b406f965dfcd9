#pragma once

#include "ui/richtext/rich_document.h"

class QPainter;
class QPalette;

namespace sheetsmith::ui {

/// What a view paints behind the text to show the elements around it.
struct Decoration {
    enum class Kind { Bullet, Number, Quote, Secret, Revealed, Frame };

    Kind kind;
    /// In the document's coordinates. A marker's ends on the baseline of its item's first line.
    QRectF rect;
    /// Of a number: "iv."
    QString text = {};
    /// Of a bullet: how many lists are around its own.
    int depth = 0;
};

/// Outer ones come first. It lays the whole document out.
QList<Decoration> decorationsOf(const RichDocument& document);
void paintDecoration(QPainter& painter, const Decoration& decoration, const QPalette& palette);

} // namespace sheetsmith::ui
