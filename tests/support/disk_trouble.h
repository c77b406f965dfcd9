#pragma once

#include <QString>
#include <QTest>

/// Disks that fail, for root and for ordinary users alike.
namespace sheetsmith::test {

/// Makes this thread, and the threads and programs that it starts, obey files' permissions even as root. It lasts, so
/// call it before anything else. False where that cannot be done.
bool obeyPermissions();

/// While it lives, the file or folder cannot be written.
class ReadOnly
{
public:
    explicit ReadOnly(QString path);
    ~ReadOnly();
    Q_DISABLE_COPY_MOVE(ReadOnly)

private:
    QString m_path;
};

/// While it lives, this program and those that it starts can write nothing past the first `bytes` of any file.
class FileSizeLimit
{
public:
    explicit FileSizeLimit(quint64 bytes);
    ~FileSizeLimit();
    Q_DISABLE_COPY_MOVE(FileSizeLimit)

private:
    quint64 m_before = 0;
};

/// Overwrites a stretch of a file.
void damageFile(const QString& path, qint64 offset, qint64 length);
/// Overwrites the start of each place that holds this text. False if there is none.
bool damageText(const QString& path, const QByteArray& text);

} // namespace sheetsmith::test

#define SKIP_UNLESS_PERMISSIONS_HOLD()                                                                                 \
    do {                                                                                                               \
        if (!sheetsmith::test::obeyPermissions())                                                                      \
            QSKIP("This user can write to read-only files, and cannot give that up.");                                 \
    } while (false)
