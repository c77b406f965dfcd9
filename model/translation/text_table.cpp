#include "model/translation/text_table.h"

#include "model/package/language_tree.h"
#include "model/translation/row_collector.h"
#include "model/world/world.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

QStringList placeholdersIn(const QString& text)
{
    static const QRegularExpression placeholder("\\{[^{}]+\\}");
    // The braces of a link, as in @UUID[...]{Goblin}, hold words to translate.
    QStringList found;
    for (auto matches = placeholder.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (match.capturedStart() == 0 || text[match.capturedStart() - 1] != u']')
            found.append(match.captured());
    }
    found.removeDuplicates();
    return found;
}

QString listedWithout(QStringList all, const QStringList& others)
{
    all.removeIf([&others](const QString& each) { return others.contains(each); });
    return all.join(", ");
}

} // namespace

TextTable::TextTable(const World& world)
{
    readTexts(world.packages());
    if (const qsizetype own = m_languages.indexOf(world.localizer().language()); own > 0)
        m_languages.move(own, 1);
    m_rows = RowCollector(world, *this).collect();
}

void TextTable::addLanguage(const QString& code)
{
    if (!m_languages.contains(code))
        m_languages.append(code);
}

void TextTable::readTexts(const QList<Package>& packages)
{
    m_texts.clear();
    m_keys.clear();
    m_owners.clear();
    m_translators.clear();
    m_firstPackage.clear();
    for (const Package& package : packages) {
        if (!package.enabled)
            continue;
        if (m_firstPackage.isEmpty())
            m_firstPackage = package.id;
        QList<Json> entries = package.manifest["languages"].items();
        std::stable_partition(entries.begin(), entries.end(),
                              [](const Json& entry) { return entry["lang"].toString() == u"en"; });
        for (const Json& entry : std::as_const(entries)) {
            const QString language = entry["lang"].toString();
            const QString file = QDir::cleanPath(entry["path"].toString());
            if (language.isEmpty())
                continue;
            addLanguage(language);
            for (const LanguageText& each : textsOf(package.files.contains(file) ? package.parsed(file) : Json())) {
                if (each.text.isEmpty())
                    continue;
                m_texts[language].insert(each.key, {each.text, package.id});
                if (!m_owners.contains(each.key)) {
                    m_owners.insert(each.key, package.id);
                    m_keys.append(each.key);
                }
                if (QString& translator = m_translators[{m_owners[each.key], language}]; translator.isEmpty())
                    translator = package.id;
            }
        }
    }
}

QString TextTable::text(const TextRow& row, const QString& language) const
{
    return m_texts.value(language).value(row.key).text;
}

bool TextTable::isMissing(const TextRow& row, const QString& language) const
{
    return row.isDue && text(row, language).isEmpty();
}

QString TextTable::placeholderWarning(const TextRow& row, const QString& language) const
{
    const QString english = text(row, "en");
    const QString own = text(row, language);
    if (english.isEmpty() || own.isEmpty() || (!english.contains('{') && !own.contains('{')))
        return {};
    const QStringList wanted = placeholdersIn(english);
    const QStringList given = placeholdersIn(own);
    QStringList warnings;
    if (const QString lacking = listedWithout(wanted, given); !lacking.isEmpty())
        warnings.append(QObject::tr("It lacks %1.").arg(lacking));
    if (const QString extra = listedWithout(given, wanted); !extra.isEmpty())
        warnings.append(QObject::tr("The English text has no %1.").arg(extra));
    return warnings.join(' ');
}

Coverage TextTable::coverage(const QString& language, const QString& package) const
{
    Coverage counted;
    for (const TextRow& row : m_rows) {
        if (!row.isDue || (!package.isEmpty() && row.package != package))
            continue;
        ++counted.due;
        counted.present += isMissing(row, language) ? 0 : 1;
    }
    return counted;
}

QString TextTable::holderOf(const TextRow& row, const QString& language) const
{
    const QString holder = m_texts.value(language).value(row.key).package;
    const QString owner = row.package.isEmpty() ? m_firstPackage : row.package;
    return holder.isEmpty() ? m_translators.value({owner, language}, owner) : holder;
}

bool isLanguageCode(const QString& code)
{
    static const QRegularExpression form("\\A[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]+)*\\z");
    return form.match(code).hasMatch();
}

} // namespace sheetsmith
