#pragma once

#include "sheetsmith/types.h"

#include <memory>

#ifdef SHEETSMITH_BUILDING_LIBRARY
#define SHEETSMITH_API Q_DECL_EXPORT
#else
#define SHEETSMITH_API Q_DECL_IMPORT
#endif

namespace Sheetsmith {

/// One open world file. It needs a QCoreApplication but no event loop, and belongs to the thread that opened it; other
/// threads and programs may open the same file, and each call sees what they wrote. No function throws.
///
/// Each write is on disk when it returns, is one undo step, and changes nothing if it is refused. UUIDs, types, paths
/// and filters are written as on the command line.
class SHEETSMITH_API World
{
public:
    /// An empty world; importing a system's folder gives it that system. Never replaces a file.
    static Result<World> create(const QString& file);
    /// The Lantern sample world. Never replaces a file.
    static Result<World> createSample(const QString& file);
    /// A world that asks for a login is opened as a visitor.
    static Result<World> open(const QString& file);

    World(World&& other) noexcept;
    World& operator=(World&& other) noexcept;
    ~World();

    /// `name` is the user's email, or another identifiable field. All calls keep to what the user may read and write.
    Status logIn(const QString& name, const QString& password);

    /// Sorted by name; with a search, the best hits come first.
    Result<QList<Entry>> list(const Query& query = {}) const;
    /// A document as it is stored, or its value at a path, as compact UTF-8 JSON. Keys keep their order and numbers
    /// their spelling. Empty if there is nothing at the path.
    Result<QByteArray> source(const QString& uuid, const QString& path = {}) const;
    /// The same with derived values and effects.
    Result<Prepared> prepared(const QString& uuid, const QString& path = {}) const;
    /// The problems of all documents.
    Result<QList<Problem>> validate() const;

    /// `type` is "Actor.npc" or a collection. `json` is an object, which for Foundry's documents needs a name.
    Result<Outcome> createDocument(const QString& type, const QByteArray& json, const Place& place = {});
    /// Sets one field to what it makes of the text: "12" is a number in a number field.
    Result<Outcome> set(const QString& uuid, const QString& path, const QString& text);
    /// Sets many fields by a Foundry update: keys may be dotted, objects merge, `-=key` removes and `==key` replaces.
    Result<Outcome> update(const QString& uuid, const QByteArray& json);
    /// What a deleted folder held moves up one level.
    Result<Outcome> deleteDocument(const QString& uuid);

    /// The history is the file's, and so is shared with the window. These fail if there is no step to take.
    Result<Outcome> undo();
    Result<Outcome> redo();

    /// Files, folders of files, and the folders of systems, modules, Foundry worlds and Sapling projects. Importing
    /// again updates the documents by id.
    Result<ImportReport> importFiles(const QStringList& paths, const ImportOptions& options = {});
    /// Writes each pack under the folder. What is there already changes only where the world differs.
    Result<ExportReport> exportTo(const QString& folder, const ExportOptions& options = {});

private:
    struct Private;

    explicit World(std::unique_ptr<Private> state);

    std::unique_ptr<Private> m_private;
};

} // namespace Sheetsmith
