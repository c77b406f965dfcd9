#include "tests/support/packages.h"

namespace sheetsmith::test {

Package packageOf(const QString& id, Package::Kind kind, const PackageFiles& files)
{
    Package package;
    package.id = id;
    package.kind = kind;
    package.files = files;
    for (QByteArray& content : package.files)
        content.replace('\'', '"');
    package.manifest = files.contains(manifestName(kind)) ? package.parsed(manifestName(kind)) : Json::object();
    return package;
}

Package systemOf(const PackageFiles& files)
{
    return packageOf("game", Package::Kind::System, files);
}

SchemaPtr schemaWith(const QByteArray& fields)
{
    const Catalog catalog({systemOf({{"models/Item.thing.json", "{'fields':{" + fields + "}}"}})}, "en");
    return catalog.declaredSchema("Item", "thing");
}

QString findingsText(const QList<Finding>& findings)
{
    QStringList lines;
    for (const Finding& finding : findings) {
        lines.append((finding.severity == Severity::Error ? "error " : "note ") + pathText(finding.path) + ": " +
                     finding.message);
    }
    return lines.join('\n');
}

QString problemsOf(const DocumentSchema& schema, const Json& document)
{
    Check check(Check::Purpose::Inspect);
    schema.root().field->clean(document, check);
    return findingsText(check.findings());
}

} // namespace sheetsmith::test
