// Times work on the dnd5e data. `./dev bench` runs it; it is no test, since a busy machine would fail it.
#include "model/document/levels.h"
#include "model/exchange/import.h"
#include "model/migration/migrating.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTextStream>

using namespace sheetsmith;

namespace {

void printTime(const QString& work, const QElapsedTimer& timer)
{
    QTextStream(stdout) << QString("%1 s  %2\n").arg(double(timer.elapsed()) / 1000, 6, 'f', 2).arg(work);
}

int countMigrated(const World& world)
{
    int count = 0;
    for (const Entry& entry : world.list().orThrow()) {
        for (const Level& level : levelsOf(entry.uuid, world.source(entry.uuid).orThrow()))
            count += level.source["flags"].contains("bench") ? 1 : 0;
    }
    return count;
}

void measure(const QString& data)
{
    const QTemporaryDir folder;
    const std::unique_ptr<World> world = World::create(folder.filePath("bench.sheetsmith")).orThrow();
    QElapsedTimer timer;
    timer.start();
    const ImportReport imported = importFiles(*world, {data}).orThrow();
    printTime(QString("Import %1 documents and folders").arg(imported.created), timer);

    const Package module = test::packageOf(
        "bench", Package::Kind::Module,
        {{"module.json", "{'id':'bench'}"},
         {"migrations/1.json",
          "{'steps':[{'op':'move','type':'Actor','from':'system.attributes.hp','to':'system.health'},"
          "{'op':'move','type':'Item','from':'system.activities.*.range','to':'system.activities.*.reach'},"
          "{'op':'move','type':'Item','from':'system.source','to':'system.origin'},"
          "{'op':'default','type':['Actor','Item'],'path':'flags.bench.migrated','value':true}]}"}});
    timer.restart();
    migrate(*world, {{module}}).orThrow();
    printTime("Migrate, with the backup", timer);
    QTextStream(stdout) << QString(10, ' ') << countMigrated(*world) << " actors and items were changed\n";
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QString data = test::realData("dnd5e");
    const Status measured =
        data.isEmpty() ? Error{"The real game data (dnd5e.tar.xz) is absent."} : guarded([&] { measure(data); });
    if (!measured)
        QTextStream(stderr) << measured.error().text() << '\n';
    return measured ? 0 : 1;
}
