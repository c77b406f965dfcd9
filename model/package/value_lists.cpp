#include "model/package/value_lists.h"

#include "model/document/uuid.h"

#include <QMap>
#include <QObject>

#include <algorithm>

namespace sheetsmith {
namespace {

/// How well a list accounts for the values that documents hold.
struct ListFit {
    /// The different values that are in the list, but for those that any list may have.
    int hits = 0;
    /// The shares of the occurrences and of the different values that are in the list.
    double ofUses = 0;
    double ofValues = 0;
    bool hasWords = false;
};

ListFit fitOf(const ValueList& list, const QHash<QString, int>& values)
{
    static const QSet<QString> commonplace{"all",  "any", "both", "custom", "default", "full",
                                           "half", "no",  "none", "normal", "other",   "yes"};
    ListFit fit;
    int found = 0;
    double uses = 0;
    for (auto value = values.begin(); value != values.end(); ++value) {
        uses += value.value();
        if (!list.labels.contains(value.key()))
            continue;
        ++found;
        fit.hits += commonplace.contains(value.key()) ? 0 : 1;
        fit.ofUses += value.value();
        fit.hasWords = fit.hasWords || value.key().front().isLetter();
    }
    fit.ofUses /= std::max(1.0, uses);
    fit.ofValues = found / std::max(1.0, double(values.size()));
    return fit;
}

/// Zero if the list will not do.
double scoreOf(const ValueList& list, const ListClues& clues)
{
    const ListFit own = fitOf(list, clues.own.isEmpty() ? clues.pooled : clues.own);
    if (own.ofUses < 0.85 || own.ofValues < 0.6)
        return 0;
    const ListFit pooled = fitOf(list, clues.pooled);
    const int hits = pooled.ofUses < 0.85 ? own.hits : std::max(own.hits, pooled.hits);
    const double used = hits / double(list.entries.size());
    QSet<QString> shared = list.stems & (clues.keyStems | clues.nearStems);
    const double likeness = double(shared.size()) / double(std::max<qsizetype>(1, list.stems.size()));

    // Small numbers are in any list of numbers, so there only the name counts.
    if (!own.hasWords && (likeness < 1 || list.stems.size() < 2 || own.ofUses < 1 || !list.isLabelled))
        return 0;
    shared.remove("type"); // half of all lists have it in their name
    const bool speaksForItself = hits >= 5 || (hits >= 3 && used >= 0.25) || (hits == 2 && used > 0.6);
    if (!speaksForItself && shared.isEmpty())
        return 0;
    return 2 * own.ofUses + own.ofValues + likeness + used / 2 + pooled.ofUses / 2 + (list.isLabelled ? 1 : 0);
}

ValueList readValueList(const QString& name, const Json& entries, const Localizer& localizer)
{
    ValueList list{name};
    list.stems = stemsOf(name.contains('.') ? name.section('.', 1) : name);
    qsizetype labelled = 0;
    for (const auto& [value, given] : entries.members()) {
        const QString text = given.toString();
        QString label = localizer.find(text);
        const bool isWords = !text.isEmpty() && !text.front().isLower() && !isDocumentId(text);
        if (label.isEmpty() && isWords)
            label = localizer.text(text, "");
        if (label.contains('{')) // a pattern that the system's code fills in
            label.clear();
        bool isNumber = false;
        value.toDouble(&isNumber);
        list.isNumeric = list.isNumeric && isNumber;
        labelled += label.isEmpty() ? 0 : 1;
        list.entries.append({value, label.isEmpty() ? labelFromKey(value) : label});
        if (!value.isEmpty())
            list.labels.insert(value, list.entries.last().label);
    }
    list.isLabelled = 2 * labelled > list.entries.size();
    return list;
}

} // namespace

QString ValueList::title() const
{
    QStringList words;
    for (const QString& key : (name.contains('.') ? name.section('.', 1) : name).split('.'))
        words.append(key.startsWith('*') ? QObject::tr("All") : labelFromKey(key));
    return words.join(" › ");
}

ValueLists::ValueLists(const QList<Package>& packages, const Localizer& localizer)
{
    const QString file = "generated/lists.json";
    Json lists = Json::object();
    for (const Package& package : packages) {
        if (package.enabled && package.files.contains(file))
            lists = merged(lists, guarded([&] { return package.parsed(file); }).valueOr(Json::object()));
    }
    for (const auto& [name, entries] : lists.members()) {
        if (entries.members().isEmpty())
            continue;
        m_lists.append(readValueList(name, entries, localizer));
        for (const JsonMember& entry : entries.members())
            m_listsByValue.insert(entry.key, m_lists.size() - 1);
    }
}

const ValueList* ValueLists::named(const QString& name) const
{
    const auto found =
        std::find_if(m_lists.begin(), m_lists.end(), [&](const ValueList& list) { return list.name == name; });
    return found == m_lists.end() ? nullptr : &*found;
}

const ValueList* ValueLists::match(const ListClues& clues) const
{
    const QHash<QString, int>& values = clues.own.isEmpty() ? clues.pooled : clues.own;
    QMap<qsizetype, qsizetype> hits;
    for (auto value = values.begin(); value != values.end(); ++value) {
        for (auto [list, end] = m_listsByValue.equal_range(value.key()); list != end; ++list)
            ++hits[*list];
    }
    QList<std::pair<double, const ValueList*>> ranked;
    for (auto each = hits.cbegin(); each != hits.cend(); ++each) {
        const ValueList& list = m_lists[each.key()];
        if (const double score = 2 * each.value() > values.size() ? scoreOf(list, clues) : 0; score > 0)
            ranked.append({score, &list});
    }
    if (ranked.isEmpty())
        return nullptr;
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });

    // A close rival that reads the same values differently leaves the matter open.
    const ValueList* best = ranked.first().second;
    for (const auto& [score, rival] : std::as_const(ranked)) {
        if (score < ranked.first().first - 0.1)
            break;
        qsizetype differing = 0;
        for (auto value = values.begin(); value != values.end(); ++value)
            differing += rival->labels.value(value.key()) != best->labels.value(value.key()) ? 1 : 0;
        if (2 * differing > values.size())
            return nullptr;
    }
    return best;
}

const ValueList* ValueLists::namedBy(const QSet<QString>& stems) const
{
    const auto isNamed = [&](const ValueList& list) { return list.isLabelled && list.stems == stems; };
    if (std::count_if(m_lists.begin(), m_lists.end(), isNamed) != 1)
        return nullptr;
    return &*std::find_if(m_lists.begin(), m_lists.end(), isNamed);
}

QSet<QString> stemsOf(const QString& key)
{
    QSet<QString> stems;
    for (QString word :
         labelFromKey(QString(key).remove('*').replace('.', '_')).toLower().split(' ', Qt::SkipEmptyParts)) {
        if (word.endsWith("ies"))
            word = word.chopped(3) + 'y';
        else if (word.endsWith("sses") || word.endsWith("uses"))
            word.chop(2);
        else if (word.size() > 2 && word.endsWith('s') && !word.endsWith("ss") && !word.endsWith("us"))
            word.chop(1);
        stems.insert(word);
    }
    return stems;
}

} // namespace sheetsmith
