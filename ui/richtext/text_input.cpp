#include "ui/richtext/text_input.h"

#include "model/html/entities.h"
#include "model/html/parser.h"
#include "model/html/paste.h"
#include "model/html/sanitizer.h"
#include "ui/common/document_mime.h"
#include "ui/richtext/commands.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QTextBlock>
#include <QUrl>

namespace sheetsmith::ui::richtext {
namespace {

/// The same HTML as under text/html, where it could not be told from a browser's.
constexpr QLatin1StringView ownHtmlType("application/x-sheetsmith-html");

RichDocument& documentUnder(const QTextCursor& cursor)
{
    return *static_cast<RichDocument*>(cursor.document());
}

QString readableText(const QTextCursor& selection, LinkTargets& targets)
{
    const QTextDocument& document = *selection.document();
    QString text;
    for (int position = selection.selectionStart(); position < selection.selectionEnd(); ++position) {
        const QChar character = document.characterAt(position);
        if (character == QChar::ObjectReplacementCharacter) {
            const QTextCharFormat format = characterFormatAt(document, position);
            if (format.objectType() == LinkObject)
                text += targets.caption(DocumentLink::parse(format.stringProperty(LinkProperty)));
        } else {
            // Qt marks the edges of cells with non-characters.
            const bool breaks = character == QChar::ParagraphSeparator || character == QChar::LineSeparator ||
                                character.isNonCharacter();
            text += breaks ? QChar('\n') : character;
        }
    }
    return text;
}

void linkDocuments(QTextCursor& cursor, const QList<Uuid>& uuids, LinkTargets& targets)
{
    cursor.beginEditBlock();
    for (const Uuid& uuid : uuids) {
        if (uuid != uuids.first())
            typeText(cursor, ", ");
        DocumentLink link{uuid.toString()};
        link.label = targets.find(link).value_or(Entry()).name;
        insertDocumentLink(cursor, link.text());
    }
    cursor.endEditBlock();
}

} // namespace

QTextCharFormat characterFormatAt(const QTextDocument& document, int position)
{
    if (position < 0 || position >= document.characterCount() - 1)
        return {};
    QTextCursor after(document.findBlock(position));
    after.setPosition(position + 1);
    return after.atBlockStart() ? QTextCharFormat() : after.charFormat();
}

void typeText(QTextCursor& cursor, const QString& text)
{
    const RichDocument& document = documentUnder(cursor);
    const int start = cursor.selectionStart();
    prose::Chain inlines = inlinesOf(cursor.hasSelection() ? characterFormatAt(document, start) : cursor.charFormat());
    if (!cursor.hasSelection()) {
        const prose::Chain before = inlinesOf(characterFormatAt(document, start - 1));
        const prose::Chain after = inlinesOf(characterFormatAt(document, start));
        inlines.removeIf([&](int index) {
            return document.element(index).tag == u"a" && !(before.contains(index) && after.contains(index));
        });
    }
    // Plain typing stays outside an edit block, where Qt joins it into one undo step.
    const bool replaces = cursor.hasSelection();
    if (replaces) {
        cursor.beginEditBlock();
        removeSelection(cursor);
    }
    cursor.insertText(text, document.textFormat(cursor.block(), inlines));
    if (replaces)
        cursor.endEditBlock();
}

QMimeData* copyOf(const QTextCursor& selection, LinkTargets& targets)
{
    const QString html = documentUnder(selection).htmlOf(selection);
    auto* data = new QMimeData;
    data->setData(ownHtmlType, html.toUtf8());
    data->setHtml(html);
    data->setText(readableText(selection, targets));
    return data;
}

bool canPaste(const QMimeData& data)
{
    // Files are for the window to import.
    const bool isFile = data.hasUrls() && data.urls().value(0).isLocalFile();
    return data.hasFormat(documentMimeType()) || data.hasHtml() || (data.hasText() && !isFile);
}

Status paste(QTextCursor& cursor, const QMimeData& data, LinkTargets& targets)
{
    if (const QList<Uuid> uuids = documentsFromMime(&data); !uuids.isEmpty()) {
        linkDocuments(cursor, uuids, targets);
        return {};
    }
    if (data.hasFormat(ownHtmlType)) {
        const Result<html::Sanitized> safe = html::sanitize(QString::fromUtf8(data.data(ownHtmlType)));
        return safe ? documentUnder(cursor).insertHtml(cursor, safe->html) : safe.error();
    }
    if (data.hasHtml()) {
        const Result<QString> clean = html::cleanPaste(data.html());
        if (!clean)
            return clean.error();
        if (!clean->trimmed().isEmpty())
            return documentUnder(cursor).insertHtml(cursor, *clean);
    }
    return pastePlainText(cursor, data.text());
}

Status pastePlainText(QTextCursor& cursor, QString text)
{
    if (Status fits = html::checkSize(text); !fits)
        return fits;
    text.replace("\r\n", "\n").replace('\r', '\n').replace(QChar::ParagraphSeparator, '\n');
    text.removeIf([](QChar each) {
        return (each < ' ' && each != '\n' && each != '\t') || each == QChar::ObjectReplacementCharacter ||
               each.isNonCharacter();
    });
    if (text.isEmpty())
        return {};
    if (textBlockAt(cursor) == u"pre" || !(text.contains('\n') || text.contains(DocumentLink::pattern()))) {
        // An edit block keeps it apart from the typing before it.
        cursor.beginEditBlock();
        typeText(cursor, text.replace('\n', QChar::LineSeparator));
        cursor.endEditBlock();
        return {};
    }
    QString paragraphs;
    for (const QString& line : text.split('\n')) {
        if (!line.trimmed().isEmpty())
            paragraphs += "<p>" + html::escapeText(line) + "</p>";
    }
    return documentUnder(cursor).insertHtml(cursor, paragraphs);
}

} // namespace sheetsmith::ui::richtext
