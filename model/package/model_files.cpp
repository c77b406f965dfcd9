#include "model/package/model_files.h"

#include "model/base/json_text.h"
#include "model/base/limits.h"

#include <QDir>
#include <QScopeGuard>

#include <algorithm>

namespace sheetsmith {
namespace {

/// A few small models that each embed the next one twice would unfold into billions of fields.
bool unfoldsWithin(const Field& field, int& fieldsLeft, int depthLeft)
{
    if (--fieldsLeft < 0 || depthLeft < 0)
        return false;
    if (field.element())
        return unfoldsWithin(*field.element(), fieldsLeft, depthLeft - 1);
    return std::all_of(field.children().begin(), field.children().end(),
                       [&](const NamedField& child) { return unfoldsWithin(*child.field, fieldsLeft, depthLeft - 1); });
}

} // namespace

QString stemOf(const QString& file)
{
    QString name = file.section('/', -1);
    name.chop(qstrlen(".json"));
    return name;
}

Model ModelFiles::read(const Package& package, const QString& file)
{
    constexpr qsizetype longestChain = 32;
    constexpr int mostFields = 100'000;
    const QString path = package.pathOf(file);
    if (const auto known = m_read.constFind(path); known != m_read.cend())
        return *known;
    if (m_reading.contains(path))
        fail(QObject::tr("The model %1 contains itself.").arg(describe(stemOf(file))));
    if (m_reading.size() == longestChain)
        fail(QObject::tr("More than %1 models lie inside one another.").arg(longestChain));
    m_reading.append(path);
    const auto leave = qScopeGuard([this] { m_reading.removeLast(); });
    const Json content = package.parsed(file);
    auto model = readModel(content, [&](const QString& name) {
        const auto [owner, named] = locate(name, package, file);
        if (name != stemOf(file))
            m_named.append(name);
        return read(*owner, named);
    });
    if (!model)
        fail(model.error().file.isEmpty() ? model.error().inFile(path) : model.error());
    if (int fieldsLeft = mostFields; !unfoldsWithin(*model->toField(), fieldsLeft, limits::dataDepth)) {
        fail(Error{QObject::tr("The model has more than %L1 fields, or more than %L2 levels.")
                       .arg(mostFields)
                       .arg(limits::dataDepth),
                   path});
    }
    if (content.contains("script"))
        model->overlay({{}, {}, false, {readScript(package, file, content["script"])}});
    return m_read[path] = *model;
}

QString ModelFiles::readScript(const Package& package, const QString& modelFile, const Json& given)
{
    const QString file = QDir::cleanPath(given.toString());
    if (!package.files.contains(file)) {
        fail(Error{
            QObject::tr("Expected the path of a script in this package, but there is no file %1.").arg(describe(given)),
            package.pathOf(modelFile)}
                 .atField("script"));
    }
    const QString name = package.id + '/' + file;
    if (!m_scripts.contains(name))
        m_scripts.insert(name, Script(name, package.files[file]));
    return name;
}

/// A package's own models come first; a module's model may extend the system's of the same name. Only a generated
/// model can name a generated one, so that no written file depends on what a script did.
std::pair<const Package*, QString> ModelFiles::locate(const QString& name, const Package& asking,
                                                      const QString& askingFile) const
{
    const QString file = "models/" + name + ".json";
    if (asking.files.contains(file) && file != askingFile)
        return {&asking, file};
    if (const QString generated = generatedModelsFolder + name + ".json";
        askingFile.startsWith(generatedModelsFolder) && asking.files.contains(generated))
        return {&asking, generated};
    for (const Package& package : m_packages) {
        if (package.enabled && package.id != asking.id && package.files.contains(file))
            return {&package, file};
    }
    fail(
        (file == askingFile ? QObject::tr("The model %1 contains itself.") : QObject::tr("There is no model named %1."))
            .arg(describe(name)));
}

} // namespace sheetsmith
