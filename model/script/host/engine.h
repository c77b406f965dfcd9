#pragma once

#include "model/script/host/watchdog.h"

#include <QJSEngine>

namespace sheetsmith {

/// A QJSEngine with the runtime in it. It offers scripts the language and a console, and nothing else.
class ScriptEngine : public QObject
{
    Q_OBJECT

public:
    explicit ScriptEngine(Watchdog& watchdog);

    /// "=" and the result as JSON, or "!", the script's number, the line and the message.
    QByteArray answer(const QString& request);

    /// For the runtime: the request in hand.
    Q_INVOKABLE QString request() const { return m_request; }
    /// For the runtime: the function that `code` spells. Its errors name the script by its number.
    Q_INVOKABLE QJSValue compile(const QString& code, int script);
    /// For the runtime: a traced script has got this far.
    Q_INVOKABLE void mark(int script, int line, bool isLoop) { m_watchdog.mark({script, line}, isLoop); }

private:
    Watchdog& m_watchdog;
    QJSEngine m_engine;
    QString m_request;
    ScriptPlace m_syntaxError;
};

} // namespace sheetsmith
