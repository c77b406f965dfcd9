#include "model/world/stored_files.h"

#include "model/base/file_content.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/schema/file_field.h"
#include "model/store/store.h"
#include "model/world/writer.h"

#include <QCryptographicHash>

#include <algorithm>

namespace sheetsmith {
namespace {

void collectFiles(const Json& value, Path& path, QList<FileUse>& found)
{
    if (isFileValue(value))
        found.append({path, value});
    const auto descend = [&](const QString& key, const Json& inner) {
        path.append(key);
        collectFiles(inner, path, found);
        path.removeLast();
    };
    for (qsizetype i = 0; i < value.items().size(); ++i) {
        if (value.items()[i].isContainer())
            descend(QString::number(i), value.items()[i]);
    }
    for (const auto& [key, inner] : value.members()) {
        if (inner.isContainer())
            descend(key, inner);
    }
}

Json fileValueOf(const QString& name, const QString& hash, const Json& facts)
{
    return merged(Json::object({{"name", plainFileName(name)}, {"sha256", hash}}), facts);
}

bool holdsContent(const Json& source, const QString& hash)
{
    const QList<FileUse> uses = filesIn(source);
    return std::any_of(uses.begin(), uses.end(), [&](const FileUse& use) { return use.value["sha256"] == hash; });
}

bool mayReadContent(const World& world, const QString& hash, const Uuid& holder)
{
    const auto shows = [&](const Uuid& uuid) { return holdsContent(world.source(uuid).valueOr({}), hash); };
    if (world.access().isAdmin() || (!holder.isNull() && shows(holder)))
        return true;
    const QList<Uuid> mentions = world.store().files().mentionsOf(hash);
    return std::any_of(mentions.begin(), mentions.end(), shows);
}

/// Also for one that the user may not read, so that they do not learn that it is there.
QString noSuchFile(const Json& value)
{
    return QObject::tr("The world does not have the content of the file %1.").arg(describe(value["name"]));
}

/// The files in `after` whose values `before` has nowhere.
QList<FileUse> filesBeyond(const Json& before, const Json& after)
{
    QList<FileUse> uses = filesIn(after);
    for (const FileUse& old : uses.isEmpty() ? QList<FileUse>() : filesIn(before))
        uses.removeIf([&old](const FileUse& use) { return use.value.sameValue(old.value); });
    return uses;
}

} // namespace

bool mayHoldFiles(const QByteArray& text)
{
    // The end of the key "sha256", since a search stops wherever it meets its first letter.
    return std::string_view(text.constData(), size_t(text.size())).find("256\":") != std::string_view::npos;
}

QList<FileUse> filesIn(const Json& source)
{
    QList<FileUse> found;
    Path path;
    collectFiles(source, path, found);
    return found;
}

Json Writer::storeFile(const QString& name, const QByteArray& content)
{
    if (content.size() > limits::fileBytes)
        fail(Error{QObject::tr("The file is larger than %1.").arg(sizeInWords(limits::fileBytes)), name});
    const QString hash = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
    FileTable files = m_world.store().files();
    Json facts = files.factsOf(hash);
    if (facts.isAbsent()) {
        facts = Json::object({{"size", qint64(content.size())}, {"mediaType", mediaTypeOf(content)}});
        if (const QSize pixels = pixelSizeOf(content); pixels.isValid()) {
            facts.set("width", pixels.width());
            facts.set("height", pixels.height());
        }
        files.add(hash, facts, content);
        m_unusedFiles.insert(hash);
    }
    m_broughtFiles.insert(hash);
    return fileValueOf(name, hash, facts);
}

Result<QByteArray> contentOfFile(const World& world, const Json& value, const Uuid& holder)
{
    return guarded([&] {
        const QString hash = value["sha256"].toString();
        const FileTable files = world.store().files();
        if (files.factsOf(hash).isAbsent() || !mayReadContent(world, hash, holder))
            fail(noSuchFile(value));
        return files.contentOf(hash);
    });
}

std::optional<Finding> unsoundFile(const World& world, const Uuid& uuid, const Json& before, const Json& after,
                                   const QSet<QString>& brought)
{
    QList<FileUse> uses = filesBeyond(before, after);
    // A file that was hidden in this document is new to the field that would show it.
    if (const Access access = world.access(); !access.isAdmin() && !filesIn(after).isEmpty())
        uses += filesBeyond(access.visible(uuid, before), access.visible(uuid, after));
    for (const auto& [path, value] : std::as_const(uses)) {
        const QString hash = value["sha256"].toString();
        const QString name = value["name"].toString();
        const Json facts = world.store().files().factsOf(hash);
        if (facts.isAbsent() || (!brought.contains(hash) && !mayReadContent(world, hash, uuid)))
            return Finding{Severity::Error, path, noSuchFile(value)};
        if (name != plainFileName(name))
            return Finding{Severity::Error, path, QObject::tr("%1 is not a plain name of a file.").arg(describe(name))};
        if (!value.sameValue(fileValueOf(name, hash, facts)))
            return Finding{Severity::Error, path,
                           QObject::tr("This does not describe the content of the file %1.").arg(describe(name))};
    }
    return {};
}

} // namespace sheetsmith
