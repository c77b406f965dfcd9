#include "model/publish/exported_files.h"

#include "model/base/files.h"
#include "model/exchange/staged_files.h"

#include <QFileInfo>
#include <QObject>

namespace sheetsmith {

QStringList ExportedFiles::clashesIn(const QString& folder) const
{
    QStringList clashes = files.keys();
    clashes.removeIf([&](const QString& file) {
        // One that leads outside is refused when it is written.
        const QString path = pathInside(folder, file);
        return !QFileInfo::exists(path) || readFile(path).valueOr({}) == files[file];
    });
    return clashes;
}

Status ExportedFiles::writeTo(const QString& folder) const
{
    return guarded([&] {
        StagedFiles staged(folder);
        for (auto file = files.begin(); file != files.end(); ++file) {
            const QString path = pathInside(folder, file.key());
            if (path.isEmpty())
                fail(Error{QObject::tr("The path leads outside the package."), folder + '/' + file.key()});
            staged.add(path, *file);
        }
        staged.commit();
    });
}

QString takeFreeName(const QString& wanted, QSet<QString>& taken)
{
    QString name = wanted;
    for (int number = 2; taken.contains(name.toLower()); ++number)
        name = wanted + QString::number(number);
    taken.insert(name.toLower());
    return name;
}

} // namespace sheetsmith
