#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QByteArrayList>

/// Keeps text from outside within the limits, before it can take many times its size in memory. The checks call fail().
namespace sheetsmith {

/// Text of fewer bytes cannot hold too many values, and need not be counted.
bool mayHoldTooManyValues(qsizetype bytes);
void checkValueCount(qsizetype values);
/// For JSON texts that make up one document.
void checkValuesIn(const QByteArrayList& texts);
void checkRecordCount(qsizetype records);
void checkPathLengths(const Json& value);

/// parseJson() within the limits.
Result<Json> parseOutsideJson(const QByteArray& utf8);

struct NumberedText {
    QByteArray text;
    int line = 0;
};

/// The lines that are not blank, of a file with a record on each. Lines past `most` are not looked at.
QList<NumberedText> filledLines(const QByteArray& text, qsizetype most);

} // namespace sheetsmith
