#pragma once

#include "model/base/json_text.h"
#include "model/exchange/import.h"
#include "model/world/commands.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

namespace sheetsmith::test {

/// A world in a temporary folder, with a tiny system: the actor "hero" and the item "thing".
class ScratchWorld
{
public:
    ScratchWorld()
    {
        put("tiny/system.json", "{'id':'tiny','documentTypes':{'Actor':{'hero':{}},'Item':{'thing':{},'loose':{'"
                                "htmlFields':['notes.*']}}}}");
        put("tiny/models/Actor.hero.json", "{'fields':{'hp':{'type':'NumberField','integer':true,'min':0,'initial':10},"
                                           "'size':{'type':'StringField','choices':['s','m']},'calling':{'type':'"
                                           "StringField'},'story':{'type':'HTMLField'}}}");
        put("tiny/models/Item.thing.json", "{'fields':{'weight':{'type':'NumberField'},'text':{'type':'HTMLField'}}}");
        QList<Error> skipped;
        m_world = World::create(path("world.sheetsmith"), {readPackage(path("tiny"), skipped).orThrow()}).orThrow();
    }

    World& operator*() const { return *m_world; }
    World* operator->() const { return m_world.get(); }

    QString path(const QString& relative) const { return m_folder.filePath(relative); }
    /// With ' for ".
    QString put(const QString& relative, QByteArray content) const
    {
        return putFile(path(relative), content.replace('\'', '"'));
    }

    void reopen()
    {
        m_world.reset();
        m_world = World::open(path("world.sheetsmith")).orThrow();
    }

    Uuid create(const QString& kind, const QString& type, const QByteArray& data, const Place& place = {}) const
    {
        return createDocument(*m_world, kind, type, json(data), place).orThrow().created.first();
    }
    Json at(const Uuid& uuid, const QString& field = {}) const
    {
        return m_world->source(uuid).valueOr({}).at(field.isEmpty() ? Path() : parsePath(field));
    }
    QStringList found(const QString& words) const
    {
        QStringList names;
        for (const Entry& entry : m_world->search(words, 100).orThrow())
            names.append(entry.name);
        return names;
    }

private:
    QTemporaryDir m_folder;
    std::unique_ptr<World> m_world;
};

} // namespace sheetsmith::test
