#include "model/exchange/attachments.h"

#include "model/base/files.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/export_journal.h"
#include "model/store/store.h"
#include "model/world/writer.h"

#include <QFileInfo>
#include <QSet>

namespace sheetsmith {
namespace {

/// Empty if it leads outside.
QString attachmentPath(const QString& repository, const Json& value)
{
    return pathInside(QFileInfo(repository).path(), placeOfExportedFile(repository, value));
}

} // namespace

void stageAttachments(const World& world, const QList<ExportChange>& changes, ExportJournal& journal)
{
    // Most worlds have none, and need not be read a second time.
    if (world.store().files().isEmpty())
        return;
    QSet<QString> staged;
    for (const ExportChange& change : changes) {
        for (const FileUse& use : filesIn(world.source(change.uuid).valueOr({}))) {
            const QString path = attachmentPath(change.target, use.value);
            if (path.isEmpty())
                fail(Error{QObject::tr("This leads outside the folder of the export."), change.target});
            if (!staged.contains(path))
                journal.stageIn(QFileInfo(change.target).path())
                    .add(path, contentOfFile(world, use.value, change.uuid).orThrow());
            staged.insert(path);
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
