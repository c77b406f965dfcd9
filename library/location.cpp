// The library finds the script host from its own file, so that an installation works wherever it is moved.
#include "model/script/host_program.h"

#include <QDir>
#include <QFileInfo>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <dlfcn.h>
#endif

namespace {

QString libraryFile()
{
    static const char inLibrary = 0;
#ifdef Q_OS_WIN
    HMODULE module = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       &inLibrary, &module);
    std::wstring name(32768, 0);
    return QString::fromWCharArray(name.data(), GetModuleFileNameW(module, name.data(), DWORD(name.size())));
#else
    Dl_info info{};
    return dladdr(&inLibrary, &info) ? QFile::decodeName(info.dli_fname) : QString();
#endif
}

void locateScriptHost()
{
    const QString folder = QFileInfo(libraryFile()).canonicalPath();
    sheetsmith::setScriptHostFolder(QDir::cleanPath(folder + "/" SHEETSMITH_LIBRARY_TO_HOST));
}

// While loading, because the library's path may be relative to a current folder that the program changes later.
Q_CONSTRUCTOR_FUNCTION(locateScriptHost)

} // namespace
