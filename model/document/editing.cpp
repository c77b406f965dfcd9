#include "model/document/editing.h"

#include "model/base/json_text.h"
#include "model/schema/file_field.h"

#include <algorithm>

namespace sheetsmith {
namespace {

Error errorAt(const Path& path, const QString& cause)
{
    return Error{cause}.atField(pathText(path));
}

/// Applies one edit by walking down to the container that it changes.
class EditWalk
{
    Q_DECLARE_TR_FUNCTIONS(EditWalk)

public:
    EditWalk(const DocumentSchema& schema, const Edit& edit, QList<Error>& notices)
        : m_schema(schema)
        , m_edit(edit)
        , m_notices(notices)
    {}

    Json into(const FieldNode& node, const Json& value)
    {
        const qsizetype depth = node.path.size();
        const QString& key = m_edit.path[depth];
        const bool isLast = depth + 1 == m_edit.path.size();
        if (!value.isContainer() || (value.size() == 0 && !node.field->fits(value)))
            return intoMissing(node, value);
        if (value.isArray() && !value.contains(key) && !(isLast && indexOfKey(key) == value.size()))
            fail(errorAt(childPath(node.path, key),
                         tr("The list has no such entry. It has %n, counted from 0.", nullptr, int(value.size()))));
        if (value.isObject() && !value.contains(key) && !isRemoval() && !accepts(node, value, key)) {
            Check check(Check::Purpose::Write, node.path);
            check.noteDropped(key);
            m_notices.append(errorAt(childPath(node.path, key), check.findings().first().message));
            return value;
        }

        const FieldNode child = childToEdit(node, value, key, isLast);
        if (!child.field->isPersisted() && !isRemoval())
            fail(errorAt(child.path, tr("This field is calculated, so it takes no input.")));
        if (!isLast) {
            Json changed = value;
            const Json inner = into(child, value[key]);
            // The parts of a file's value have no rules of their own.
            changed.set(key, isFileField(*child.field) && inner != value[key] ? cleanForWrite(child, inner, m_notices)
                                                                              : inner);
            return changed;
        }
        if (key == u"type" && node.field->typeName() == u"TypedSchemaField")
            return changeVariant(node, value, child);
        const Json changed = change(node, value, child);
        checkLength(node, value, changed);
        return changed;
    }

private:
    bool isRemoval() const { return m_edit.action == Edit::Action::Set && m_edit.value.isAbsent(); }

    /// A value in an older shape can be edited as it is, but what replaces it must suit the model.
    FieldNode childToEdit(const FieldNode& node, const Json& value, const QString& key, bool isLast) const
    {
        const FieldNode shown = m_schema.child(node, value, key);
        const Json& held = value[key];
        if (held.isNothing() ||
            (isLast ? !held.isContainer() && held.kind() == m_edit.value.kind() : held.isContainer()))
            return shown;
        Json emptied = value;
        emptied.set(key, nullptr);
        const FieldNode declared = m_schema.child(node, emptied, key);
        return declared.field->isGuessed() ? shown : declared;
    }

    static bool accepts(const FieldNode& node, const Json& value, const QString& key)
    {
        const Field* schema = node.field->schemaFor(value);
        return (schema ? *schema : *node.field).acceptsKey(key);
    }

    /// The edit reaches through a value that is absent, null or no container.
    Json intoMissing(const FieldNode& node, const Json& value)
    {
        const Field& field = *node.field;
        const Json initial = value.isAbsent() ? field.initial() : Json();
        // The other keys of such a group keep standing for their initial values, so they can stay absent.
        const bool staysSparse = value.isAbsent() && node.role == FieldNode::Role::Declared && field.schemaFor({}) &&
                                 (field.isRequired() || field.isGuessed()) && field.option("initial").isAbsent();
        const bool isList = field.element()
                                ? field.fits(Json::array())
                                : m_edit.action == Edit::Action::Insert && node.path.size() + 1 == m_edit.path.size();
        const Json start = initial.isContainer() && !staysSparse ? initial : isList ? Json::array() : Json::object();
        if (isRemoval() && !staysSparse && start.size() == 0)
            return value;
        if (!field.isGuessed() && !field.fits(start))
            fail(errorAt(m_edit.path,
                         tr("%1 holds a single value, so it has no fields inside.").arg(pathText(node.path))));

        const Json changed = into(node, start);
        if (changed == start && (staysSparse || start.size() == 0))
            return value;
        if (!value.isNothing())
            m_notices.append(errorAt(node.path, tr("Its value %1 was replaced.").arg(describe(value))));
        return staysSparse ? changed : cleanForWrite(node, changed, m_notices);
    }

    Json change(const FieldNode& node, const Json& container, const FieldNode& child)
    {
        switch (m_edit.action) {
        case Edit::Action::Set:
            return set(container, child);
        case Edit::Action::Insert:
            return insert(node, container, child);
        case Edit::Action::Move:
            return reposition(container, child.path.last(), qsizetype(m_edit.value.toNumber()));
        case Edit::Action::Rename:
            return rename(node, container, child);
        }
        return container;
    }

    /// The other keys belong to the variant, so its name changes alone only to mend one that is unknown.
    Json changeVariant(const FieldNode& node, const Json& value, const FieldNode& tag)
    {
        if (m_edit.action == Edit::Action::Move)
            return change(node, value, tag);
        if (!node.field->schemaFor(value))
            return cleanForWrite(node, change(node, value, tag), m_notices);
        if (m_edit.action != Edit::Action::Set || m_edit.value != value["type"])
            fail(errorAt(
                tag.path,
                tr("The type cannot change alone. Replace the whole value, as with \"==%1\".").arg(node.path.last())));
        return value;
    }

    Json set(Json container, const FieldNode& child)
    {
        const QString& key = child.path.last();
        if (isRemoval()) {
            Check check(Check::Purpose::Inspect, child.path);
            if (child.role == FieldNode::Role::Declared && container.contains(key))
                child.field->clean({}, check);
            if (const Finding* error = check.firstError())
                fail(errorAt(error->path, error->message));
            container.remove(key);
        } else if (const Json cleaned = cleanForWrite(child, m_edit.value, m_notices);
                   !isUnchanged(container[key], cleaned)) {
            container.set(key, cleaned);
        }
        return container;
    }

    /// Entering the number that is there keeps its spelling.
    static bool isUnchanged(const Json& stored, const Json& given)
    {
        return stored.isNumber() && stored.sameValue(given);
    }

    Json insert(const FieldNode& node, const Json& list, const FieldNode& child)
    {
        if (!list.isArray())
            fail(errorAt(node.path, tr("This is not a list.")));
        // The entry that is there now says nothing about the new one.
        const FieldNode entry = m_schema.child(node, Json::array(), child.path.last());
        const Json item = cleanForWrite(entry, m_edit.value, m_notices);
        QList<Json> items = list.items();
        const auto isItem = [&item](const Json& held) { return held.sameValue(item); };
        if (item.isAbsent() ||
            (node.field->typeName() == u"SetField" && std::any_of(items.cbegin(), items.cend(), isItem)))
            return list;
        items.insert(indexOfKey(child.path.last()), item);
        return Json::array(items);
    }

    Json reposition(const Json& container, const QString& key, qsizetype index) const
    {
        const qsizetype from = container.indexOf(key);
        if (from < 0 || index < 0 || index >= container.size())
            fail(errorAt(m_edit.path, tr("The entry cannot be moved there.")));
        const auto moved = [&](auto entries) {
            entries.move(from, index);
            return entries;
        };
        return container.isArray() ? Json::array(moved(container.items())) : Json::object(moved(container.members()));
    }

    Json rename(const FieldNode& node, const Json& map, const FieldNode& child) const
    {
        const QString& from = child.path.last();
        const QString to = m_edit.value.toString();
        if (to == from)
            return map;
        const bool isFixed =
            node.field->schemaFor(map) && !node.field->isGuessed() && child.role == FieldNode::Role::Declared;
        if (!map.isObject() || !map.contains(from) || isFixed)
            fail(errorAt(child.path, tr("This key cannot be renamed.")));
        if (map.contains(to))
            fail(errorAt(child.path, tr("The key %1 is taken.").arg(describe(to))));
        if (to.isEmpty() || !accepts(node, map, to) ||
            (to.contains('.') && node.field->option("expandKeys").toBool(true)))
            fail(errorAt(child.path, tr("%1 is not allowed as a key here.").arg(describe(to))));
        QList<JsonMember> members = map.members();
        members[map.indexOf(from)].key = to;
        return Json::object(members);
    }

    /// A list that is already too long or too short may still be brought nearer to its bounds.
    static void checkLength(const FieldNode& node, const Json& before, const Json& after)
    {
        if (!after.isArray())
            return;
        const auto length = double(after.size());
        const bool tooLong = after.size() > before.size() && length > node.field->option("max").toNumber(length);
        const bool tooShort = after.size() < before.size() && length < node.field->option("min").toNumber();
        if (!tooLong && !tooShort)
            return;
        Check check(Check::Purpose::Inspect, node.path);
        node.field->clean(after, check);
        for (const Finding& finding : check.findings()) {
            if (finding.severity == Severity::Error && finding.path == node.path)
                fail(errorAt(node.path, finding.message));
        }
    }

    const DocumentSchema& m_schema;
    const Edit& m_edit;
    QList<Error>& m_notices;
};

} // namespace

Json applyEdit(const DocumentSchema& schema, const Json& document, const Edit& edit, QList<Error>& notices)
{
    if (edit.path.isEmpty())
        fail(EditWalk::tr("An edit needs the path of a field."));
    return EditWalk(schema, edit, notices).into(schema.root(), document);
}

Json cleanForWrite(const FieldNode& node, const Json& value, QList<Error>& notices)
{
    Check check(Check::Purpose::Write, node.path);
    Json cleaned = node.field->clean(value, check);
    if (const Finding* error = check.firstError())
        fail(errorAt(error->path, error->message));
    for (const Finding& finding : check.findings())
        notices.append(errorAt(finding.path, finding.message));
    return cleaned;
}

Json castText(const DocumentSchema& schema, const Json& document, const Path& path, const QString& text)
{
    const FieldPtr field = schema.nodeAt(path, document).field;
    const Json value = field->fromText(text);
    if (value.isNull() || field->fits(value) || field->option("mixed").toBool())
        return value;
    if (field->element() && value.isString())
        fail(errorAt(path, EditWalk::tr("%1 is not valid JSON.").arg(describe(text))));
    // A guessed field would store the slip, where a declared one cleans or refuses it.
    if (field->isGuessed())
        fail(errorAt(path, EditWalk::tr("%1 does not fit a %2. To store it all the same, give it as JSON with --data.")
                               .arg(describe(text), field->typeName())));
    return value;
}

} // namespace sheetsmith
