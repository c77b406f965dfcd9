#include "tests/support/disk_trouble.h"

#include "tests/support/files.h"

#include <QFileInfo>
#include <QTemporaryFile>

#include <array>
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

#ifdef Q_OS_LINUX
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

namespace sheetsmith::test {
namespace {

quint64 exchangeFileSizeLimit(quint64 bytes)
{
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    const quint64 before = std::exchange(limit.rlim_cur, bytes);
    setrlimit(RLIMIT_FSIZE, &limit);
    return before;
}

} // namespace

bool obeyPermissions()
{
#ifdef Q_OS_LINUX
    if (geteuid() == 0) {
        __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
        std::array<__user_cap_data_struct, 2> rights{};
        if (prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE) != 0 || syscall(SYS_capget, &header, rights.data()) != 0)
            return false;
        for (auto* set : {&rights[0].effective, &rights[0].permitted, &rights[0].inheritable})
            *set &= ~(1U << CAP_DAC_OVERRIDE);
        syscall(SYS_capset, &header, rights.data());
    }
#endif
    QTemporaryFile file;
    return file.open() && file.setPermissions(QFile::ReadOwner) && !QFileInfo(file.fileName()).isWritable();
}

ReadOnly::ReadOnly(QString path)
    : m_path(std::move(path))
{
    QFile::setPermissions(m_path, QFileInfo(m_path).isDir() ? QFile::ReadOwner | QFile::ExeOwner
                                                            : QFile::Permissions(QFile::ReadOwner));
}

ReadOnly::~ReadOnly()
{
    QFile::setPermissions(m_path, QFile::permissions(m_path) | QFile::WriteOwner);
}

FileSizeLimit::FileSizeLimit(quint64 bytes)
    : m_before(exchangeFileSizeLimit(bytes))
{
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
}

FileSizeLimit::~FileSizeLimit()
{
    exchangeFileSizeLimit(m_before);
}

void damageFile(const QString& path, qint64 offset, qint64 length)
{
    QFile file(path);
    QVERIFY(file.open(QFile::ReadWrite) && file.seek(offset));
    QCOMPARE(file.write(QByteArray(length, '\x01')), length);
}

bool damageText(const QString& path, const QByteArray& text)
{
    const QByteArray content = fileContent(path);
    for (qsizetype at = content.indexOf(text); at >= 0; at = content.indexOf(text, at + 1))
        damageFile(path, at, 4);
    return content.contains(text);
}

} // namespace sheetsmith::test
