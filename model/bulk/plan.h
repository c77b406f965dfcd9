#pragma once

#include "model/base/progress.h"
#include "model/document/field_changes.h"
#include "model/world/commands.h"

namespace sheetsmith {

/// What a plan does to one document, embedded or not.
struct PlannedDocument {
    Uuid uuid;
    QString name;
    /// What the preview shows: the values as they will be stored, cleaned and sanitized.
    QList<FieldChange> changes;
    QList<Edit> edits = {};
    /// The whole of a document that is to be created; absent for one that exists.
    Json created = {};
    /// The user may leave documents out.
    bool isChosen = true;

    bool isNew() const { return !created.isAbsent(); }
};

/// Changes to many documents, worked out but not yet made.
struct Plan {
    /// Of the undo step.
    QString label;
    QList<PlannedDocument> documents = {};
    /// What cannot be done, and why. The rest of the plan can still be applied.
    QList<Error> refusals = {};
    /// What cleaning or sanitizing changes.
    QList<Error> notices = {};
    /// How many documents are as wanted already.
    qsizetype unchanged = 0;
};

/// Builds a Plan, and writes nothing.
class Planner
{
public:
    Planner(const World& world, const QString& label);

    /// Once for each document. What is refused is returned, not noted, so that the caller can add the place it knows.
    Status tryEdit(const Uuid& uuid, const QList<Edit>& edits);
    /// As createDocument(), for the top level. The document keeps the `_id` of `data` if that is free.
    Status tryCreate(const QString& kind, const QString& type, const Json& data, const Place& place);

    void edit(const Uuid& uuid, const QList<Edit>& edits);
    void refuse(const Error& error) { m_plan.refusals.append(error); }
    void addNotice(const Error& notice) { m_plan.notices.append(notice); }

    const Plan& plan() const { return m_plan; }

private:
    const World& m_world;
    Plan m_plan;
    QSet<Uuid> m_newDocuments;
};

/// One undo step. Nothing is written if a field no longer holds what the preview showed.
Result<Outcome> applyPlan(World& world, const Plan& plan, const Progress& progress = Progress());

} // namespace sheetsmith
