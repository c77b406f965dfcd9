#pragma once

#include "model/preparation/prepared.h"
#include "model/script/script_runner.h"

#include <QCache>

namespace sheetsmith {

class Catalog;

/// Works out derived values and effects, and runs the models' validators. It needs no world, so it can be given a
/// thread of its own; it belongs to the thread that first uses it.
class Preparer
{
public:
    explicit Preparer(std::shared_ptr<const Catalog> catalog,
                      ScriptRunner::Patience patience = ScriptRunner::Patience::Endless);

    const std::shared_ptr<const Catalog>& catalog() const { return m_catalog; }

    /// Prepares a top-level document, or remembers having done so for this very source. It never fails: what goes
    /// wrong in a script is a finding, and the rest of the preparation goes on.
    Preparation prepare(const Uuid& uuid, const Json& source);

    /// The scripts' part of a write to one document; `before` is absent for a new one. Returns `after` with the initial
    /// values that functions give to what is new in it. Calls fail() if a validator refuses what it did not refuse
    /// before. A broken script refuses nothing.
    Json complete(const Uuid& uuid, const Json& before, const Json& after);

private:
    struct Remembered {
        Json source;
        Preparation preparation;
    };

    std::shared_ptr<const Catalog> m_catalog;
    ScriptRunner m_runner;
    QCache<Uuid, Remembered> m_remembered;
};

/// Whether a document, or one in it, has a model with scripts or functions.
bool usesScripts(const Catalog& catalog, const Uuid& uuid, const Json& source);
/// Initial values and effects alone. Safe on any thread.
Preparation prepareWithoutScripts(const Catalog& catalog, const Uuid& uuid, const Json& source);

} // namespace sheetsmith
