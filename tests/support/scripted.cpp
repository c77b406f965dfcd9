#include "tests/support/scripted.h"

#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace sheetsmith::test {

QString putScriptedSystem(const QString& folder, const QByteArray& more, const QByteArray& version)
{
    putFile(folder + "/system.json", writeJson(json("{'id': 'game', 'title': 'Game', 'version': '" + version +
                                                    "', 'esmodules': ['game.mjs'],"
                                                    " 'documentTypes': {'Item': {'tool': {}, 'junk': {}}}}")));
    putFile(folder + "/template.json",
            writeJson(json("{'Item': {'types': ['tool', 'junk'], 'tool': {'weight': 1}, 'junk': {'weight': 2}}}")));
    putFile(folder + "/game.mjs", R"(
        const {NumberField, StringField} = foundry.data.fields;
        function model(fields) {
            return class extends foundry.abstract.TypeDataModel { static defineSchema() { return fields(); } };
        }
        Hooks.once("init", () => {
            globalThis.Tool = CONFIG.Item.dataModels.tool = model(() => ({charges: new NumberField({initial: 3})}));
        });
    )" + more);
    return folder;
}

ScopedVariable::ScopedVariable(const char* name, const QByteArray& value)
    : m_name(name)
    , m_before(qgetenv(name))
{
    qputenv(name, value);
}

ScopedVariable::~ScopedVariable()
{
    if (m_before.isNull())
        qunsetenv(m_name);
    else
        qputenv(m_name, m_before);
}

} // namespace sheetsmith::test
