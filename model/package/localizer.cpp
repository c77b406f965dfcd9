#include "model/package/localizer.h"

#include "model/document/uuid.h"

#include <QDir>

#include <algorithm>

namespace sheetsmith {
namespace {

void flattenTexts(const Json& tree, const QString& prefix, QHash<QString, QString>& texts)
{
    for (const auto& [key, value] : tree.members()) {
        if (value.isObject())
            flattenTexts(value, prefix + key + '.', texts);
        else if (const QString text = value.toString(); !text.isEmpty())
            texts.insert(prefix + key, text);
    }
}

QString normalizedCode(QString code)
{
    return code.replace('_', '-').toLower();
}

QHash<QString, QString> textsIn(const QList<Package>& packages, const QString& language)
{
    const auto isActive = [&packages](const Json& id) {
        return !id.isString() || std::any_of(packages.begin(), packages.end(), [&id](const Package& package) {
            return package.enabled && package.id == id.toString();
        });
    };
    QHash<QString, QString> texts;
    // "pt-BR" and "pt" stand in for each other, under the exact match.
    for (const bool exact : {false, true}) {
        for (const Package& package : packages) {
            for (const Json& entry : package.manifest["languages"].items()) {
                const QString code = normalizedCode(entry["lang"].toString());
                const QString file = QDir::cleanPath(entry["path"].toString());
                if (package.enabled && (code == language) == exact &&
                    code.section('-', 0, 0) == language.section('-', 0, 0) && isActive(entry["system"]) &&
                    isActive(entry["module"]) && package.files.contains(file))
                    flattenTexts(package.parsed(file), {}, texts);
            }
        }
    }
    return texts;
}

/// "LANTERN.Size.small", as against "Small" or "Approx. size".
bool looksLikeKey(const QString& text)
{
    const qsizetype dot = text.indexOf('.');
    return dot > 1 && !text.contains(' ') && !text.endsWith('.') && text.front().isLetter();
}

} // namespace

Localizer::Localizer(const QList<Package>& packages, const QString& language)
    : m_language(language)
    , m_english(textsIn(packages, "en"))
{
    if (language != u"en")
        m_texts = textsIn(packages, normalizedCode(language));
}

QString Localizer::find(const QString& key) const
{
    return m_texts.value(key, m_english.value(key));
}

QString Localizer::findFirst(const QStringList& keys, const QString& suffix) const
{
    for (const auto* texts : {&m_texts, &m_english}) {
        for (const QString& key : keys) {
            if (const auto found = texts->constFind(key + suffix); found != texts->cend())
                return *found;
        }
    }
    return {};
}

QString Localizer::text(const QString& keyOrText, const QString& fallback) const
{
    if (const QString found = find(keyOrText); !found.isEmpty())
        return found;
    if (!looksLikeKey(keyOrText))
        return keyOrText;
    return fallback.isNull() ? labelFromKey(keyOrText.section('.', -1)) : fallback;
}

QString Localizer::typeLabel(const QString& kind, const QString& type) const
{
    // Before version 11 the key was ACTOR.TypeNpc.
    const QString legacy = kind.toUpper() + ".Type" + type.left(1).toUpper() + type.mid(1);
    const QString found = findFirst({"TYPES." + kind + '.' + type, legacy}, {});
    return found.isEmpty() ? labelFromKey(type.section('.', -1)) : found;
}

QString labelFromKey(const QString& key)
{
    if (isDocumentId(key) && std::any_of(key.begin(), key.end(), [](QChar c) { return c.isDigit(); }))
        return key;
    // Two letters that are no English word are an abbreviation: "hp", "ac".
    static const QStringList shortWords =
        QString("an as at be by do go if in is it me my no of on or so to up us we").split(' ');
    if (key.size() == 2 && key[0].isLower() && key[1].isLower() && !shortWords.contains(key))
        return key.toUpper();
    QString label;
    QChar previous = ' ';
    for (QChar c : key) {
        if (c == u'_' || (c == u'-' && previous.isLetter()))
            c = ' ';
        const bool startsWord =
            (c.isUpper() && previous.isLower()) || (c.isDigit() && previous.isLower() && label.size() > 1);
        if (startsWord)
            label += ' ';
        label += previous == u' ' ? c.toUpper() : c;
        previous = c;
    }
    return label.trimmed().isEmpty() ? key : label.simplified();
}

} // namespace sheetsmith
