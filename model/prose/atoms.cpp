#include "model/prose/atoms.h"

#include "model/html/entities.h"
#include "model/html/serializer.h"

#include <algorithm>
#include <optional>

namespace sheetsmith::prose {
namespace {

qsizetype sharedDepth(const Chain& a, const Chain& b)
{
    return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

class Flattener
{
public:
    explicit Flattener(const Prose& prose)
        : m_elements(prose.elements)
        , m_openings(size_t(prose.elements.size()) + 1)
    {
        m_elements.append({"p"});
    }

    void add(const Paragraph& paragraph)
    {
        Chain blocks = paragraph.blocks;
        qsizetype freshFrom = paragraph.freshFrom;
        const bool isUnused = paragraph.runs.empty() && !blocks.isEmpty() && m_elements.at(blocks.last()).isPlaceholder;
        if (isUnused) {
            blocks.removeLast();
        } else if (std::exchange(m_previous, blocks) == blocks && freshFrom >= blocks.size()) {
            // Two paragraphs in one element: it comes twice, or the second gets a <p> of its own.
            const QString tag = blocks.isEmpty() ? QString() : m_elements.at(blocks.last()).tag;
            if (!isTextBlock(tag) && tag != u"li" && tag != u"dt" && tag != u"dd")
                blocks.append(int(m_elements.size() - 1));
            freshFrom = blocks.size() - 1;
        }
        moveTo(m_blocks, blocks, freshFrom, true);
        const bool keepsSpace =
            std::any_of(blocks.cbegin(), blocks.cend(), [&](int index) { return m_elements.at(index).tag == u"pre"; });
        for (const Run& run : paragraph.runs) {
            moveTo(m_inlines, run.inlines, run.inlines.size(), false);
            for (const Character& character : run.characters)
                addCharacter(character, keepsSpace);
        }
        moveTo(m_inlines, {}, 0, false);
    }

    Atoms finish()
    {
        moveTo(m_blocks, {}, 0, true);
        return std::move(m_atoms);
    }

private:
    void addCharacter(const Character& character, bool keepsSpace)
    {
        Atom atom;
        if (character.object >= 0)
            atom.markup = m_elements.at(character.object).markup;
        else if (character.code == lineBreak && !keepsSpace)
            atom.markup = "<br>";
        else
            atom.code = character.code == lineBreak ? u'\n' : character.code;
        push(atom, character.source);
    }

    void moveTo(Chain& open, const Chain& wanted, qsizetype freshFrom, bool isBlock)
    {
        for (const qsizetype shared = std::min(freshFrom, sharedDepth(open, wanted)); open.size() > shared;) {
            const Element& element = m_elements.at(open.takeLast());
            if (!element.tag.isEmpty())
                push({isBlock ? Atom::Kind::BlockEnd : Atom::Kind::InlineEnd, 0, "</" + element.tag + '>'},
                     element.endTag);
        }
        while (open.size() < wanted.size()) {
            const int index = wanted[open.size()];
            open.append(index);
            Element element = m_elements.at(index);
            const bool isFirst = ++m_openings[size_t(index)] == 1;
            // An element that was split in two must not repeat its id.
            if (!isFirst)
                element.setAttribute("id", {});
            if (!element.tag.isEmpty())
                push({isBlock ? Atom::Kind::BlockStart : Atom::Kind::InlineStart, 0,
                      html::startTag(element.tag, element.attributes), isFirst ? index : -1},
                     element.startTag);
        }
    }

    void push(Atom atom, const html::Range& source)
    {
        m_depth += atom.kind == Atom::Kind::BlockStart ? 1 : atom.kind == Atom::Kind::BlockEnd ? -1 : 0;
        atom.depth = m_depth;
        const qsizetype position = m_atoms.empty() ? 0 : m_atoms.back().source.end;
        atom.source = source.begin >= position && source.size() >= 0 ? source : html::Range{position, position};
        m_atoms.push_back(std::move(atom));
    }

    /// Ends with a plain <p>.
    QList<Element> m_elements;
    std::vector<int> m_openings;
    std::optional<Chain> m_previous;
    Chain m_blocks;
    Chain m_inlines;
    int m_depth = 0;
    Atoms m_atoms;
};

} // namespace

Atoms atomsOf(const Prose& prose)
{
    Flattener flattener(prose);
    for (const Paragraph& paragraph : prose.paragraphs)
        flattener.add(paragraph);
    return flattener.finish();
}

QString htmlOf(std::span<const Atom> atoms)
{
    QString html;
    const Atom* previous = nullptr;
    for (const Atom& atom : atoms) {
        // The parser drops the first line break of a <pre>.
        if (atom.code == u'\n' && previous && previous->kind == Atom::Kind::BlockStart &&
            previous->markup.startsWith(u"<pre"))
            html += u'\n';
        html += atom.code == 0 ? atom.markup : html::escapeText(QString::fromUcs4(&atom.code, 1));
        previous = &atom;
    }
    return html;
}

QString write(const Prose& prose)
{
    return htmlOf(atomsOf(prose));
}

} // namespace sheetsmith::prose
