#pragma once

#include "model/base/json.h"
#include "model/base/json_text.h"
#include "model/base/result.h"

#include <QTest>

namespace sheetsmith {

/// Lets QCOMPARE print values.
inline char* toString(const Json& value)
{
    return qstrdup(value.isAbsent() ? "(absent)" : writeJson(value).left(2000).constData());
}

namespace test {

/// JSON with ' for ", which keeps fixtures readable.
inline Json json(QByteArray text)
{
    return parseJson(text.replace('\'', '"')).orThrow();
}

/// The error of a result as the user reads it; empty if it succeeded.
template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? QString() : result.error().text();
}

/// Empty if the text has the part, and otherwise the text to show in the failure.
inline QString unlessItContains(const QString& text, const QString& part)
{
    return text.contains(part) ? QString() : "in: " + text;
}

} // namespace test
} // namespace sheetsmith

#define VERIFY_OK(result) QCOMPARE(sheetsmith::test::errorOf(result), QString())

#define VERIFY_CONTAINS(text, part) QCOMPARE(sheetsmith::test::unlessItContains(text, part), QString())
