#pragma once

#include "model/base/progress.h"
#include "model/repair/cause.h"
#include "model/world/world.h"

namespace sheetsmith {

struct Problem {
    /// The document that has it, which may be embedded.
    Uuid uuid;
    QString name;
    /// The names of the documents that hold it, outermost first.
    QStringList holders;
    Severity severity = Severity::Error;
    Path path;
    /// The field as the sheet labels it: {"Hit Points", "Maximum"}.
    QStringList labels;
    QString message;
    Cause cause = Cause::Document;
    Fix fix = Fix::None;
    /// For Fix::Relink.
    QString brokenAddress = {};
    QString mendedAddress = {};
};

/// The problems of one document and of those embedded in it.
Result<QList<Problem>> problemsOf(const World& world, const Uuid& uuid);
/// The same for a caller that has prepared the top-level document, so that no script runs.
Result<QList<Problem>> problemsOf(const World& world, const Uuid& uuid, const QHash<Uuid, Prepared>& preparation);

/// What the models alone find in a top-level document that need not be stored. Safe on any thread.
QList<Problem> problemsOfSource(const Catalog& catalog, const Uuid& uuid, const Json& source);

/// The problems of every document. It reads the whole world, so the window runs it on a worker.
Result<QList<Problem>> findProblems(const World& world, const Progress& progress = Progress());

} // namespace sheetsmith
