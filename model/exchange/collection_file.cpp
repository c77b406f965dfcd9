#include "model/exchange/collection_file.h"

#include "model/base/extent.h"
#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/schema/file_field.h"

#include <QFileInfo>

namespace sheetsmith {
namespace {

/// The values that stand `level` brackets deep in well-formed JSON, or in a series of such texts.
QList<NumberedText> valuesAtLevel(const QByteArray& text, int level)
{
    QList<NumberedText> pieces;
    qsizetype start = -1;
    int line = 1;
    int depth = 0;
    bool inString = false;
    const auto close = [&](qsizetype end) {
        if (start >= 0)
            pieces.last().text = text.mid(start, end - start);
        start = -1;
    };
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char c = text[i];
        line += c == '\n' ? 1 : 0;
        if (inString) {
            i += c == '\\' ? 1 : 0;
            inString = c != '"' && c != '\n';
            continue;
        }
        const bool closes = c == '}' || c == ']';
        if (depth == level && (closes || c == ',' || c == '\n' || c == ' ' || c == '\t')) {
            close(i);
        } else if (depth == level && start < 0) {
            start = i;
            pieces.append({{}, line});
            checkRecordCount(pieces.size());
        }
        inString = c == '"';
        depth += c == '{' || c == '[' ? 1 : closes && depth > 0 ? -1 : 0;
    }
    close(text.size());
    return pieces;
}

QList<NumberedText> piecesOfCollection(const QByteArray& text, const QString& path)
{
    const QByteArray first = filledLines(text, 1).value(0).text.trimmed();
    const auto allLines = [&] {
        QList<NumberedText> lines = filledLines(text, limits::fileRecords + 1);
        checkRecordCount(lines.size());
        return lines;
    };
    if (first == "{")
        return valuesAtLevel(text, 0);
    if (!first.startsWith('[') && (isJsonLinesFile(path) || parseOutsideJson(first)))
        return allLines();
    const Result<Json> whole = first.isEmpty() ? Json::array() : parseOutsideJson(text);
    if (whole)
        return valuesAtLevel(text, whole->isArray() ? 1 : 0);
    // JSON Lines whose first line is damaged.
    QList<NumberedText> lines = first.startsWith('[') && !isJsonLinesFile(path) ? QList<NumberedText>() : allLines();
    if (lines.isEmpty() || !parseOutsideJson(lines.last().text).valueOr({}).isObject())
        fail(whole.error());
    return lines;
}

} // namespace

bool isJsonLinesFile(const QString& path)
{
    return path.endsWith(u".jsonl", Qt::CaseInsensitive) || path.endsWith(u".ndjson", Qt::CaseInsensitive);
}

QList<Record> readCollectionFile(const QByteArray& bytes, const QString& path)
{
    const auto pieces = guarded([&] { return piecesOfCollection(normalizedText(bytes).orThrow(), path); });
    if (!pieces)
        fail(pieces.error().inFile(path));
    QList<Record> records;
    for (const NumberedText& piece : *pieces)
        records.append({path, piece.line, [piece](QList<Error>&) { return parseOutsideJson(piece.text).orThrow(); }});
    return records;
}

QByteArray writeCollectionFile(const QList<Json>& records, bool asLines)
{
    if (!asLines)
        return writeJson(Json::array(records), JsonStyle::Indented) + '\n';
    QByteArray text;
    for (const Json& record : records)
        text += writeJson(record) + '\n';
    return text;
}

bool liesAmongExportedFiles(const QString& file)
{
    return file.contains('/') && file.section('/', 0, 0).endsWith(".files");
}

QString placeOfExportedFile(const QString& collectionFile, const Json& value)
{
    constexpr qsizetype digits = 16;
    return QFileInfo(collectionFile).completeBaseName() + ".files/" +
           plainFileName(value["sha256"].toString().left(digits)) + '/' + plainFileName(value["name"].toString());
}

} // namespace sheetsmith
