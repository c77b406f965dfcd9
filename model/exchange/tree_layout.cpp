#include "model/exchange/tree_layout.h"

#include "model/base/files.h"
#include "model/base/pipeline.h"
#include "model/exchange/source_file.h"

#include <QFileInfo>
#include <QSet>

namespace sheetsmith {
namespace {

/// The document that a file holds, as the start of its `_key` would name it; by its id alone if it has no key.
QString identityOfFile(const QString& folder, const QString& file)
{
    const QString path = pathInside(folder, file);
    const Json source = parseSourceFile(readFile(path).orThrow(), path).orThrow();
    return source["_key"].toString(source["_id"].toString());
}

} // namespace

TreeLayout layOutTree(const QString& folder, const QList<Entry>& entries, const QHash<Uuid, QString>& origins,
                      bool asYaml)
{
    QStringList existing = filesUnder(folder);
    existing.removeIf([&](const QString& file) { return !isSourceFile(file) || isYamlFile(file) != asYaml; });
    QHash<QString, QString> fileOf;
    // Some file systems ignore letter case.
    QSet<QString> taken;
    pipeline(
        existing.size(), [&](qsizetype i) { return existing.at(i); },
        [&](const QString& file) { return identityOfFile(folder, file); },
        [&](qsizetype i, const Result<QString>& identity) {
            taken.insert(existing.at(i).toCaseFolded());
            if (identity && !fileOf.contains(*identity))
                fileOf.insert(*identity, existing.at(i));
        });

    const QString extension = asYaml ? ".yml" : ".json";
    TreeLayout layout;
    for (const Entry& entry : entries) {
        QString file = fileOf.take(fileOf.contains(entry.uuid.id()) ? entry.uuid.id() : databaseKey(entry.uuid));
        if (file.isEmpty()) {
            file = origins.value(entry.uuid);
            if (!file.isEmpty() && isYamlFile(file) != asYaml)
                file = file.section('.', 0, -2) + extension;
            const QString stem = fileStemOf(entry.name, entry.uuid.id());
            for (int attempt = 1;
                 !isSourceFile(file) || taken.contains(file.toCaseFolded()) || pathInside(folder, file).isEmpty();
                 ++attempt)
                file = stem + (attempt == 1 ? QString() : '_' + QString::number(attempt)) + extension;
            taken.insert(file.toCaseFolded());
        }
        layout.files.append(file);
    }
    const QSet<QString> used(layout.files.cbegin(), layout.files.cend());
    existing.removeIf([&](const QString& file) { return used.contains(file); });
    layout.strangers = existing;
    return layout;
}

} // namespace sheetsmith
