#pragma once

#include "model/document/document_schema.h"
#include "model/package/field_names.h"
#include "model/translation/text_table.h"

#include <QSet>

namespace sheetsmith {

/// Finds out what each key of the packages names, by walking their subtypes and models. A key gets one row.
class RowCollector
{
public:
    RowCollector(const World& world, const TextTable& table);

    QList<TextRow> collect();

private:
    void addTypes();
    void nameKinds();
    void addFields(const DocumentSchema& schema, const FieldNode& node, const QString& path);
    void addTexts(const FieldNode& node, const QString& place, TextRow::Group group);
    void addChoices(const Json& choices, const QString& place);
    void add(TextRow row);
    QString packageOf(const QString& kind, const QString& type) const;
    /// The first that any language has.
    QString firstKnown(const QStringList& keys) const;

    const World& m_world;
    const TextTable& m_table;
    FieldNames m_names;
    /// That of the subtype at hand.
    QString m_package;
    QList<TextRow> m_rows;
    QSet<QString> m_taken;
    QSet<const Field*> m_offered;
    QSet<std::pair<const Field*, QStringList>> m_visited;
};

} // namespace sheetsmith
