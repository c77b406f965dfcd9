#include "ui/designer/script_edit.h"

#include "model/script/tokens.h"
#include "ui/richtext/inks.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QPainter>
#include <QSyntaxHighlighter>
#include <QTextBlock>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr int scriptIndent = 4;

int indentOfLine(const QString& line)
{
    return int(std::find_if(line.begin(), line.end(), [](QChar each) { return !each.isSpace(); }) - line.begin());
}

/// A comment or template may span lines, so it takes the tokens of the whole text, once for each change.
class ScriptHighlighter : public QSyntaxHighlighter
{
public:
    explicit ScriptHighlighter(QPlainTextEdit* edit)
        : QSyntaxHighlighter(static_cast<QObject*>(edit))
        , m_edit(edit)
    {
        // Before setDocument(), so that this comes before the highlighting.
        connect(edit->document(), &QTextDocument::contentsChange, this, [this] { m_isStale = true; });
        setDocument(edit->document());
    }

protected:
    void highlightBlock(const QString& text) override
    {
        if (std::exchange(m_isStale, false)) {
            m_code = document()->toPlainText();
            m_tokens = scriptTokens(m_code);
        }
        const Inks inks(m_edit->palette());
        const qsizetype start = currentBlock().position();
        const qsizetype end = start + text.size();
        const auto endOf = [](const ScriptToken& token) { return token.offset + token.text.size(); };
        setCurrentBlockState(-1);
        auto token = std::partition_point(m_tokens.cbegin(), m_tokens.cend(),
                                          [&](const ScriptToken& each) { return endOf(each) <= start; });
        for (; token != m_tokens.cend() && token->offset <= end; ++token) {
            const qsizetype from = std::max(token->offset, start);
            if (const QColor ink = inkOf(*token, inks); ink.isValid())
                setFormat(int(from - start), int(std::min(endOf(*token), end) - from), ink);
            if (endOf(*token) > end)
                setCurrentBlockState(int(token->kind));
        }
    }

private:
    static QColor inkOf(const ScriptToken& token, const Inks& inks)
    {
        static const QStringList values{"this", "super", "true", "false", "null", "undefined"};
        switch (token.kind) {
        case ScriptToken::Kind::Word:
            return isScriptKeyword(token.text) ? inks.secret : values.contains(token.text) ? inks.enricher : QColor();
        case ScriptToken::Kind::Number:
            return inks.roll;
        case ScriptToken::Kind::Text:
            return inks.revealed;
        case ScriptToken::Kind::Comment:
            return inks.faint;
        case ScriptToken::Kind::Sign:
            break;
        }
        return {};
    }

    const QPlainTextEdit* m_edit;
    QString m_code;
    QList<ScriptToken> m_tokens;
    bool m_isStale = true;
};

} // namespace

ScriptEdit::ScriptEdit(QWidget* parent)
    : QPlainTextEdit(parent)
    , m_gutter(new QWidget(this))
{
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setLineWrapMode(NoWrap);
    setTabStopDistance(qreal(fontMetrics().horizontalAdvance(' ')) * scriptIndent);
    new ScriptHighlighter(this);
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &ScriptEdit::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
}

QString ScriptEdit::code() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void ScriptEdit::setErrors(const QMap<int, QString>& errors)
{
    const Inks inks(palette());
    QList<QTextEdit::ExtraSelection> marks;
    for (auto error = errors.begin(); error != errors.end(); ++error) {
        // A missing bracket is found past the last line.
        QTextEdit::ExtraSelection mark{
            QTextCursor(document()->findBlockByNumber(std::min(error.key(), blockCount()) - 1)), {}};
        mark.format.setBackground(Inks::wash(inks.broken, 45));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
        mark.format.setToolTip(error.value());
        marks.append(mark);
    }
    setExtraSelections(marks);
    m_gutter->update();
}

void ScriptEdit::goToLine(int line)
{
    QTextCursor cursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1));
    cursor.movePosition(QTextCursor::Right, QTextCursor::MoveAnchor, indentOfLine(cursor.block().text()));
    setTextCursor(cursor);
    setFocus();
}

bool ScriptEdit::event(QEvent* event)
{
    // With no typing left to undo, the keys are the window's.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if ((key->matches(QKeySequence::Undo) && !document()->isUndoAvailable()) ||
            (key->matches(QKeySequence::Redo) && !document()->isRedoAvailable()))
            return false;
    }
    return QPlainTextEdit::event(event);
}

bool ScriptEdit::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Paint && watched == m_gutter)
        paintGutter();
    return QPlainTextEdit::eventFilter(watched, event);
}

void ScriptEdit::keyPressEvent(QKeyEvent* event)
{
    QTextCursor cursor = textCursor();
    const QString line = cursor.block().text();
    const QString before = line.left(cursor.positionInBlock());
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        const QString margin = '\n' + before.left(indentOfLine(before));
        const bool opens = QStringList{"{", "[", "("}.contains(before.trimmed().right(1));
        cursor.beginEditBlock();
        cursor.insertText(opens ? margin + QString(scriptIndent, ' ') : margin);
        const int inside = cursor.position();
        if (opens && QStringView(u"}])").contains(document()->characterAt(inside)))
            cursor.insertText(margin);
        cursor.endEditBlock();
        cursor.setPosition(inside);
        setTextCursor(cursor);
    } else if (event->key() == Qt::Key_Backtab || (event->key() == Qt::Key_Tab && cursor.hasSelection())) {
        shiftLines(event->key() == Qt::Key_Tab);
    } else if (event->key() == Qt::Key_Tab) {
        insertPlainText(QString(scriptIndent - before.size() % scriptIndent, ' '));
    } else if (event->key() == Qt::Key_Escape) {
        // Tab indents, so this is the keyboard's way out.
        QWidget* next = nextInFocusChain();
        while (next != this &&
               !(next->isVisible() && next->isEnabled() && next->focusPolicy() & Qt::TabFocus && !isAncestorOf(next)))
            next = next->nextInFocusChain();
        next->setFocus(Qt::TabFocusReason);
    } else {
        if (QStringList{"}", "]", ")"}.contains(event->text()) && line.trimmed().isEmpty() && !cursor.hasSelection())
            shiftLines(false);
        QPlainTextEdit::keyPressEvent(event);
    }
}

void ScriptEdit::shiftLines(bool inwards)
{
    QTextCursor selection = textCursor();
    const int last = document()->findBlock(selection.selectionEnd() - (selection.hasSelection() ? 1 : 0)).blockNumber();
    selection.beginEditBlock();
    for (int number = document()->findBlock(selection.selectionStart()).blockNumber(); number <= last; ++number) {
        QTextCursor cursor(document()->findBlockByNumber(number));
        const QString line = cursor.block().text();
        const int step = line.startsWith('\t') ? 1 : std::min(indentOfLine(line), scriptIndent);
        cursor.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, inwards ? 0 : step);
        cursor.insertText(QString(inwards ? scriptIndent : 0, ' '));
    }
    selection.endEditBlock();
}

void ScriptEdit::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void ScriptEdit::placeGutter()
{
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10)) + "00");
    setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().x(), contentsRect().y(), width, viewport()->height());
}

void ScriptEdit::paintGutter()
{
    const Inks inks(palette());
    QList<int> marked;
    for (const QTextEdit::ExtraSelection& mark : extraSelections())
        marked.append(mark.cursor.blockNumber());
    QPainter painter(m_gutter);
    painter.setFont(font());
    painter.fillRect(m_gutter->rect(), palette().alternateBase());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const int top = qRound(blockBoundingGeometry(block).translated(contentOffset()).top());
        if (top > m_gutter->height())
            break;
        const QRect row(0, top, m_gutter->width(), fontMetrics().height());
        const bool isMarked = marked.contains(block.blockNumber());
        if (isMarked)
            painter.fillRect(row, inks.broken);
        painter.setPen(isMarked ? palette().base().color() : inks.faint);
        painter.drawText(row.adjusted(0, 0, -fontMetrics().horizontalAdvance('0'), 0), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

} // namespace sheetsmith::ui
