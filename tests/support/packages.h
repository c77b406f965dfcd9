#pragma once

#include "model/package/catalog.h"

namespace sheetsmith::test {

using PackageFiles = QMap<QString, QByteArray>;

/// A package in memory, from files written as for json(). Its manifest may be left out.
Package packageOf(const QString& id, Package::Kind kind, const PackageFiles& files);
/// The system "game".
Package systemOf(const PackageFiles& files);
/// The schema of Item.thing, whose model has these fields.
SchemaPtr schemaWith(const QByteArray& fields);

/// "error system.hp: cause", one a line.
QString findingsText(const QList<Finding>& findings);
/// What inspecting a stored document finds.
QString problemsOf(const DocumentSchema& schema, const Json& document);

} // namespace sheetsmith::test
