#pragma once

#include "model/html/tokens.h"

namespace sheetsmith::html {

struct Attribute {
    QString name;
    /// Decoded.
    QString value;

    bool operator==(const Attribute&) const = default;
};

/// An element, a run of text or a comment, as a browser builds it from a fragment of HTML.
struct Node {
    enum class Kind { Element, Text, Comment };

    Kind kind = Kind::Element;
    /// In lower case; empty unless this is an element.
    QString tag = {};
    /// In the order of the source.
    QList<Attribute> attributes = {};
    /// Of text, decoded, or of a comment.
    QString text = {};
    std::vector<Node> children = {};

    /// All of the node, tags and children included. Where the parser mended wrong nesting, ranges may overlap, be out
    /// of order, or span tags that it ignored.
    Range source = {};
    /// Invalid where the source has no such tag: an implied <tbody>, a reopened <b>, a <p> that was never closed.
    Range startTag = {};
    Range endTag = {};

    /// Null if it is absent.
    QString attribute(const QString& name) const;
    bool hasClass(QStringView name) const;
    bool isSecret() const { return tag == u"section" && hasClass(u"secret"); }
};

using Nodes = std::vector<Node>;

} // namespace sheetsmith::html
