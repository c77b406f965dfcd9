#pragma once

#include <QObject>
#include <QTest>

#include <memory>

namespace sheetsmith::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* file, SuiteFactory factory);

/// Runs the suite that the first argument names (its file's name, without ".cpp"); the rest goes to QtTest.
int runSuite(const QStringList& arguments);

} // namespace sheetsmith::test

/// Makes a QtTest class the suite of its file.
#define SHEETSMITH_TEST(Class)                                                                                         \
    [[maybe_unused]] static const bool registered##Class = sheetsmith::test::registerSuite(                            \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
