#include "ui/common/document_mime.h"

#include <QMimeData>

namespace sheetsmith::ui {

QString documentMimeType()
{
    return "application/x-sheetsmith-uuids";
}

QMimeData* documentsToMime(const QList<Uuid>& uuids)
{
    QStringList lines;
    for (const Uuid& uuid : uuids)
        lines.append(uuid.toString());
    auto* mime = new QMimeData;
    mime->setData(documentMimeType(), lines.join('\n').toUtf8());
    mime->setText(lines.join('\n'));
    return mime;
}

QList<Uuid> documentsFromMime(const QMimeData* mime)
{
    QList<Uuid> uuids;
    for (const QString& line : QString::fromUtf8(mime->data(documentMimeType())).split('\n')) {
        if (const Uuid uuid = Uuid::parse(line); !uuid.isNull())
            uuids.append(uuid);
    }
    return uuids;
}

} // namespace sheetsmith::ui
