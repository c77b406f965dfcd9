#include "model/package/foundry_folders.h"
#include "model/world/world.h"
#include "tests/support/checks.h"
#include "tests/support/foundry_data.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class FoundryFoldersTest : public QObject
{
    Q_OBJECT

private slots:
    void theDataFolderIsFoundFromAboveAndBelow()
    {
        const QTemporaryDir disk;
        const QString data = makeFoundryData(disk.filePath("user"));
        for (const QString& folder : {disk.filePath("user"), data, QString(data + "/systems/tiny")})
            QCOMPARE(foundryDataAt(folder), data);
        putFile(disk.filePath("other/Data/letter.txt"), "not Foundry's");
        QCOMPARE(foundryDataAt(disk.filePath("other")), QString());
    }

    void theOptionsMayMoveIt()
    {
        const QTemporaryDir disk;
        const QString usual = makeFoundryData(disk.filePath("usual"));
        const QString moved = makeFoundryData(disk.filePath("moved"));
        const auto withPath = [&](const Json& path) {
            putFile(disk.filePath("usual/Config/options.json"), writeJson(Json::object({{"dataPath", path}})));
            return foundryDataAt(disk.filePath("usual"));
        };
        QCOMPARE(withPath(disk.filePath("moved")), moved);
        QCOMPARE(withPath(disk.filePath("gone")), usual);
        QCOMPARE(withPath(nullptr), usual);
    }

    void packagesAreListedWithTheirSystems()
    {
        const QTemporaryDir disk;
        const QString data = makeFoundryData(disk.path());
        putFile(data + "/worlds/home/world.json", writeJson(json("{'id':'home','title':'Home','system':'tiny'}")));
        QStringList lines;
        for (const InstalledPackage& package : installedPackages(data))
            lines << package.title + '|' + package.version + '|' + package.systems.join(',') + '|' +
                         (package.problem.isEmpty() ? "" : "!");
        QCOMPARE(lines,
                 QStringList({"Home||Tiny: A/Game|", "Tiny: A/Game|2.1||", "Art|3|Tiny: A/Game|", "broken|||!"}));
    }

    void aWorldFindsImagesAroundItsSystem()
    {
        const QTemporaryDir disk;
        const QString data = makeFoundryData(disk.filePath("user"));
        putFile(disk.filePath("user/Config/secret.svg"), "outside");
        putFile(disk.filePath("foundryvtt/resources/app/public/icons/svg/bag.svg"), "bag");
        QList<Error> skipped;
        const auto world =
            World::create(disk.filePath("w.sheetsmith"), {readPackage(data + "/systems/tiny", skipped).orThrow()})
                .orThrow();
        QCOMPARE(world->asset("systems/tiny/rope.svg"), "rope");
        QCOMPARE(world->asset("modules/art/map.svg"), "map");
        QCOMPARE(world->asset("uploads/my%20lamp.svg"), "lamp");
        QCOMPARE(world->asset("icons/svg/bag.svg"), "bag");
        QCOMPARE(world->asset("../Config/secret.svg"), QByteArray());
        QCOMPARE(world->assetPathOf(data + "/uploads/my lamp.svg"), "uploads/my%20lamp.svg");
    }
};

SHEETSMITH_TEST(FoundryFoldersTest)
#include "foundry_folders_test.moc"
