#include "ui/dialogs/world_paths.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace sheetsmith::ui {
namespace {

constexpr QLatin1StringView worldSuffix(".sheetsmith");

QString worldFileFilter()
{
    return QCoreApplication::translate("WorldPaths", "Sheetsmith worlds (*.sheetsmith);;All files (*)");
}

} // namespace

QString worldsFolder()
{
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return QSettings().value("worldsFolder", documents.filePath("Sheetsmith")).toString();
}

QString unusedWorldPath(const QString& name)
{
    constexpr qsizetype longest = 80;
    static const QRegularExpression unfit(R"([\\/:*?"<>|\x00-\x1F]|\A[. ]+)");
    const QString fit = QString(name).replace(unfit, " ").simplified().left(longest);
    const QString stem = worldsFolder() + '/' + (fit.isEmpty() ? QString("_") : fit);
    QString path = stem + worldSuffix;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + ' ' + QString::number(number) + worldSuffix;
    return path;
}

QString withWorldSuffix(const QString& path)
{
    return path.isEmpty() || !QFileInfo(path).suffix().isEmpty() ? path : path + worldSuffix;
}

bool looksLikeWorld(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() &&
           (path.endsWith(worldSuffix) || (file.open(QIODevice::ReadOnly) && file.read(13) == "SQLite format"));
}

QString askWorldToOpen(QWidget* parent, const QString& startFolder)
{
    return QFileDialog::getOpenFileName(parent, QCoreApplication::translate("WorldPaths", "Open World"),
                                        QFileInfo::exists(startFolder) ? startFolder : QDir::homePath(),
                                        worldFileFilter());
}

QString askNewWorldPath(QWidget* parent, const QString& suggestion)
{
    if (QFileInfo(suggestion).path() == worldsFolder())
        QDir().mkpath(worldsFolder());
    // No offer to overwrite: a world is never replaced.
    return withWorldSuffix(QFileDialog::getSaveFileName(parent, QCoreApplication::translate("WorldPaths", "New World"),
                                                        suggestion, worldFileFilter(), nullptr,
                                                        QFileDialog::DontConfirmOverwrite));
}

} // namespace sheetsmith::ui
