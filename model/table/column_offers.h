#pragma once

#include "model/table/column.h"
#include "model/world/world.h"

namespace sheetsmith {

/// A column that some of the subtypes have.
struct ColumnOffer {
    Column column;
    /// "Hit Points › Maximum".
    QString title;
    /// The first of the subtypes that has it, and its field there.
    SchemaPtr schema;
    FieldNode node;
};

/// The schemas of the subtypes that the documents have, commonest first.
QList<SchemaPtr> schemasOf(const World& world, const QList<Entry>& entries);

/// Every field that is no group, in the sheets' order; a list or a set is one column, and a map gives those of its
/// usual keys. Derived fields are among them. Fields that the user may never read are not.
QList<ColumnOffer> columnOffers(const World& world, const QList<SchemaPtr>& schemas);
/// Whether the subtype's documents may hold it.
bool hasColumn(const DocumentSchema& schema, const Column& column);
/// The offer for any column, listed or not.
ColumnOffer offerOf(const QList<SchemaPtr>& schemas, const Column& column);

/// The name, the subtype if there are several, and the short fields in which the documents differ most. Given the
/// rows, it judges by a sample of them instead of by the whole world.
QList<Column> defaultColumns(const World& world, const QList<SchemaPtr>& schemas, const QList<Entry>& rows = {});

} // namespace sheetsmith
