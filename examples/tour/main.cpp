// Creates the sample world, makes its toad tougher, reads a derived value, and exports the toad's pack.
#include <sheetsmith/world.h>

#include <QCoreApplication>

#include <cstdlib>
#include <iostream>

namespace {

template <typename T>
T need(Sheetsmith::Result<T> result)
{
    if (!result) {
        std::cerr << result.error().text.toStdString() << '\n';
        std::exit(1);
    }
    return *std::move(result);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() != 3) {
        std::cerr << "Usage: tour NEW-WORLD EXPORT-FOLDER\n";
        return 2;
    }
    Sheetsmith::World world = need(Sheetsmith::World::createSample(arguments[1]));

    Sheetsmith::Query toads;
    toads.type = "Actor.npc";
    toads.where = "name contains toad";
    for (const Sheetsmith::Entry& toad : need(world.list(toads))) {
        need(world.set(toad.uuid, "system.hp.max", "40"));
        // The system's script works this out; it is not stored.
        const Sheetsmith::Prepared bloodied = need(world.prepared(toad.uuid, "system.hp.bloodied"));
        for (const Sheetsmith::Message& notice : bloodied.notices)
            std::cerr << notice.text.toStdString() << '\n';
        std::cout << toad.name.toStdString() << " is bloodied at " << bloodied.json.toStdString() << '\n';
    }
    std::cout << "Problems: " << need(world.validate()).size() << '\n';

    Sheetsmith::ExportOptions options;
    options.format = Sheetsmith::ExportOptions::Format::Yaml;
    options.packs << "bestiary";
    std::cout << "Files written: " << need(world.exportTo(arguments[2], options)).written << '\n';
}
