#include "model/exchange/attachments.h"

#include "model/base/files.h"
#include "model/exchange/collection_file.h"
#include "model/store/store.h"
#include "model/world/writer.h"

#include <QFileInfo>

namespace sheetsmith {
namespace {

/// Empty if it leads outside.
QString attachmentPath(const QString& repository, const Json& value)
{
    return pathInside(QFileInfo(repository).path(), placeOfExportedFile(repository, value));
}

} // namespace

void writeAttachments(const World& world, const QList<ExportChange>& changes)
{
    // Most worlds have none, and need not be read a second time.
    if (world.store().files().isEmpty())
        return;
    for (const ExportChange& change : changes) {
        for (const FileUse& use : filesIn(world.source(change.uuid).valueOr({}))) {
            const QString path = attachmentPath(change.target, use.value);
            if (path.isEmpty())
                fail(Error{QObject::tr("This leads outside the folder of the export."), change.target});
            writeFile(path, contentOfFile(world, use.value, change.uuid).orThrow()).orThrow();
        }
    }
}

void bringAttachments(Writer& writer, const QString& repository, const QList<FileUse>& files)
{
    for (const FileUse& use : files) {
        if (const QString path = attachmentPath(repository, use.value); QFileInfo(path).isFile())
            writer.storeFile(path, readFile(path).orThrow());
    }
}

} // namespace sheetsmith
