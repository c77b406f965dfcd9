#pragma once

#include "model/reader/node.h"

#include <QTest>

namespace sheetsmith::test {

/// Writes the system "game" with one module script. It declares the items "tool" and "junk", and template.json gives
/// both a `weight`. The script registers a model with `charges` for "tool", then runs `more`. Returns the folder.
QString putScriptedSystem(const QString& folder, const QByteArray& more = {}, const QByteArray& version = "1.0");

/// Sets an environment variable for as long as it lives.
class ScopedVariable
{
public:
    ScopedVariable(const char* name, const QByteArray& value);
    ~ScopedVariable();
    Q_DISABLE_COPY_MOVE(ScopedVariable)

private:
    const char* m_name;
    QByteArray m_before;
};

} // namespace sheetsmith::test

#define SKIP_WITHOUT_NODE()                                                                                            \
    do {                                                                                                               \
        if (!sheetsmith::NodeRuntime::find())                                                                          \
            QSKIP("Node.js is absent.");                                                                               \
    } while (false)
