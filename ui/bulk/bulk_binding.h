#pragma once

#include "model/bulk/likeness.h"
#include "model/bulk/operation.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/several_binding.h"

#include <QSet>

namespace sheetsmith::ui {

/// Shows editors what several documents share. It writes nothing: each edit becomes an operation that awaits its
/// preview.
class BulkBinding final : public QObject, public SeveralBinding
{
    Q_OBJECT

public:
    explicit BulkBinding(World& world);

    /// Editors keep the schema that they were built for, so after a change of subtype call reloadSchema() and rebuild.
    void setLikeness(const Likeness& likeness);
    void reloadSchema();
    const Likeness& likeness() const { return m_likeness; }

    const QList<Operation>& pending() const { return m_pending; }
    void addPending(const Operation& operation);
    /// "Hit Points › Maximum + 10%".
    QString describePending(const Operation& operation) const;

    World& world() const override { return m_world; }
    Uuid holder() const override { return m_likeness.first; }
    const DocumentSchema& schema() const override { return *m_schema; }
    Json value(const Path& path) const override { return m_shown.at(path); }
    const Preparation& preparation() const override { return m_preparation; }
    const DerivedValues& derived() const override { return m_derived; }
    Result<Outcome> apply(const QList<Edit>& edits, const QString& mergeKey) override;
    void commitPending() override { emit commitRequested(); }
    void open(const Uuid& uuid) override { emit openRequested(uuid); }
    void reveal(const Path& path) override { emit revealRequested(path); }
    void tell(const QString& message) override { emit told(message); }
    void viewsChanged() override {}

    QString variety(const Path& path) const override;
    bool differsAt(const Path& path) const override;
    bool differsWithin(const Path& path) const override { return m_aroundDifferences.contains(path); }
    bool hides(const Path& path) const override;
    QString whyLocked(const Path& path) const override;
    bool isPending(const Path& path) const override;
    QString pendingCalculation(const Path& path) const override;
    /// Also what is pending below the path.
    void dropPending(const Path& path) override;
    bool offersCalculation(const FieldNode& node) const override;
    void askCalculation(const FieldNode& node) override { emit calculationRequested(node.path); }

signals:
    void changed();
    void commitRequested();
    void openRequested(const sheetsmith::Uuid& uuid);
    void revealRequested(const sheetsmith::Path& path);
    void calculationRequested(const sheetsmith::Path& path);
    void told(const QString& message);

private:
    Operation operationFor(const Edit& edit, const Json& before, const Json& after) const;
    void note(const Operation& operation);
    void showPending();
    QString textOf(const Path& path, const Json& value) const;
    QString calculationText(const Operation& operation) const;

    World& m_world;
    Likeness m_likeness;
    SchemaPtr m_schema;
    QList<Operation> m_pending;
    /// What the documents share, with the pending values in it.
    Json m_shown;
    /// The differences that no pending value settles, and those with all the paths above them.
    QSet<Path> m_differences;
    QSet<Path> m_aroundDifferences;
    Preparation m_preparation;
    DerivedValues m_derived;
};

} // namespace sheetsmith::ui
