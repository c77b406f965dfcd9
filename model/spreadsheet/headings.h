#pragma once

#include "model/spreadsheet/other_languages.h"

#include <array>

namespace sheetsmith {

/// Finds the fields that a column's heading may mean, whatever its letter case, accents and punctuation.
class HeadingReader
{
public:
    HeadingReader(const World& world, QList<SchemaPtr> schemas, OtherLanguages& languages)
        : m_world(world)
        , m_schemas(std::move(schemas))
        , m_languages(languages)
    {}

    /// Whether it is, letter for letter, the path of a field that one of the subtypes has.
    bool isPath(const QString& heading) const;
    /// All that fit equally well. `except` is passed over.
    QList<Path> fieldsNamed(const QString& heading, const Path& except = {});

private:
    /// Better ones first.
    enum Fit { FullPath, CoreLabel, FullTitle, ValueOfGroup, EndOfTitle, FitCount };

    void learnFields();
    void learn(const Path& path, const QStringList& trail);
    void remember(Fit fit, const QString& name, const Path& path);

    const World& m_world;
    QList<SchemaPtr> m_schemas;
    OtherLanguages& m_languages;
    bool m_hasLearnt = false;
    std::array<QHash<QString, QList<Path>>, FitCount> m_paths;
};

} // namespace sheetsmith
