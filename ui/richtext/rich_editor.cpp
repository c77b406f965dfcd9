#include "ui/richtext/rich_editor.h"

#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/richtext/highlighters.h"
#include "ui/richtext/rich_actions.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolBar>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// A plain text edit has one kind of line break. This gives the original's back, before and after what was edited.
QString withOriginalBreaks(const QString& edited, const QString& original)
{
    const auto same = [](QChar shown, QChar was) {
        return shown == was ||
               (shown == '\n' && (was == '\r' || was == QChar::LineSeparator || was == QChar::ParagraphSeparator));
    };
    QStringView middle = edited;
    QStringView rest = original;
    while (!middle.isEmpty() && !rest.isEmpty() && same(middle.front(), rest.front())) {
        middle = middle.sliced(1);
        rest = rest.sliced(rest.startsWith(u"\r\n") ? 2 : 1);
    }
    const qsizetype head = original.size() - rest.size();
    while (!middle.isEmpty() && !rest.isEmpty() && same(middle.back(), rest.back())) {
        middle.chop(1);
        rest.chop(rest.endsWith(u"\r\n") ? 2 : 1);
    }
    return original.left(head) + middle.toString() + original.mid(head + rest.size());
}

} // namespace

RichEditor::RichEditor(Binding& binding)
    : m_edit(new RichEdit(binding))
    , m_source(new GrowingInput(4, 30))
    , m_actions(new RichActions(m_edit))
    , m_bar(new QWidget(this))
    , m_tools(new QToolBar)
    , m_switch(new QAction(icon("field-source"), tr("Edit Source"), this))
    , m_reason(hintLabel())
{
    buildBar();
    QBoxLayout* stack = stackLayout(this);
    stack->setContentsMargins(1, 1, 1, 1);
    stack->setSpacing(0);
    stack->addSpacing(m_bar->sizeHint().height());
    stack->addWidget(m_reason);
    stack->addWidget(m_edit);
    stack->addWidget(m_source);
    m_bar->raise();
    m_reason->setObjectName("sourceReason");
    m_reason->setContentsMargins(8, 4, 8, 4);
    m_reason->hide();
    m_source->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_source->hide();
    new SourceHighlighter(m_source->document());

    for (QFrame* input : std::initializer_list<QFrame*>{m_edit, m_source}) {
        input->setFrameShape(QFrame::NoFrame);
        input->installEventFilter(this);
        input->addAction(m_switch);
    }
    for (const QTextDocument* document : {m_edit->document(), m_source->document()}) {
        connect(document, &QTextDocument::contentsChanged, this, [this] {
            if (!m_filling)
                emit edited();
        });
    }
    connect(m_switch, &QAction::triggered, this, [this](bool asSource) {
        emit aboutToSwitch();
        m_wantsSource = asSource;
        present(html(), asSource);
        inputs()[showsSource() ? 1 : 0]->setFocus();
    });
}

void RichEditor::buildBar()
{
    m_switch->setCheckable(true);
    m_switch->setShortcut(QKeySequence("Ctrl+/"));
    m_switch->setShortcutContext(Qt::WidgetShortcut);
    m_switch->setToolTip(tr("Edit the HTML source (%1)").arg(m_switch->shortcut().toString(QKeySequence::NativeText)));
    QToolButton* toggle = flatButton(m_switch);
    toggle->setObjectName("button:source");

    m_tools->setIconSize({16, 16});
    m_tools->setContextMenuPolicy(Qt::NoContextMenu);
    m_tools->setAccessibleName(tr("Formatting"));
    m_tools->layout()->setContentsMargins(0, 0, 0, 0);
    m_tools->layout()->setSpacing(0);
    m_actions->fill(*m_tools);
    // Qt's own arrows are black on every ground.
    if (auto* overflow = m_tools->findChild<QToolButton*>("qt_toolbar_ext_button")) {
        overflow->setIcon(icon("field-unfolded"));
        overflow->setToolTip(tr("More Commands"));
    }
    QBoxLayout* row = rowLayout(m_bar);
    row->setContentsMargins(2, 2, 2, 2);
    row->addWidget(m_tools, 1);
    row->addWidget(toggle);
    m_bar->setAutoFillBackground(true);
    // The keyboard has the shortcuts and the menu, and the text keeps its selection.
    for (QWidget* button : m_bar->findChildren<QToolButton*>())
        button->setFocusPolicy(Qt::NoFocus);
}

bool RichEditor::showsSource() const
{
    return !m_source->isHidden();
}

QList<QWidget*> RichEditor::inputs() const
{
    return {m_edit, m_source};
}

void RichEditor::setPlaceholderText(const QString& text)
{
    m_edit->setPlaceholderText(text);
    m_source->setPlaceholderText(text);
}

QString RichEditor::html() const
{
    if (showsSource())
        return m_source->document()->isUndoAvailable() ? withOriginalBreaks(m_source->exactText(), m_sourceHtml)
                                                       : m_sourceHtml;
    return m_edit->document()->isUndoAvailable() ? m_edit->richDocument().save() : m_editHtml;
}

void RichEditor::setHtml(const QString& html)
{
    if (html != this->html())
        present(html, m_wantsSource);
}

void RichEditor::present(const QString& html, bool asSource)
{
    const QScopedValueRollback filling(m_filling, true);
    // After a mere look at the source, the visual text still has its cursor and its undo.
    const bool isLoaded =
        showsSource() && html == (m_edit->document()->isUndoAvailable() ? m_edit->richDocument().save() : m_editHtml);
    const Status loaded = asSource || isLoaded ? Status() : m_edit->load(html);
    if (!asSource && !isLoaded && loaded)
        m_editHtml = html;
    m_reason->setText(loaded ? QString() : tr("This can only be edited as source. %1").arg(loaded.error().cause));
    m_reason->setHidden(bool(loaded));
    asSource = asSource || !loaded;
    if (asSource)
        fillSource(html);

    QWidget* shown = inputs()[asSource ? 1 : 0];
    QWidget* hidden = inputs()[asSource ? 0 : 1];
    shown->show();
    if (hidden->hasFocus())
        shown->setFocus();
    hidden->hide();
    m_tools->setEnabled(!asSource);
    m_switch->setChecked(asSource);
}

void RichEditor::fillSource(const QString& html)
{
    if (showsSource() && html == this->html())
        return;
    const int position = m_source->textCursor().position();
    const int scrolled = m_source->verticalScrollBar()->value();
    // As high as the text that it replaces, so that the sheet stays still, and with room for the tags.
    const QFontMetrics metrics = m_source->fontMetrics();
    const qsizetype lines = html.size() * metrics.averageCharWidth() / std::max(400, width()) + 2;
    m_source->setMinimumHeight(std::max(int(std::clamp<qsizetype>(lines, 5, 30)) * metrics.lineSpacing(),
                                        std::min(m_edit->height(), 30 * metrics.lineSpacing())));
    m_sourceHtml = html;
    m_source->setPlainText(html);
    QTextCursor cursor(m_source->document());
    cursor.setPosition(std::min(position, m_source->document()->characterCount() - 1));
    m_source->setTextCursor(cursor);
    m_source->verticalScrollBar()->setValue(scrolled);
}

void RichEditor::extendMenu(QMenu& menu) const
{
    if (showsSource()) {
        const bool selected = m_source->textCursor().hasSelection();
        menu.addAction(tr("Cut"), m_source, &QPlainTextEdit::cut)->setEnabled(selected);
        menu.addAction(tr("Copy"), m_source, &QPlainTextEdit::copy)->setEnabled(selected);
        menu.addAction(tr("Paste"), m_source, &QPlainTextEdit::paste);
    } else {
        m_actions->fill(menu);
    }
    menu.addAction(m_switch);
}

void RichEditor::placeBar()
{
    // It stays in sight while a long text scrolls.
    const QScrollArea* page = pageAround(*this);
    const QRect inside = contentsRect().adjusted(1, 1, -1, -1);
    const int barHeight = m_bar->sizeHint().height();
    const int visibleTop = page && holdsFocus(*this) ? mapFrom(page->viewport(), QPoint()).y() : 0;
    const int top = std::max(inside.top(), std::min(visibleTop, inside.bottom() - 3 * barHeight));
    m_bar->setGeometry(inside.left(), top, inside.width(), barHeight);
}

bool RichEditor::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        if (const QScrollArea* page = pageAround(*this))
            connect(page->verticalScrollBar(), &QScrollBar::valueChanged, this, &RichEditor::placeBar,
                    Qt::UniqueConnection);
        placeBar();
        update();
    }
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    return isKey && handleUndoKey(*static_cast<QKeyEvent*>(event));
}

bool RichEditor::handleUndoKey(QKeyEvent& key)
{
    // Ctrl+Y redoes in the window on every platform.
    const bool redoes = key.matches(QKeySequence::Redo) || key.keyCombination() == (Qt::CTRL | Qt::Key_Y);
    if (!redoes && !key.matches(QKeySequence::Undo))
        return false;
    // With nothing of its own to undo, the input must not claim the window's shortcuts.
    const QTextDocument* document = showsSource() ? m_source->document() : m_edit->document();
    key.setAccepted(redoes ? document->isRedoAvailable() : document->isUndoAvailable());
    if (key.type() == QEvent::ShortcutOverride || !key.isAccepted())
        return true;
    if (showsSource())
        redoes ? m_source->redo() : m_source->undo();
    else
        m_edit->run(
            [&](QTextCursor& cursor) { redoes ? cursor.document()->redo(&cursor) : cursor.document()->undo(&cursor); });
    return true;
}

void RichEditor::resizeEvent(QResizeEvent*)
{
    placeBar();
}

void RichEditor::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const bool active = m_edit->hasFocus() || m_source->hasFocus();
    painter.setPen(active ? palette().color(QPalette::Highlight) : ruleColor(palette()));
    painter.drawRect(contentsRect().adjusted(0, 0, -1, -1));
}

} // namespace sheetsmith::ui
