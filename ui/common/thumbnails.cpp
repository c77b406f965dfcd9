#include "ui/common/thumbnails.h"

#include "ui/common/image_safety.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImageReader>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QRegularExpression>

namespace sheetsmith::ui {
namespace {

/// Keys in QPixmapCache start with this, so that a change of packages or asset folders leaves old images behind.
QString cachePrefix(const World& world)
{
    static QHash<const World*, QString> prefixes;
    static const auto fresh = [] {
        static int serial = 0;
        return QString("thumbnail %1 ").arg(++serial);
    };
    const World* key = &world;
    if (!prefixes.contains(key)) {
        prefixes.insert(key, fresh());
        QObject::connect(key, &World::schemasChanged, [key] { prefixes.insert(key, fresh()); });
        QObject::connect(key, &QObject::destroyed, [key] { prefixes.remove(key); });
    }
    return prefixes.value(key);
}

QImage decodeToFit(QByteArray bytes, int pixels)
{
    if (!isSafeToDecode(bytes))
        return {};
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (reader.format().startsWith("svg"))
        reader.setScaledSize(reader.size().scaled(pixels, pixels, Qt::KeepAspectRatio));
    const QImage image = reader.read();
    return image.isNull() ? image : image.scaled(pixels, pixels, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

QString initialsOf(const QString& name)
{
    static const QRegularExpression wordStart(R"((?<![\p{L}\p{M}\p{N}'’])[\p{L}\p{N}]\p{M}*)");
    QStringList all;
    QStringList capitals;
    for (const QRegularExpressionMatch& match : wordStart.globalMatch(name)) {
        all.append(match.captured());
        if (!all.last().front().isLower())
            capitals.append(all.last());
    }
    // "Ring of Warmth" is RW.
    return (capitals.isEmpty() ? all : capitals).mid(0, 2).join(QString()).toUpper();
}

QPixmap initialsTile(const QString& name, int side, qreal devicePixelRatio)
{
    const bool dark = QGuiApplication::palette().color(QPalette::Base).lightness() < 128;
    const QString key = QString("initials %1 %2 %3 ").arg(side).arg(devicePixelRatio).arg(dark) + name;
    QPixmap tile;
    if (QPixmapCache::find(key, &tile))
        return tile;

    tile = QPixmap(QSize(side, side) * devicePixelRatio);
    tile.setDevicePixelRatio(devicePixelRatio);
    tile.fill(Qt::transparent);
    const int hue = qChecksum(name.toUtf8()) % 360;
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(dark ? QColor::fromHsl(hue, 60, 72) : QColor::fromHsl(hue, 105, 218));
    painter.drawRoundedRect(QRectF(0, 0, side, side), side / 6.0, side / 6.0);
    QFont font = QGuiApplication::font();
    font.setPixelSize(std::max(1, side * 3 / 8));
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(dark ? QColor::fromHsl(hue, 130, 215) : QColor::fromHsl(hue, 110, 62));
    painter.drawText(QRect(0, 0, side, side), Qt::AlignCenter, initialsOf(name));
    painter.end();
    QPixmapCache::insert(key, tile);
    return tile;
}

} // namespace

QPixmap pictureOf(const QByteArray& bytes, int side, qreal devicePixelRatio)
{
    QPixmap pixmap = QPixmap::fromImage(decodeToFit(bytes, qRound(side * devicePixelRatio)));
    if (!pixmap.isNull())
        pixmap.setDevicePixelRatio(devicePixelRatio);
    return pixmap;
}

QPixmap thumbnail(const World& world, const QString& assetPath, int side, qreal devicePixelRatio)
{
    QPixmap pixmap;
    if (assetPath.isEmpty() || side <= 0)
        return pixmap;
    const QString key = cachePrefix(world) + QString("%1 %2 ").arg(side).arg(devicePixelRatio) + assetPath;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    const QByteArray bytes = world.asset(assetPath);
    if (bytes.isEmpty())
        return pixmap;
    pixmap = pictureOf(bytes, side, devicePixelRatio);
    if (!pixmap.isNull())
        QPixmapCache::insert(key, pixmap);
    return pixmap;
}

QPixmap portrait(const World& world, const QString& assetPath, const QString& name, int side, qreal devicePixelRatio)
{
    const QPixmap image = thumbnail(world, assetPath, side, devicePixelRatio);
    return image.isNull() ? initialsTile(name, side, devicePixelRatio) : image;
}

} // namespace sheetsmith::ui
