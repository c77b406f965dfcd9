#include "tests/bench/data_sets.h"

#include "model/base/files.h"
#include "model/base/json_text.h"

#include <QDir>

namespace sheetsmith::bench {
namespace {

void copyFiles(const QString& from, const QStringList& files, const QString& to)
{
    for (const QString& file : files) {
        QDir().mkpath(QFileInfo(to + '/' + file).path());
        if (!QFile::copy(from + '/' + file, to + '/' + file))
            fail(Error{"The file cannot be copied.", to + '/' + file});
    }
}

} // namespace

void multiplyPacks(const QString& system, int times, const QString& target)
{
    Json manifest = readJsonFile(system + "/system.json").orThrow();
    Json packs = Json::array();
    for (int copy = 0; copy < times; ++copy) {
        const QString suffix = copy == 0 ? QString() : "-" + QString::number(copy);
        for (Json pack : manifest["packs"].items()) {
            const QString sources = "/packs/_source/" + pack["path"].toString().section('/', -1);
            copyFiles(system + sources, filesUnder(system + sources), target + sources + suffix);
            for (const char* key : {"name", "path", "label"})
                pack.set(key, pack[key].toString() + suffix);
            packs.append(pack);
        }
    }
    manifest.set("packs", packs);
    writeFile(target + "/system.json", writeJson(manifest)).orThrow();
    copyFiles(system + "/lang", filesUnder(system + "/lang"), target + "/lang");
}

void addScripts(const QString& checkout, const QString& system)
{
    QStringList scripts = filesUnder(checkout);
    scripts.removeIf([](const QString& file) { return !file.endsWith(".mjs"); });
    copyFiles(checkout, scripts, system);
}

} // namespace sheetsmith::bench
