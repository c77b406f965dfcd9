#include "ui/richtext/object_painters.h"

#include "model/html/plain_text.h"
#include "ui/common/icons.h"
#include "ui/richtext/inks.h"

#include <QPainter>
#include <QTextTable>
#include <QUrl>
#include <QWidget>

#include <cmath>

namespace sheetsmith::ui {
namespace {

constexpr qreal linkPadding = 2;
constexpr qreal plateIconRoom = 24;
constexpr qreal tallestPicture = 4000;

/// The width of the line that an object stands in; in a table, an even share.
qreal roomForObject(QTextDocument& document, int position)
{
    const QTextBlockFormat block = document.findBlock(position).blockFormat();
    qreal room = (document.textWidth() > 0 ? document.textWidth() : 600) - 2 * document.documentMargin();
    for (const QTextFrame* frame = document.frameAt(position); frame; frame = frame->parentFrame()) {
        if (const auto* table = qobject_cast<const QTextTable*>(frame))
            room = (room - table->format().leftMargin()) * table->cellAt(position).columnSpan() / table->columns() - 16;
    }
    return std::max<qreal>(40, std::floor(room - block.leftMargin() - block.rightMargin() - 2));
}

QFont fontOfObject(const QTextDocument& document, const QTextFormat& format)
{
    return format.toCharFormat().font().resolve(document.defaultFont());
}

/// Zero if the image does not say.
qreal askedLength(const prose::Element& image, const QString& name, qreal whole)
{
    QString text = (image.style(name).isEmpty() ? image.attribute(name) : image.style(name)).trimmed();
    const qreal length = text.endsWith('%') ? text.chopped(1).toDouble() * whole / 100 : text.remove("px").toDouble();
    return length > 0 ? std::min<qreal>(length, 100'000) : 0;
}

} // namespace

LinkPainter::LinkPainter(LinkTargets& targets, QWidget* view)
    : QObject(view)
    , m_targets(targets)
    , m_view(view)
{}

QSizeF LinkPainter::intrinsicSize(QTextDocument* document, int position, const QTextFormat& format)
{
    const QFontMetricsF metrics(fontOfObject(*document, format));
    const QString caption = m_targets.caption(DocumentLink::parse(format.stringProperty(LinkProperty)));
    const qreal width = std::ceil(metrics.horizontalAdvance(caption)) + 2 * linkPadding;

    const qreal room = std::max<qreal>(160, roomForObject(*document, position));
    // Qt stands an object on the baseline, so the descenders are drawn below it.
    return {std::min(width, room), metrics.ascent()};
}

void LinkPainter::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int,
                             const QTextFormat& format)
{
    const DocumentLink link = DocumentLink::parse(format.stringProperty(LinkProperty));
    const bool broken = !m_targets.find(link);
    const Inks inks(m_view->palette());
    const QColor ink = broken ? inks.broken : inks.link;
    const QFont font = fontOfObject(*document, format);
    const QFontMetricsF metrics(font);
    const QPointF start(rect.left() + linkPadding, rect.top() + metrics.ascent());
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(Qt::NoPen);
    painter->setBrush(Inks::wash(ink, 22));
    painter->drawRoundedRect(QRectF(rect.left(), rect.top() + 0.5, rect.width(), metrics.height() - 1), 3, 3);
    painter->setFont(font);
    painter->setPen(ink);
    painter->drawText(start, metrics.elidedText(m_targets.caption(link), Qt::ElideRight, rect.width()));
    if (broken) {
        const qreal under = std::floor(start.y()) + 2.5;
        painter->setPen(QPen(ink, 1, Qt::DashLine));
        painter->drawLine(QPointF(start.x(), under), QPointF(rect.right() - linkPadding, under));
    }
    painter->restore();
}

KeptPainter::KeptPainter(const World& world, const RichDocument& document, QWidget* view)
    : QObject(view)
    , m_document(document)
    , m_view(view)
    , m_pictures(world)
{}

prose::Element KeptPainter::elementOf(const QTextFormat& format) const
{
    return m_document.element(format.intProperty(ElementProperty));
}

bool KeptPainter::standsAsBlock(int position) const
{
    const QTextBlock block = m_document.findBlock(position);
    const prose::Chain chain = blocksOf(block.blockFormat());
    return block.length() == 2 && !chain.isEmpty() && m_document.element(chain.last()).tag.isEmpty();
}

QString KeptPainter::captionOf(const prose::Element& element, int position) const
{
    if (element.tag == u"img") {
        const QString source = element.attribute("src");
        const QString file = source.startsWith(u"data:") ? QString() : QUrl(source).fileName();
        const QString alt = element.attribute("alt").simplified();
        return !alt.isEmpty() ? alt : !file.isEmpty() ? file : tr("Image");
    }
    const QString name = element.markup.startsWith(u"<!") ? tr("Comment") : '<' + element.tag + '>';
    if (!standsAsBlock(position))
        return name;
    const QString words = html::plainText(element.markup.left(2000)).simplified();
    return words.isEmpty() ? tr("%1 is kept whole").arg(name) : tr("%1 is kept whole: %2").arg(name, words);
}

QString KeptPainter::toolTip(const QTextFormat& format)
{
    const auto brief = [](const QString& text) { return text.size() > 600 ? text.left(600) + QChar(0x2026) : text; };
    const prose::Element element = elementOf(format);
    if (element.tag == u"hr")
        return {};
    if (element.tag != u"img")
        return tr("This is kept whole. You can edit it in the HTML source.") + '\n' + brief(element.markup);
    const QString source = element.attribute("src");
    if (m_pictures.naturalSize(source).isEmpty())
        return tr("%1 is not among the world's images.").arg(brief(source));
    return (element.attribute("alt") + '\n' + (source.startsWith(u"data:") ? QString() : brief(source))).trimmed();
}

QSizeF KeptPainter::pictureSize(const prose::Element& image, qreal room)
{
    const QSizeF natural = m_pictures.naturalSize(image.attribute("src"));
    if (natural.isEmpty())
        return {};
    QSizeF size(askedLength(image, "width", room), askedLength(image, "height", 0));
    if (size.isNull())
        size = natural;
    else if (size.isEmpty())
        size = natural.scaled(size, Qt::KeepAspectRatioByExpanding);
    if (size.width() > room || size.height() > tallestPicture)
        size.scale(room, tallestPicture, Qt::KeepAspectRatio);
    return size.expandedTo({1, 1});
}

QSizeF KeptPainter::intrinsicSize(QTextDocument* document, int position, const QTextFormat& format)
{
    const prose::Element element = elementOf(format);
    const qreal room = roomForObject(*document, position);
    if (element.tag == u"hr")
        return {room, 11};
    if (const QSizeF size = element.tag == u"img" ? pictureSize(element, room) : QSizeF(); !size.isEmpty())
        return size;
    const QFontMetricsF metrics(document->defaultFont());
    if (element.tag != u"img" && standsAsBlock(position))
        return {room, metrics.height() + 12};
    const qreal width = std::ceil(metrics.horizontalAdvance(captionOf(element, position))) + plateIconRoom + 8;
    return {std::min(room, width), metrics.ascent()};
}

void KeptPainter::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                             const QTextFormat& format)
{
    const prose::Element element = elementOf(format);
    const Inks inks(m_view->palette());
    if (element.tag == u"hr") {
        painter->fillRect(QRectF(rect.left(), std::floor(rect.center().y()), rect.width(), 1), inks.line);
        return;
    }
    const bool isImage = element.tag == u"img";
    const QSize pixels = (rect.size() * m_view->devicePixelRatioF()).toSize();
    if (const QPixmap picture = isImage ? m_pictures.scaled(element.attribute("src"), pixels) : QPixmap();
        !picture.isNull()) {
        painter->drawPixmap(rect, picture, picture.rect());
        return;
    }
    // A small plate reaches below the baseline, as the text beside it does.
    QRectF plate = rect;
    plate.setHeight(std::max(rect.height(), QFontMetricsF(document->defaultFont()).height()));
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(inks.line, 1, Qt::DashLine));
    painter->setBrush(Inks::wash(inks.text, 10));
    painter->drawRoundedRect(plate.adjusted(1.5, -0.5, -1.5, 0.5), 3, 3);
    const QRectF words = plate.adjusted(plateIconRoom, 0, -4, 0);
    painter->setFont(document->defaultFont());
    painter->setPen(inks.faint);
    painter->drawText(
        words, Qt::AlignVCenter,
        painter->fontMetrics().elidedText(captionOf(element, position), Qt::ElideRight, int(words.width())));
    painter->setOpacity(0.6);
    icon(isImage ? "field-image" : "text-kept")
        .paint(painter, QRectF(plate.left() + 6, plate.top(), 14, plate.height()).toRect());
    painter->restore();
}

} // namespace sheetsmith::ui
