#include "ui/richtext/pictures.h"

#include "model/world/world.h"
#include "ui/common/image_safety.h"

#include <QBuffer>
#include <QImageReader>

namespace sheetsmith::ui {

Pictures::Picture& Pictures::find(const QString& source)
{
    if (!m_pictures.contains(source)) {
        Picture picture{m_world.asset(source)};
        if (isSafeToDecode(picture.bytes)) {
            QBuffer buffer(&picture.bytes);
            QImageReader reader(&buffer);
            picture.size = reader.size();
            if (reader.transformation().testFlag(QImageIOHandler::TransformationRotate90))
                picture.size.transpose();
        }
        m_pictures.insert(source, picture);
    }
    return m_pictures[source];
}

QSize Pictures::naturalSize(const QString& source)
{
    return find(source).size;
}

QPixmap Pictures::scaled(const QString& source, const QSize& pixels)
{
    Picture& picture = find(source);
    if (picture.size.isEmpty() || std::exchange(picture.shownSize, pixels) == pixels)
        return picture.shown;
    QBuffer buffer(&picture.bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (reader.format().startsWith("svg"))
        reader.setScaledSize(pixels);
    const QImage image = reader.read();
    if (!image.isNull())
        picture.shown = QPixmap::fromImage(image.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    return picture.shown;
}

} // namespace sheetsmith::ui
