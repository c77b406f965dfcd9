#include "model/preparation/field_functions.h"

#include "model/base/json_text.h"
#include "model/preparation/starting_values.h"

namespace sheetsmith {

FieldFunctions::FieldFunctions(LiveDocuments& live, int index, const LiveLevel& level)
    : m_live(live)
    , m_index(index)
    , m_root(level.schema->root().field)
    , m_data(level.start)
{}

/// Asks the innermost model around the field that has the function. Without a value, it passes that model's data.
std::optional<Json> FieldFunctions::invokeNearest(LiveDocuments::Use use, const Path& path, const QString& name,
                                                  const Json& value)
{
    for (Path owner = parentPath(path); !owner.isEmpty(); owner.removeLast()) {
        const auto answer = m_live.invoke(use, {m_index, owner, name}, {value.isAbsent() ? m_data.at(owner) : value});
        if (!answer)
            continue;
        if (*answer)
            return **answer;
        addFault(path, answer->error().text());
        return {};
    }
    addFault(path, tr("No script of this model that could be loaded exports the function %1.").arg(describe(name)));
    return {};
}

QList<Path> FieldFunctions::fillInitials()
{
    QList<Path> filled;
    const Json given = m_data;
    visitFields(*m_root, given, {}, [&](const Path& path, const Field& field, const Json& value) {
        if (!value.isAbsent() || field.initialFunction().isEmpty())
            return;
        const Json initial =
            invokeNearest(LiveDocuments::Use::Call, path, field.initialFunction(), {}).value_or(Json());
        if (initial.isAbsent())
            return;
        Check check(Check::Purpose::Write, path);
        const Json cleaned = field.cleanCalculated(initial, check);
        if (const Finding* error = check.firstError()) {
            addFault(path, tr("The function %1 gives no valid initial value: %2")
                               .arg(describe(field.initialFunction()), error->message));
            return;
        }
        m_data.setAt(path, cleaned);
        m_live.set(m_index, path, cleaned, field.typeName() == u"SetField");
        filled.append(path);
    });
    return filled;
}

QList<FieldFunctions::Refusal> FieldFunctions::validate()
{
    QList<Refusal> refusals;
    visitFields(*m_root, m_data, {}, [&](const Path& path, const Field& field, const Json& value) {
        const auto judge = [&](const Json& verdict, const QString& fallback, bool isJoint) {
            const QString message = verdict.toString(field.option("validationError").toString(fallback));
            if (verdict != Json(true))
                refusals.append({{Severity::Error, path, message}, &field, value, isJoint});
        };
        if (!value.isNothing() && field.isPersisted() && !field.validateFunction().isEmpty()) {
            if (const auto verdict = invokeNearest(LiveDocuments::Use::Judge, path, field.validateFunction(), value))
                judge(*verdict, tr("%1 is not allowed here.").arg(describe(value)), false);
        }
        if (!value.isObject() || !field.option("scripts").isArray())
            return;
        const auto verdict = m_live.invoke(LiveDocuments::Use::Judge, {m_index, path, "validateJoint"}, {value});
        if (verdict && *verdict)
            judge(**verdict, tr("These values do not go together."), true);
        else if (verdict)
            addFault(path, verdict->error().text());
    });
    return refusals;
}

} // namespace sheetsmith
