#include "model/html/sanitizer.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/support/html_text.h"
#include "ui/richtext/commands.h"

#include <QGuiApplication>
#include <QTextBlock>

#include <array>

using namespace sheetsmith;
using namespace sheetsmith::ui::richtext;
using fuzz::require;

namespace {

/// What is shown and what is hidden, whatever its layout.
QStringList lettersOf(const QString& source, const QString& without = {})
{
    const test::HtmlText text(source);
    QStringList letters{text.shown, text.hidden};
    for (QString& part : letters)
        part.remove(without).removeIf([](QChar character) { return character.isSpace(); });
    return letters;
}

QTextCursor cursorIn(ui::RichDocument& document, fuzz::Input& input, bool selects)
{
    QTextCursor cursor(&document);
    cursor.setPosition(input.pick(document.characterCount()));
    if (selects)
        cursor.setPosition(input.pick(document.characterCount()), QTextCursor::KeepAnchor);
    return cursor;
}

void requireUndone(ui::RichDocument& document, const QString& source)
{
    const QString edited = document.save();
    while (document.isUndoAvailable())
        document.undo();
    require(document.save() == source, "undo gives the same bytes", {source, edited, document.save()});
}

void checkTyping(ui::RichDocument& document, const QString& source, fuzz::Input& input)
{
    const QString word = "Qword7";
    if (lettersOf(source).join(QString()).contains(word))
        return;
    QTextCursor cursor = cursorIn(document, input, false);
    const Secrecy secrecy = secrecyAt(cursor);
    cursor.insertText(word, document.textFormat(cursor.block(), ui::inlinesOf(cursor.charFormat())));
    const QString saved = document.save();
    const test::HtmlText text(saved);
    require((secrecy == Secrecy::Hidden ? text.hidden : text.shown + text.hidden).contains(word),
            "the word is saved, in its secret", {source, saved});
    require(lettersOf(saved, word) == lettersOf(source), "typing keeps text and secrets", {source, saved});
    requireUndone(document, source);
}

using Command = void (*)(QTextCursor&, fuzz::Input&);

const std::array<Command, 8> formatting = {
    [](QTextCursor& cursor, fuzz::Input& input) {
        const auto mark = Mark(input.pick(int(Mark::Subscript) + 1));
        setMark(cursor, mark, !hasMark(cursor, mark));
    },
    [](QTextCursor& cursor, fuzz::Input&) { setColor(cursor, Qt::red); },
    [](QTextCursor& cursor, fuzz::Input&) { clearFormatting(cursor); },
    [](QTextCursor& cursor, fuzz::Input& input) {
        setTextBlock(cursor, QStringList{"p", "h2", "pre"}.at(input.pick(3)));
    },
    [](QTextCursor& cursor, fuzz::Input&) { setAlignment(cursor, Qt::AlignHCenter); },
    [](QTextCursor& cursor, fuzz::Input& input) { toggleList(cursor, input.pick(2) ? "ul" : "ol"); },
    [](QTextCursor& cursor, fuzz::Input& input) { (input.pick(2) ? indentItems : outdentItems)(cursor); },
    [](QTextCursor& cursor, fuzz::Input&) { toggleQuote(cursor); },
};

const std::array<Command, 7> rewording = {
    [](QTextCursor& cursor, fuzz::Input&) { setHref(cursor, "https://a.test/"); },
    [](QTextCursor& cursor, fuzz::Input&) { insertRule(cursor); },
    [](QTextCursor& cursor, fuzz::Input& input) { setSecrecy(cursor, Secrecy(input.pick(3))); },
    [](QTextCursor& cursor, fuzz::Input&) { breakParagraph(cursor); },
    [](QTextCursor& cursor, fuzz::Input& input) { (input.pick(2) ? handleBackspace : handleDelete)(cursor); },
    [](QTextCursor& cursor, fuzz::Input&) { insertTable(cursor, 2, 2); },
    [](QTextCursor& cursor, fuzz::Input& input) {
        changeTable(cursor, TableCommand(input.pick(int(TableCommand::SplitCell) + 1)));
    },
};

void checkCommands(ui::RichDocument& document, const QString& source, fuzz::Input& input)
{
    const auto run = [&](const auto& commands) {
        for (int count = input.pick(3); count > 0; --count) {
            QTextCursor cursor = cursorIn(document, input, input.pick(2) != 0);
            commands.at(input.pick(std::ssize(commands)))(cursor, input);
        }
    };
    run(formatting);
    const QString formatted = document.save();
    require(lettersOf(formatted) == lettersOf(source), "formatting keeps text and secrets", {source, formatted});
    run(rewording);
    requireUndone(document, source);
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    static const auto* application = new QGuiApplication(*count, *arguments);
    Q_UNUSED(application)
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    fuzz::Input input(QByteArrayView(data, qsizetype(size)));
    ui::RichDocument document;
    const QString source = input.text();
    if (document.load(source))
        require(document.save() == source, "opening and closing changes no byte", {source, document.save()});
    // What is stored has passed the sanitizer.
    if (const auto stored = html::sanitize(source); stored && document.load(stored->html)) {
        checkTyping(document, stored->html, input);
        checkCommands(document, stored->html, input);
    }
    return 0;
}
