#include "model/bulk/likeness.h"

#include "model/bulk/operation.h"
#include "model/document/levels.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

namespace sheetsmith {
namespace {

bool isAmongValues(const QList<Json>& values, const Json& value)
{
    return std::any_of(values.begin(), values.end(), [&](const Json& other) { return other.sameValue(value); });
}

/// The different values of a run, as far as it takes to name a few.
struct FewValues {
    static constexpr qsizetype mostKept = 24;
    QList<Json> kept;

    void add(const Json& value)
    {
        if (kept.size() < mostKept && !isAmongValues(kept, value))
            kept.append(value);
    }
};

/// What the documents of one subtype have at one path.
struct ValueTally {
    qsizetype present = 0;
    qsizetype objects = 0;
    qsizetype lists = 0;
    /// Of all but objects, which are tallied key by key.
    FewValues values;
    FewValues members;
    QList<Json> commonMembers;
    std::optional<std::pair<double, double>> range;
    bool hasFractions = false;
    QStringList keys;
    std::map<QString, std::unique_ptr<ValueTally>> children;

    void add(const Json& value)
    {
        ++present;
        if (value.isObject()) {
            ++objects;
            for (const JsonMember& member : value.members())
                childFor(member.key).add(member.value);
            return;
        }
        values.add(value);
        if (const std::optional<double> number = plainNumber(value)) {
            widen(*number, *number);
            hasFractions = hasFractions || *number != std::floor(*number);
        }
        if (value.isArray())
            addLists(1, value.items(), value.items());
    }

    /// Takes in another subtype's values, without what lies below them.
    void merge(const ValueTally& other)
    {
        present += other.present;
        objects += other.objects;
        hasFractions = hasFractions || other.hasFractions;
        for (const Json& value : other.values.kept)
            values.add(value);
        if (other.range)
            widen(other.range->first, other.range->second);
        if (other.lists > 0)
            addLists(other.lists, other.commonMembers, other.members.kept);
    }

    const ValueTally* child(const QString& key) const
    {
        const auto found = children.find(key);
        return found == children.end() ? nullptr : found->second.get();
    }

private:
    ValueTally& childFor(const QString& key)
    {
        std::unique_ptr<ValueTally>& tally = children[key];
        if (!tally) {
            tally = std::make_unique<ValueTally>();
            keys.append(key);
        }
        return *tally;
    }

    void widen(double lowest, double highest)
    {
        range = range ? std::pair(std::min(range->first, lowest), std::max(range->second, highest))
                      : std::pair(lowest, highest);
    }

    void addLists(qsizetype count, const QList<Json>& common, const QList<Json>& any)
    {
        if (lists == 0)
            commonMembers = common;
        commonMembers.removeIf([&](const Json& member) { return !isAmongValues(common, member); });
        for (const Json& member : any)
            members.add(member);
        lists += count;
    }
};

/// Fills in a Likeness from the tallies, of which the first is that of its own subtype.
class LikenessBuilder
{
public:
    LikenessBuilder(const DocumentSchema& schema, Likeness& likeness)
        : m_schema(schema)
        , m_likeness(likeness)
    {}

    Json shared(const FieldNode& node, const QList<const ValueTally*>& tallies)
    {
        ValueTally all;
        for (const ValueTally* tally : tallies)
            all.merge(*tally);
        const QList<Json>& values = all.values.kept;
        const auto isEmpty = [](const Json& value) { return value.isNull() || value == Json::array(); };
        if (all.objects > 0 && std::all_of(values.begin(), values.end(), isEmpty))
            return sharedGroup(node, tallies);

        const bool isSometimesAbsent = tallies.first()->present < m_likeness.count;
        if (all.objects == 0 && values.size() == 1 &&
            (!isSometimesAbsent || node.field->initial().sameValue(values.first())))
            return values.first();
        return noteDifference(node, all, isSometimesAbsent);
    }

private:
    Json sharedGroup(const FieldNode& node, const QList<const ValueTally*>& tallies)
    {
        const ValueTally& own = *tallies.first();
        // A variant's fields follow from its type.
        Json outline = Json::object();
        if (const ValueTally* type = own.child("type"); type && type->values.kept.size() == 1)
            outline.set("type", type->values.kept.first());
        QList<JsonMember> members;
        for (const QString& key : own.keys) {
            // An entry that goes by its id belongs to the documents that have it.
            const FieldNode child = m_schema.child(node, outline, key);
            if (child.role != FieldNode::Role::Declared && isDocumentId(key) &&
                own.child(key)->present < m_likeness.count)
                continue;
            QList<const ValueTally*> inner;
            for (const ValueTally* tally : tallies) {
                if (const ValueTally* found = tally->child(key))
                    inner.append(found);
            }
            members.append(JsonMember{key, shared(child, inner)});
        }
        return Json::object(members);
    }

    Json noteDifference(const FieldNode& node, const ValueTally& all, bool isSometimesAbsent)
    {
        constexpr qsizetype mostExamples = 8;
        const bool areLists = all.lists > 0 && (all.lists == all.present || node.field->fits(Json::array()));
        const QList<Json> common = all.lists == all.present && !isSometimesAbsent ? all.commonMembers : QList<Json>();
        QList<Json> examples = areLists ? all.members.kept : all.values.kept;
        examples.removeIf([&](const Json& example) { return isAmongValues(common, example); });
        const bool differOnlyInOrder = examples.isEmpty() && node.field->typeName() == u"SetField" &&
                                       all.members.kept.size() < FewValues::mostKept;
        if (!differOnlyInOrder)
            m_likeness.differences.insert(node.path, {examples.mid(0, mostExamples), examples.size() > mostExamples,
                                                      isSometimesAbsent, all.range, all.hasFractions});
        return areLists ? Json::array(common) : Json(nullptr);
    }

    const DocumentSchema& m_schema;
    Likeness& m_likeness;
};

} // namespace

Result<QList<Likeness>> compareDocuments(const World& world, const QList<Uuid>& uuids, const Progress& progress)
{
    return guarded([&] {
        std::map<std::pair<QString, QString>, ValueTally> tallies;
        QList<Likeness> likenesses;
        for (qsizetype done = 0; done < uuids.size(); ++done) {
            progress.report(done, uuids.size(), {});
            const Uuid& uuid = uuids.at(done);
            const Result<Json> source = world.source(uuid);
            if (!source)
                continue;
            const QString type = subtypeOf(uuid.kind(), *source);
            ValueTally& tally = tallies[{uuid.kind(), type}];
            if (tally.present == 0)
                likenesses.append(Likeness{uuid.kind(), type, 0, uuid});
            tally.add(ownData(uuid.kind(), *source));
        }
        for (Likeness& likeness : likenesses) {
            QList<const ValueTally*> ordered{&tallies.at({likeness.kind, likeness.type})};
            for (const auto& [subtype, tally] : tallies) {
                if (&tally != ordered.first())
                    ordered.append(&tally);
            }
            likeness.count = ordered.first()->present;
            const SchemaPtr schema = world.schema(likeness.kind, likeness.type);
            likeness.shared = LikenessBuilder(*schema, likeness).shared(schema->root(), ordered);
            if (likeness.shared.contains("type") && !likeness.type.isEmpty())
                likeness.shared.set("type", likeness.type);
        }
        std::stable_sort(likenesses.begin(), likenesses.end(),
                         [](const Likeness& a, const Likeness& b) { return a.count > b.count; });
        return likenesses;
    });
}

} // namespace sheetsmith
