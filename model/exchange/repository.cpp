#include "model/exchange/repository.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/exchange/leveldb.h"
#include "model/exchange/nedb.h"
#include "model/exchange/source_file.h"

#include <QCryptographicHash>
#include <QDir>

namespace sheetsmith {
namespace {

const QStringList& formatNames()
{
    static const QStringList names{"json", "yaml", "leveldb", "nedb", "jsonl"};
    return names;
}

Record recordOfFile(const QString& folder, const QString& file)
{
    const QString path = folder + '/' + file;
    return {path, 0, [=](QList<Error>&) {
                if (QFileInfo(path).isSymLink() && pathInside(folder, file).isEmpty())
                    fail(QObject::tr("This is a link to a file outside the folder."));
                return parseSourceFile(readFile(path).orThrow(), path).orThrow();
            }};
}

} // namespace

QString formatName(ExportFormat format)
{
    return formatNames()[int(format)];
}

std::optional<ExportFormat> formatOfName(const QString& name)
{
    const qsizetype index = formatNames().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(ExportFormat(index));
}

QStringList sourceFilesUnder(const QString& folder)
{
    QStringList files = filesUnder(folder);
    files.removeIf([](const QString& file) { return !isSourceFile(file); });
    return files;
}

Repository treeOf(const QString& folder, const QStringList& files)
{
    return {folder, 2 * std::count_if(files.begin(), files.end(), isYamlFile) > files.size() ? ExportFormat::Yaml
                                                                                             : ExportFormat::Json};
}

std::optional<Repository> databaseAt(const QString& path, bool eitherForm)
{
    const QString stem = path.endsWith(u".db", Qt::CaseInsensitive) ? path.chopped(3) : path;
    for (const QString& folder : eitherForm ? QStringList{stem, path} : QStringList{path}) {
        if (isLevelDb(folder))
            return Repository{folder, ExportFormat::LevelDb};
    }
    const QString file = eitherForm && stem == path ? path + ".db" : path;
    if (file != stem && QFileInfo(file).isFile())
        return Repository{file, ExportFormat::NeDb};
    return {};
}

QList<Repository> databasesIn(const QString& folder)
{
    QList<Repository> databases;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name)) {
        if (const auto current = databaseAt(entry.filePath(), true);
            current && current->path == entry.filePath() && entry.fileName() != u"Thumbs.db")
            databases.append(*current);
    }
    return databases;
}

Records readRecords(const Repository& repository, const QStringList& files)
{
    if (!repository.isTree())
        return repository.format == ExportFormat::LevelDb ? readLevelDb(repository.path) : readNeDb(repository.path);
    Records tree;
    for (const QString& file : files)
        tree.records.append(recordOfFile(repository.path, file));
    return tree;
}

QByteArray fingerprintOf(const StoredSource& document)
{
    QByteArray text = document.text;
    if (text.contains("\"_key\":")) {
        Json source = document.parsed();
        for (const Level& level : levelsOf(document.uuid, source))
            source.setAt(childPath(level.path, "_key"), {});
        text = writeJson(source);
    }
    return QCryptographicHash::hash(text, QCryptographicHash::Md5);
}

} // namespace sheetsmith
