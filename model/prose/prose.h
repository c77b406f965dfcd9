#pragma once

#include "model/base/result.h"
#include "model/html/tree.h"

#include <limits>

/// HTML in the shape that a text editor needs: a flat list of paragraphs, where each paragraph and each character
/// names the elements around it. docs/html.md explains how edits find their way back into the source.
namespace sheetsmith::prose {

struct Element {
    /// Empty for the wrapper around an object that stands as a block.
    QString tag;
    QList<html::Attribute> attributes = {};
    /// For an object, which is kept whole: all its markup.
    QString markup = {};
    /// A paragraph that only gives the cursor a place, and is written only once it has content.
    bool isPlaceholder = false;
    html::Range startTag = {};
    html::Range endTag = {};

    QString attribute(const QString& name) const;
    /// A null value removes it.
    void setAttribute(const QString& name, const QString& value);
    bool hasClass(const QString& name) const;
    void setClass(const QString& name, bool present);
    /// One property of the `style` attribute.
    QString style(const QString& property) const;
    /// An empty value removes it. The other declarations keep their spelling.
    void setStyle(const QString& property, const QString& value);

    bool isSecret() const { return tag == u"section" && hasClass("secret"); }
};

/// Elements by their indexes, outermost first.
using Chain = QList<int>;

constexpr char32_t lineBreak = 0x2028;
constexpr char32_t objectMark = 0xFFFC;

struct Character {
    char32_t code = 0;
    /// For an objectMark: its element.
    int object = -1;
    html::Range source = {};
};

struct Run {
    /// The inline elements around it.
    Chain inlines;
    std::vector<Character> characters = {};
};

struct Paragraph {
    /// The block elements around it, its own last: {ul, li, p}.
    Chain blocks;
    std::vector<Run> runs = {};
    /// The elements from this depth on start anew here, even if the paragraph before names them too.
    qsizetype freshFrom = std::numeric_limits<qsizetype>::max();
};

struct Prose {
    QList<Element> elements;
    std::vector<Paragraph> paragraphs = {};
};

/// White space is collapsed as a browser shows it. Input past the limits is an error.
Result<Prose> read(const QString& html);

/// Clean HTML, with every tag closed.
QString write(const Prose& prose);

/// `source` with only those changes that turn its prose into `edited`. The elements that read() gave for `source` must
/// be the first ones of `edited`.
QString rewrite(const QString& source, const Prose& edited);

/// Holds a paragraph's text itself, and no other blocks: p, h1, pre.
bool isTextBlock(const QString& tag);
bool isList(const QString& tag);
bool isCell(const QString& tag);

} // namespace sheetsmith::prose
