#pragma once

#include <QString>

namespace sheetsmith {

/// The code with a call of `$at(line, false)` before its statements, and of `$at(line, true)` in each turn of its
/// loops. The engine cannot say where a script is when it has to be stopped, so the script is run once more in this
/// form. It goes by tokens, not by grammar: where it errs, a problem names a less exact line, and nothing else is
/// affected.
QString withTracing(const QString& code);

} // namespace sheetsmith
