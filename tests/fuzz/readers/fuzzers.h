#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QByteArray>

/// Each fuzzer takes any bytes, and aborts if a reader breaks a promise over them.
namespace sheetsmith::fuzz {

void csv(const QByteArray& bytes);
void filter(const QByteArray& bytes);
void json(const QByteArray& bytes);
void model(const QByteArray& bytes);
void nedb(const QByteArray& bytes);
void sanitizer(const QByteArray& bytes);
void uuid(const QByteArray& bytes);
void yaml(const QByteArray& bytes);

/// A value or an error as evidence, with all but ASCII escaped.
QString shown(const Result<Json>& read);
void requireSame(const Result<Json>& read, const Json& expected, const char* promise, const QByteArray& text);
/// Whatever the spelling of numbers, which YAML has its own rules for.
void requireSameValue(const Result<Json>& read, const Json& expected, const char* promise, const QByteArray& text);

/// The path of a temporary file that holds these bytes until the next call.
QString savedAs(const QString& name, const QByteArray& bytes);

/// Changes a source file that holds `value`, in a way that its bytes choose, and reads it again.
void checkPatching(const QByteArray& bytes, const Json& value, bool isYaml);

} // namespace sheetsmith::fuzz
