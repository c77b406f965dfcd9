#pragma once

#include "model/base/result.h"

#include <QCoreApplication>
#include <QStringList>
#include <QVersionNumber>

namespace sheetsmith {

/// Node.js as this machine has it, and the means that there are to confine it.
struct NodeRuntime {
    Q_DECLARE_TR_FUNCTIONS(NodeRuntime)

public:
    QString program;
    QVersionNumber version;
    /// Empty where bubblewrap is absent or does not work.
    QString bubblewrap = {};

    /// The one that $SHEETSMITH_NODE names, or else the one on the path. Starts it, but with no package's code.
    static Result<NodeRuntime> find();

    /// What turns the permission model on; empty if this version has none.
    QString permissionFlag() const;
    /// The program and arguments that run Node so that it can read `folders`, and as little else as can be had.
    QStringList command(const QStringList& folders, const QStringList& arguments) const;
    /// What a script can and cannot do, in a sentence or two for the user.
    QString confinement() const;
};

} // namespace sheetsmith
