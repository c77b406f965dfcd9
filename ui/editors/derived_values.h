#pragma once

#include "model/document/document_schema.h"
#include "model/preparation/prepared.h"

#include <QSet>

namespace sheetsmith {
class Catalog;
}

namespace sheetsmith::ui {

/// What preparation makes of one document, as a form shows it. A *derived* value exists only in the prepared document;
/// a *changed* one can be edited, and ends up as something else.
class DerivedValues
{
    Q_DECLARE_TR_FUNCTIONS(DerivedValues)

public:
    DerivedValues() = default;
    /// `prepared` may be of an earlier `source`.
    DerivedValues(const Catalog& catalog, SchemaPtr schema, Json source, Prepared prepared);

    /// The source with the derived values in it. It decides what a form shows, and must never be written.
    const Json& withSource(const Path& path) const { return m_withSource.at(path); }
    const Json& startAt(const Path& path) const { return m_prepared.start.at(path); }
    const Json& finalAt(const Path& path) const { return m_prepared.data.at(path); }

    bool isDerived(const Path& path) const;
    /// Whether scripts or effects changed it, or anything in it.
    bool isChanged(const Path& path) const { return !finalAt(path).sameValue(startAt(path)); }

    /// The final value in words.
    QString finalText(const FieldNode& node) const { return textOf(node, finalAt(node.path)); }
    /// "14 base, +2 Ring of Might"; empty if there is nothing to explain. Plain text.
    QString explanation(const FieldNode& node) const;

private:
    void collect(const FieldNode& parent);
    QString textOf(const FieldNode& node, const Json& value) const;

    SchemaPtr m_schema;
    Json m_source;
    Prepared m_prepared;
    Json m_withSource;
    /// The outermost derived values.
    QSet<Path> m_roots;
    /// Whether a field that is not persisted shows although nothing has set it.
    bool m_showsUntouched = false;
};

} // namespace sheetsmith::ui
