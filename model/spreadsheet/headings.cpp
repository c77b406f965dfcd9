#include "model/spreadsheet/headings.h"

#include "model/document/words.h"
#include "model/table/column_offers.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

/// "Hit Points › Max", "hit_points_max" and "hitPoints.max" are all one.
QString foldedHeading(const QString& heading)
{
    return foldedWords(heading).join(QString());
}

} // namespace

bool HeadingReader::isPath(const QString& heading) const
{
    const Path path = parsePath(heading);
    return !path.isEmpty() && std::any_of(m_schemas.begin(), m_schemas.end(), [&](const SchemaPtr& schema) {
        const FieldPtr first = schema->root().field->child(path.first());
        if (!first ||
            (path.size() == 1 && (path.first() == u"system" || first->typeName() == u"EmbeddedCollectionField")))
            return false;
        return hasColumn(*schema, {path});
    });
}

QList<Path> HeadingReader::fieldsNamed(const QString& heading, const Path& except)
{
    static const QRegularExpression remark(R"(\s*(?:\([^()]*\)|\[[^\[\]]*\])\z)");
    if (isPath(heading) && parsePath(heading) != except)
        return {parsePath(heading)};
    if (!std::exchange(m_hasLearnt, true))
        learnFields();
    // "Weight (kg)" is the weight, unless a field has just that label.
    for (const QString& name : {heading, QString(heading).remove(remark)}) {
        for (const QHash<QString, QList<Path>>& known : m_paths) {
            QList<Path> paths = known.value(foldedHeading(name));
            paths.removeAll(except);
            if (!paths.isEmpty())
                return paths;
        }
    }
    return {};
}

void HeadingReader::learnFields()
{
    const QMultiHash<QString, QString> coreLabels = labelsOfCoreFields();
    for (const ColumnOffer& offer : columnOffers(m_world, m_schemas)) {
        const Path& path = offer.column.path;
        remember(FullPath, pathText(path), path);
        for (const QString& label : coreLabels.values(pathText(path)))
            remember(CoreLabel, label, path);
        learn(path, path.first() == u"system" ? path.sliced(1) : path);
        learn(path, offer.schema->labelTrail(path, {}));
        for (const SchemaPtr& translation : m_languages.of(*offer.schema))
            learn(path, translation->labelTrail(path, {}));
    }
}

void HeadingReader::learn(const Path& path, const QStringList& trail)
{
    QStringList title = trail;
    title.erase(std::unique(title.begin(), title.end()), title.end());
    remember(FullTitle, title.join(u' '), path);
    for (qsizetype from = 1; from < title.size(); ++from)
        remember(EndOfTitle, title.sliced(from).join(u' '), path);
    // Foundry's systems keep a group's main number or text under this key: "Price" means price.value.
    for (qsizetype from = 0; path.last() == u"value" && from + 1 < trail.size(); ++from)
        remember(from == 0 ? ValueOfGroup : EndOfTitle, trail.sliced(from, trail.size() - 1 - from).join(u' '), path);
}

void HeadingReader::remember(Fit fit, const QString& name, const Path& path)
{
    if (const QString folded = foldedHeading(name); !folded.isEmpty() && !m_paths[fit].value(folded).contains(path))
        m_paths[fit][folded].append(path);
}

} // namespace sheetsmith
