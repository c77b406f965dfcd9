#pragma once

#include "model/preparation/prepared.h"
#include "model/world/commands.h"
#include "model/world/problems.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"

#include <QTemporaryDir>

namespace sheetsmith::test {

/// A world whose system "game" has the actor "hero" and the item "gear", with these scripts and further files.
class ScriptedWorld
{
public:
    explicit ScriptedWorld(const QByteArray& heroScript = {}, const QByteArray& gearScript = {},
                           PackageFiles files = {})
    {
        const auto add = [&files](const QString& name, const QByteArray& fields, const QByteArray& script) {
            const QByteArray file = "scripts/" + name.section('.', 1).toUtf8() + ".js";
            if (!files.contains("models/" + name + ".json"))
                files["models/" + name + ".json"] =
                    "{" + (script.isEmpty() ? QByteArray() : "'script':'" + file + "',") + "'fields':{" + fields + "}}";
            files[file] = script;
        };
        add("Actor.hero",
            "'might':{'type':'NumberField','integer':true,'min':1,'max':20,'initial':14},"
            "'hp':{'type':'SchemaField','fields':{'max':{'type':'NumberField','initial':11},"
            "'bloodied':{'type':'NumberField','persisted':false}}},"
            "'luck':{'type':'NumberField','persisted':false,'initial':1},'brave':{'type':'BooleanField'},"
            "'title':{'type':'StringField','initial':'the Bold'},"
            "'tags':{'type':'SetField','element':{'type':'StringField'},'initial':['a','b']},"
            "'rolls':{'type':'ArrayField','element':{'type':'NumberField'},'initial':[1,2]},"
            "'extra':{'type':'ObjectField','initial':{'n':2}}",
            heroScript);
        add("Item.gear", "'weight':{'type':'NumberField','initial':2},'worn':{'type':'BooleanField','initial':true}",
            gearScript);
        files["system.json"] = "{'id':'game'}";
        m_world = World::create(m_folder.filePath("world.sheetsmith"), {systemOf(files)}).orThrow();
    }

    World& operator*() const { return *m_world; }
    World* operator->() const { return m_world.get(); }

    /// `members` go beside the name.
    Uuid hero(const QByteArray& members = {}, const QString& type = "hero") const
    {
        const Json data = json("{'name':'Wren'" + (members.isEmpty() ? members : ',' + members) + '}');
        return createDocument(*m_world, "Actor", type, data).orThrow().created.first();
    }
    Json prepared(const Uuid& uuid, const QString& path) const
    {
        return m_world->prepared(uuid).orThrow().data.at(parsePath(path));
    }
    Json stored(const Uuid& uuid, const QString& path) const
    {
        return m_world->source(uuid).orThrow().at(parsePath(path));
    }
    QString problems(const Uuid& uuid) const
    {
        QStringList lines;
        for (const Problem& problem : sheetsmith::problemsOf(*m_world, uuid).orThrow())
            lines.append(problem.message);
        return lines.join('\n');
    }

private:
    QTemporaryDir m_folder;
    std::unique_ptr<World> m_world;
};

} // namespace sheetsmith::test
