#include "model/script/host/engine.h"

#include <QRegularExpression>

namespace sheetsmith {
namespace {

/// The innermost frame that is in a script. Frames read "function:line:column:file".
ScriptPlace placeIn(const QStringList& stack)
{
    static const QRegularExpression frame(":(\\d+):-?\\d+:.*script-(\\d+)$");
    for (const QString& text : stack) {
        if (const QRegularExpressionMatch match = frame.match(text); match.hasMatch())
            return {match.captured(2).toInt(), match.captured(1).toInt()};
    }
    return {};
}

} // namespace

ScriptEngine::ScriptEngine(Watchdog& watchdog)
    : m_watchdog(watchdog)
{
    m_engine.installExtensions(QJSEngine::ConsoleExtension);
    QJSEngine::setObjectOwnership(this, QJSEngine::CppOwnership);
    m_engine.importModule(":/runtime/requests.mjs")
        .property("install")
        .call({m_engine.globalObject(), m_engine.newQObject(this)});
}

QByteArray ScriptEngine::answer(const QString& request)
{
    m_request = request;
    m_syntaxError = {};
    // Unlike a call, an evaluation tells where anything was thrown, even if that is no Error.
    QStringList stack;
    const QJSValue result = m_engine.evaluate("$answer()", {}, 1, &stack);
    if (stack.isEmpty())
        return '=' + result.toString().toUtf8();
    // The call that overflows the stack has not reached a line of its own yet.
    if (result.errorType() == QJSValue::RangeError && stack.size() > 100)
        stack.removeFirst();
    const ScriptPlace place = m_syntaxError.line > 0 ? m_syntaxError : placeIn(stack);
    return '!' + place.text() + ' ' + result.toString().left(500).simplified().toUtf8();
}

QJSValue ScriptEngine::compile(const QString& code, int script)
{
    QJSValue compiled = m_engine.evaluate(code, "script-" + QString::number(script));
    if (compiled.isError())
        m_syntaxError = {script, compiled.property("lineNumber").toInt()};
    return compiled;
}

} // namespace sheetsmith
