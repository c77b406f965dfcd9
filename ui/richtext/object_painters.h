#pragma once

#include "ui/richtext/document_link.h"
#include "ui/richtext/pictures.h"
#include "ui/richtext/rich_document.h"

#include <QTextObjectInterface>

namespace sheetsmith::ui {

/// Draws a LinkObject as its caption.
class LinkPainter final : public QObject, public QTextObjectInterface
{
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    LinkPainter(LinkTargets& targets, QWidget* view);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    LinkTargets& m_targets;
    QWidget* m_view;
};

/// Draws a KeptObject: a picture, a rule, or a plate that stands for what cannot be shown.
class KeptPainter final : public QObject, public QTextObjectInterface
{
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    KeptPainter(const World& world, const RichDocument& document, QWidget* view);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;
    /// As plain text.
    QString toolTip(const QTextFormat& format);

private:
    prose::Element elementOf(const QTextFormat& format) const;
    bool standsAsBlock(int position) const;
    QString captionOf(const prose::Element& element, int position) const;
    QSizeF pictureSize(const prose::Element& image, qreal room);

    const RichDocument& m_document;
    QWidget* m_view;
    Pictures m_pictures;
};

} // namespace sheetsmith::ui
