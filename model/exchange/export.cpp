#include "model/exchange/export.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/pipeline.h"
#include "model/document/words.h"
#include "model/exchange/export_plan.h"
#include "model/exchange/source_file.h"
#include "model/exchange/staged_files.h"
#include "model/exchange/tree_layout.h"
#include "model/exchange/yaml.h"
#include "model/store/store.h"

#include <QFileInfo>

namespace sheetsmith {
namespace {

QByteArray jsonFileText(const Json& source)
{
    return writeJson(source, JsonStyle::Indented) + '\n';
}

/// False if the file holds this document already, however it is formatted.
bool stageDocument(StagedFiles& staged, const StoredSource& stored, const QString& path)
{
    const Json source = withKeys(stored.uuid, stored.parsed());
    const QByteArray text = isYamlFile(path) ? writeYaml(source) : jsonFileText(source);
    if (QFileInfo::exists(path)) {
        const QByteArray old = readFile(path).orThrow();
        if (old == text || parseSourceFile(old, path).valueOr({}) == source)
            return false;
    }
    staged.add(path, text);
    return true;
}

} // namespace

Result<ExportReport> exportWorld(World& world, const QString& folder, const ExportOptions& options,
                                 const Progress& progress)
{
    return guarded([&] {
        const Transaction snapshot = world.store().snapshot();
        const DocumentTable documents = world.store().documents();
        const QList<ExportBatch> batches = planExport(world, options.packs);
        StagedFiles staged(folder);
        ExportReport report;

        struct Target {
            Uuid uuid;
            QString path;
            QString label;
        };
        QList<Target> targets;
        for (const ExportBatch& batch : batches) {
            progress.report(0, 0, batch.label);
            const QString root = pathInside(folder, batch.name);
            if (root.isEmpty())
                fail(Error{QObject::tr("This leads outside the folder of the export."), folder + '/' + batch.name});
            const TreeLayout layout =
                layOutTree(root, batch.entries, documents.origins(batch.pack.id), options.format == ExportFormat::Yaml);
            for (qsizetype i = 0; i < batch.entries.size(); ++i)
                targets.append({batch.entries[i].uuid, root + '/' + layout.files[i], batch.label});
            for (const QString& file : layout.strangers)
                report.notices.append(
                    {QObject::tr("No document of the world belongs to this file. It was left as it is."),
                     root + '/' + file});
        }
        pipeline(
            targets.size(), [&](qsizetype i) { return std::pair(documents.source(targets[i].uuid), targets[i].path); },
            [&](const std::pair<StoredSource, QString>& item) {
                return stageDocument(staged, item.first, item.second);
            },
            [&](qsizetype i, Result<bool> isWritten) {
                progress.report(i, targets.size(), targets[i].label);
                ++(std::move(isWritten).orThrow() ? report.written : report.unchanged);
            });
        staged.commit();
        return report;
    });
}

QString exportFileName(const Uuid& uuid, const QString& name)
{
    constexpr qsizetype longestSlug = 60;
    return QString("fvtt-%1-%2-%3.json")
        .arg(uuid.kind(), foldedWords(name).join('-').left(longestSlug), fileStemOf({}, uuid.id()).mid(1));
}

Status exportDocument(const World& world, const Uuid& uuid, const QString& file)
{
    return guarded([&] {
        if (QFileInfo(file) == QFileInfo(world.path()))
            fail(Error{QObject::tr("This is the world's own file."), file});
        writeFile(file, jsonFileText(world.source(uuid).orThrow())).orThrow();
    });
}

} // namespace sheetsmith
