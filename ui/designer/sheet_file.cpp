#include "ui/designer/sheet_file.h"

#include "model/base/json_text.h"
#include "model/package/language_tree.h"
#include "model/package/model_files.h"
#include "ui/designer/design_words.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

template <typename Tabs>
auto findSheetTab(Tabs& tabs, const QString& label)
{
    return std::find_if(tabs.begin(), tabs.end(), [&](const SheetLayout::Tab& tab) { return tab.label == label; });
}

qsizetype timesOnTabs(const SheetLayout& layout, const Path& field)
{
    qsizetype times = 0;
    for (const SheetLayout::Tab& tab : layout.tabs)
        times += tab.fields.count(field);
    return times;
}

Json sheetPathList(const QList<Path>& paths)
{
    Json list = Json::array();
    for (const Path& path : paths)
        list.append(pathText(path));
    return list;
}

} // namespace

SheetFile::SheetFile(Draft& draft, const QString& modelFile, SheetLayout merged, QString language)
    : m_draft(draft)
    , m_file(fileOf(modelFile))
    , m_prefix(draft.package.id.toUpper().replace('-', '_') + ".SHEETS.")
    , m_language(std::move(language))
    , m_merged(std::move(merged))
{
    if (draft.package.files.contains(m_file))
        m_own.merge(draft.json(m_file));
}

QString SheetFile::fileOf(const QString& modelFile)
{
    return "sheets/" + stemOf(modelFile) + ".json";
}

QString SheetFile::addTab(const QString& name)
{
    m_own.tabs.append({labelKey({}, "Tabs", "New Tab", name), {}});
    store();
    return m_own.tabs.last().label;
}

QString SheetFile::renameTab(const QString& tab, const QString& name)
{
    if (name.isEmpty())
        fail(tr("A tab needs a name."));
    const auto own = ownTab(tab);
    // The first name that a new tab gets gives it its key.
    const bool isUnnamed = tab.startsWith(m_prefix + "Tabs.NewTab");
    own->label = labelKey(isUnnamed ? QString() : tab, "Tabs", name, name);
    store();
    dropText(tab);
    return own->label;
}

void SheetFile::moveTab(const QString& tab, const QString& before)
{
    const SheetLayout::Tab moved = *ownTab(tab);
    m_own.tabs.erase(ownTab(tab));
    m_own.tabs.insert(before.isEmpty() ? m_own.tabs.end() : ownTab(before), moved);
    store();
}

void SheetFile::removeTab(const QString& tab)
{
    m_own.tabs.erase(ownTab(tab));
    store();
    dropText(tab);
}

QList<SheetLayout::Tab>::iterator SheetFile::ownTab(const QString& tab)
{
    const auto own = findSheetTab(m_own.tabs, tab);
    if (own == m_own.tabs.end())
        fail(tr("That tab belongs to another package. This one can add fields to it, and tabs after it."));
    return own;
}

void SheetFile::place(const Path& field, const QString& tab, const Path& before)
{
    if (!tab.isEmpty() && field.contains("*"))
        fail(tr("A field of a list’s entries stays with its list."));
    if (timesOnTabs(m_merged, field) > timesOnTabs(m_own, field))
        fail(tr("Another package puts this field on its tab. This one can only hide it."));
    setHidden(field, false);
    for (SheetLayout::Tab& each : m_own.tabs)
        each.fields.removeAll(field);
    if (!tab.isEmpty()) {
        if (findSheetTab(m_own.tabs, tab) == m_own.tabs.end())
            m_own.tabs.append({tab, {}});
        QList<Path>& fields = ownTab(tab)->fields;
        fields.insert(std::find(fields.cbegin(), fields.cend(), before), field);
    }
    store();
}

void SheetFile::order(const QList<Path>& fields)
{
    m_own.order.removeIf([&fields](const Path& path) { return fields.contains(path); });
    m_own.order += fields;
    store();
}

void SheetFile::setHidden(const Path& field, bool hidden)
{
    if (!hidden && m_merged.hidden.count(field) > m_own.hidden.count(field))
        fail(tr("Another package hides this field."));
    m_own.hidden.removeAll(field);
    m_merged.hidden.removeAll(field);
    if (hidden)
        m_own.hidden.append(field);
    store();
}

void SheetFile::setChoice(const Path& field, const QString& old, const QString& value, const QString& label)
{
    auto offer = std::find_if(m_own.offers.begin(), m_own.offers.end(),
                              [&field](const SheetLayout::Offer& each) { return each.pattern == field; });
    if (offer == m_own.offers.end())
        offer = m_own.offers.insert(m_own.offers.cend(), {field, Json::object()});
    Json choices = offer->choices.isObject() ? offer->choices : Json::object();
    for (const Json& plain : offer->choices.items())
        choices.set(plain.toString(plain.numberText()), plain.toString(plain.numberText()));
    if (value != old && choices.contains(value))
        fail(tr("%1 is offered already.").arg(describe(value)));
    const QString oldKey = choices[old].toString();
    const qsizetype index = choices.contains(old) ? choices.indexOf(old) : choices.size();
    choices.remove(old);
    if (!value.isEmpty())
        choices.insert(index, value,
                       labelKey(oldKey, "Choices", field.last() + ' ' + value, label.isEmpty() ? value : label));
    offer->choices = choices;
    store();
    if (value.isEmpty())
        dropText(oldKey);
}

QString SheetFile::newTextKey(const QString& group, const QString& name) const
{
    QString stem;
    for (const QString& word :
         DesignWords::plainLetters(name).split(QRegularExpression("[^A-Za-z0-9]+"), Qt::SkipEmptyParts))
        stem += word.left(1).toUpper() + word.mid(1);
    stem = m_prefix + group + '.' + (stem.isEmpty() ? "Text" : stem);
    QString key = stem;
    for (int number = 2; !m_draft.text("en", key).isEmpty(); ++number)
        key = stem + QString::number(number);
    return key;
}

/// Returns the key that has the text: a new one in the place of none, or of plain words.
QString SheetFile::labelKey(const QString& key, const QString& group, const QString& name, const QString& text)
{
    const bool isKey = QRegularExpression("\\A[\\w-]+(\\.[\\w-]+)+\\z").match(key).hasMatch();
    const QString used = isKey ? key : newTextKey(group, name);
    // English is what every other language falls back to.
    if (!isKey)
        m_draft.setText("en", used, text);
    m_draft.setText(m_language, used, text);
    return used;
}

/// Only a text that was made here, and that no sheet names any more.
void SheetFile::dropText(const QString& key)
{
    const QStringList sheets = m_draft.filesIn("sheets/");
    const auto namesIt = [&](const QString& file) { return m_draft.package.files[file].contains(writeJson(key)); };
    if (key.startsWith(m_prefix) && std::none_of(sheets.begin(), sheets.end(), namesIt))
        m_draft.changeTexts([&key](const Json& tree) { return withoutTexts(tree, key); });
}

void SheetFile::store()
{
    Json tabs = Json::array();
    for (const SheetLayout::Tab& tab : std::as_const(m_own.tabs))
        tabs.append(Json::object({{"label", tab.label}, {"fields", sheetPathList(tab.fields)}}));
    Json choices = Json::object();
    for (const SheetLayout::Offer& offer : std::as_const(m_own.offers))
        choices.set(pathText(offer.pattern), offer.choices.size() > 0 ? offer.choices : Json());
    Json file = merged(Json::object(), m_draft.json(m_file));
    for (const auto& [key, part] : {std::pair("tabs", tabs), std::pair("order", sheetPathList(m_own.order)),
                                    std::pair("hidden", sheetPathList(m_own.hidden)), std::pair("choices", choices)})
        file.set(key, part.size() > 0 ? part : Json());
    m_draft.setJson(m_file, file.size() > 0 ? file : Json());
}

} // namespace sheetsmith::ui
