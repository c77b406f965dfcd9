#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QMap>

#include <optional>

namespace sheetsmith {

/// A model's script: a JavaScript module whose exported functions are the model's methods.
class Script
{
public:
    Script() = default;
    /// `name` is the package's id and the file: "lantern/scripts/creature.js".
    Script(QString name, const QByteArray& file);

    const QString& name() const { return m_name; }
    /// Why it cannot run, as far as that shows without the engine.
    const std::optional<Error>& fault() const { return m_fault; }
    /// The line at which it exports a name; 0 if it does not.
    int lineOfExport(const QString& exported) const { return m_exports.value(exported).line; }
    /// The value of `export const name = ...` if that is a plain text, true or false; otherwise absent.
    Json constant(const QString& exported) const { return m_exports.value(exported).constant; }

    /// The module as a function of `$super` and `$at` that returns its exports, each line in its place. The engine's
    /// own modules are no use here, because they come from files and may import any other. `traced` makes it call
    /// `$at(line, isLoop)` as it goes.
    QString asFunction(bool traced) const;

private:
    struct Export {
        QString local;
        int line = 0;
        Json constant = {};
    };
    friend class ModuleReader;

    QString m_name;
    QString m_body;
    QMap<QString, Export> m_exports;
    std::optional<Error> m_fault;
};

/// By name.
using Scripts = QMap<QString, Script>;

} // namespace sheetsmith
