#pragma once

#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

namespace sheetsmith::test {

/// What one run of the program left.
struct Run {
    /// -1 if it crashed or did not start.
    int status = -1;
    QByteArray output;
    QString messages;

    /// Absent unless the whole output is JSON.
    Json json() const { return parseJson(output).valueOr({}); }
    /// The texts under one key of a JSON list of objects.
    QStringList column(const char* key) const;
};

/// An empty folder in which the real program runs, in English and without a display.
class Desk
{
public:
    Run run(const QStringList& arguments, const QByteArray& input = {}) const;
    QString path(const QString& file) const { return m_folder.filePath(file); }
    void put(const QString& file, const QByteArray& content) const { putFile(path(file), content); }

    /// These read the world "w.db".
    Json get(const QString& uuid) const { return run({"get", "w.db", uuid}).json(); }
    QStringList names(const QStringList& filters = {}) const;

    /// For SHEETSMITH_PASSWORD.
    QString password;
    QMap<QString, QString> variables;
    /// The most bytes of address space that the program gets; 0 for no limit.
    qint64 memoryCap = 0;

private:
    QTemporaryDir m_folder;
};

/// JSON text from a fixture with ' for ".
inline QByteArray jsonText(const QByteArray& fixture)
{
    return writeJson(json(fixture), JsonStyle::Indented);
}

/// The arguments that create "w.db" with the Lantern system and its module, but no documents.
QStringList newLanternWorld();

} // namespace sheetsmith::test

#define VERIFY_STATUS(run, expected)                                                                                   \
    do {                                                                                                               \
        const sheetsmith::test::Run& finished = (run);                                                                 \
        QVERIFY2(finished.status == (expected),                                                                        \
                 qPrintable(QString("status %1: %2").arg(finished.status).arg(finished.messages)));                    \
    } while (false)

#define VERIFY_DONE(run) VERIFY_STATUS(run, 0)

/// A refusal says why, and prints no result.
#define VERIFY_REFUSED(run, part)                                                                                      \
    do {                                                                                                               \
        const sheetsmith::test::Run& refused = (run);                                                                  \
        VERIFY_STATUS(refused, 1);                                                                                     \
        VERIFY_CONTAINS(refused.messages, part);                                                                       \
        QCOMPARE(refused.output, QByteArray());                                                                        \
    } while (false)
