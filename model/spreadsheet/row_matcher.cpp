#include "model/spreadsheet/row_matcher.h"

#include "model/base/json_text.h"
#include "model/document/records.h"
#include "model/spreadsheet/code_page.h"

#include <algorithm>

namespace sheetsmith {
namespace {

QString comparableName(const QString& name)
{
    return name.simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
}

/// Keeps those that pass, if any does.
template <typename Test>
void preferEntries(QList<Entry>& entries, const Test& test)
{
    if (std::any_of(entries.cbegin(), entries.cend(), test))
        entries.removeIf([&test](const Entry& entry) { return !test(entry); });
}

} // namespace

RowMatcher::RowMatcher(const World& world, const ImportSetup& setup)
    : m_world(world)
    , m_setup(setup)
{
    for (const Entry& entry : world.list({setup.pack, setup.kind}).orThrow()) {
        m_byId.insert(entry.uuid.id(), entry);
        m_byName.insert(comparableName(entry.name), entry);
    }
    for (const Pack& pack : world.packs().orThrow())
        m_packs.insert(pack.id);
}

RowMatcher::Match RowMatcher::byAddress(const QString& text) const
{
    const Result<Entry> known = m_world.resolve(text);
    const Uuid uuid = known ? known->uuid : parseAddress(text);
    if (uuid.isNull())
        fail(tr("%1 is not a UUID. Leave the cell empty for a new document.").arg(describe(text)));
    const bool isInReach = m_setup.pack.value_or(uuid.pack()) == uuid.pack();
    if (known && isInReach)
        return {uuid};
    if (uuid.isEmbedded() || uuid.kind() != m_setup.kind)
        fail(tr("There is no document %1 here.").arg(describe(text)));
    if (isInReach && (uuid.pack().isEmpty() || m_packs.contains(uuid.pack())))
        return {uuid, true};
    const Uuid moved(m_setup.pack.value_or(QString()), uuid.kind(), uuid.id());
    return {moved, !m_world.source(moved)};
}

RowMatcher::Match RowMatcher::byId(const QString& id) const
{
    if (!m_byId.contains(id) && !isDocumentId(id) && !isCollectionName(m_setup.kind))
        fail(
            tr("%1 is not an id of 16 letters and digits. Leave the cell empty for a new document.").arg(describe(id)));
    return onlyOf(m_byId.values(id), id, id);
}

RowMatcher::Match RowMatcher::byName(const QString& name, const QString& type) const
{
    QList<Entry> found = m_byName.values(comparableName(name));
    if (found.isEmpty() && m_setup.sheet.mayLackCharacters && name.contains(u'?')) {
        for (const Entry& entry : m_byName) {
            if (withLostCharacters(name, entry.name).valueOr({}) == entry.name)
                found.append(entry);
        }
    }
    found.removeIf([&type](const Entry& entry) { return !type.isEmpty() && entry.type != type; });
    preferEntries(found, [](const Entry& entry) { return entry.uuid.pack().isEmpty(); });
    preferEntries(found, [&name](const Entry& entry) { return entry.name == name; });
    return onlyOf(found, name, {});
}

RowMatcher::Match RowMatcher::onlyOf(QList<Entry> found, const QString& text, const QString& id) const
{
    constexpr qsizetype mostNamed = 3;
    if (found.isEmpty())
        return {{m_setup.pack.value_or(QString()), m_setup.kind, id}, true};
    preferEntries(found, [](const Entry& entry) { return entry.uuid.pack().isEmpty(); });
    if (found.size() == 1)
        return {found.first().uuid};
    QStringList addresses;
    for (const Entry& entry : std::as_const(found))
        addresses.append(entry.uuid.toString());
    addresses.sort();
    fail(tr("%1 is ambiguous: it fits %2 documents, such as %3. Choose a pack, or add a column \"uuid\".")
             .arg(describe(text), QString::number(found.size()), addresses.mid(0, mostNamed).join(", ")));
}

QString RowMatcher::folderNamed(const QString& text, const Uuid& document) const
{
    QStringList ids;
    for (const Entry& folder : m_world.list({document.pack(), "Folder", document.kind()}).orThrow()) {
        if (folder.uuid.id() == text)
            return text;
        if (comparableName(folder.name) == comparableName(text))
            ids.append(folder.uuid.id());
    }
    if (ids.size() > 1)
        fail(tr("%1 is ambiguous: several folders have that name. Write one of their ids: %2.")
                 .arg(describe(text), ids.join(", ")));
    if (ids.isEmpty())
        fail(tr("There is no folder %1 where this document is.").arg(describe(text)));
    return ids.first();
}

} // namespace sheetsmith
