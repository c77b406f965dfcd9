#include "ui/window/application.h"

#include "model/package/app_language.h"
#include "model/world/shared_catalog.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QPixmapCache>
#include <QThread>

namespace sheetsmith::ui {

void setUpApplication()
{
    QApplication::setOrganizationName("Sheetsmith");
    QApplication::setApplicationName("Sheetsmith");
    QApplication::setApplicationDisplayName("Sheetsmith");
    QApplication::setDesktopFileName("sheetsmith");
    QPixmapCache::setCacheLimit(64 * 1024);
}

int runWindow(int& argc, char** argv, const QString& worldPath, const QString& language)
{
    const QApplication application(argc, argv);
    setUpApplication();
    // A large system's models take as long to read as the window takes to build, so both happen at once.
    const QString code = language.isEmpty() ? preferences::language() : language;
    setApplicationLanguage(code);
    const std::unique_ptr<QThread> reader(
        QThread::create(readCatalogAhead, worldPath.isEmpty() ? preferences::lastWorld() : worldPath, code));
    reader->start();
    MainWindow window(code);
    window.show();
    // A sheet that heard of the new language and palette would be built twice.
    QCoreApplication::sendPostedEvents();
    reader->wait();
    // At once, so that the start page is not painted first.
    window.start(worldPath);
    return QApplication::exec();
}

} // namespace sheetsmith::ui
