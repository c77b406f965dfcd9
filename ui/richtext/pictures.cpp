#include "ui/richtext/pictures.h"

#include "model/world/world.h"

#include <QBuffer>
#include <QImageReader>
#include <QXmlStreamReader>

namespace sheetsmith::ui {
namespace {

/// Qt Svg would read the images and style sheets that a drawing names from anywhere on the disk.
bool isSelfContainedSvg(const QByteArray& bytes)
{
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isProcessingInstruction() && xml.processingInstructionTarget() == u"xml-stylesheet")
            return false;
        if (!xml.isStartElement() || xml.name() != u"image")
            continue;
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            const QStringView address = attribute.value();
            if (attribute.name() == u"href" && (!address.startsWith(u"data:image/") || address.contains(u"svg+xml")))
                return false;
        }
    }
    return !xml.hasError();
}

bool isRasterImage(const QByteArray& bytes)
{
    // Asking QImageReader would already have Qt Svg read the file.
    return bytes.startsWith("\x89PNG") || bytes.startsWith("\xff\xd8") || bytes.startsWith("GIF8") ||
           bytes.startsWith("RIFF") || bytes.startsWith("BM") || bytes.startsWith("II*") || bytes.startsWith("MM") ||
           bytes.mid(4, 4) == "ftyp";
}

} // namespace

Pictures::Picture& Pictures::find(const QString& source)
{
    if (!m_pictures.contains(source)) {
        Picture picture{m_world.asset(source)};
        if (isRasterImage(picture.bytes) || isSelfContainedSvg(picture.bytes)) {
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
