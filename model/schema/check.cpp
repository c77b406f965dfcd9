#include "model/schema/check.h"

#include "model/base/json_text.h"
#include "model/schema/field.h"

namespace sheetsmith {
namespace {

/// An empty value that stands for the initial one, or a number in quotes or out of them.
bool losesNothing(const Json& given, const Json& cleaned)
{
    const auto spelling = [](const Json& value) { return value.isNumber() ? value.numberText() : value.toString(); };
    return given.isNull() || given == Json("") || (!spelling(given).isEmpty() && spelling(given) == spelling(cleaned));
}

} // namespace

const Finding* Check::firstError() const
{
    for (const Finding& finding : m_findings) {
        if (finding.severity == Severity::Error)
            return &finding;
    }
    return nullptr;
}

Json Check::child(const QString& key, const Field& field, const Json& value)
{
    m_path.append(key);
    Json cleaned = field.clean(value, *this);
    m_path.removeLast();
    return cleaned;
}

void Check::error(const QString& message)
{
    m_findings.append({Severity::Error, m_path, message});
}

void Check::note(const QString& message)
{
    m_findings.append({Severity::Note, m_path, message});
}

void Check::noteCleaned(const Json& given, const Json& cleaned)
{
    if (given.sameValue(cleaned) || (m_migrating && losesNothing(given, cleaned)))
        return;
    if (cleaned.isAbsent())
        note((isWriting() ? Field::tr("%1 was left out.") : Field::tr("%1 counts as no value.")).arg(describe(given)));
    else
        note((isWriting() ? Field::tr("%1 was stored as %2.") : Field::tr("%1 is read as %2."))
                 .arg(describe(given), describe(cleaned)));
}

void Check::noteDropped(const QString& key)
{
    if (m_migrating) {
        m_findings.append({Severity::Note, childPath(m_path, key),
                           Field::tr("The model has no such field, so the system converts or drops it on loading."),
                           true});
        return;
    }
    m_findings.append({Severity::Note, childPath(m_path, key),
                       isWriting() ? Field::tr("The model has no such field, so it was left out.")
                                   : Field::tr("The model has no such field, so Foundry ignores it.")});
}

void Check::softenSince(qsizetype count)
{
    for (qsizetype i = count; i < m_findings.size(); ++i)
        m_findings[i].severity = Severity::Note;
}

} // namespace sheetsmith
