#pragma once

#include "model/package/field_names.h"
#include "model/package/value_lists.h"
#include "model/schema/census.h"

#include <QMap>
#include <QMutex>

#include <memory>

namespace sheetsmith {

/// What the packages' lists and texts offer to any subtype.
struct Glossary {
    ValueLists lists;
    FieldNames names;
};

/// The census of each subtype of one kind, with its words.
using KindCensus = QMap<QString, Census>;

/// How the documents of a subtype use a field.
struct FieldUse {
    /// False where there are too few documents to tell.
    bool isKnown = false;
    /// From 0, where all hold the same or nothing, to 1, where each has its own value.
    double variety = 0;
    /// The commonest text, number or "true"; empty if that is nothing, zero or false.
    QString commonest = {};
};

/// What a world's documents and its user add to one subtype's schema: which list a field draws on, and how much the
/// field is used. Patterns count from `system`. It works each answer out once, and is safe on any thread.
class FieldGuide
{
public:
    /// `bindings` are the user's: for the text of a pattern, the name of a list, or null for none.
    FieldGuide(QString kind, QString type, std::shared_ptr<const Glossary> glossary,
               std::shared_ptr<const KindCensus> census, Json bindings);

    const Glossary& glossary() const { return *m_glossary; }
    /// The list of the values of `field`, which stands at the pattern or is the element of the list there.
    const ValueList* valuesAt(const Path& pattern, const Field& field) const;
    /// The list of the keys at the pattern; `declared` are those that the model knows of.
    const ValueList* keysAt(const Path& pattern, const QStringList& declared = {}) const;
    /// Absent unless the user has bound or unbound a list there.
    const Json& bindingAt(const Path& pattern) const { return m_bindings[pathText(pattern)]; }
    FieldUse useAt(const Path& pattern) const;

private:
    ListClues cluesAt(const Path& pattern, bool ofKeys) const;
    const ValueList* findValues(const Path& pattern, const Field& field) const;

    QString m_kind;
    QString m_type;
    std::shared_ptr<const Glossary> m_glossary;
    std::shared_ptr<const KindCensus> m_census;
    Json m_bindings;

    mutable QMutex m_mutex;
    mutable QHash<std::pair<Path, QString>, const ValueList*> m_lists;
    mutable QHash<Path, FieldUse> m_uses;
};

} // namespace sheetsmith
