#include "ui/common/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

#include "model/document/records.h"

namespace sheetsmith::ui {
namespace {

/// Tints when it paints, so that icons follow a change of palette.
class TintedIconEngine final : public QIconEngine
{
public:
    TintedIconEngine(QString file, bool alert)
        : m_file(std::move(file))
        , m_alert(alert)
    {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_file, m_alert); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        QColor color = QGuiApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                                        mode == QIcon::Selected ? QPalette::HighlightedText
                                                                                : QPalette::WindowText);
        if (m_alert && mode != QIcon::Selected)
            color = color.lightness() < 128 ? QColor(0xc0, 0x2b, 0x2b) : QColor(0xff, 0x85, 0x7d);
        const int side = std::min(size.width(), size.height());
        const QString key = QString("%1 %2 %3").arg(m_file).arg(side).arg(color.rgba());
        QPixmap drawn;
        if (side <= 0 || QPixmapCache::find(key, &drawn))
            return drawn;
        drawn = QPixmap(side, side);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        QSvgRenderer(m_file).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(drawn.rect(), color);
        painter.end();
        QPixmapCache::insert(key, drawn);
        return drawn;
    }

private:
    QString m_file;
    bool m_alert;
};

} // namespace

QIcon icon(const QString& name)
{
    return QIcon(new TintedIconEngine(":/icons/" + name + ".svg", false));
}

QIcon alertIcon(const QString& name)
{
    return QIcon(new TintedIconEngine(":/icons/" + name + ".svg", true));
}

QIcon kindIcon(const QString& kind)
{
    const QString name = "kind-" + (isCollectionName(kind) ? QString("record") : kind.toLower());
    return icon(QFile::exists(":/icons/" + name + ".svg") ? name : "kind-other");
}

} // namespace sheetsmith::ui
