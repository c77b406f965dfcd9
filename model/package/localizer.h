#pragma once

#include "model/package/package.h"

#include <QHash>

namespace sheetsmith {

/// The packages' texts in one language, falling back to English.
class Localizer
{
public:
    Localizer() = default;
    Localizer(const QList<Package>& packages, const QString& language);

    const QString& language() const { return m_language; }
    const QHash<QString, QString>& english() const { return m_english; }

    /// Empty if neither the language nor English has the key.
    QString find(const QString& key) const;
    /// The best of several keys: any in the language comes before any in English.
    QString findFirst(const QStringList& keys, const QString& suffix) const;
    /// For text that may be a key or plain words. A key without a text gives `fallback`, or a label made from it.
    QString text(const QString& keyOrText, const QString& fallback = {}) const;
    /// `TYPES.<kind>.<type>`, or a label made from the type.
    QString typeLabel(const QString& kind, const QString& type) const;

private:
    QString m_language = "en";
    QHash<QString, QString> m_texts;
    QHash<QString, QString> m_english;
};

/// "spellLevel" and "spell_level" give "Spell Level".
QString labelFromKey(const QString& key);

} // namespace sheetsmith
