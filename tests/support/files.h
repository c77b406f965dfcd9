#pragma once

#include <QByteArray>
#include <QString>
#include <QTest>

namespace sheetsmith::test {

/// The folder of a real game system ("dnd5e", "blades"), unpacked once into the build folder; empty where the
/// archives are absent. They are looked for in $SHEETSMITH_TEST_DATA, then in ../shared/data. Never write to it.
QString realData(const QString& name);

/// A path in the project's source tree.
QString sourcePath(const QString& relative);

/// Creates the folders on the way, and returns the path.
QString putFile(const QString& path, const QByteArray& content);
QByteArray fileContent(const QString& path);
/// A NeDB file of that many small items, the same each time.
QByteArray manyItems(int count);

} // namespace sheetsmith::test

#define SKIP_WITHOUT_DATA(name)                                                                                        \
    do {                                                                                                               \
        if (sheetsmith::test::realData(name).isEmpty())                                                                \
            QSKIP("The real game data (" name ".tar.xz) is absent.");                                                  \
    } while (false)
