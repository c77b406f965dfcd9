#pragma once

#include <QtGlobal>

/// Input past these is refused. docs/formats.md lists them for users.
namespace sheetsmith::limits {

constexpr qsizetype mebibyte = qsizetype(1024) * 1024;

constexpr qsizetype fileBytes = 128 * mebibyte;
constexpr int dataDepth = 200;
/// In one file or record. A value takes up to fifty times as much memory as text.
constexpr qsizetype dataValues = 5'000'000;
/// Of the keys that lead to one value, and to all values of a file or record together: indexes and languages spell
/// each path out.
constexpr qsizetype pathCharacters = 10'000;
constexpr qsizetype allPathCharacters = 200'000'000;
/// Lines of a NeDB or JSON Lines file, records of a collection's file, or rows of a spreadsheet.
constexpr qsizetype fileRecords = 1'000'000;
constexpr qsizetype spreadsheetColumns = 16'384;
/// Rows times columns.
constexpr qsizetype spreadsheetCells = 20'000'000;
/// What a LevelDB database unpacks to.
constexpr qsizetype databaseBytes = 1024 * mebibyte;
constexpr qsizetype databaseRecords = 5'000'000;
/// Values that a YAML file may add to itself through aliases.
constexpr qsizetype yamlAliasValues = 1'000'000;
constexpr qsizetype htmlBytes = 8 * mebibyte;
constexpr int filterDepth = 50;
constexpr int htmlDepth = 256;
constexpr qsizetype visualHtmlCharacters = 500'000;
/// For one call of a model's script, in processor time.
constexpr int scriptMilliseconds = 500;
constexpr qsizetype scriptBytes = 300 * mebibyte;

} // namespace sheetsmith::limits
