#include "ui/editors/prose_view.h"

#include "model/html/sanitizer.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QRegularExpression>
#include <QTextBlock>

namespace sheetsmith::ui {
namespace {

constexpr QColor secretTint(150, 90, 220, 50);
constexpr int widestImage = 480;

} // namespace

ProseView::ProseView(Binding& binding)
    : m_binding(binding)
{
    setOpenLinks(false);
    setTabChangesFocus(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    document()->setDocumentMargin(8);
    document()->setDefaultStyleSheet(QString(".secret, .secret * { background-color: %1 } td, th { padding: 2px 6px }")
                                         .arg(secretTint.name(QColor::HexArgb)));
    connect(this, &QTextBrowser::anchorClicked, this, &ProseView::follow);
}

void ProseView::fitToText()
{
    m_fitsText = true;
    setFrameShape(QFrame::NoFrame);
    viewport()->setAutoFillBackground(false);
    document()->setDocumentMargin(1);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize ProseView::sizeHint() const
{
    return {120, m_fitsText ? std::max(20, int(document()->size().height()) + 2) : 200};
}

void ProseView::showHtml(const QString& source)
{
    const Result<html::Sanitized> safe = html::sanitize(source);
    if (!safe) {
        setPlainText(safe.error().cause);
        return;
    }
    // Qt knows no <section>. This copy is only shown, never stored.
    setHtml(QString(safe->html)
                .replace("<section", "<div", Qt::CaseInsensitive)
                .replace("</section", "</div", Qt::CaseInsensitive));
    QTextCursor batch(document());
    batch.beginEditBlock();
    showLinkLabels();
    showRolls();
    markSecrets();
    batch.endEditBlock();
}

QVariant ProseView::loadResource(int type, const QUrl& name)
{
    // Given nothing, Qt would look on the disk itself, so there is always an answer.
    if (type != QTextDocument::ImageResource)
        return QByteArray(" ");
    QImage image =
        QImage::fromData(name.scheme() == u"data" ? QByteArray::fromBase64(name.path().section(',', 1).toLatin1())
                                                  : m_binding.world().asset(name.toString(QUrl::PrettyDecoded)));
    if (image.isNull()) {
        image = QImage(16, 16, QImage::Format_ARGB32);
        image.fill(QColor(128, 128, 128, 40));
    }
    return image.width() > widestImage ? image.scaledToWidth(widestImage, Qt::SmoothTransformation) : image;
}

void ProseView::showLinkLabels()
{
    static const QRegularExpression link("@(?:UUID|Embed)\\[([^\\]# ]+)[^\\]]*\\](?:\\{([^}]*)\\})?");
    for (QTextCursor found = document()->find(link); !found.isNull(); found = document()->find(link, found)) {
        const QRegularExpressionMatch match = link.match(found.selectedText());
        QString text = match.captured(2);
        if (text.isEmpty()) {
            const Result<Entry> target = m_binding.world().resolve(match.captured(1), m_binding.holder());
            text = target ? target->name : match.captured(1);
        }
        QTextCharFormat format = found.charFormat();
        format.setAnchor(true);
        format.setAnchorHref("uuid:" + match.captured(1));
        format.setForeground(palette().link());
        found.insertText(text, format);
    }
}

void ProseView::showRolls()
{
    // "[[/r 2d6]]" reads as its formula, and "[[/r 2d6]]{label}" as its label.
    static const QRegularExpression roll("\\[\\[(?:/r(?:oll)? |/)?(.+?)\\]\\](?!\\])(?:\\{([^}]+)\\})?");
    for (QTextCursor found = document()->find(roll); !found.isNull(); found = document()->find(roll, found)) {
        const QRegularExpressionMatch match = roll.match(found.selectedText());
        QTextCharFormat format = found.charFormat();
        format.setFontWeight(QFont::DemiBold);
        found.insertText(match.captured(match.captured(2).isEmpty() ? 1 : 2), format);
    }
}

void ProseView::markSecrets()
{
    QTextCharFormat mark;
    mark.setFontWeight(QFont::Bold);
    mark.setFontCapitalization(QFont::SmallCaps);
    bool inside = false;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        const bool secret = block.blockFormat().background().color() == secretTint;
        if (!std::exchange(inside, secret) && secret)
            QTextCursor(block).insertText(tr("Secret:") + ' ', mark);
    }
}

void ProseView::follow(const QUrl& url)
{
    if (url.scheme() == u"http" || url.scheme() == u"https" || url.scheme() == u"mailto") {
        QDesktopServices::openUrl(url);
    } else if (url.scheme() == u"uuid") {
        const Result<Entry> target = m_binding.world().resolve(url.path(), m_binding.holder());
        target ? m_binding.open(target->uuid) : m_binding.tell(target.error().text());
    }
}

} // namespace sheetsmith::ui
