#pragma once

#include "sheetsmith/result.h"

#include <QByteArray>
#include <QList>
#include <QStringList>

/// What World takes and returns. Later versions add members only at the end of a struct.
namespace Sheetsmith {

/// Which top-level documents to list. What is left empty does not narrow the list.
struct Query {
    /// "Actor", "Actor.npc" or a collection of records. Folders are listed only for "Folder".
    QString type = {};
    /// A pack's name or id, or a collection of the world, such as "actors".
    QString pack = {};
    /// Words that the name or text must all hold, whatever the accents or case.
    QString search = {};
    /// A filter, such as "system.level >= 5".
    QString where = {};
};

struct Entry {
    QString uuid;
    QString name;
    /// "Actor", or the collection of a record.
    QString kind;
    /// "npc"; empty for a kind without subtypes.
    QString subtype;
};

struct Prepared {
    /// Compact UTF-8; empty if there is nothing at the path.
    QByteArray json;
    /// Scripts and effects that failed. All else is still prepared.
    QList<Message> notices;
};

/// Where a new document goes: at most one of the two, and with neither into the world itself.
struct Place {
    /// A pack's name or id.
    QString pack = {};
    /// The UUID of a document or a folder.
    QString parent = {};
};

/// What an accepted write has to tell.
struct Outcome {
    /// The document that was created, changed or deleted; empty for undo and redo.
    QString uuid;
    /// What cleaning or sanitizing changed or left out.
    QList<Message> notices;
};

struct Problem {
    /// An error is invalid even after cleaning. A note is what cleaning would mend or drop, or a broken link.
    enum class Severity { Error, Note };

    /// The document that has it, which may be embedded.
    QString uuid;
    QString name;
    QString path;
    Severity severity = Severity::Error;
    QString message;
};

struct ImportOptions {
    /// The pack for loose files, or the collection for records. Empty: loose files become the world's own documents.
    QString pack = {};
    /// The user's consent to run the packages' JavaScript in Node.js, which gives their real schemas.
    bool runScripts = false;
};

struct ImportReport {
    int created = 0;
    int updated = 0;
    int unchanged = 0;
    /// Files that could not be imported. The rest were.
    QList<Message> failures;
    QList<Message> notices;
};

struct ExportOptions {
    /// Records go into Json and JsonLines, and Foundry's documents into all but JsonLines.
    enum class Format { Json, JsonLines, Yaml, LevelDb, NeDb };
    /// For a document that changed both in the world and at the target. Refuse fails the export, which writes nothing.
    enum class OnConflict { Refuse, Overwrite, KeepTheirs };

    Format format = Format::Json;
    /// Packs' names or ids, or collections of the world. Empty: everything but the users.
    QStringList packs = {};
    OnConflict onConflict = OnConflict::Refuse;
};

struct ExportReport {
    int written = 0;
    int removed = 0;
    int unchanged = 0;
    /// The folder with copies of what was replaced or removed; empty if nothing was.
    QString backup;
    QList<Message> notices;
};

} // namespace Sheetsmith
