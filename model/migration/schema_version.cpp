#include "model/migration/schema_version.h"

#include "model/document/records.h"
#include "model/store/store.h"

namespace sheetsmith {

SchemaVersion SchemaVersion::read(Store& store, const QString& package)
{
    const Json stored = store.setting(settingOf(package));
    SchemaVersion version{int(stored["number"].toNumber())};
    for (const Json& failure : stored["failures"].items()) {
        QList<int> pending;
        for (const Json& number : failure["pending"].items())
            pending.append(int(number.toNumber()));
        const Error error{failure["cause"].toString(), failure["file"].toString(), int(failure["line"].toNumber()),
                          failure["document"].toString(), failure["field"].toString()};
        QHash<QString, QString> actors;
        for (const auto& [id, type] : failure["actors"].members())
            actors.insert(id, type.toString());
        version.failures.insert(parseAddress(failure["uuid"].toString()), {pending, error, actors});
    }
    return version;
}

Json SchemaVersion::toJson() const
{
    Json listed = Json::array();
    for (auto each = failures.begin(); each != failures.end(); ++each) {
        Json pending = Json::array();
        for (const int migration : each->pending)
            pending.append(migration);
        Json actors = Json::object();
        for (auto actor = each->actors.begin(); actor != each->actors.end(); ++actor)
            actors.set(actor.key(), *actor);
        const Error& error = each->error;
        listed.append(Json::object({{"uuid", each.key().toString()},
                                    {"pending", pending},
                                    {"actors", actors},
                                    {"cause", error.cause},
                                    {"file", error.file},
                                    {"line", error.line},
                                    {"document", error.document},
                                    {"field", error.field}}));
    }
    return Json::object({{"number", number}, {"failures", listed}});
}

} // namespace sheetsmith
