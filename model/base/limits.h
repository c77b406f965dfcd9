#pragma once

#include <QtGlobal>

/// Input past these is refused. docs/formats.md lists them for users.
namespace sheetsmith::limits {

constexpr qsizetype mebibyte = qsizetype(1024) * 1024;

constexpr qsizetype fileBytes = 128 * mebibyte;
constexpr int dataDepth = 200;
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
