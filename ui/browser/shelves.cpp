#include "ui/browser/shelves.h"

#include "model/base/sorting.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"
#include "ui/browser/labels.h"

#include <QCoreApplication>

namespace sheetsmith::ui {
namespace {

void sortByTitle(std::vector<Shelf>& shelves)
{
    if (shelves.size() < 2)
        return;
    thread_local std::pair<QLocale, QCollator> known(QLocale(), collatorFor(QLocale().name()));
    if (known.first != QLocale())
        known = {QLocale(), collatorFor(QLocale().name())};
    const QCollator& collator = known.second;
    std::stable_sort(shelves.begin(), shelves.end(),
                     [&](const Shelf& a, const Shelf& b) { return collator(a.scope.title, b.scope.title); });
}

/// Nests the folders of one pack or kind. A folder whose parent is missing, or is below it, stands at the top.
class FolderNester
{
public:
    FolderNester(Scope root, const QList<Entry>& folders, const QList<Count>& counts)
        : m_root(std::move(root))
        , m_folders(folders)
    {
        for (const Entry& folder : folders) {
            m_children[folder.folder].append(folder);
            m_unplaced.insert(folder.uuid.id());
        }
        for (const Count& count : counts)
            m_documents[count.folder] += count.documents;
    }

    std::vector<Shelf> nest()
    {
        std::vector<Shelf> top;
        const QSet<QString> ids = m_unplaced;
        for (const bool inCycle : {false, true}) {
            for (const Entry& folder : std::as_const(m_folders)) {
                if ((inCycle || !ids.contains(folder.folder)) && m_unplaced.remove(folder.uuid.id()))
                    top.push_back(shelfOf(folder, 1));
            }
        }
        sortByTitle(top);
        return top;
    }

private:
    /// Far beyond the four levels that Foundry allows; what is deeper starts again at the top.
    static constexpr int maxDepth = 64;

    Shelf shelfOf(const Entry& folder, int depth)
    {
        const QString id = folder.uuid.id();
        Shelf shelf{{shownName(folder.name), m_root.pack, m_root.kind, {}, id, {id}}, m_documents.value(id)};
        for (const Entry& child : m_children.value(id)) {
            if (depth == maxDepth || !m_unplaced.remove(child.uuid.id()))
                continue;
            const Shelf& below = shelf.children.emplace_back(shelfOf(child, depth + 1));
            shelf.documents += below.documents;
            shelf.scope.folders += below.scope.folders;
        }
        sortByTitle(shelf.children);
        return shelf;
    }

    Scope m_root;
    QList<Entry> m_folders;
    QHash<QString, QList<Entry>> m_children;
    QHash<QString, int> m_documents;
    QSet<QString> m_unplaced;
};

class ShelfBuilder
{
    Q_DECLARE_TR_FUNCTIONS(ShelfBuilder)

public:
    ShelfBuilder(const World& world, Grouping grouping)
        : m_world(world)
        , m_grouping(grouping)
        , m_counts(world.counts().orThrow())
        , m_folders(world.list({.kind = "Folder"}).orThrow())
    {
        m_counts.removeIf([](const Count& count) { return count.kind == "Folder"; });
        for (const Count& count : std::as_const(m_counts))
            m_countsByRoot[rootOf(count.pack, count.kind)].append(count);
        for (const Entry& folder : std::as_const(m_folders))
            m_foldersByRoot[rootOf(folder.uuid.pack(), folder.type)].append(folder);
    }

    std::vector<Shelf> build() const
    {
        std::vector<Shelf> shelves{{{tr("All Documents")}, total(m_counts)}};
        if (m_grouping == Grouping::Type)
            shelves.front().children = typeShelves(std::nullopt, m_counts);
        QStringList collections = m_world.collections();
        collections.removeAll(usersCollection);
        for (const auto& [heading, kinds] :
             {std::pair(tr("World"), ownKinds()), std::pair(tr("Collections"), collections)}) {
            if (!kinds.isEmpty())
                shelves.push_back({{heading}, 0, true});
            for (const QString& kind : kinds)
                shelves.push_back(rootShelf({kindPluralLabel(kind), QString(), kind}));
        }

        std::vector<Shelf> packs;
        for (const Pack& pack : m_world.packs().orThrow())
            packs.push_back(rootShelf({packLabel(m_world, pack), pack.id, pack.kind}));
        sortByTitle(packs);
        if (!packs.empty())
            shelves.push_back({{tr("Packs")}, 0, true});
        shelves.insert(shelves.end(), packs.begin(), packs.end());
        return shelves;
    }

private:
    /// A pack, or a kind of the world's own documents.
    using Root = std::pair<QString, QString>;

    static Root rootOf(const QString& pack, const QString& kind) { return {pack, pack.isEmpty() ? kind : QString()}; }

    static int total(const QList<Count>& counts)
    {
        int sum = 0;
        for (const Count& count : counts)
            sum += count.documents;
        return sum;
    }

    /// Actors and items are always there, as places to create in, except in a Sapling project.
    QStringList ownKinds() const
    {
        QStringList others;
        for (const Count& count : m_counts) {
            if (count.pack.isEmpty() && !isCollectionName(count.kind))
                others.append(count.kind);
        }
        for (const Entry& folder : m_folders) {
            if (folder.uuid.pack().isEmpty() && !folder.type.isEmpty() && folder.type != "Folder")
                others.append(folder.type);
        }
        others.sort();
        const Package* system = m_world.catalog()->system();
        QStringList kinds = system && isFromSapling(*system) ? others : QStringList{"Actor", "Item"} + others;
        kinds.removeDuplicates();
        return kinds;
    }

    Shelf rootShelf(const Scope& scope) const
    {
        const QString pack = scope.place().pack;
        const Root root = rootOf(pack, scope.kind);
        const QList<Count> counts = m_countsByRoot.value(root);
        if (m_grouping == Grouping::Type)
            return {scope, total(counts), false, typeShelves(pack, counts)};
        return {scope, total(counts), false, FolderNester(scope, m_foldersByRoot.value(root), counts).nest()};
    }

    std::vector<Shelf> typeShelves(const std::optional<QString>& pack, const QList<Count>& counts) const
    {
        QMap<std::pair<QString, QString>, int> sums;
        for (const Count& count : counts) {
            if (!count.type.isEmpty())
                sums[{count.kind, count.type}] += count.documents;
        }
        std::vector<Shelf> shelves;
        for (auto sum = sums.cbegin(); sum != sums.cend(); ++sum) {
            const auto& [kind, type] = sum.key();
            shelves.push_back({{documentTypeLabel(m_world, kind, type), pack, kind, type}, sum.value()});
        }
        sortByTitle(shelves);
        return shelves;
    }

    const World& m_world;
    Grouping m_grouping;
    QList<Count> m_counts;
    QList<Entry> m_folders;
    QHash<Root, QList<Count>> m_countsByRoot;
    QHash<Root, QList<Entry>> m_foldersByRoot;
};

} // namespace

QString Scope::key() const
{
    return pack || type ? QStringList{pack.value_or("*"), kind, type.value_or(QString()), folder}.join('/') : "*";
}

bool Scope::holds(const Entry& entry) const
{
    const Query wanted = query();
    return (!pack || *pack == entry.uuid.pack()) && (wanted.kind.isEmpty() || wanted.kind == entry.uuid.kind()) &&
           (!type || *type == entry.type) && (folder.isEmpty() || folders.contains(entry.folder));
}

Query Scope::query() const
{
    const bool wholePack = !place().pack.isEmpty() && !type;
    return {pack, wholePack ? QString() : kind, type};
}

Uuid Scope::folderUuid() const
{
    return folder.isEmpty() ? Uuid() : Uuid(place().pack, "Folder", folder);
}

bool Scope::accepts(const QList<Uuid>& uuids, const World& world) const
{
    return pack && !uuids.isEmpty() && std::all_of(uuids.begin(), uuids.end(), [&](const Uuid& uuid) {
               return !isRecord(uuid) && uuid != folderUuid() && (kind.isEmpty() || shelvedKind(world, uuid) == kind);
           });
}

Result<std::vector<Shelf>> shelvesOf(const World& world, Grouping grouping)
{
    return guarded([&] { return ShelfBuilder(world, grouping).build(); });
}

QString shelvedKind(const World& world, const Uuid& uuid)
{
    return uuid.kind() == "Folder" ? world.resolve(uuid.toString()).valueOr({}).type : uuid.kind();
}

} // namespace sheetsmith::ui
