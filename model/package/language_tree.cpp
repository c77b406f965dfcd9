#include "model/package/language_tree.h"

#include "model/base/json_text.h"
#include "model/base/result.h"

#include <QObject>

#include <algorithm>

namespace sheetsmith {
namespace {

bool isAtOrBelow(const QString& key, const QString& outer)
{
    return key.startsWith(outer) && (key.size() == outer.size() || key[outer.size()] == u'.');
}

void collectTexts(const Json& tree, const Path& place, const QString& wanted, QList<LanguageText>& texts)
{
    for (const auto& [member, value] : tree.members()) {
        const Path inner = childPath(place, member);
        const QString key = inner.join('.');
        const bool isWanted = wanted.isEmpty() || isAtOrBelow(key, wanted);
        if (value.isString() && isWanted)
            texts.append({key, value.toString(), inner});
        else if (isWanted || isAtOrBelow(wanted, key))
            collectTexts(value, inner, wanted, texts);
    }
}

qsizetype sharedSegments(const QString& a, const QString& b)
{
    const QStringList first = a.split('.');
    const QStringList second = b.split('.');
    return std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first - first.begin();
}

Json withNewText(Json group, const QString& key, const QString& text)
{
    qsizetype nearest = -1;
    qsizetype mostShared = 0;
    qsizetype dotted = 0;
    for (qsizetype i = 0; i < group.members().size(); ++i) {
        const JsonMember member = group.members()[i];
        if (member.value.isObject() && isAtOrBelow(key, member.key)) {
            group.set(member.key, withNewText(member.value, key.mid(member.key.size() + 1), text));
            return group;
        }
        dotted += member.key.contains('.') && member.value.isString() ? 1 : 0;
        if (const qsizetype shared = sharedSegments(member.key, key); shared > 0 && shared >= mostShared) {
            nearest = i;
            mostShared = shared;
        }
    }
    if (nearest >= 0)
        group.insert(nearest + 1, key, text);
    else
        group.setAt(2 * dotted > group.size() ? Path{key} : key.split('.'), text);
    return group;
}

} // namespace

QList<LanguageText> textsOf(const Json& tree, const QString& key)
{
    QList<LanguageText> texts;
    collectTexts(tree, {}, key, texts);
    return texts;
}

Json withText(Json tree, const QString& key, const QString& text)
{
    const QList<LanguageText> kin = textsOf(tree, key.section('.', 0, 0));
    bool isReplaced = false;
    for (const LanguageText& each : kin) {
        if (each.key == key)
            tree.setAt(each.place, text);
        isReplaced |= each.key == key;
    }
    if (isReplaced)
        return tree;
    for (const LanguageText& each : kin) {
        if (isAtOrBelow(each.key, key) || isAtOrBelow(key, each.key))
            fail(Error{QObject::tr("A key cannot be both a text and a group, and there is %1.").arg(describe(each.key))}
                     .atField(key));
    }
    return withNewText(withoutTexts(tree.isObject() ? tree : Json::object(), key), key, text);
}

Json withoutTexts(Json tree, const QString& key)
{
    for (const JsonMember& member : QList<JsonMember>(tree.members())) {
        if (isAtOrBelow(member.key, key)) {
            tree.remove(member.key);
        } else if (member.value.size() > 0 && isAtOrBelow(key, member.key)) {
            const Json rest = withoutTexts(member.value, key.mid(member.key.size() + 1));
            tree.set(member.key, rest.size() > 0 ? rest : Json());
        }
    }
    return tree;
}

Json withTextsMoved(Json tree, const QString& from, const QString& to)
{
    const QList<LanguageText> texts = textsOf(tree, from);
    if (texts.isEmpty() || from == to)
        return tree;
    // A plain rename leaves the texts where they stand.
    const Path old = from.split('.');
    if (const Path renamed = to.split('.'); parentPath(old) == parentPath(renamed) && old.size() > 1 &&
                                            textsOf(tree, to).isEmpty() && tree.at(renamed).isAbsent() &&
                                            std::all_of(texts.begin(), texts.end(), [&](const LanguageText& text) {
                                                return startsWith(text.place, old);
                                            })) {
        Json group = tree.at(parentPath(old));
        group.insert(group.indexOf(old.last()), renamed.last(), tree.at(old));
        group.remove(old.last());
        tree.setAt(parentPath(old), group);
        return tree;
    }
    tree = withoutTexts(tree, from);
    for (const LanguageText& text : texts)
        tree = withText(tree, to + text.key.mid(from.size()), text.text);
    return tree;
}

} // namespace sheetsmith
