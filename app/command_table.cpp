#include "app/backup_commands.h"
#include "app/command.h"
#include "app/document_commands.h"
#include "app/edit_command.h"
#include "app/exchange_commands.h"
#include "app/fix_command.h"
#include "app/generate_command.h"
#include "app/history_commands.h"
#include "app/migration_commands.h"
#include "app/package_commands.h"
#include "app/preview_commands.h"
#include "app/replace_command.h"
#include "app/report_commands.h"
#include "app/world_commands.h"

#include <QObject>

namespace sheetsmith::app {

QList<Option> commonOptions()
{
    return {
        {"json", {}, QObject::tr("Print the result as JSON")},
        {"lang", "CODE", QObject::tr("The language of labels and messages, such as de")},
        {"user", "EMAIL", QObject::tr("Log in, with the password in SHEETSMITH_PASSWORD")},
        {"view-as", "EMAIL", QObject::tr("For a game master: see and export only what this user may")},
        {"help", {}, QObject::tr("Show the help")},
        {"version", {}, QObject::tr("Show the version")},
    };
}

QList<Command> commandTable()
{
    constexpr auto required = Option::Occurs::Required;
    constexpr auto repeatedly = Option::Occurs::Repeatedly;
    const QString aboutFiles = QObject::tr("For a File field, the VALUE @poster.png stores that file in the world.");
    const QString aboutTypes =
        QObject::tr("TYPE is a kind of document and its subtype, such as Actor.npc, or a collection.");
    const Option runScripts{
        "run-scripts", {}, QObject::tr("Run the packages' JavaScript in Node.js to read their schemas")};

    const Option dryRun{"dry-run", {}, QObject::tr("Only list what would be added, changed and removed")};
    const Option force{"force", {}, QObject::tr("Overwrite documents that changed there as well")};
    const Option replace{"force", {}, QObject::tr("Replace files that have other content")};
    const Option keepTheirs{"keep-theirs", {}, QObject::tr("Leave documents that changed there as well")};
    // clang-format off
    return {
        {"new", {"WORLD"}, runNew, QObject::tr("Create a world file"), {
            {"system", "DIR", QObject::tr("Embed the game system in this folder, without its packs")},
            {"module", "DIR", QObject::tr("Embed the module in this folder, without its packs"), repeatedly},
            {"sample", {}, QObject::tr("Create the Lantern sample world")},
            runScripts}},
        {"import", {"WORLD", "FILE-OR-DIR..."}, runImport, QObject::tr("Import files, a system, a module or a Sapling project"), {
            {"pack", "NAME", QObject::tr("Put loose files into this pack, or records into this collection")},
            {"type", "TYPE", QObject::tr("CSV and TSV: what the rows are, as Item.weapon")},
            {"map", "HEADING=PATH", QObject::tr("CSV and TSV: the field of a column; without PATH it is left out"), repeatedly},
            {"decimal", "point|comma", QObject::tr("CSV and TSV: the decimal sign, where the file does not show it")},
            {"dry-run", {}, QObject::tr("CSV and TSV: only list what would be added and changed")},
            runScripts},
            {QObject::tr("Importing again updates the documents by id."),
             QObject::tr("Records come as a JSON array or as JSON Lines, also in MongoDB's form."),
             QObject::tr("A broken file is named, the rest are imported, and the exit status is 1.")}},
        {"export", {"WORLD", "DIR"}, runExport, QObject::tr("Write each pack to DIR, as files or as a database"), {
            {"format", exportFormatNames().join('|'), QObject::tr("The format of the files"), required},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world"), repeatedly},
            {"type", "TYPE", QObject::tr("CSV and TSV: only documents of this type")},
            {"where", "EXPR", QObject::tr("CSV and TSV: only documents that pass this filter")},
            {"columns", "PATHS", QObject::tr("CSV and TSV: only these fields, with commas between them"), repeatedly},
            {"decimal", "point|comma", QObject::tr("CSV and TSV: with comma, as Excel expects in much of Europe")},
            {"mongo", {}, QObject::tr("Write records in MongoDB's form, with $oid and $date")},
            dryRun, force, keepTheirs},
            {QObject::tr("A collection of records becomes one file, in json or jsonl; users only when named.")}},
        {"write-back", {"WORLD"}, runWriteBack, QObject::tr("Write the changes to where each pack was imported from"), {
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world"), repeatedly},
            dryRun, force, keepTheirs}},
        {"export-module", {"WORLD", "DIR"}, runExportModule, QObject::tr("Write an installable Foundry module, DIR/ID"), {
            {"id", "ID", QObject::tr("The module's id: small letters, digits and hyphens"), required},
            {"title", "TEXT", QObject::tr("Its title")},
            {"module-version", "VERSION", QObject::tr("Its version")},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world"), repeatedly}},
            {QObject::tr("Links among the exported documents point into the module.")}},
        {"export-package", {"WORLD", "DIR"}, runExportPackage, QObject::tr("Write a package's models as code for Foundry"), {
            {"package", "ID", QObject::tr("This package, instead of the system")},
            replace}},
        {"export-schemas", {"WORLD", "DIR"}, runExportSchemas, QObject::tr("Write a JSON Schema for each subtype"), {replace}},
        {"list", {"WORLD"}, runList, QObject::tr("List the top-level documents"), {
            {"type", "TYPE", QObject::tr("Only this type, such as Actor, Actor.npc or Folder")},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world")},
            {"search", "TEXT", QObject::tr("Only documents whose name or text has all these words")},
            {"where", "EXPR", QObject::tr("Only documents that pass this filter, such as 'system.level >= 5'")}}},
        {"get", {"WORLD", "UUID"}, runGet, QObject::tr("Print a document as JSON"), {
            {"prepared", {}, QObject::tr("With its derived values and effects")},
            {"expand", {}, QObject::tr("With the documents that its fields refer to, to 10 levels")}}},
        {"create", {"WORLD", "TYPE", "[PATH=VALUE...]"}, runCreate, QObject::tr("Create a document and print its UUID"), {
            {"data", "JSON", QObject::tr("Its values, among them its name")},
            {"parent", "UUID", QObject::tr("Create it inside this document or folder")},
            {"pack", "NAME", QObject::tr("Create it in this pack")}},
            {aboutTypes, aboutFiles}},
        {"set", {"WORLD", "UUID", "[PATH=VALUE...]"}, runSet, QObject::tr("Change values of a document"), {
            {"data", "JSON", QObject::tr("A Foundry update, instead of PATH=VALUE")}},
            {QObject::tr("PATH starts at the document, as in system.hp.max=12. The field casts the VALUE."),
             QObject::tr("An update merges objects and replaces lists. In it, -=key removes and ==key replaces."),
             aboutFiles}},
        {"replace", {"WORLD", "FIND", "REPLACEMENT"}, runReplace, QObject::tr("Replace words in names and text, never in markup"), {
            {"type", "TYPE", QObject::tr("Only this type, such as Actor, Actor.npc or Folder")},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world")},
            {"where", "EXPR", QObject::tr("Only documents that pass this filter, such as 'system.level >= 5'")},
            {"only", "names|text", QObject::tr("Only in names, or only in text")},
            {"match-case", {}, QObject::tr("Tell capitals from small letters")},
            {"whole-words", {}, QObject::tr("Find only whole words")},
            {"regex", {}, QObject::tr("FIND is a regular expression, and $1 stands for its first group")},
            {"dry-run", {}, QObject::tr("Only list what would change")}}},
        {"edit", {"WORLD", "[CHANGE...]"}, runEdit, QObject::tr("Set, add to or multiply fields of many documents"), {
            {"type", "TYPE", QObject::tr("Only this type, such as Actor, Actor.npc or Folder")},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world")},
            {"search", "TEXT", QObject::tr("Only documents whose name or text has all these words")},
            {"where", "EXPR", QObject::tr("Only documents that pass this filter, such as 'system.level >= 5'")},
            {"remove", "PATH", QObject::tr("Remove this key"), repeatedly},
            {"round", "nearest|down|up|none", QObject::tr("How to round what is calculated")},
            {"dry-run", {}, QObject::tr("Only list what would change")}},
            {QObject::tr("CHANGE is PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT or PATH*=AMOUNT, as in system.hp.max+=10%."),
             QObject::tr("On a set or list, += adds an entry and -= takes it out.")}},
        {"save-file", {"WORLD", "UUID", "PATH", "[TARGET]"}, runSaveFile, QObject::tr("Save the file that a File field holds"), {
            {"force", {}, QObject::tr("Replace a file that is there")}},
            {QObject::tr("TARGET is a file or a folder; without it, the current folder.")}},
        {"change-type", {"WORLD", "UUID", "TYPE"}, runChangeType, QObject::tr("Give a document another subtype"), {
            {"dry-run", {}, QObject::tr("Only list what would be dropped, converted and kept")}},
            {QObject::tr("TYPE is the new subtype, such as npc or Actor.npc.")}},
        {"refresh", {"WORLD", "[UUID...]"}, runRefresh, QObject::tr("Update actors' items from their sources"), {
            {"all", {}, QObject::tr("The items of all actors, instead of UUID")},
            {"dry-run", {}, QObject::tr("Only list the fields that differ")},
            {"take", "PATH", QObject::tr("Take the source's values at or below this path"), repeatedly},
            {"keep", "PATH", QObject::tr("Keep the copy's values at or below this path"), repeatedly},
            {"take-all", {}, QObject::tr("Take the source's value in every clash and question")},
            {"keep-all", {}, QObject::tr("Keep the copy's value in every clash and question")}},
            {QObject::tr("UUID is an actor's item, an actor, or an item whose copies are meant."),
             QObject::tr("A clash changed on both sides; a question differs, and its original is not known.")}},
        {"delete", {"WORLD", "UUID"}, runDelete, QObject::tr("Delete a document"), {},
            {QObject::tr("What a deleted folder held moves up one level."),
             QObject::tr("Each field that still refers to the document is named on standard error.")}},
        {"undo", {"WORLD"}, runUndo, QObject::tr("Take back the last change")},
        {"redo", {"WORLD"}, runRedo, QObject::tr("Make an undone change again")},
        {"history", {"WORLD", "UUID"}, runHistory, QObject::tr("List a document's revisions and what each changed"), {
            {"restore", "REVISION", QObject::tr("Make it what it was in this revision, as a new change")}}},
        {"trash", {"WORLD"}, runTrash, QObject::tr("List the deleted documents"), {
            {"show", "UUID", QObject::tr("Print this one as JSON")},
            {"restore", "UUID", QObject::tr("Bring this one back, and print its UUID"), repeatedly},
            {"empty", {}, QObject::tr("Empty the trash")}}},
        {"prune", {"WORLD"}, runPrune, QObject::tr("Forget old changes, and shrink the world file"), {
            {"older-than", "DAYS", QObject::tr("The changes that are older than this")},
            {"all", {}, QObject::tr("All changes")},
            {"yes", {}, QObject::tr("Do it; without this, only say what would go")}},
            {QObject::tr("What those changes deleted leaves the trash for good. Pruning cannot be undone.")}},
        {"validate", {"WORLD"}, runValidate, QObject::tr("List the problems of all documents"), {},
            {QObject::tr("The exit status is 1 if there are errors, and 0 if there are only notes.")}},
        {"fix", {"WORLD", "[UUID...]"}, runFix, QObject::tr("Mend the problems that have a plain fix"), {
            {"only", "FIX", QObject::tr("Only this fix: cast, reset, drop or relink"), repeatedly},
            {"type", "TYPE", QObject::tr("Only this type, such as Actor, Actor.npc or Folder")},
            {"pack", "NAME", QObject::tr("Only this pack, or this collection of the world")},
            {"search", "TEXT", QObject::tr("Only documents whose name or text has all these words")},
            {"where", "EXPR", QObject::tr("Only documents that pass this filter, such as 'system.level >= 5'")},
            {"dry-run", {}, QObject::tr("Only list what would change")}},
            {QObject::tr("All fixes together are one step, which undo takes back.")}},
        {"types", {"WORLD"}, runTypes, QObject::tr("List the subtypes, their labels, and the collections")},
        {"translations", {"WORLD"}, runTranslations, QObject::tr("Show each language's coverage, and what it lacks"), {
            {"language", "CODE", QObject::tr("Only this language")}}},
        {"schema", {"WORLD", "TYPE"}, runSchema, QObject::tr("Print a type's resolved model as JSON"), {}, {aboutTypes}},
        {"packages", {"WORLD"}, runPackages, QObject::tr("List or change the world's system and modules"), {
            {"add", "DIR", QObject::tr("Embed the package in this folder, or update it"), repeatedly},
            {"enable", "ID", QObject::tr("Turn a package on"), repeatedly},
            {"disable", "ID", QObject::tr("Turn a package off; its documents and values stay"), repeatedly},
            runScripts},
            {QObject::tr("Without --add, --run-scripts reads the packages that are on again from their folders.")}},
        {"migrate", {"WORLD"}, runMigrate, QObject::tr("Take newer packages, and run the migrations that are due"), {
            {"system", "DIR", QObject::tr("The newer system")},
            {"module", "DIR", QObject::tr("A newer module"), repeatedly},
            {"dry-run", {}, QObject::tr("Only show what would change in each document")},
            {"retry", {}, QObject::tr("Try again the documents whose migration failed")},
            {"rerun", "[PACKAGE:]N", QObject::tr("Run a migration again, though it has run")},
            {"log", {}, QObject::tr("Only list the schema versions and what has run")},
            runScripts},
            {QObject::tr("Without --system and --module, the packages are read again from their folders."),
             QObject::tr("The exit status is 1 if a document could not be migrated.")}},
        {"backups", {"WORLD"}, runBackups, QObject::tr("List the world's backups"), {
            {"make", {}, QObject::tr("Make one now, and print its path")}}},
        {"restore", {"WORLD", "[BACKUP]"}, runRestore, QObject::tr("Return the world to a backup"), {},
            {QObject::tr("Without BACKUP, it takes the one from before the last migration."),
             QObject::tr("The present state is backed up first."),
             QObject::tr("A damaged world takes the newest sound backup instead, and its file is kept beside it.")}},
        {"sanitize", {}, runSanitize, QObject::tr("Remove unsafe HTML from standard input")},
        {"generate", {"man|bash|zsh|fish"}, runGenerate, QObject::tr("Print the man page, or the completion for a shell")},
    };
    // clang-format on
}

} // namespace sheetsmith::app
