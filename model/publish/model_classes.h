#pragma once

#include "model/package/model_files.h"
#include "model/publish/exported_files.h"

namespace sheetsmith {

/// Writes an ES module with a class for each model that it is asked for, and for all that those extend and embed.
/// A class extends its model's first base, and takes the fields and scripts of the others. Failures call fail().
class ModelClasses
{
public:
    ModelClasses(const QList<Package>& packages, ExportedFiles& out);

    /// Call it for each subtype's model before classOf(), since such a class and its ancestors are TypeDataModels.
    void markAsSubtype(const Package& package, const QString& file);
    /// The class's name, which is also that of its file in module/data/.
    QString classOf(const Package& package, const QString& file);
    /// The names of the model's scripts, which are also those of their files in module/scripts/.
    QStringList scriptsOf(const Package& package, const QString& file);

private:
    QString scriptNamed(const QString& script);

    ModelFiles m_files;
    ExportedFiles& m_out;
    QSet<QString> m_typeModels;
    /// By the path of a model or the name of a script.
    QHash<QString, QString> m_names;
    QSet<QString> m_taken;
};

} // namespace sheetsmith
