#pragma once

#include "model/world/problems.h"
#include "ui/editors/binding.h"
#include "ui/editors/derived_values.h"
#include "ui/sheet/live_preparation.h"

namespace sheetsmith::ui {

/// Binds editors to one document of a world, and keeps a copy of that document for them to read.
class DocumentBinding final : public QObject, public Binding
{
    Q_OBJECT

public:
    DocumentBinding(World& world, Uuid uuid);

    /// Reads the document again. If it is gone, the last copy stays.
    Status reload();
    void reloadSchema();
    /// Whether the schema is still that of the document's subtype, and the user's level of ownership the same.
    bool hasCurrentSchema() const;
    /// Those of the embedded documents too. Found when first asked for after a change.
    const QList<Problem>& problems();

    World& world() const override { return m_world; }
    Uuid holder() const override { return m_uuid; }
    const DocumentSchema& schema() const override { return *m_schema; }
    Json value(const Path& path) const override { return m_source.at(path); }
    const Preparation& preparation() const override { return m_preparation.current(); }
    const DerivedValues& derived() const override { return m_derived; }
    Result<Outcome> apply(const QList<Edit>& edits, const QString& mergeKey) override;
    void commitPending() override { emit commitRequested(); }
    void open(const Uuid& uuid) override { emit openRequested(uuid); }
    void reveal(const Path& path) override { emit revealRequested(path); }
    void tell(const QString& message) override { emit told(message); }
    void viewsChanged() override { emit rearranged(); }

signals:
    void commitRequested();
    void openRequested(const sheetsmith::Uuid& uuid);
    void revealRequested(const sheetsmith::Path& path);
    void told(const QString& message);
    void rearranged();
    /// The scripts have caught up with the document.
    void prepared();

private:
    void derive();

    World& m_world;
    Uuid m_uuid;
    Json m_source;
    SchemaPtr m_schema;
    Json m_schemaType;
    Access::Level m_level = Access::Level::None;
    LivePreparation m_preparation;
    DerivedValues m_derived;
    std::optional<QList<Problem>> m_problems;
};

/// What to call a document: its name, or else the start of its text, or else its kind.
QString documentTitle(const QString& kind, const Json& source);

} // namespace sheetsmith::ui
