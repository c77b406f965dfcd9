#include "model/design/draft.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/exchange/text_patch.h"
#include "model/package/language_tree.h"

#include <QDir>
#include <QLocale>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

/// All of them without a language. Later ones win.
QStringList languageFilesOf(const Package& package, const QString& language = {})
{
    QStringList files;
    for (const Json& entry : package.manifest["languages"].items()) {
        if (language.isEmpty() || entry["lang"] == Json(language))
            files.append(QDir::cleanPath(entry["path"].toString()));
    }
    files.removeDuplicates();
    return files;
}

Json bytesAsJson(const Package& package, const QString& file)
{
    return package.files.contains(file) ? Json(QString::fromLatin1(package.files[file].toBase64())) : Json(nullptr);
}

QByteArray bytesIn(const Json& value)
{
    return QByteArray::fromBase64(value.toString().toLatin1());
}

Json mergedEdits(const Json& base, const Json& mine, Json theirs)
{
    if (mine == base)
        return theirs;
    if (!mine.isObject() || !theirs.isObject() || theirs == base)
        return mine;
    QStringList keys = mine.keys() + base.keys();
    keys.removeDuplicates();
    for (const QString& key : std::as_const(keys))
        theirs.set(key, mergedEdits(base[key], mine[key], theirs[key]));
    return theirs;
}

} // namespace

Json Draft::json(const QString& file) const
{
    return package.files.contains(file) ? package.parsed(file) : Json();
}

void Draft::setJson(const QString& file, const Json& content)
{
    if (content.isAbsent())
        package.files.remove(file);
    else if (!package.files.contains(file))
        package.files.insert(file, writeJson(content, JsonStyle::Indented) + '\n');
    else if (json(file) != content)
        package.files.insert(file, patchedSourceText(package.files[file], content, false));
    if (file == manifestName(package.kind))
        package.manifest = content;
}

void Draft::renameFile(const QString& from, const QString& to)
{
    if (package.files.contains(from))
        package.files.insert(to, package.files.take(from));
}

QStringList Draft::filesIn(const QString& folder) const
{
    QStringList files = package.files.keys();
    files.removeIf([&folder](const QString& file) { return !file.startsWith(folder) || !file.endsWith(".json"); });
    return files;
}

void Draft::setManifestValue(const Path& path, const Json& value)
{
    Json manifest = package.manifest;
    if (manifest.at(path) != value)
        manifest.setAt(path, value);
    setJson(manifestName(package.kind), manifest);
}

QString Draft::text(const QString& language, const QString& key) const
{
    QString found;
    for (const QString& file : languageFilesOf(package, language)) {
        for (const LanguageText& each : textsOf(json(file), key))
            found = each.key == key ? each.text : found;
    }
    return found;
}

QHash<QString, QString> Draft::texts(const QString& language) const
{
    QHash<QString, QString> found;
    for (const QString& file : languageFilesOf(package, language)) {
        for (const LanguageText& each : textsOf(json(file)))
            found.insert(each.key, each.text);
    }
    return found;
}

void Draft::setText(const QString& language, const QString& key, const QString& text)
{
    if (this->text(language, key) == text)
        return;
    if (!QRegularExpression("\\A[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]+)*\\z").match(language).hasMatch())
        fail(QObject::tr("%1 is not a language code such as de or pt-BR.").arg(describe(language)));
    if (languageFilesOf(package, language).isEmpty()) {
        const QString name = language == u"en" ? "English" : QLocale(language).nativeLanguageName();
        Json languages = package.manifest["languages"];
        languages.append(Json::object(
            {{"lang", language}, {"name", name.isEmpty() ? language : name}, {"path", "lang/" + language + ".json"}}));
        setManifestValue({"languages"}, languages);
    }
    const QStringList files = languageFilesOf(package, language);
    QString holder = files.first();
    for (const QString& file : files) {
        if (textsOf(json(file), key).isEmpty())
            continue;
        holder = file;
        if (text.isEmpty())
            setJson(file, withoutTexts(json(file), key));
    }
    if (!text.isEmpty())
        setJson(holder, withText(json(holder), key, text));
}

void Draft::changeTexts(const std::function<Json(const Json&)>& change)
{
    for (const QString& file : languageFilesOf(package)) {
        if (const Json tree = json(file); tree.isObject())
            setJson(file, change(tree));
    }
}

Json Draft::changesFrom(const Package& base) const
{
    Json files = Json::object();
    for (const QString& file : package.files.keys() + base.files.keys()) {
        if (package.files.contains(file) != base.files.contains(file) || package.files[file] != base.files[file])
            files.set(file, Json::object({{"before", bytesAsJson(base, file)}, {"after", bytesAsJson(package, file)}}));
    }
    if (files.size() == 0 && steps.size() == 0 && package.folder == base.folder)
        return nullptr;
    return Json::object(
        {{"manifest", manifestName(package.kind)}, {"folder", package.folder}, {"steps", steps}, {"files", files}});
}

Draft Draft::withChanges(const Package& base, const Json& changes)
{
    Draft draft{base};
    if (changes.isNothing())
        return draft;
    draft.steps = changes["steps"];
    draft.package.folder = changes["folder"].toString();
    if (changes["manifest"] == Json(manifestName(Package::Kind::Module)))
        draft.package.kind = Package::Kind::Module;
    for (const auto& [file, change] : changes["files"].members()) {
        const auto parsed = [](const QByteArray& bytes) { return parseJsonFile(bytes, {}).valueOr({}); };
        const QByteArray mine = bytesIn(change["after"]);
        if (change["after"].isNull())
            draft.package.files.remove(file);
        else if (bytesAsJson(base, file) != change["before"] && parsed(mine).isObject() &&
                 parsed(base.files[file]).isObject())
            draft.setJson(file, mergedEdits(parsed(bytesIn(change["before"])), parsed(mine), parsed(base.files[file])));
        else
            draft.package.files.insert(file, mine);
    }
    draft.package.manifest = draft.json(manifestName(draft.package.kind));
    return draft;
}

Package newPackage(Package::Kind kind, const QString& id, const QString& title, const QString& folder)
{
    if (!QRegularExpression("\\A[A-Za-z0-9_-]+\\z").match(id).hasMatch())
        fail(QObject::tr("Expected an id of letters, digits, - and _, but found %1.").arg(describe(id)));
    Draft draft{{id, kind, true, folder, {}, {}}};
    draft.setJson(manifestName(kind), Json::object({{"id", id},
                                                    {"title", title.isEmpty() ? id : title},
                                                    {"version", "0.1.0"},
                                                    {"compatibility", Json::object({{"minimum", "13"}})}}));
    return draft.package;
}

} // namespace sheetsmith
