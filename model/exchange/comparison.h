#pragma once

#include "model/exchange/export_plan.h"
#include "model/exchange/repository.h"
#include "model/store/baseline_table.h"

namespace sheetsmith {

/// How a pack of the world differs from what a repository holds, judged by what both held when they last met.
struct Comparison {
    struct Difference {
        ExportChange change;
        /// Of the world's version; empty for a removal.
        QByteArray fingerprint;
        /// In a source tree: the document's file there, if it has one.
        QString file;
        /// Whether what is there is known to be only an earlier export.
        bool replacesOwnExport = false;
    };

    Repository target;
    QString pack;
    QString label;
    bool exists = false;
    QList<Difference> differences = {};
    /// Documents that are the same on both sides, and that have no such baseline yet.
    QList<std::pair<Uuid, QByteArray>> newlyAgreed = {};
    int unchanged = 0;
    /// All the files that a source tree has.
    QStringList files = {};
    QList<Error> notices = {};
};

/// Calls fail() if the repository is a damaged database.
Comparison compare(const World& world, const ExportBatch& batch, const Repository& target, const Progress& progress);

} // namespace sheetsmith
