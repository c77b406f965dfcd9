#include "ui/table/fillings.h"

#include "model/spreadsheet/cell_text.h"
#include "ui/browser/labels.h"
#include "ui/table/grid_model.h"

#include <QLocale>

namespace sheetsmith::ui {
namespace {

Result<std::optional<Edit>> editOfFilling(const Filling& filling, const DocumentSchema& schema, const Json& source,
                                          const Path& path, const CellOrigin& origin)
{
    if (!hasPlaceFor(schema, source, path)) {
        if (filling.text ? filling.text->isEmpty() : filling.value.isNothing())
            return std::optional<Edit>();
        return Error{GridModel::tr("This type has no such field.")};
    }
    if (filling.text)
        return cellEdit(schema, source, path, *filling.text, origin);
    return source.at(path).sameValue(filling.value) ? std::optional<Edit>() : Edit::set(path, filling.value);
}

} // namespace

QChar clipboardDecimalSign()
{
    return QLocale::system().decimalPoint() == u"," ? u',' : u'.';
}

Result<Plan> planFillings(const World& world, const QString& label, const TableSnapshot& snapshot,
                          const Fillings& fillings, const Progress& progress)
{
    return guarded([&] {
        Planner planner(world, label);
        const CellOrigin origin{clipboardDecimalSign()};
        QSet<int> refusedColumns;
        qsizetype done = 0;
        qsizetype unchanged = 0;
        for (auto row = fillings.begin(); row != fillings.end(); ++row) {
            progress.report(done++, fillings.size(), {});
            const Entry& entry = snapshot.table.rows().at(snapshot.shown.at(row.key()));
            const Result<Json> source = world.source(entry.uuid);
            if (!source) {
                planner.refuse(source.error().inDocument(shownName(entry.name)));
                continue;
            }
            const SchemaPtr schema = world.schemaOf(entry.uuid.kind(), *source);
            const qsizetype refusedBefore = planner.plan().refusals.size();
            QList<Edit> edits;
            for (const Filling& filling : row.value()) {
                const ColumnOffer& offer = snapshot.columns.at(filling.column);
                if (isWorkedOut(offer)) {
                    if (!refusedColumns.contains(filling.column))
                        planner.refuse(
                            Error{GridModel::tr("Scripts and effects give these values.")}.atField(offer.title));
                    refusedColumns.insert(filling.column);
                    continue;
                }
                const Result<std::optional<Edit>> edit =
                    editOfFilling(filling, *schema, *source, offer.column.path, origin);
                if (!edit)
                    planner.refuse(Error{edit.error().cause}.atField(offer.title).inDocument(shownName(entry.name)));
                else if (const std::optional<Edit>& wanted = *edit)
                    edits.append(*wanted);
            }
            if (!edits.isEmpty())
                planner.edit(entry.uuid, edits);
            else if (planner.plan().refusals.size() == refusedBefore)
                ++unchanged;
        }
        Plan plan = planner.plan();
        plan.unchanged += unchanged;
        return plan;
    });
}

} // namespace sheetsmith::ui
