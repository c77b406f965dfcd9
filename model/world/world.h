#pragma once

#include "model/access/access.h"
#include "model/base/result.h"
#include "model/document/document_schema.h"
#include "model/document/entry.h"

#include <QObject>

#include <functional>
#include <memory>

namespace sheetsmith {

class Catalog;
class Preparer;
struct Prepared;
class Store;
class Writer;

/// What a write changed.
struct ChangeSet {
    /// Anything may have changed: another connection wrote, or very many documents did.
    bool everything = false;
    /// Top-level documents that were changed, created or deleted.
    QList<Uuid> documents = {};
    /// Whether a list would look different: a document came or went, or its name, image, folder or order changed.
    bool listing = false;

    bool touches(const Uuid& uuid) const { return everything || documents.contains(uuid.top()); }
};

/// What an accepted write has to tell.
struct Outcome {
    /// The documents that it created, or that it moved, under their new addresses.
    QList<Uuid> created;
    /// What cleaning or sanitizing changed or left out, with the document and field.
    QList<Error> notices;
};

struct Subtype {
    QString key;
    QString label;
    /// False for a subtype that documents have but no enabled package declares.
    bool creatable = true;
};

/// One open world file. It belongs to the thread that opened it; a worker opens the same file as a World of its own,
/// and this one learns of that work through refresh(). The writes are in commands.h.
class World : public QObject
{
    Q_OBJECT

public:
    /// Refuses to replace a file.
    static Result<std::unique_ptr<World>> create(const QString& path, const QList<Package>& packages = {});
    /// A file that is no world, or has a newer format, is refused and left untouched.
    /// It opens for its first admin, or for nobody if it needs a login; a worker passes the session that it works for.
    static Result<std::unique_ptr<World>> open(const QString& path, const std::optional<Session>& session = {});
    ~World() override;

    QString path() const;

    Session session() const;
    /// All reading and writing through this class keeps to it.
    Access access() const;
    /// Whether an admin has a password.
    bool needsLogin() const;
    /// `name` is the email, or another identifiable field.
    Status logIn(const QString& name, const QString& password);
    void logOut();
    /// For a game master: shows the world as the user of this id sees it, or without one as a visitor. Nothing can be
    /// written until stopViewing().
    Status viewAs(const QString& user);
    void stopViewing();

    /// Those that have a model or records, `users` among them. Sorted.
    QStringList collections() const;
    /// `_id` and when and by whom it was created and modified. A record holds these; for Foundry's documents the world
    /// keeps them aside, for each top-level one.
    Result<Json> automaticFields(const Uuid& uuid) const;

    /// A document as it is stored, embedded or not, without what the user may not read.
    Result<Json> source(const Uuid& uuid) const;
    /// The same with its derived values and effects. Only a document that has changed is prepared again, along with
    /// what holds it and what it holds.
    Result<Prepared> prepared(const Uuid& uuid) const;
    /// The document that a UUID in any of its forms names; an error if it is none, or not in this world.
    Result<Entry> resolve(const QString& uuid, const Uuid& holder = {}) const;
    /// Sorted by name; with a search, the best hits come first.
    Result<QList<Entry>> list(const Query& query = {}) const;
    /// Documents at any level whose name or text holds all the words, whatever the accents or case. Best first.
    Result<QList<Entry>> search(const QString& words, int limit) const;
    /// Reads a small part of what the first search would have to. True once nothing is left.
    bool prepareSearch() const;
    /// About how many top-level documents there are, or have been. Cheap, for choosing where to read them.
    qint64 roughSize() const;
    Result<QList<Count>> counts() const;
    Result<QList<Pack>> packs() const;

    /// Never null. `type` is empty for kinds without subtypes.
    SchemaPtr schema(const QString& kind, const QString& type) const;
    SchemaPtr schemaOf(const QString& kind, const Json& source) const;
    /// Sorted by label, for the language.
    QList<Subtype> subtypes(const QString& kind) const;
    /// The short texts that documents of this subtype have in this field (or in this list), commonest first.
    QStringList suggestions(const DocumentSchema& schema, const FieldNode& node) const;

    /// Makes a field of this subtype offer the list of that name; with null, none; with an absent value, whichever
    /// its values come from.
    Status bindList(const DocumentSchema& schema, const FieldNode& node, const Json& list);

    const QList<Package>& packages() const;
    /// Adds a package, or replaces the one of its id. Refused if a model, sheet or manifest is wrong. Both run
    /// the migrations that are then due; migrate() does so with progress and a report.
    Status addPackage(const Package& package);
    Status setPackageEnabled(const QString& id, bool enabled);

    const Localizer& localizer() const;
    /// The codes of the languages that the enabled packages have.
    QStringList languages() const;
    void setLanguage(const QString& code);

    /// The bytes behind a Foundry asset path: from the world's embedded packages, their folders, or its asset
    /// folders, and from nowhere else. Empty if it is not found.
    QByteArray asset(const QString& path) const;
    /// The asset path of a file in one of those folders; empty if it is in none.
    QString assetPathOf(const QString& file) const;
    /// The paths of the images that the world embeds.
    QStringList embeddedAssets() const;
    QStringList assetFolders() const;
    Status setAssetFolders(const QStringList& folders);

    /// The one door for changing documents: one transaction, one undo step, one change event. If `work` calls
    /// fail(), nothing is written. A write inside another joins it. Consecutive writes to one document with the same
    /// `mergeKey` become one undo step.
    Result<Outcome> write(const QString& label, const std::function<void(Writer&)>& work, const QString& mergeKey = {});

    /// What undo() or redo() would do: "Change Maximum of Goblin". Empty if there is nothing.
    QString undoLabel() const;
    QString redoLabel() const;
    /// The notices name what the user may not change, and so was left out.
    Result<Outcome> undo();
    Result<Outcome> redo();

    /// Emits the signals for what other connections have written since the last call. Cheap enough to poll.
    void refresh();

    /// For the model layer's own use.
    Store& store() const;
    std::shared_ptr<const Catalog> catalog() const;
    Preparer& preparer() const;

signals:
    void changed(const sheetsmith::ChangeSet& changes);
    /// The packages, the asset folders or the language changed: ask again for schemas, labels and images.
    void schemasChanged();

private:
    friend class Writer;
    struct State;

    explicit World(const QString& path);
    void announceNews();
    void switchTo(const Session& session);

    std::unique_ptr<State> m_state;
};

} // namespace sheetsmith
