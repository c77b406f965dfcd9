#pragma once

#include "model/package/localizer.h"
#include "model/schema/field.h"

#include <QSet>

namespace sheetsmith {

/// One of a package's named lists, such as its schools of magic.
struct ValueList {
    /// "GAME.spellSchools".
    QString name;
    /// The values are texts, and the labels are localized.
    QList<Choice> entries = {};
    QHash<QString, QString> labels = {};
    /// The words of its name, as stemsOf() gives them.
    QSet<QString> stems = {};
    /// False for a table that maps values to other codes. Its labels are then made from its values.
    bool isLabelled = true;
    bool isNumeric = true;

    /// "Spell Schools".
    QString title() const;
};

/// What is known of a field for which a list is sought.
struct ListClues {
    /// How often each value occurs in the subtype's documents, and in those of all subtypes.
    QHash<QString, int> own;
    QHash<QString, int> pooled;
    /// The words of the field's key, and those of all else that names it: its parent, label and subtype.
    QSet<QString> keyStems;
    QSet<QString> nearStems;
};

/// The lists of the enabled packages. Immutable.
class ValueLists
{
public:
    /// A file that is broken is passed over, since lists only guide.
    ValueLists(const QList<Package>& packages, const Localizer& localizer);

    const QList<ValueList>& all() const { return m_lists; }
    const ValueList* named(const QString& name) const;
    /// The list that the values clearly come from. Null where there is doubt.
    const ValueList* match(const ListClues& clues) const;
    /// The only list whose name is made of just these words, or null.
    const ValueList* namedBy(const QSet<QString>& stems) const;

private:
    QList<ValueList> m_lists;
    QMultiHash<QString, qsizetype> m_listsByValue;
};

/// The words of a key, in lower case and without the endings of English plurals: "damageTypes" gives damage and type.
QSet<QString> stemsOf(const QString& key);

} // namespace sheetsmith
