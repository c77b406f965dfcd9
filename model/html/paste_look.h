#pragma once

#include "model/html/tree.h"

#include <QHash>

/// What the tags and styles of pasted text mean; private to model/html.
namespace sheetsmith::html {

/// An element's inline style by property, in lower case.
using Declarations = QHash<QString, QString>;
Declarations declarationsIn(const Node& element);

/// All that text inherits from the elements around it and that is worth keeping.
struct Look {
    QString block = QStringLiteral("p");
    QString alignment = {};
    QString href = {};
    QString color = {};
    bool bold = false;
    bool italic = false;
    bool underline = false;
    bool strike = false;
    bool code = false;
    bool highlight = false;
    /// "sub", "sup" or nothing.
    QString script = {};
    bool keepsLines = false;
    bool inHeader = false;

    /// The look inside an element. Text in `pageColor` counts as having no colour.
    Look inside(const Node& element, const Declarations& style, const QString& pageColor) const;
    /// The empty inline elements that give this look, outermost first.
    Nodes marks() const;
};

/// Chrome writes the page's own text colour into all that it copies. This is that colour, or nothing.
QString pageColorOf(const Nodes& nodes);

} // namespace sheetsmith::html
