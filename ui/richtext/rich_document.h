#pragma once

#include "model/prose/prose.h"

#include <QTextCursor>
#include <QTextDocument>

namespace sheetsmith::ui {

/// The properties by which formats carry markup. All that is visible in a format is worked out from them.
enum RichProperty {
    /// On a block: the elements around it, counted from its table cell if it is in one. On a table and on a cell: those
    /// from the enclosing cell down to <table>, and from there down to <td>.
    BlocksProperty = QTextFormat::UserProperty + 1,
    /// On characters: the inline elements around them.
    InlinesProperty,
    /// On a KeptObject: its element.
    ElementProperty,
    /// On a LinkObject: its text, "@UUID[...]{label}".
    LinkProperty,
    /// On a cell that only fills up a short row.
    PaddingProperty,
};

/// A view registers a QTextObjectInterface for each.
enum RichObject {
    /// An element that is kept whole: an image, a rule, or what cannot be edited visually.
    KeptObject = QTextFormat::UserObject + 1,
    LinkObject,
};

prose::Chain blocksOf(const QTextFormat& format);
prose::Chain inlinesOf(const QTextFormat& format);
void setChain(QTextFormat& format, RichProperty property, const prose::Chain& chain);

/// A text document that carries its HTML's elements and attributes along, and writes edits back into the source that it
/// was given. It uses neither QTextList nor frames: a view paints list markers, quote bars and secrets from blocksOf().
/// It never loads a resource.
class RichDocument : public QTextDocument
{
    Q_OBJECT

public:
    explicit RichDocument(QObject* parent = nullptr);

    /// Replaces the content and clears the undo history. Input past the limits is refused, and changes nothing.
    Status load(const QString& html);
    /// The loaded source, changed only where the document was.
    QString save() const;

    /// Clean HTML of a selection, for the clipboard.
    QString htmlOf(const QTextCursor& selection) const;
    /// Replaces the selection, as one undo step. It does not sanitize.
    Status insertHtml(QTextCursor& cursor, const QString& html);

    /// Elements never change or go, so that undo finds them again: to change one, add a changed copy.
    prose::Element element(int index) const { return m_elements.value(index); }
    int addElement(prose::Element element);
    QList<prose::Element> elementsOf(const prose::Chain& chain) const;

    /// Gives a block other elements, and the look that goes with them.
    void setBlocks(const QTextBlock& block, const prose::Chain& blocks);
    /// The format of text at a place, inside these inline elements.
    QTextCharFormat textFormat(const QTextBlock& block, const prose::Chain& inlines) const;
    /// `old` with other inline elements; an object stays that object.
    QTextCharFormat restyled(const QTextCharFormat& old, const QTextBlock& block, const prose::Chain& inlines) const;

protected:
    QVariant loadResource(int type, const QUrl& name) override;

private:
    QString m_source;
    QList<prose::Element> m_elements;
};

} // namespace sheetsmith::ui
