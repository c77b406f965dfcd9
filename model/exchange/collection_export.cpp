#include "model/exchange/collection_export.h"

#include "model/base/files.h"
#include "model/document/levels.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/export_journal.h"
#include "model/exchange/mongo_form.h"
#include "model/exchange/repository.h"
#include "model/package/catalog.h"
#include "model/store/store.h"
#include "model/world/stored_files.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <QDir>
#include <algorithm>

namespace sheetsmith {
namespace {

Uuid addressOfExported(const QString& collection, const Json& record)
{
    const Json& id = record["_id"];
    return {{}, collection, id["$oid"].toString(id.toString(id.numberText()))};
}

/// What cannot be read is passed over, since the file is then a conflict as a whole.
QList<Json> recordsInFile(const QByteArray& content, const QString& path)
{
    QList<Json> records;
    QList<Error> ignored;
    for (const Record& record : guarded([&] { return readCollectionFile(content, path); }).valueOr({})) {
        if (const Result<Json> parsed = guarded([&] { return record.parse(ignored); }))
            records.append(*parsed);
    }
    return records;
}

} // namespace

CollectionExport::CollectionExport(World& world, QString folder, const QStringList& collections,
                                   const ExportOptions& options, const Progress& progress)
    : m_world(world)
    , m_folder(std::move(folder))
    , m_options(options)
{
    const Transaction snapshot = world.store().snapshot();
    for (const QString& collection : collections) {
        const QString path = pathOf(collection + '.' + formatName(options.format));
        const QList<Json> records = recordsOf(collection, progress);
        const Target target{collection, path, writeCollectionFile(records, options.format == ExportFormat::JsonLines),
                            QFileInfo::exists(path)};
        if (compare(target, records))
            compareFiles(target, records);
    }
}

QString CollectionExport::pathOf(const QString& relative) const
{
    const QString path = pathInside(m_folder, relative);
    if (path.isEmpty())
        fail(Error{QObject::tr("This leads outside the folder of the export."), m_folder + '/' + relative});
    return path;
}

QList<Json> CollectionExport::recordsOf(const QString& collection, const Progress& progress)
{
    const FieldPtr root = m_world.catalog()->declaredSchema(collection, {})->root().field;
    QList<Entry> entries = m_world.list({QString(), collection}).orThrow();
    // The order depends on neither the language nor the world.
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.uuid.id() < b.uuid.id(); });
    QList<Json> records;
    for (const Entry& entry : std::as_const(entries)) {
        progress.report(records.size(), entries.size(), collection);
        const Json record = m_world.source(entry.uuid).orThrow();
        records.append(m_options.mongoForm ? toMongoForm(*root, record) : record);
    }
    return records;
}

bool CollectionExport::compare(const Target& target, const QList<Json>& records)
{
    const QByteArray old = target.replaces ? readFile(target.path).orThrow() : QByteArray();
    if (target.replaces && old == target.content) {
        m_report.unchanged += int(records.size());
        return true;
    }
    const Uuid whole({}, target.collection, {});
    // A file that the world knows may still hold more than this user sees.
    const QList<Baseline> known =
        m_world.access().isAdmin() ? m_world.store().baselines().of(QString("")).value(whole) : QList<Baseline>();
    const bool isConflict = target.replaces && std::none_of(known.begin(), known.end(), [&](const Baseline& one) {
                                return one.path == target.path && one.theirs == digestOfCollectionFile(old);
                            });

    QList<ExportChange> changes;
    const auto note = [&](ExportChange::Action action, const Json& record) {
        const Uuid uuid = addressOfExported(target.collection, record);
        changes.append({action, uuid, displayName(uuid, record), target.path, isConflict});
    };
    QMultiHash<QString, Json> theirs;
    for (const Json& record : recordsInFile(old, target.path))
        theirs.insert(addressOfExported(target.collection, record).id(), record);
    for (const Json& record : records) {
        if (const Json there = theirs.take(addressOfExported(target.collection, record).id()); !there.sameValue(record))
            note(there.isAbsent() ? ExportChange::Action::Add : ExportChange::Action::Change, record);
    }
    const qsizetype differing = changes.size();
    for (Json record : std::as_const(theirs)) {
        record.remove("password");
        note(ExportChange::Action::Remove, record);
    }
    if (changes.isEmpty() && isConflict)
        changes.append({ExportChange::Action::Change, whole, QFileInfo(target.path).fileName(), target.path, true});

    m_report.changes += changes;
    m_report.unchanged += int(records.size() - differing);
    m_report.isRefused |= isConflict && m_options.onConflict == OnConflict::Refuse;
    if (isConflict && m_options.onConflict == OnConflict::KeepTheirs)
        return false;
    m_report.written += int(differing);
    m_report.removed += int(theirs.size());
    m_targets.append(target);
    return true;
}

void CollectionExport::compareFiles(const Target& target, const QList<Json>& records)
{
    for (const Json& record : records) {
        const Uuid holder = addressOfExported(target.collection, record);
        for (const FileUse& use : filesIn(record)) {
            const QString path = pathOf(placeOfExportedFile(target.path, use.value));
            const Result<QByteArray> there = readFile(path);
            if (!there || QString(QCryptographicHash::hash(*there, QCryptographicHash::Sha256).toHex()) !=
                              use.value["sha256"].toString())
                m_attachments.insert(path, {holder, use.value});
        }
    }
}

void CollectionExport::stage(ExportJournal& journal)
{
    const auto add = [&](const QString& path, const QByteArray& content) {
        journal.stageIn(m_folder).add(path, content);
        if (QFileInfo::exists(path))
            journal.backUp(path, QDir(m_folder).relativeFilePath(path));
    };
    for (const Target& target : std::as_const(m_targets)) {
        add(target.path, target.content);
        journal.note({target.path, {{Uuid({}, target.collection, {}), digestOfCollectionFile(target.content)}}});
    }
    for (auto each = m_attachments.cbegin(); each != m_attachments.cend(); ++each) {
        if (const Result<QByteArray> content = contentOfFile(m_world, each->value, each->holder))
            add(each.key(), *content);
        else
            m_report.notices.append(content.error().inDocument(each->holder.toString()));
    }
}

QByteArray digestOfCollectionFile(const QByteArray& content)
{
    return QCryptographicHash::hash(content, QCryptographicHash::Md5);
}

} // namespace sheetsmith
