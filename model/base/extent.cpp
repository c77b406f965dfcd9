#include "model/base/extent.h"

#include "model/base/json_text.h"
#include "model/base/limits.h"

#include <QObject>

namespace sheetsmith {
namespace {

/// Every value but the last of each container has a comma after it, and the last has the closing bracket.
qsizetype valuesInJson(const QByteArray& text)
{
    qsizetype values = 1;
    bool inString = false;
    bool isEscaped = false;
    for (const char c : text) {
        if (inString) {
            inString = isEscaped || c != '"';
            isEscaped = !isEscaped && c == '\\';
        } else if (c == '"') {
            inString = true;
        } else if ((c == ',' || c == ']' || c == '}') && ++values > limits::dataValues) {
            break;
        }
    }
    return values;
}

void addPathLengths(const Json& value, qsizetype length, qsizetype& total)
{
    for (const Json& item : value.items())
        addPathLengths(item, length, total);
    for (const JsonMember& member : value.members()) {
        const qsizetype inner = length + member.key.size();
        total += inner;
        if (inner > limits::pathCharacters)
            fail(QObject::tr("The keys that lead to one value are longer than %L1 characters.")
                     .arg(limits::pathCharacters));
        if (total > limits::allPathCharacters)
            fail(QObject::tr("The paths of all values together are longer than %L1 characters.")
                     .arg(limits::allPathCharacters));
        if (member.value.isContainer())
            addPathLengths(member.value, inner, total);
    }
}

} // namespace

bool mayHoldTooManyValues(qsizetype bytes)
{
    return bytes > limits::dataValues;
}

void checkValueCount(qsizetype values)
{
    if (values > limits::dataValues)
        fail(QObject::tr("The data has more than %L1 values.").arg(limits::dataValues));
}

void checkValuesIn(const QByteArrayList& texts)
{
    qsizetype bytes = 0;
    for (const QByteArray& text : texts)
        bytes += text.size();
    if (!mayHoldTooManyValues(bytes))
        return;
    qsizetype values = 0;
    for (const QByteArray& text : texts)
        checkValueCount(values += valuesInJson(text));
}

void checkRecordCount(qsizetype records)
{
    if (records > limits::fileRecords)
        fail(QObject::tr("The file has more than %L1 records.").arg(limits::fileRecords));
}

void checkPathLengths(const Json& value)
{
    qsizetype total = 0;
    addPathLengths(value, 0, total);
}

Result<Json> parseOutsideJson(const QByteArray& utf8)
{
    return guarded([&] {
        checkValuesIn({utf8});
        Json value = parseJson(utf8).orThrow();
        if (utf8.size() > limits::pathCharacters)
            checkPathLengths(value);
        return value;
    });
}

QList<NumberedText> filledLines(const QByteArray& text, qsizetype most)
{
    QList<NumberedText> lines;
    int number = 1;
    for (qsizetype start = 0; start < text.size() && lines.size() < most; ++number) {
        const qsizetype found = text[start] == '\n' ? start : text.indexOf('\n', start);
        const qsizetype end = found < 0 ? text.size() : found;
        if (end > start && !QByteArrayView(text).sliced(start, end - start).trimmed().isEmpty())
            lines.append({text.sliced(start, end - start), number});
        start = end + 1;
    }
    return lines;
}

} // namespace sheetsmith
