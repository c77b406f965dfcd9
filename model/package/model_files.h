#pragma once

#include "model/package/package.h"
#include "model/schema/field_reader.h"
#include "model/script/script.h"

#include <QHash>

namespace sheetsmith {

/// Where the world keeps the models that it read from a package's scripts.
constexpr QLatin1StringView generatedModelsFolder("generated/models/");

/// "models/Actor.npc.json" gives "Actor.npc".
QString stemOf(const QString& file);

/// Reads model files on demand, so that one can name another in any order.
class ModelFiles
{
public:
    explicit ModelFiles(const QList<Package>& packages)
        : m_packages(packages)
    {}

    /// Calls fail() if the model is wrong, or one that it names.
    Model read(const Package& package, const QString& file);
    /// The package and the file of the model that another names. Calls fail() if there is none.
    std::pair<const Package*, QString> locate(const QString& name, const Package& asking,
                                              const QString& askingFile) const;
    /// Those that the models read so far name.
    const Scripts& scripts() const { return m_scripts; }
    /// Whether one of them extends or embeds the model of this name.
    bool isNamed(const QString& name) const { return m_named.contains(name); }

private:
    QString readScript(const Package& package, const QString& modelFile, const Json& given);

    const QList<Package>& m_packages;
    QHash<QString, Model> m_read;
    QStringList m_reading;
    QStringList m_named;
    Scripts m_scripts;
};

} // namespace sheetsmith
