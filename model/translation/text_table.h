#pragma once

#include "model/package/package.h"

#include <QHash>

namespace sheetsmith {

class World;

/// One localization key, and what it names.
struct TextRow {
    enum class Group { Types, Fields, Choices, Others };

    Group group = Group::Others;
    QString key;
    /// Where it is first used: "Actor.npc", "Actor.npc: hp.max (hint)".
    QString place;
    /// The id of the package that it belongs to. Empty for Foundry's own kinds and subtypes.
    QString package = {};
    /// What is shown where no language has it.
    QString standIn = {};
    /// Top-level documents; -1 where there is nothing to count.
    int documents = -1;
    /// False for what may be given a text but needs none: Foundry's own names, and labels that no language has.
    bool isDue = true;
    /// By language, where the program itself has a better stand-in: the names of the kinds.
    QHash<QString, QString> localStandIns = {};
};

struct Coverage {
    int present = 0;
    int due = 0;

    /// Rounded down, so that 100 means all.
    int percent() const { return due == 0 ? 100 : 100 * present / due; }
};

/// The texts of a world's enabled packages, in all their languages side by side.
class TextTable
{
public:
    explicit TextTable(const World& world);

    /// By group, and within one in the order of the models and files.
    const QList<TextRow>& rows() const { return m_rows; }
    /// English first, then the user's.
    const QStringList& languages() const { return m_languages; }
    /// A column for a language that has no file yet.
    void addLanguage(const QString& code);
    /// Takes the packages' present texts, and keeps the rows.
    void readTexts(const QList<Package>& packages);

    QString text(const TextRow& row, const QString& language) const;
    bool isMissing(const TextRow& row, const QString& language) const;
    /// How its {placeholders} differ from those of the English text; empty if they do not.
    QString placeholderWarning(const TextRow& row, const QString& language) const;
    /// Of one package's texts, or of all.
    Coverage coverage(const QString& language, const QString& package = {}) const;
    /// The package whose file has the text, or is to get it. Empty if the world has no package.
    QString holderOf(const TextRow& row, const QString& language) const;

private:
    struct Held {
        QString text;
        QString package;
    };
    friend class RowCollector;

    QList<TextRow> m_rows;
    QStringList m_languages{"en"};
    QString m_firstPackage;
    /// By language and key.
    QHash<QString, QHash<QString, Held>> m_texts;
    /// Every key in the order of the files, and the first package that has it.
    QStringList m_keys;
    QHash<QString, QString> m_owners;
    /// By package and language, the first package that translates it: itself, or a translation module.
    QHash<std::pair<QString, QString>, QString> m_translators;
};

/// "de", "pt-BR".
bool isLanguageCode(const QString& code);

} // namespace sheetsmith
