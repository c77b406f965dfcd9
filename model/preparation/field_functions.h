#pragma once

#include "model/preparation/live_documents.h"

/// The functions that a model file names: `initial` and `validate` of a field, and a model's `validateJoint`.
namespace sheetsmith {

class FieldFunctions
{
    Q_DECLARE_TR_FUNCTIONS(FieldFunctions)

public:
    /// What the validators refuse, and the value that they refuse.
    struct Refusal {
        Finding finding;
        const Field* field = nullptr;
        Json value;
        bool isJoint = false;
    };

    FieldFunctions(LiveDocuments& live, int index, const LiveLevel& level);

    /// Gives each absent value whose initial is a function that function's result, and returns their paths.
    QList<Path> fillInitials();
    QList<Refusal> validate();

    /// The level's starting values, with what was filled in.
    const Json& data() const { return m_data; }
    /// What went wrong in the functions themselves.
    const QList<Finding>& faults() const { return m_faults; }

private:
    std::optional<Json> invokeNearest(LiveDocuments::Use use, const Path& path, const QString& name, const Json& value);
    void addFault(const Path& path, const QString& message) { m_faults.append({Severity::Error, path, message}); }

    LiveDocuments& m_live;
    int m_index;
    FieldPtr m_root;
    Json m_data;
    QList<Finding> m_faults;
};

} // namespace sheetsmith
