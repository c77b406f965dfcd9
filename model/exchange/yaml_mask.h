#pragma once

#include <QString>

#include <string_view>

namespace sheetsmith {

/// Hides from libyaml what js-yaml reads as text, but libyaml (YAML 1.1) refuses or takes for a line break: U+007F to
/// U+009F, U+2028, U+2029, U+FFFE, U+FFFF, and escaped surrogates. U+FEFF too, which Qt drops from the start of a
/// text. Each becomes a marker and a code on the same line. Without any, the result shares the input.
QByteArray maskForLibyaml(const QByteArray& utf8);

/// A scalar of masked input as its author meant it.
QString unmaskedScalar(std::string_view utf8, bool doubleQuoted);

} // namespace sheetsmith
