#pragma once

#include "model/base/result.h"

#include <QStringList>

namespace sheetsmith::html {

struct Sanitized {
    /// The input itself, byte for byte, if nothing was removed.
    QString html;
    /// What was taken out, in words for the user: "the element <script>".
    QStringList removed;
};

/// Keeps what the allow-list permits. Input past limits::htmlBytes or limits::htmlDepth is an error. Thread-safe.
Result<Sanitized> sanitize(const QString& html);

} // namespace sheetsmith::html
