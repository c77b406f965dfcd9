#include "model/package/field_guide.h"

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr int fewestToJudge = 10;

QList<const Census*> censusAt(const Census& root, const Path& pattern)
{
    QList<const Census*> nodes{&root};
    for (const QString& key : pattern) {
        for (const Census* node : std::exchange(nodes, {})) {
            for (const Census& child : node->children) {
                if (key == u"*" || child.key == key)
                    nodes.append(&child);
            }
        }
    }
    return nodes;
}

QString unmarked(const QString& word)
{
    return word.startsWith(Census::valueMark) ? word.mid(1) : word;
}

/// A lone value and a list of values count alike, since a field may have changed from one to the other.
void tallyValues(const Census& node, QHash<QString, int>& tally)
{
    for (auto word = node.words.begin(); word != node.words.end(); ++word)
        tally[unmarked(word.key())] += word.value();
    for (const Census& child : node.children) {
        if (child.key == Census::anyKey)
            tallyValues(child, tally);
    }
}

void tallyKeys(const Census& node, QHash<QString, int>& tally)
{
    for (const Census& child : node.children)
        tally[child.key] += child.total();
}

void tallyNamesakes(const Census& node, const QString& key, QHash<QString, int>& tally)
{
    for (const Census& child : node.children) {
        if (child.key == key)
            tallyValues(child, tally);
        else
            tallyNamesakes(child, key, tally);
    }
}

/// The keys of a pattern that say something.
Path namingKeys(Path pattern)
{
    pattern.removeIf([](const QString& key) { return key == u"*" || key == u"value"; });
    return pattern;
}

} // namespace

FieldGuide::FieldGuide(QString kind, QString type, std::shared_ptr<const Glossary> glossary,
                       std::shared_ptr<const KindCensus> census, Json bindings)
    : m_kind(std::move(kind))
    , m_type(std::move(type))
    , m_glossary(std::move(glossary))
    , m_census(std::move(census))
    , m_bindings(std::move(bindings))
{}

ListClues FieldGuide::cluesAt(const Path& pattern, bool ofKeys) const
{
    ListClues clues;
    const auto tally = ofKeys ? tallyKeys : tallyValues;
    for (auto subtype = m_census->begin(); subtype != m_census->end(); ++subtype) {
        for (const Census* node : censusAt(*subtype, pattern)) {
            tally(*node, clues.pooled);
            if (subtype.key() == m_type)
                tally(*node, clues.own);
        }
    }
    const Path keys = namingKeys(pattern);
    clues.keyStems = stemsOf(keys.value(keys.size() - 1));
    clues.nearStems = stemsOf(keys.mid(std::max<qsizetype>(0, keys.size() - 3)).join('.'));
    if (!pattern.contains("*"))
        clues.nearStems |= stemsOf(m_kind + '.' + m_type);
    return clues;
}

const ValueList* FieldGuide::findValues(const Path& pattern, const Field& field) const
{
    const ValueLists& lists = m_glossary->lists;
    ListClues clues = cluesAt(pattern, false);
    const QSet<QString> labelStems = stemsOf(field.option("label").toString().section('.', 1));
    clues.nearStems |= labelStems;
    if (const QString initial = field.option("initial").toString(); clues.own.isEmpty() && !initial.isEmpty())
        clues.own.insert(initial, 1);
    if (!clues.own.isEmpty() || !clues.pooled.isEmpty())
        return lists.match(clues);

    // No document has a value here. A name of two words is telling: a spell's school, and spellSchools.
    const Path keys = namingKeys(pattern);
    if (keys.isEmpty() || !field.fits(""))
        return nullptr;
    const QSet<QString> owner = stemsOf(keys.size() > 1 ? keys[keys.size() - 2] : m_type);
    for (const QSet<QString>& name : {clues.keyStems | owner, labelStems}) {
        if (const ValueList* list = name.size() > 1 ? lists.namedBy(name) : nullptr)
            return list;
    }
    // One word will do if the other fields of that name bear it out.
    const ValueList* list = lists.namedBy(clues.keyStems);
    for (const Census& subtype : list ? *m_census : KindCensus())
        tallyNamesakes(subtype, keys.last(), clues.pooled);
    return list && lists.match(clues) == list ? list : nullptr;
}

const ValueList* FieldGuide::valuesAt(const Path& pattern, const Field& field) const
{
    if (const Json& bound = bindingAt(pattern); !bound.isAbsent() || m_glossary->lists.all().isEmpty())
        return m_glossary->lists.named(bound.toString());
    const QMutexLocker lock(&m_mutex);
    const std::pair key(pattern, field.typeName() + field.option("label").toString());
    const auto known = m_lists.constFind(key);
    if (known != m_lists.cend())
        return *known;
    const ValueList* list = findValues(pattern, field);
    return m_lists[key] = list && (field.fits("") || list->isNumeric) ? list : nullptr;
}

const ValueList* FieldGuide::keysAt(const Path& pattern, const QStringList& declared) const
{
    if (const Json& bound = bindingAt(pattern); !bound.isAbsent() || m_glossary->lists.all().isEmpty())
        return m_glossary->lists.named(bound.toString());
    const QMutexLocker lock(&m_mutex);
    const std::pair key(pattern, declared.join(' '));
    const auto known = m_lists.constFind(key);
    if (known != m_lists.cend())
        return *known;
    ListClues clues = cluesAt(pattern, true);
    for (const QString& each : declared)
        ++clues.own[each];
    const ValueList* list = m_glossary->lists.match(clues);
    return m_lists[key] = list && list->isLabelled ? list : nullptr;
}

FieldUse FieldGuide::useAt(const Path& pattern) const
{
    const auto subtype = m_census->constFind(m_type);
    if (subtype == m_census->cend() || subtype->total() < fewestToJudge || pattern.isEmpty())
        return {};
    const QMutexLocker lock(&m_mutex);
    if (const auto known = m_uses.constFind(pattern); known != m_uses.cend())
        return *known;

    int holders = 0;
    for (const Census* parent : censusAt(*subtype, parentPath(pattern)))
        holders += parent->total();
    int filled = 0;
    QHash<QString, int> words;
    for (const Census* node : censusAt(*subtype, pattern)) {
        for (const auto shape : {Census::Text, Census::Html, Census::Image, Census::Reference, Census::Color})
            filled += node->shapes[shape];
        for (auto word = node->words.begin(); word != node->words.end(); ++word) {
            words[unmarked(word.key())] += word.value();
            filled += word.key().startsWith(Census::valueMark) ? word.value() : 0;
        }
        for (const Census& entries : node->children)
            filled += entries.total();
    }
    FieldUse use{true};
    int most = std::max(0, holders - filled);
    for (auto word = words.cbegin(); word != words.cend(); ++word) {
        if (word.value() > most) {
            most = word.value();
            use.commonest = word.key();
        }
    }
    use.variety = holders == 0 ? 0 : std::max(0.0, 1 - double(most) / holders);
    return m_uses[pattern] = use;
}

} // namespace sheetsmith
