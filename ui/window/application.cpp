#include "ui/window/application.h"

#include "ui/window/main_window.h"

#include <QApplication>
#include <QPixmapCache>
#include <QTimer>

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
    MainWindow window(language);
    window.show();
    QTimer::singleShot(0, &window, [&] { window.start(worldPath); });
    return QApplication::exec();
}

} // namespace sheetsmith::ui
