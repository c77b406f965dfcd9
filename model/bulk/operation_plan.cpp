#include "model/bulk/operation_plan.h"

#include "model/document/editing.h"
#include "model/document/kinds.h"
#include "model/document/levels.h"
#include "model/document/value_text.h"

#include <QCoreApplication>
#include <QMap>

#include <algorithm>

namespace sheetsmith {
namespace {

/// Whether the document has the field, or its model provides for it. Any key may be added to a map or to the flags,
/// but an entry that goes by its id or position must be there.
bool providesField(const DocumentSchema& schema, const Json& document, const Path& path)
{
    FieldNode node = schema.root();
    for (const QString& key : path) {
        const Json& parent = document.at(node.path);
        const bool isOpen = node.field->typeName() == u"ObjectField" || node.field->option("open").toBool();
        const bool isList = node.field->element() && node.field->fits(Json::array());
        const bool lacksVariant = node.field->typeName() == u"TypedSchemaField" && !node.field->schemaFor(parent);
        node = schema.child(node, parent, key);
        if (parent.contains(key) || (path.first() == u"flags" && node.path.size() > 1))
            continue;
        if (isList || lacksVariant || (node.role == FieldNode::Role::Stray && !isOpen) ||
            (node.role == FieldNode::Role::Entry && isDocumentId(key) && node.path != path))
            return false;
    }
    return true;
}

QString subtypeTitle(const World& world, const DocumentSchema& schema)
{
    const QList<Subtype> subtypes = world.subtypes(schema.kind());
    const auto found =
        std::find_if(subtypes.begin(), subtypes.end(), [&](const Subtype& each) { return each.key == schema.type(); });
    return found == subtypes.end() ? kindLabel(schema.kind()) : found->label;
}

/// Plans the operations in one document after another.
class OperationPlanner
{
    Q_DECLARE_TR_FUNCTIONS(OperationStep)

public:
    OperationPlanner(const World& world, const QList<Operation>& operations)
        : m_world(world)
        , m_operations(operations)
        , m_planner(world, {})
    {}

    void add(const Uuid& uuid)
    {
        const Result<Json> source = m_world.source(uuid);
        if (!source) {
            m_planner.refuse(source.error());
            return;
        }
        if (const Status planned = guarded([&] { add(uuid, *source); }); !planned)
            m_planner.refuse(planned.error().inDocument(nameAndUuid(uuid, *source)));
    }

    Plan finish()
    {
        for (const Lack& lack : std::as_const(m_lacks)) {
            const QString cause = lack.count == 1 ? tr("It has no such field, so it stays as it is.")
                                                  : tr("These have no such field, so they stay as they are.");
            const QString who = lack.count == 1
                                    ? lack.first
                                    : tr("%1 documents of the type %2")
                                          .arg(QString::number(lack.count), subtypeTitle(m_world, *lack.schema));
            m_planner.refuse(Error{cause}.inDocument(who).atField(pathText(lack.path)));
        }
        Plan plan = m_planner.plan();
        plan.label = labelOf(plan);
        return plan;
    }

private:
    /// The documents of one subtype that lack one field, which are told of together.
    struct Lack {
        SchemaPtr schema;
        Path path;
        QString first;
        qsizetype count = 0;
    };

    static QString labelOf(const Plan& plan)
    {
        QStringList titles;
        for (const PlannedDocument& document : plan.documents) {
            for (const FieldChange& change : document.changes) {
                if (titles.size() < 3 && !titles.contains(change.title))
                    titles.append(change.title);
            }
        }
        return titles.size() == 1 ? tr("Change %1 in bulk").arg(titles.first()) : tr("Change several fields in bulk");
    }

    void add(const Uuid& uuid, const Json& source)
    {
        const SchemaPtr schema = m_world.schemaOf(uuid.kind(), source);
        Json document = source;
        QList<Edit> edits;
        QList<Error> notices;
        for (const Operation& operation : m_operations) {
            if (operation.kind != Operation::Kind::Remove && !providesField(*schema, document, operation.path)) {
                Lack& lack = m_lacks[{uuid.kind(), schema->type(), pathText(operation.path)}];
                lack = {schema, operation.path, nameAndUuid(uuid, source), lack.count + 1};
                return;
            }
            // The planner tells what cleaning changes. Here the next operation only needs the result.
            QList<Error> cleaning;
            for (const Edit& edit : editsOf(operation, *schema, document, notices)) {
                document = applyEdit(*schema, document, edit, cleaning);
                edits.append(edit);
            }
        }
        m_planner.tryEdit(uuid, edits).orThrow();
        for (const Error& notice : std::as_const(notices))
            m_planner.addNotice(notice.inDocument(nameAndUuid(uuid, source)));
    }

    const World& m_world;
    const QList<Operation>& m_operations;
    Planner m_planner;
    QMap<QStringList, Lack> m_lacks;
};

} // namespace

Result<Plan> planOperations(const World& world, const QList<Uuid>& uuids, const QList<Operation>& operations,
                            const Progress& progress)
{
    return guarded([&] {
        OperationPlanner planner(world, operations);
        for (qsizetype done = 0; done < uuids.size(); ++done) {
            progress.report(done, uuids.size(), OperationPlanner::tr("Working out the changes"));
            planner.add(uuids.at(done));
        }
        return planner.finish();
    });
}

} // namespace sheetsmith
