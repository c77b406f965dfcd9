#include "model/package/field_names.h"

namespace sheetsmith {
namespace {

QString lettersOf(QString text)
{
    text.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return text.toLower();
}

bool isShortName(const QString& text)
{
    constexpr qsizetype longest = 32;
    return text.size() <= longest && !text.contains('{') && !text.contains('<') && !text.front().isLower() &&
           (text.back().isLetterOrNumber() || text.back() == u')');
}

} // namespace

FieldNames::FieldNames(const Localizer& localizer)
{
    const QLatin1String fields(".FIELDS.");
    const QLatin1String label(".label");
    const QHash<QString, QString>& texts = localizer.english();
    // Of two keys that would do, the choice must not depend on the order of a hash.
    for (auto text = texts.begin(); text != texts.end(); ++text) {
        const QString& key = text.key();
        if (const qsizetype at = key.indexOf(fields); at > 0 && key.endsWith(label)) {
            const QString path =
                key.mid(at + fields.size()).chopped(std::min(label.size(), key.size() - at - fields.size()));
            // A lone key means too many things, unless the whole model is about it.
            if (!path.contains('.') && !key.first(at).endsWith('.' + path, Qt::CaseInsensitive))
                continue;
            const auto known = m_byPath.constFind(path);
            if (known == m_byPath.cend())
                m_byPath.insert(path, key);
            else
                m_byPath.insert(path, texts.value(*known) == text.value() ? std::min(*known, key) : QString());
        } else if (key.count('.') == 1 && isShortName(text.value())) {
            auto& known = m_byWord[lettersOf(key.section('.', 1))];
            if (known.first.isEmpty() || key < known.first)
                known = {key, text.value()};
        }
    }
}

QString FieldNames::keyFor(const Path& pattern) const
{
    if (pattern.isEmpty() || pattern.last() == u"*")
        return {};
    Path path = pattern;
    path.replaceInStrings("*", "element");
    for (qsizetype from = 0; from < path.size(); ++from) {
        if (QString key = m_byPath.value(path.mid(from).join('.')); !key.isEmpty())
            return key;
    }
    // The English text must be the key spelled out: "Maximum" for max, but not "Weapon Mastery" for mastery.
    const QString word = lettersOf(pattern.last());
    const QString parent = lettersOf(pattern.value(pattern.size() - 2));
    for (const QString& name : {word, parent + word}) {
        const auto [key, english] = m_byWord.value(name);
        if (!key.isEmpty() &&
            (lettersOf(english) == word || (!english.contains(' ') && lettersOf(english).startsWith(word))))
            return key;
    }
    return {};
}

} // namespace sheetsmith
