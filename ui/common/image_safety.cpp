#include "ui/common/image_safety.h"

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

bool isSafeToDecode(const QByteArray& image)
{
    return isRasterImage(image) || isSelfContainedSvg(image);
}

} // namespace sheetsmith::ui
