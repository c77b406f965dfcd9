#include "app/dispatch.h"
#include "ui/window/application.h"

#include <QCoreApplication>

#include <csignal>

int main(int argc, char** argv)
{
    using namespace sheetsmith;

#ifdef SIGXFSZ
    // Past a limit on the size of files, a write then fails with a message instead of ending the program.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif

    // This application needs no display. It is gone before the window makes its own.
    const auto outcome = [&] {
        const QCoreApplication application(argc, argv);
        QCoreApplication::setApplicationVersion(SHEETSMITH_VERSION);
        return app::dispatch(QCoreApplication::arguments());
    }();
    if (const auto* window = std::get_if<app::WindowRequest>(&outcome))
        return ui::runWindow(argc, argv, window->worldPath, window->language);
    return int(*std::get_if<app::ExitStatus>(&outcome));
}
