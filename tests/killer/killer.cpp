// Preloaded into a program, this counts the calls by which it changes files, and kills it at one of them. Only those
// calls decide what a kill leaves on the disk, so they reach every state, on a machine of any speed.
//   KILLER_LOG      gets a line for each call: its name, and the path if it has one
//   KILLER_AT       the number of the call, from 1, that is not made; of a write, half is
//   KILLER_WAIT_FOR instead of dying there, the program waits until this file exists

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <string>

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic_long calls = 0;
long fatalCall = 0;
int logFile = -1;
const char* awaitedFile = nullptr;

[[gnu::constructor]] void readOrders()
{
    if (const char* number = std::getenv("KILLER_AT"))
        fatalCall = std::strtol(number, nullptr, 10);
    if (const char* path = std::getenv("KILLER_LOG"))
        logFile = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND | O_CLOEXEC, S_IRUSR | S_IWUSR);
    awaitedFile = std::getenv("KILLER_WAIT_FOR");
    unsetenv("LD_PRELOAD");
}

/// Counts the call.
bool isFatal(const char* name, const char* path)
{
    if (logFile >= 0) {
        const std::string line = std::string(name) + ' ' + path + '\n';
        syscall(SYS_write, logFile, line.data(), line.size());
    }
    if (++calls != fatalCall)
        return false;
    constexpr useconds_t pause = 10'000;
    while (awaitedFile && access(awaitedFile, F_OK) != 0)
        usleep(pause);
    return !awaitedFile;
}

template <typename Result, typename... Arguments>
Result callReal(const char* name, Arguments... arguments)
{
    return reinterpret_cast<Result (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

template <typename... Arguments>
int counted(const char* name, const char* path, Arguments... arguments)
{
    if (isFatal(name, path))
        kill(getpid(), SIGKILL);
    return callReal<int>(name, arguments...);
}

template <typename... Offset>
ssize_t countedWrite(const char* name, int file, const void* data, size_t size, Offset... offset)
{
    if (struct stat facts{}; fstat(file, &facts) == 0 && S_ISREG(facts.st_mode) && isFatal(name, "")) {
        callReal<ssize_t>(name, file, data, size / 2, offset...);
        kill(getpid(), SIGKILL);
    }
    return callReal<ssize_t>(name, file, data, size, offset...);
}

} // namespace

// Under names of their own, so that they need not match the system's declarations word for word.
ssize_t onWrite(int file, const void* data, size_t size) __asm__("write");
ssize_t onWriteAt(int file, const void* data, size_t size, off64_t offset) __asm__("pwrite64");
int onSync(int file) __asm__("fsync");
int onDataSync(int file) __asm__("fdatasync");
int onRename(const char* from, const char* to) __asm__("rename");
int onRenameAt(int fromFolder, const char* from, int toFolder, const char* to, unsigned flags) __asm__("renameat2");
int onUnlink(const char* path) __asm__("unlink");
int onMakeFolder(const char* path, mode_t mode) __asm__("mkdir");
int onRemoveFolder(const char* path) __asm__("rmdir");

ssize_t onWrite(int file, const void* data, size_t size)
{
    return countedWrite("write", file, data, size);
}

ssize_t onWriteAt(int file, const void* data, size_t size, off64_t offset)
{
    return countedWrite("pwrite64", file, data, size, offset);
}

int onSync(int file)
{
    return counted("fsync", "", file);
}

int onDataSync(int file)
{
    return counted("fdatasync", "", file);
}

int onRename(const char* from, const char* to)
{
    return counted("rename", to, from, to);
}

int onRenameAt(int fromFolder, const char* from, int toFolder, const char* to, unsigned flags)
{
    return counted("renameat2", to, fromFolder, from, toFolder, to, flags);
}

int onUnlink(const char* path)
{
    return counted("unlink", path, path);
}

int onMakeFolder(const char* path, mode_t mode)
{
    return counted("mkdir", path, path, mode);
}

int onRemoveFolder(const char* path)
{
    return counted("rmdir", path, path);
}
