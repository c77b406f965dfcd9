#include "tests/fuzz/readers/fuzzers.h"

#include "model/base/json_text.h"
#include "tests/fuzz/fuzzing.h"

#include <QFile>
#include <QMap>
#include <QTemporaryDir>

namespace sheetsmith::fuzz {

QString shown(const Result<Json>& read)
{
    if (!read)
        return read.error().text();
    const QString text = QString::fromUtf8(writeJson(*read));
    QString escaped;
    for (const QChar unit : text)
        escaped += unit.unicode() < 0x7F ? QString(unit) : QString("\\u%1").arg(int(unit.unicode()), 4, 16, QChar('0'));
    return escaped;
}

void requireSame(const Result<Json>& read, const Json& expected, const char* promise, const QByteArray& text)
{
    if (!read || *read != expected)
        require(false, promise, {QString::fromUtf8(text), shown(expected), shown(read)});
}

void requireSameValue(const Result<Json>& read, const Json& expected, const char* promise, const QByteArray& text)
{
    if (!read || !read->sameValue(expected))
        requireSame(read, expected, promise, text);
}

QString savedAs(const QString& name, const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    // Some file systems wait for the disk when a file is overwritten.
    file.remove();
    require(folder.isValid() && file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(),
            "a temporary file can be written", {file.fileName()});
    return file.fileName();
}

} // namespace sheetsmith::fuzz

namespace {

using Fuzzer = void (*)(const QByteArray&);
Fuzzer chosenFuzzer = nullptr;

} // namespace

/// The first argument chooses the fuzzer, as in --yaml. libFuzzer passes over what begins with two dashes.
extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments)
{
    namespace fuzz = sheetsmith::fuzz;
    const QMap<QString, Fuzzer> fuzzers{
        {"--csv", fuzz::csv},   {"--filter", fuzz::filter},       {"--json", fuzz::json}, {"--model", fuzz::model},
        {"--nedb", fuzz::nedb}, {"--sanitizer", fuzz::sanitizer}, {"--uuid", fuzz::uuid}, {"--yaml", fuzz::yaml}};
    chosenFuzzer = fuzzers.value(*count > 1 ? (*arguments)[1] : "");
    fuzz::require(chosenFuzzer != nullptr, "the first argument names a fuzzer", {fuzzers.keys().join(' ')});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    chosenFuzzer(QByteArray(reinterpret_cast<const char*>(data), qsizetype(size)));
    return 0;
}
