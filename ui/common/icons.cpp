#include "ui/common/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace sheetsmith::ui {
namespace {

/// Tints when it paints, so that icons follow a change of palette.
class TintedIconEngine final : public QIconEngine
{
public:
    explicit TintedIconEngine(QString file)
        : m_file(std::move(file))
    {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_file); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        const QColor color = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
            mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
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
};

} // namespace

QIcon icon(const QString& name)
{
    return QIcon(new TintedIconEngine(":/icons/" + name + ".svg"));
}

QIcon kindIcon(const QString& kind)
{
    const QString name = "kind-" + kind.toLower();
    return icon(QFile::exists(":/icons/" + name + ".svg") ? name : "kind-other");
}

} // namespace sheetsmith::ui
