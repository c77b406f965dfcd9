#pragma once

#include "model/prose/prose.h"

#include <span>

namespace sheetsmith::prose {

/// The smallest piece of HTML that an edit can add or take away: a tag, a character or an object.
struct Atom {
    enum class Kind : quint8 { Content, BlockStart, BlockEnd, InlineStart, InlineEnd };

    Kind kind = Kind::Content;
    /// A character; 0 if this is markup.
    char32_t code = 0;
    QString markup = {};
    /// For the first start tag of an element.
    int element = -1;
    /// How many blocks are open after it.
    int depth = 0;
    html::Range source = {};

    bool isBlockTag() const { return kind == Kind::BlockStart || kind == Kind::BlockEnd; }
    bool operator==(const Atom& other) const { return code == other.code && markup == other.markup; }
};

using Atoms = std::vector<Atom>;

/// Opens and closes elements wherever the chains of neighbours differ. The ranges never overlap or run backwards.
Atoms atomsOf(const Prose& prose);
QString htmlOf(std::span<const Atom> atoms);

} // namespace sheetsmith::prose
