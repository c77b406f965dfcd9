#pragma once

#include "tests/support/files.h"

namespace sheetsmith::test {

/// Makes `root`/Data with the system "tiny" and two modules, and returns it. The system has the NeDB pack "things" with
/// a Rope and a Lamp, whose images are in the system and among the uploads.
inline QString makeFoundryData(const QString& root)
{
    const auto put = [&](const QString& file, QByteArray content) {
        putFile(root + "/Data/" + file, content.replace('\'', '"'));
    };
    put("systems/tiny/system.json", "{'id':'tiny','title':'Tiny: A/Game','version':'2.1','documentTypes':{'Item':{'"
                                    "thing':{}}},'packs':[{'name':'things','label':'Things','type':'Item','path':'"
                                    "packs/things.db'}]}");
    put("systems/tiny/packs/things.db",
        "{'_id':'Rope000000000000','name':'Rope','type':'thing','img':'systems/tiny/rope.svg','system':{'n':1}}\n"
        "{'_id':'Lamp000000000000','name':'Lamp','type':'thing','img':'uploads/my%20lamp.svg','system':{'n':1}}\n");
    put("systems/tiny/rope.svg", "rope");
    put("uploads/my lamp.svg", "lamp");
    put("modules/art/module.json",
        "{'id':'art','title':'Art','version':3,'relationships':{'systems':[{'id':'tiny'}]}}");
    put("modules/art/map.svg", "map");
    put("modules/broken/module.json", "{'id':");
    put("modules/stray/notes.txt", "no manifest");
    return root + "/Data";
}

} // namespace sheetsmith::test
