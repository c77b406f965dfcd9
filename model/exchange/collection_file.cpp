#include "model/exchange/collection_file.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/schema/file_field.h"

#include <QFileInfo>

namespace sheetsmith {
namespace {

struct TextPiece {
    QByteArray text;
    int line = 0;
};

/// The values that stand `level` brackets deep in well-formed JSON, or in a series of such texts.
QList<TextPiece> valuesAtLevel(const QByteArray& text, int level)
{
    QList<TextPiece> pieces;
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
        }
        inString = c == '"';
        depth += c == '{' || c == '[' ? 1 : closes && depth > 0 ? -1 : 0;
    }
    close(text.size());
    return pieces;
}

QList<TextPiece> filledLines(const QByteArray& text)
{
    QList<TextPiece> pieces;
    int number = 0;
    for (const QByteArray& line : text.split('\n')) {
        ++number;
        if (!line.trimmed().isEmpty())
            pieces.append({line, number});
    }
    return pieces;
}

QList<TextPiece> piecesOfCollection(const QByteArray& text, const QString& path)
{
    const QList<TextPiece> lines = filledLines(text);
    const QByteArray first = lines.value(0).text.trimmed();
    if (first == "{")
        return valuesAtLevel(text, 0);
    if (!first.startsWith('[') && (isJsonLinesFile(path) || parseJson(first)))
        return lines;
    const Result<Json> whole = lines.isEmpty() ? Json::array() : parseJson(text);
    if (whole)
        return valuesAtLevel(text, whole->isArray() ? 1 : 0);
    // JSON Lines whose first line is damaged.
    if (!parseJson(lines.last().text).valueOr({}).isObject() || (first.startsWith('[') && !isJsonLinesFile(path)))
        fail(whole.error().inFile(path));
    return lines;
}

} // namespace

bool isJsonLinesFile(const QString& path)
{
    return path.endsWith(u".jsonl", Qt::CaseInsensitive) || path.endsWith(u".ndjson", Qt::CaseInsensitive);
}

QList<Record> readCollectionFile(const QByteArray& bytes, const QString& path)
{
    const Result<QByteArray> text = normalizedText(bytes);
    if (!text)
        fail(text.error().inFile(path));
    QList<Record> records;
    for (const TextPiece& piece : piecesOfCollection(*text, path))
        records.append({path, piece.line, [piece](QList<Error>&) { return parseJson(piece.text).orThrow(); }});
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
