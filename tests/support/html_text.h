#pragma once

#include "model/html/parser.h"

namespace sheetsmith::test {

/// The text of some HTML as a parser sees it, apart by whether players may read it.
struct HtmlText {
    explicit HtmlText(const QString& source)
    {
        if (const auto nodes = html::parse(source))
            add(*nodes, false);
    }

    bool has(const QString& word) const { return shown.contains(word) || hidden.contains(word); }

    QString shown;
    QString hidden;

private:
    void add(const html::Nodes& nodes, bool isHidden)
    {
        for (const html::Node& node : nodes) {
            if (node.kind == html::Node::Kind::Text)
                (isHidden ? hidden : shown) += node.text;
            add(node.children, isHidden || (node.isSecret() && !node.hasClass(u"revealed")));
        }
    }
};

} // namespace sheetsmith::test
