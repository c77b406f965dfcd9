#include "model/exchange/export_plan.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/exchange/pack_names.h"
#include "model/store/store.h"

namespace sheetsmith {

QList<ExportBatch> planExport(const World& world, const QStringList& names)
{
    const DocumentTable documents = world.store().documents();
    const QList<Pack> packs = documents.packs();
    QList<ExportBatch> all;
    for (const Pack& pack : packs)
        all.append({pack, exportNameOf(packs, pack), world.localizer().text(pack.label, pack.name()),
                    documents.list({pack.id}) + documents.list({pack.id, "Folder"})});
    for (const DocumentKind& kind : documentKinds()) {
        // A collection that is empty now may still have deletions to pass on.
        const QList<Entry> entries = kind.primary ? documents.list({QString(), kind.name}) : QList<Entry>();
        if (!entries.isEmpty() || !world.store().baselines().source({{}, {}, kind.name}).path.isEmpty())
            all.append(
                {{{}, {}, kind.name}, exportNameOfCollection(packs, kind.collection), kind.pluralLabel(), entries});
    }
    if (names.isEmpty())
        return all;

    QList<ExportBatch> chosen;
    for (const QString& name : names) {
        const auto isNamed = [&](const ExportBatch& batch) {
            return batch.name == name || batch.pack.id == name || batch.name == "world-" + name ||
                   "world-" + batch.name == name;
        };
        const auto found = std::find_if(all.cbegin(), all.cend(), isNamed);
        if (found == all.cend() && world.collections().contains(name))
            fail(QObject::tr("%1 holds records, which Foundry cannot read. Export them as JSON or JSON Lines.")
                     .arg(describe(name)));
        if (found == all.cend()) {
            QStringList known = world.collections();
            known.removeAll(usersCollection);
            for (const ExportBatch& batch : std::as_const(all))
                known.append(batch.name);
            fail(QObject::tr("There is no pack %1.").arg(describe(name)) +
                 (known.isEmpty() ? QString() : ' ' + QObject::tr("The world has: %1.").arg(known.join(", "))));
        }
        if (std::none_of(chosen.cbegin(), chosen.cend(),
                         [&](const ExportBatch& batch) { return batch.name == found->name; }))
            chosen.append(*found);
    }
    return chosen;
}

} // namespace sheetsmith
