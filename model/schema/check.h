#pragma once

#include "model/base/json.h"

namespace sheetsmith {

/// An error is still invalid after cleaning; a note is what cleaning mends or drops.
enum class Severity { Note, Error };

struct Finding {
    Severity severity = Severity::Error;
    Path path;
    QString message;
    /// A key that a model which migrates no longer has. Old documents have many, so they are reported together.
    bool isLeftover = false;
};

class Field;

/// One pass of cleaning and validating a value: where it is, and what it has found.
class Check
{
public:
    enum class Purpose {
        /// New input: absent keys take their initial values, and notes say what was done.
        Write,
        /// What is there already: absent keys stay absent, and notes say what cleaning would do.
        Inspect,
    };

    explicit Check(Purpose purpose, Path path = {})
        : m_purpose(purpose)
        , m_path(std::move(path))
    {}

    bool isWriting() const { return m_purpose == Purpose::Write; }
    /// Whether it inspects stored data that the system brings up to date before Foundry validates it.
    bool isMigrating() const { return m_migrating; }
    void setMigrating(bool migrating) { m_migrating = migrating && !isWriting(); }
    const QList<Finding>& findings() const { return m_findings; }
    /// Null if there is none.
    const Finding* firstError() const;

    /// Checks the value under `key` of the current one.
    Json child(const QString& key, const Field& field, const Json& value);

    void error(const QString& message);
    void note(const QString& message);
    void noteCleaned(const Json& given, const Json& cleaned);
    void noteDropped(const QString& key);
    /// Turns all but the first `count` findings into notes.
    void softenSince(qsizetype count);

private:
    Purpose m_purpose;
    Path m_path;
    QList<Finding> m_findings;
    bool m_migrating = false;
};

} // namespace sheetsmith
