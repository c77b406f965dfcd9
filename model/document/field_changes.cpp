#include "model/document/field_changes.h"

#include "model/document/kinds.h"
#include "model/document/value_text.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// Drops the start that both share, up to a few words before they part, and cuts the rest short.
void keepAroundChange(QString& before, QString& after)
{
    constexpr qsizetype lead = 12; // more would push the change out of a column
    constexpr qsizetype longest = 200;
    const qsizetype shared =
        std::mismatch(before.cbegin(), before.cend(), after.cbegin(), after.cend()).first - before.cbegin();
    const qsizetype space = shared > 2 * lead ? before.indexOf(' ', shared - lead) : -1;
    const qsizetype start = shared <= 2 * lead ? 0 : space >= 0 && space < shared ? space + 1 : shared - lead;
    for (QString* text : {&before, &after}) {
        const bool goesOn = text->size() > start + longest;
        *text = text->mid(start, longest);
        if (start > 0)
            text->prepend(QChar(0x2026));
        if (goesOn)
            text->append(QChar(0x2026));
    }
}

class ChangeFinder
{
public:
    ChangeFinder(const DocumentSchema& schema, const Json& before, const Json& after)
        : m_schema(schema)
        , m_kind(findKind(schema.kind()))
        , m_before(before)
        , m_after(after)
    {}

    void compare(const Path& path, const Json& was, const Json& now)
    {
        if (was == now)
            return;
        const auto isGroup = [](const Json& value) { return value.isObject() || value.isAbsent(); };
        if (!isGroup(was) || !isGroup(now) || was.size() + now.size() == 0) {
            add(path, was, now);
            return;
        }
        QStringList keys = now.keys() + was.keys();
        keys.removeDuplicates();
        for (const QString& key : std::as_const(keys)) {
            if (!path.isEmpty() || !m_kind || !m_kind->collectionAt(key))
                compare(childPath(path, key), was[key], now[key]);
        }
    }

    QList<FieldChange> changes;

private:
    void add(const Path& path, const Json& was, const Json& now)
    {
        FieldChange change{path,
                           fieldTitle(m_schema, path, now.isAbsent() ? m_before : m_after),
                           was,
                           now,
                           valueText(m_schema, path, m_before),
                           valueText(m_schema, path, m_after)};
        if (change.beforeText == change.afterText) {
            change.beforeText = storedText(was);
            change.afterText = storedText(now);
        }
        keepAroundChange(change.beforeText, change.afterText);
        changes.append(change);
    }

    const DocumentSchema& m_schema;
    const DocumentKind* m_kind;
    const Json& m_before;
    const Json& m_after;
};

} // namespace

QList<FieldChange> fieldChanges(const DocumentSchema& schema, const Json& before, const Json& after)
{
    ChangeFinder finder(schema, before, after);
    finder.compare({}, before, after);
    return finder.changes;
}

} // namespace sheetsmith
