#include "ui/richtext/rich_view.h"

#include "model/document/references.h"
#include "ui/common/chrome.h"
#include "ui/editors/binding.h"
#include "ui/richtext/highlighters.h"
#include "ui/richtext/object_painters.h"
#include "ui/richtext/text_input.h"

#include <QApplication>
#include <QDesktopServices>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>
#include <QTimer>
#include <QToolTip>

namespace sheetsmith::ui {
namespace {

/// Where a position in `before` is in `after`.
int carriedPosition(int position, const QString& before, const QString& after)
{
    const auto head = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    if (position <= head)
        return position;
    // With changes on both sides of the cursor, the text just before it tells best.
    const QString lead = before.left(position).right(24);
    const qsizetype found = after.indexOf(lead);
    if (found >= 0 && found == after.lastIndexOf(lead))
        return int(found + lead.size());
    return int(std::clamp<qsizetype>(position + after.size() - before.size(), head, after.size()));
}

} // namespace

RichView::RichView(Binding& binding)
    : m_binding(binding)
    , m_document(new RichDocument(this))
    , m_targets(new LinkTargets(binding, this))
    , m_kept(new KeptPainter(binding.world(), *m_document, this))
{
    m_document->setDefaultFont(font());
    m_document->setDocumentMargin(14); // with room for a secret's label
    setDocument(m_document);
    setReadOnly(true);
    setTabChangesFocus(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    viewport()->setMouseTracking(true);
    new EnricherHighlighter(m_document);

    QAbstractTextDocumentLayout* layout = m_document->documentLayout();
    layout->registerHandler(KeptObject, m_kept);
    layout->registerHandler(LinkObject, new LinkPainter(*m_targets, this));
    // A change to one paragraph can renumber a list or close a box far from it.
    const auto redecorate = [this] {
        m_decorations.reset();
        viewport()->update();
    };
    connect(layout, &QAbstractTextDocumentLayout::documentSizeChanged, viewport(), redecorate);
    connect(m_document, &QTextDocument::contentsChanged, viewport(), redecorate);
    connect(m_targets, &LinkTargets::changed, viewport(), [this, redecorate](bool captionsToo) {
        if (captionsToo)
            m_document->markContentsDirty(0, m_document->characterCount());
        redecorate();
    });
}

Status RichView::load(const QString& html)
{
    const QString before = m_document->toRawText();
    const QTextCursor old = textCursor();
    const int anchor = old.anchor();
    const int position = old.position();
    if (Status loaded = m_document->load(html); !loaded)
        return loaded;
    const QString after = m_document->toRawText();
    QTextCursor cursor(m_document);
    cursor.setPosition(carriedPosition(anchor, before, after));
    cursor.setPosition(carriedPosition(position, before, after), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
    m_decorations.reset();
    return {};
}

void RichView::preview(const QString& html)
{
    if (const Status loaded = m_document->load(html); !loaded)
        std::ignore = m_document->load(loaded.error().cause.toHtmlEscaped());
    moveCursor(QTextCursor::Start);
    verticalScrollBar()->setValue(0);
}

const QList<Decoration>& RichView::decorations()
{
    if (!m_decorations)
        m_decorations = decorationsOf(*m_document);
    return *m_decorations;
}

void RichView::openDocument(const DocumentLink& link)
{
    // Later, since the target's sheet may take the place of this one.
    QTimer::singleShot(0, this, [this, link] {
        if (const std::optional<Entry> target = m_targets->find(link))
            m_binding.open(target->uuid);
        else
            m_binding.tell(tr("%1 is not in this world.").arg(link.uuid()));
    });
}

bool RichView::canOpen(const QString& href)
{
    return QStringList{"http", "https", "mailto"}.contains(QUrl(href.trimmed()).scheme());
}

void RichView::openAddress(const QString& href)
{
    if (!canOpen(href))
        m_binding.tell(tr("Only web and mail links open here, not %1").arg(href));
    else if (!QDesktopServices::openUrl(QUrl(href.trimmed())))
        m_binding.tell(tr("No program could open %1").arg(href));
}

QPoint RichView::scrolled() const
{
    return {horizontalScrollBar()->value(), verticalScrollBar()->value()};
}

int RichView::characterAt(const QPoint& point) const
{
    return m_document->documentLayout()->hitTest(point + scrolled(), Qt::ExactHit);
}

QString RichView::hrefOf(const QTextCharFormat& format) const
{
    for (const prose::Element& element : m_document->elementsOf(inlinesOf(format))) {
        if (element.tag == u"a")
            return element.attribute("href");
    }
    return {};
}

std::optional<DocumentLink> RichView::documentLinkAt(int position, Qt::KeyboardModifiers modifiers) const
{
    const QTextCharFormat format = richtext::characterFormatAt(*m_document, position);
    if (format.objectType() == LinkObject)
        return DocumentLink::parse(format.stringProperty(LinkProperty));
    // An embed or a link that was just typed is text, and a plain click is for editing it.
    if (position < 0 || !(isReadOnly() || modifiers.testFlag(Qt::ControlModifier)))
        return {};
    const QTextBlock block = m_document->findBlock(position);
    const int offset = position - block.position();
    for (const TextLink& link : linksInText(block.text())) {
        if (link.reference.form == Reference::Form::Link && link.start <= offset && offset < link.end)
            return DocumentLink{link.reference.address};
    }
    return {};
}

QString RichView::toolTipAt(int position) const
{
    const std::optional<DocumentLink> link = documentLinkAt(position, Qt::ControlModifier);
    if (!link) {
        const QTextCharFormat format = richtext::characterFormatAt(*m_document, position);
        return format.objectType() == KeptObject ? m_kept->toolTip(format) : hrefOf(format);
    }
    const std::optional<Entry> target = m_targets->find(*link);
    if (!target)
        return tr("%1 is not in this world.").arg(link->uuid());
    const QString action = documentLinkAt(position, {}) ? tr("Open %1") : tr("Ctrl+click to open %1");
    return action.arg(target->name) + '\n' + link->target;
}

QMimeData* RichView::createMimeDataFromSelection() const
{
    return richtext::copyOf(textCursor(), *m_targets);
}

bool RichView::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = toolTipAt(characterAt(help->pos()));
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : literalToolTip(text), this);
    return true;
}

void RichView::paintEvent(QPaintEvent* event)
{
    {
        QPainter painter(viewport());
        painter.setFont(m_document->defaultFont());
        painter.translate(-scrolled());
        const QRectF exposed = event->rect().translated(scrolled()).adjusted(-30, -30, 30, 30);
        for (const Decoration& decoration : decorations()) {
            if (decoration.rect.intersects(exposed))
                paintDecoration(painter, decoration, palette());
        }
    }
    QTextEdit::paintEvent(event);
}

void RichView::mousePressEvent(QMouseEvent* event)
{
    const bool isPlain = event->button() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier);
    m_pressed = isPlain ? std::optional(event->pos()) : std::nullopt;
    QTextEdit::mousePressEvent(event);
}

void RichView::mouseMoveEvent(QMouseEvent* event)
{
    QTextEdit::mouseMoveEvent(event);
    if (m_pressed && (event->pos() - *m_pressed).manhattanLength() >= QApplication::startDragDistance())
        m_pressed.reset();
    const int position = characterAt(event->pos());
    const bool isLink = documentLinkAt(position, event->modifiers()) ||
                        canOpen(hrefOf(richtext::characterFormatAt(*m_document, position)));
    viewport()->setCursor(isLink && !event->buttons() ? Qt::PointingHandCursor : Qt::IBeamCursor);
}

void RichView::mouseReleaseEvent(QMouseEvent* event)
{
    QTextEdit::mouseReleaseEvent(event);
    const std::optional<QPoint> pressed = std::exchange(m_pressed, std::nullopt);
    if (!pressed || textCursor().hasSelection() || characterAt(*pressed) != characterAt(event->pos()))
        return;
    const int position = characterAt(event->pos());
    if (const std::optional<DocumentLink> link = documentLinkAt(position, event->modifiers()))
        openDocument(*link);
    else if (const QString href = hrefOf(richtext::characterFormatAt(*m_document, position)); !href.isEmpty())
        openAddress(href);
}

} // namespace sheetsmith::ui
