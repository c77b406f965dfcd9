#include "model/base/json_text.h"
#include "model/design/draft_editor.h"
#include "model/package/catalog.h"
#include "model/package/language_tree.h"
#include "model/package/model_files.h"
#include "model/schema/field_kinds.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

Json withMemberAt(Json object, const QString& key, const Json& value, qsizetype index)
{
    object = object.isObject() ? object : Json::object();
    object.insert(index < 0 ? object.size() : std::min(index, object.size()), key, value);
    return object;
}

Json withKeyRenamed(const Json& object, const QString& from, const QString& to)
{
    Json renamed = withMemberAt(object, to, object[from], object.indexOf(from));
    renamed.remove(from);
    return renamed;
}

/// Of the places where the new holder is used in the same subtype, the nearest.
const DefinitionUse* counterpartOf(const DefinitionUse& use, const QList<DefinitionUse>& holders)
{
    const DefinitionUse* nearest = nullptr;
    qsizetype mostShared = -1;
    for (const DefinitionUse& holder : holders) {
        const qsizetype shared =
            std::mismatch(use.data.begin(), use.data.end(), holder.data.begin(), holder.data.end()).first -
            use.data.begin();
        if (holder.kind == use.kind && holder.type == use.type && shared > mostShared) {
            nearest = &holder;
            mostShared = shared;
        }
    }
    return nearest;
}

} // namespace

Json DraftEditor::definition(const FieldAddress& field) const
{
    return inLongForm(m_draft.json(field.file)).at(field.path);
}

void DraftEditor::setDefinition(const FieldAddress& field, const Json& definition)
{
    // The short forms of variants stay as their author wrote them, unless this lies inside one.
    const bool isInVariant = field.path.contains("types");
    Json model = isInVariant ? inLongForm(m_draft.json(field.file)) : m_draft.json(field.file);
    if (field.path.isEmpty())
        model = definition;
    else
        model.setAt(field.path, definition);
    m_draft.setJson(field.file, model);
}

void DraftEditor::checkNewKey(const FieldAddress& holder, const QString& slot, const QString& key) const
{
    if (key.isEmpty() || key.contains('.') || key == u"*" || key.trimmed() != key)
        fail(tr("%1 is not allowed as a key here.").arg(describe(key)));
    if (definition(holder)[slot].contains(key))
        fail(tr("The key %1 is taken.").arg(describe(key)));
    if (!holder.path.isEmpty() && !definition(holder).contains(slot))
        fail(tr("This field holds no other fields."));
}

void DraftEditor::addField(const FieldAddress& holder, const QString& key, const Json& definition, qsizetype index)
{
    checkNewKey(holder, "fields", key);
    setOption(holder, "fields", withMemberAt(this->definition(holder)["fields"], key, definition, index));
}

FieldAddress DraftEditor::moveField(const FieldAddress& field, const FieldAddress& holder, const QString& key,
                                    qsizetype index)
{
    const Json moved = definition(field);
    const FieldAddress target = holder.field(key);
    if (field.slot() != u"fields" || moved.isAbsent() ||
        (holder.file == field.file && startsWith(holder.path, field.path)))
        fail(tr("The field cannot be moved there."));
    if (index < 0 && holder == field.holder())
        index = definition(holder)["fields"].indexOf(field.path.last());
    if (target != field) {
        checkNewKey(holder, "fields", key);
        if (holder.file != field.file)
            ensurePrefix(holder.file);
        const QList<DefinitionUse> holders = uses(holder);
        const QList<DefinitionUse> olds = uses(field);
        const DefinitionUse own = holders.last().inField(key);
        const QString ownPrefix = definition({holder.file})["localizationPrefixes"].toStrings().value(0);
        for (const DefinitionUse& old : olds) {
            const DefinitionUse* counterpart = counterpartOf(old, holders);
            const DefinitionUse now = counterpart ? counterpart->inField(key) : own;
            if (counterpart && !old.kind.isEmpty())
                followMove(old, now);
            for (auto each = old.textKeys.begin(); each != old.textKeys.end(); ++each) {
                // A base's field must find its texts under the base's own prefix, whichever subtype has it.
                const bool isReachable = now.textKeys.contains(each.key()) &&
                                         (holder.file == field.file || own.textKeys.contains(each.key()));
                const QString to = isReachable ? now.textKeys[each.key()] : own.textKeys.value(ownPrefix);
                if (!to.isEmpty())
                    m_draft.changeTexts([&](const Json& tree) { return withTextsMoved(tree, *each, to); });
            }
        }
    }
    setDefinition(field, {});
    setOption(holder, "fields", withMemberAt(definition(holder)["fields"], key, moved, index));
    return target;
}

void DraftEditor::removeField(const FieldAddress& field, Values values)
{
    const bool isVariant = field.slot() == u"types";
    if (!isVariant && field.slot() != u"fields")
        fail(tr("A list or map needs a field for its entries."));
    const QList<DefinitionUse> places = uses(field);
    setDefinition(field, {});
    if (const Json holder = definition(field.holder());
        isVariant && holder["initial"]["type"] == Json(field.path.last()))
        setOption(field.holder(), "initial", Json::object({{"type", holder["types"].keys().value(0)}}));
    // A model that it overrode gives the key back.
    const auto remaining = catalog();
    bool isStillThere = false;
    for (const DefinitionUse& use : isVariant ? QList<DefinitionUse>() : places) {
        if (use.kind.isEmpty())
            continue;
        const bool isInherited =
            field.path.size() == 2 && use.data.size() == 2 &&
            remaining->declaredSchema(use.kind, use.type)->root().field->child("system")->child(use.data.last());
        isStillThere |= isInherited;
        if (isInherited)
            continue;
        if (values == Values::Delete)
            addStep(use, Json::object({{"op", "delete"}, {"path", pathText(use.data)}}));
        changePaths(use, [&use](const Path& path) { return startsWith(path, use.data) ? Path() : path; });
    }
    for (const DefinitionUse& use : isStillThere ? QList<DefinitionUse>() : places) {
        for (const QString& key : use.textKeys)
            m_draft.changeTexts([&key](const Json& tree) { return withoutTexts(tree, key); });
    }
}

void DraftEditor::setOption(const FieldAddress& field, const QString& option, const Json& value)
{
    if (definition(field).isAbsent())
        fail(Error{tr("There is no such field."), field.file}.atField(pathText(field.path)));
    setDefinition({field.file, childPath(field.path, option)}, value);
}

void DraftEditor::renameChoice(const FieldAddress& field, const QString& from, const QString& to, const QString& option)
{
    Json changed = definition(field);
    const FieldKind* kind = findFieldKind(changed["type"].toString());
    const bool isNumeric = kind && kind->options.contains("integer");
    const auto valueOf = [isNumeric](const QString& text) { return isNumeric ? Json(text.toDouble()) : Json(text); };
    const QList<Choice> choices = readChoices(changed[option], isNumeric);
    const auto indexOf = [&](const QString& text) {
        return std::find_if(choices.begin(), choices.end(),
                            [&](const Choice& each) { return each.value.sameValue(valueOf(text)); }) -
               choices.begin();
    };
    if (from == to || indexOf(from) == choices.size())
        return;
    if (indexOf(to) < choices.size())
        fail(tr("The key %1 is taken.").arg(describe(to)));
    if (changed[option].isArray())
        changed.setAt({option, QString::number(indexOf(from))}, valueOf(to));
    else
        changed.set(option, withKeyRenamed(changed[option], from, to));
    if (changed["initial"].sameValue(valueOf(from)))
        changed.set("initial", valueOf(to));
    Json step = Json::object({{"op", "map"}, {"values", Json::object({{from, valueOf(to)}})}});
    if (option == u"keys")
        step.set("keys", true);
    addStepAtEach(field, step);
    setDefinition(field, changed);
}

void DraftEditor::setChoiceLabel(const FieldAddress& field, const QString& option, const QString& value,
                                 const QString& language, const QString& text)
{
    Json choices = definition(field)[option];
    for (const Json& listed : QList<Json>(choices.items())) {
        const QString name = listed.toString(listed.numberText());
        choices = choices.isArray() ? Json::object() : choices;
        choices.set(name, name);
    }
    Path place{value};
    if (choices[value].isObject())
        place.append("label");
    const QString old = choices.at(place).toString();
    QString key = old;
    if (!QRegularExpression("\\A[\\w-]+(\\.[\\w-]+)+\\z").match(old).hasMatch() || old == value) {
        // Not below the field's own key, whose texts move when the field does.
        ensurePrefix(field.file);
        const auto word = [](QString name) { return name.replace(QRegularExpression("[^\\w-]|\\A\\z"), "_"); };
        const QString prefix = definition({field.file})["localizationPrefixes"].toStrings().last();
        const QString owner = field.path.value(field.path.lastIndexOf("fields") + 1);
        key = prefix + ".CHOICES." + word(owner) + '.' + word(value);
        while (!m_draft.text("en", key).isEmpty())
            key += '_';
        m_draft.setText("en", key, old.isEmpty() ? value : old);
        choices.setAt(place, key);
        setOption(field, option, choices);
    }
    m_draft.setText(language, key, text);
}

FieldAddress DraftEditor::addVariant(const FieldAddress& field, const QString& name)
{
    checkNewKey(field, "types", name);
    setDefinition(field.variant(name), Json::object({{"fields", Json::object()}}));
    return field.variant(name);
}

FieldAddress DraftEditor::renameVariant(const FieldAddress& variant, const QString& name)
{
    const FieldAddress holder = variant.holder();
    const QString old = variant.path.last();
    if (name == old)
        return variant;
    checkNewKey(holder, "types", name);
    for (const DefinitionUse& use : uses(holder)) {
        addStep(use, Json::object({{"op", "map"},
                                   {"path", pathText(childPath(use.data, "type"))},
                                   {"values", Json::object({{old, name}})}}));
        for (const QString& key : use.textKeys)
            m_draft.changeTexts(
                [&](const Json& tree) { return withTextsMoved(tree, key + '.' + old, key + '.' + name); });
    }
    Json changed = definition(holder);
    changed.set("types", withKeyRenamed(changed["types"], old, name));
    if (changed["initial"]["type"] == Json(old))
        changed.setAt({"initial", "type"}, name);
    setDefinition(holder, changed);
    return holder.variant(name);
}

void DraftEditor::ensurePrefix(const QString& file)
{
    if (definition({file})["localizationPrefixes"].toStrings().isEmpty()) {
        const QString prefix = m_draft.package.id.toUpper().replace('-', '_') + '.' + stemOf(file);
        setOption({file}, "localizationPrefixes", Json::array({prefix}));
    }
}

QString DraftEditor::fieldText(const FieldAddress& field, const QString& property, const QString& language) const
{
    const QMap<QString, QString> keys = uses(field).last().textKeys;
    QString found;
    for (const QString& prefix : keys.keys() + definition({field.file})["localizationPrefixes"].toStrings()) {
        const QString text = m_draft.text(language, keys[prefix] + '.' + property);
        found = text.isEmpty() ? found : text;
    }
    return found;
}

void DraftEditor::setFieldText(const FieldAddress& field, const QString& property, const QString& language,
                               const QString& text)
{
    ensurePrefix(field.file);
    m_draft.setText(language, textKeysOf(*catalog(), m_draft.package.id, field).first() + '.' + property, text);
}

} // namespace sheetsmith
