#pragma once

#include "model/base/path.h"

#include <QList>
#include <QMetaType>
#include <QSharedDataPointer>
#include <QString>

namespace sheetsmith {

struct JsonMember;

/// A JSON value as its author wrote it. Unlike QJsonValue and nlohmann::json, it keeps both the order of keys and
/// the spelling of numbers, and tells an absent value from null. Implicitly shared: a copy costs nothing, and two
/// versions of a document share all that did not change, which makes comparing them quick.
///
/// Reading never fails: what is not there reads as absent, and the to...() functions then give their fallback.
class Json
{
public:
    enum class Kind : quint8 { Absent, Null, Bool, Number, String, Array, Object };

    Json() noexcept;
    Json(std::nullptr_t) noexcept;
    Json(bool value) noexcept;
    Json(int value) noexcept;
    Json(qint64 value) noexcept;
    Json(double value) noexcept;
    Json(QString text) noexcept;
    Json(const char* utf8);
    Json(const void*) = delete;

    /// A number that is written back as `spelling` ("1.50"), which must be a JSON number.
    static Json spelled(double value, const QString& spelling);
    static Json array();
    static Json array(QList<Json> items);
    static Json strings(const QStringList& texts);
    static Json object();
    /// The keys must differ, and no value may be absent.
    static Json object(QList<JsonMember> members);

    Json(const Json& other) noexcept;
    Json(Json&& other) noexcept;
    Json& operator=(const Json& other) noexcept;
    Json& operator=(Json&& other) noexcept;
    ~Json();

    Kind kind() const { return m_kind; }
    bool isAbsent() const { return m_kind == Kind::Absent; }
    bool isNull() const { return m_kind == Kind::Null; }
    /// Absent or null.
    bool isNothing() const { return isAbsent() || isNull(); }
    bool isBool() const { return m_kind == Kind::Bool; }
    bool isNumber() const { return m_kind == Kind::Number; }
    bool isString() const { return m_kind == Kind::String; }
    bool isArray() const { return m_kind == Kind::Array; }
    bool isObject() const { return m_kind == Kind::Object; }
    bool isContainer() const { return isArray() || isObject(); }

    bool toBool(bool fallback = false) const { return isBool() ? m_number != 0 : fallback; }
    double toNumber(double fallback = 0) const { return isNumber() ? m_number : fallback; }
    QString toString(const QString& fallback = {}) const { return isString() ? m_text : fallback; }
    /// A string without copying it, or a number's unusual spelling; else empty.
    QStringView rawText() const { return m_text; }
    /// The strings of an array.
    QStringList toStrings() const;
    /// A number as it was written, or else as JavaScript prints it.
    QString numberText() const;

    /// Empty unless this is an array.
    const QList<Json>& items() const;
    /// Empty unless this is an object.
    const QList<JsonMember>& members() const;
    /// An object's keys, or an array's indexes.
    QStringList keys() const;
    qsizetype size() const;

    /// An object's member, or the array item whose index the key spells.
    const Json& operator[](const QString& key) const;
    const Json& operator[](const char* asciiKey) const;
    const Json& operator[](int) const = delete;
    const Json& at(const Path& path) const;
    bool contains(const QString& key) const { return !(*this)[key].isAbsent(); }
    /// The position of a key in an object or array, or -1.
    qsizetype indexOf(const QString& key) const;

    /// Replaces a value in its place, or adds it at the end; an absent value removes the key. Anything but an
    /// object, or an array that has or ends at that index, becomes an object first.
    void set(const QString& key, Json value);
    /// As set(), creating objects on the way.
    void setAt(const Path& path, Json value);
    void remove(const QString& key);
    /// Puts a new key at a position of an object.
    void insert(qsizetype position, const QString& key, Json value);
    /// Anything but an array becomes an empty one first.
    void append(Json item);

    /// Identical: also in key order and number spelling.
    bool operator==(const Json& other) const;
    /// Equal as data, whatever the key order and number spelling.
    bool sameValue(const Json& other) const;

private:
    struct Children;

    Kind m_kind = Kind::Absent;
    double m_number = 0;
    QString m_text; // a string, or a number's unusual spelling
    QSharedDataPointer<Children> m_children;
};

struct JsonMember {
    QString key;
    Json value;

    bool operator==(const JsonMember&) const = default;
};

/// A number as JavaScript's String() gives it.
QString numberToText(double value);

/// `over` laid on `base`: objects merge key by key, anything else is replaced.
Json merged(Json base, const Json& over);

} // namespace sheetsmith

Q_DECLARE_TYPEINFO(sheetsmith::Json, Q_RELOCATABLE_TYPE);
Q_DECLARE_TYPEINFO(sheetsmith::JsonMember, Q_RELOCATABLE_TYPE);
