#include "model/script/host_program.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace sheetsmith {
namespace {

QString& chosenHostFolder()
{
    static QString folder;
    return folder;
}

} // namespace

QString scriptHostProgram()
{
    const QString name = "sheetsmith-script-host";
    const QString beside = QCoreApplication::applicationDirPath();
    // cmake/Layout.cmake has the same layout.
    const QStringList folders = chosenHostFolder().isEmpty()
                                    ? QStringList{beside, QDir::cleanPath(beside + "/../libexec/sheetsmith")}
                                    : QStringList{chosenHostFolder(), beside};
    const QString found = QStandardPaths::findExecutable(name, folders);
    return found.isEmpty() ? folders.first() + '/' + name : found;
}

void setScriptHostFolder(const QString& folder)
{
    chosenHostFolder() = folder;
}

} // namespace sheetsmith
