#include "ui/richtext/commands.h"
#include "ui/richtext/structure.h"

#include <QSet>

namespace sheetsmith::ui::richtext {
namespace {

/// The selected items of the innermost list at the start of the selection.
struct Items {
    Scope scope;
    /// The chain down to the list.
    prose::Chain list;
    QSet<int> selected;

    /// The item of this list that a unit lies in, or -1.
    int itemOf(const Unit& unit) const
    {
        const prose::Chain chain = unit.chain();
        return chain.value(list.size() - 1, -1) == list.last() ? chain.value(list.size(), -1) : -1;
    }
    qsizetype firstUnit() const
    {
        return std::find_if(scope.units.begin(), scope.units.end(),
                            [&](const Unit& unit) { return selected.contains(itemOf(unit)); }) -
               scope.units.begin();
    }
};

std::optional<Items> selectedItems(const QTextCursor& cursor)
{
    const RichDocument& document = documentOf(cursor);
    Items items{scopesAround(cursor).first(), {}, {}};
    const prose::Chain chain = items.scope.units.value(items.scope.first).chain();
    const qsizetype at = innermost(document, chain, [](const prose::Element& element) { return element.tag == u"li"; });
    if (at < 1 || !prose::isList(document.element(chain[at - 1]).tag))
        return {};
    items.list = chain.first(at);
    for (const Unit& unit : items.scope.selected())
        items.selected.insert(items.itemOf(unit));
    items.selected.remove(-1);
    return items;
}

void leaveList(RichDocument& document, const Items& items)
{
    for (const Unit& unit : items.scope.units) {
        if (!items.selected.contains(items.itemOf(unit)))
            continue;
        const prose::Chain rest = unit.chain().mid(items.list.size() + 1);
        const prose::Chain chain = items.list.first(items.list.size() - 1) + rest;
        unit.setChain(document, rest.isEmpty() ? withTextBlock(document, chain) : chain);
    }
}

void makeList(RichDocument& document, const Scope& scope, const QString& tag)
{
    prose::Chain list;
    for (qsizetype i = std::max<qsizetype>(scope.first, 0); i <= scope.last; ++i) {
        const Unit& unit = scope.units[i];
        if (unit.table)
            continue;
        const prose::Chain chain = withTextBlock(document, unit.chain());
        const prose::Chain outer = containersOf(document, chain);
        // A list just above goes on.
        list = scope.units.value(i - 1).chain().mid(0, outer.size() + 1);
        if (list.size() <= outer.size() || list.first(outer.size()) != outer ||
            document.element(list.last()).tag != tag)
            list = outer + prose::Chain{document.addElement({tag})};
        unit.setChain(document, list + prose::Chain{document.addElement({"li"}), chain.last()});
    }
}

} // namespace

QString listAt(const QTextCursor& cursor)
{
    const auto items = selectedItems(cursor);
    return items ? documentOf(cursor).element(items->list.last()).tag : QString();
}

void toggleList(QTextCursor& cursor, const QString& tag)
{
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    const auto items = selectedItems(cursor);
    if (!items) {
        makeList(document, scopesAround(cursor).first(), tag);
    } else if (prose::Element list = document.element(items->list.last()); list.tag == tag) {
        leaveList(document, *items);
    } else {
        list.tag = tag;
        for (const char* numbering : {"start", "type", "reversed"})
            list.setAttribute(numbering, {});
        items->scope.replace(document, items->list.last(), {document.addElement(list)});
    }
}

bool indentItems(QTextCursor& cursor)
{
    RichDocument& document = documentOf(cursor);
    const auto items = selectedItems(cursor);
    const Unit above = items ? items->scope.units.value(items->firstUnit() - 1) : Unit();
    if (!items || items->itemOf(above) < 0)
        return false;
    const UndoStep step(cursor);
    const qsizetype depth = items->list.size();
    prose::Chain sublist = above.chain().mid(0, depth + 2);
    if (sublist.size() < depth + 2 || !prose::isList(document.element(sublist.last()).tag))
        sublist =
            sublist.first(depth + 1) + prose::Chain{document.addElement({document.element(items->list.last()).tag})};
    for (const Unit& unit : items->scope.units) {
        if (items->selected.contains(items->itemOf(unit)))
            unit.setChain(document, sublist + unit.chain().mid(depth));
    }
    return true;
}

bool outdentItems(QTextCursor& cursor)
{
    RichDocument& document = documentOf(cursor);
    const auto items = selectedItems(cursor);
    if (!items)
        return false;
    const UndoStep step(cursor);
    const qsizetype depth = items->list.size();
    if (depth < 3 || document.element(items->list[depth - 2]).tag != u"li") {
        leaveList(document, *items);
        return true;
    }
    // The items below stay as deep as they are, now under the last one that moved.
    const prose::Chain outerList = items->list.first(depth - 2);
    const int sublist = document.addElement({document.element(items->list.last()).tag});
    int lastMoved = -1;
    for (const Unit& unit : items->scope.units.mid(items->firstUnit())) {
        const int item = items->itemOf(unit);
        if (items->selected.contains(item)) {
            lastMoved = item;
            unit.setChain(document, outerList + unit.chain().mid(depth));
        } else if (item >= 0) {
            unit.setChain(document, outerList + prose::Chain{lastMoved, sublist} + unit.chain().mid(depth));
        }
    }
    return true;
}

} // namespace sheetsmith::ui::richtext
