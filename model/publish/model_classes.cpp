#include "model/publish/model_classes.h"

#include "model/publish/field_code.h"
#include "model/script/tokens.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

QStringList basesIn(const Json& model)
{
    return model["extends"].isString() ? QStringList{model["extends"].toString()} : model["extends"].toStrings();
}

/// "Item.crew upgrade" gives "ItemCrewUpgrade".
QString identifierFrom(const QString& words)
{
    static const QRegularExpression separators("[^A-Za-z0-9]+");
    QString name;
    for (const QString& word : words.split(separators, Qt::SkipEmptyParts))
        name += word.left(1).toUpper() + word.mid(1);
    return name.isEmpty() || name.front().isDigit() ? QString("Custom" + name) : name;
}

/// `super` is legal only in a class, so the script becomes a function that is handed what it stands for.
QString scriptModule(const Script& script)
{
    if (const std::optional<Error>& fault = script.fault())
        fail(*fault);
    const QString whole = script.asFunction(false);
    const QLatin1String opening("'use strict'; ");
    const QString body = whole.mid(whole.indexOf(opening) + opening.size()).chopped(qstrlen(" })"));
    // A semicolon stands where `export` did. At the start of a line it is not needed.
    QString code;
    qsizetype copied = 0;
    for (const ScriptToken& token : scriptTokens(body)) {
        if (token.text == u";" && (token.offset == 0 || body[token.offset - 1] == u'\n') &&
            body.mid(token.offset + 1, 2).trimmed().left(1).contains(QRegularExpression("[a-z]"))) {
            code += body.mid(copied, token.offset - copied);
            copied = token.offset + (body[token.offset + 1] == u' ' ? 2 : 1);
        }
    }
    return "// Returns a model's methods. $super(this) is `super`: see withScripts() in ../methods.mjs.\n"
           "export default $super => {\n" +
           code + body.mid(copied) + "\n};\n";
}

} // namespace

ModelClasses::ModelClasses(const QList<Package>& packages, ExportedFiles& out)
    : m_files(packages)
    , m_out(out)
{}

void ModelClasses::markAsSubtype(const Package& package, const QString& file)
{
    m_files.read(package, file);
    m_typeModels.insert(package.pathOf(file));
    if (const QStringList bases = basesIn(package.parsed(file)); !bases.isEmpty()) {
        const auto [owner, base] = m_files.locate(bases.first(), package, file);
        markAsSubtype(*owner, base);
    }
}

QString ModelClasses::classOf(const Package& package, const QString& file)
{
    const QString path = package.pathOf(file);
    if (m_names.contains(path))
        return m_names[path];
    const QString stem = identifierFrom(stemOf(file));
    QString name = takeFreeName(stem.endsWith("Data") ? stem : QString(stem + "Data"), m_taken);
    m_names.insert(path, name);

    const Model model = m_files.read(package, file);
    const Json content = package.parsed(file);
    QStringList imports;
    CodeContext context{[&](const QString& other) {
        const auto [owner, named] = m_files.locate(other, package, file);
        QString imported = classOf(*owner, named);
        imports.append(QString("import %1 from \"./%1.mjs\";\n").arg(imported));
        return imported;
    }};

    QString parent = m_typeModels.contains(path) ? "foundry.abstract.TypeDataModel" : "foundry.abstract.DataModel";
    QStringList scripts = scriptsOf(package, file);
    QString schema;
    for (const QString& base : basesIn(content)) {
        if (!schema.isEmpty()) {
            schema += "      ..." + context.classOf(base) + ".defineSchema.call(this),\n";
            continue;
        }
        parent = context.classOf(base);
        schema = "      ...super.defineSchema(),\n";
        const auto [owner, named] = m_files.locate(base, package, file);
        scripts = scripts.mid(scriptsOf(*owner, named).size());
    }
    schema += fieldLines(content["fields"], 3, context);

    QStringList helpers;
    if (context.callsMethods)
        helpers.append("callMethod");
    if (!scripts.isEmpty()) {
        helpers.append("withScripts");
        parent = "withScripts(" + parent + ", " + scripts.join(", ") + ')';
    }
    if (!helpers.isEmpty())
        imports.append("import { " + helpers.join(", ") + " } from \"../methods.mjs\";\n");
    for (const QString& script : std::as_const(scripts))
        imports.append(QString("import %1 from \"../scripts/%1.mjs\";\n").arg(script));
    imports.removeDuplicates();

    QString code = imports.join("") + (imports.isEmpty() ? "" : "\n") + "const { fields } = foundry.data;\n\n";
    code += "export default class " + name + " extends " + parent + " {\n";
    if (!model.prefixes.isEmpty())
        code += "  static LOCALIZATION_PREFIXES = " + literalCode(Json::strings(model.prefixes)) + ";\n\n";
    code += "  static defineSchema() {\n    return {\n" + schema + "    };\n  }\n}\n";
    m_out.files.insert("module/data/" + name + ".mjs", code.toUtf8());
    return name;
}

QStringList ModelClasses::scriptsOf(const Package& package, const QString& file)
{
    QStringList names = m_files.read(package, file).scripts;
    for (QString& name : names)
        name = scriptNamed(name);
    return names;
}

QString ModelClasses::scriptNamed(const QString& script)
{
    if (!m_names.contains(script)) {
        const QString stem = identifierFrom(QFileInfo(script).completeBaseName());
        const QString name = takeFreeName(stem.left(1).toLower() + stem.mid(1) + "Methods", m_taken);
        m_names.insert(script, name);
        m_out.files.insert("module/scripts/" + name + ".mjs", scriptModule(m_files.scripts().value(script)).toUtf8());
    }
    return m_names[script];
}

} // namespace sheetsmith
