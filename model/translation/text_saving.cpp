#include "model/translation/text_saving.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/design/draft.h"
#include "model/package/catalog.h"
#include "model/package/language_tree.h"
#include "model/store/store.h"
#include "model/world/world.h"
#include "model/world/writer.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace sheetsmith {
namespace {

/// By package, language and key.
constexpr auto waitingTextsSetting = "waitingTexts";

/// Moves a new key behind the one that it follows in English, so that the files stay alike.
void placeAsInEnglish(Draft& draft, const QString& language, const QString& key, const QStringList& english)
{
    for (const Json& entry : QList<Json>(draft.package.manifest["languages"].items())) {
        if (entry["lang"].toString() != language)
            continue;
        const QString file = QDir::cleanPath(entry["path"].toString());
        Json tree = draft.json(file);
        QHash<QString, Path> places;
        for (const LanguageText& each : textsOf(tree))
            places.insert(each.key, each.place);
        const Path place = places.value(key);
        for (qsizetype i = english.indexOf(key) - 1; i >= 0 && !place.isEmpty(); --i) {
            const Path before = places.value(english[i]);
            if (before.size() < place.size() || !startsWith(before, parentPath(place)))
                continue;
            Json group = tree.at(parentPath(place));
            group.remove(place.last());
            group.insert(group.indexOf(before[place.size() - 1]) + 1, place.last(), tree.at(place));
            if (place.size() > 1)
                tree.setAt(parentPath(place), group);
            draft.setJson(file, place.size() > 1 ? tree : group);
            return;
        }
    }
}

QStringList englishKeysOf(const Package& package)
{
    QStringList keys;
    for (const Json& entry : package.manifest["languages"].items()) {
        const QString file = QDir::cleanPath(entry["path"].toString());
        if (entry["lang"].toString() != u"en" || !package.files.contains(file))
            continue;
        for (const LanguageText& each : textsOf(package.parsed(file)))
            keys.append(each.key);
    }
    return keys;
}

Package withEditedTexts(const Package& package, const Json& edits, const QStringList& english)
{
    Draft draft{package};
    for (const auto& [language, texts] : edits.members()) {
        for (const auto& [key, text] : texts.members()) {
            if (language == u"en" || !draft.text(language, key).isEmpty()) {
                draft.setText(language, key, text.toString());
                continue;
            }
            // A copy settles the content, so that each file is patched once, straight from its old text.
            Draft settled = draft;
            settled.setText(language, key, text.toString());
            placeAsInEnglish(settled, language, key, english);
            for (auto file = settled.package.files.cbegin(); file != settled.package.files.cend(); ++file) {
                if (*file != draft.package.files.value(file.key()))
                    draft.setJson(file.key(), settled.json(file.key()));
            }
        }
    }
    return draft.package;
}

/// Edits the files as the folder has them now, so that what was changed there stays. Returns the language files.
QMap<QString, QByteArray> editTextsInFolder(const Package& known, const Package& editedKnown, const Json& edits,
                                            const QStringList& english)
{
    const QString manifest = manifestName(known.kind);
    if (known.folder.isEmpty() || known.folder.startsWith(':'))
        fail(QObject::tr("The package %1 has no folder.").arg(known.id));
    if (!QFileInfo::exists(known.pathOf(manifest)))
        fail(Error{QObject::tr("The package's folder is missing."), known.folder});
    const auto placeOf = [&known](const QString& file) {
        QString path = pathInside(known.folder, file);
        if (path.isEmpty())
            fail(Error{QObject::tr("The path leads outside the package."), known.pathOf(file)});
        return path;
    };

    Package present = known;
    present.files = {{manifest, readFile(placeOf(manifest)).orThrow()}};
    present.manifest = present.parsed(manifest);
    if (present.manifest["id"].toString(present.manifest["name"].toString()) != known.id)
        fail(Error{QObject::tr("The folder now holds another package."), known.folder});
    QStringList files;
    for (const Json& entry : present.manifest["languages"].items()) {
        if (edits.contains(entry["lang"].toString()))
            files.append(QDir::cleanPath(entry["path"].toString()));
    }
    // A new language's file may be there already, unknown to the manifest.
    for (const QString& language : edits.keys())
        files.append("lang/" + language + ".json");
    for (const QString& file : std::as_const(files)) {
        if (QFileInfo::exists(known.pathOf(file)))
            present.files.insert(file, readFile(placeOf(file)).orThrow());
        else if (known.files.contains(file))
            present.files.insert(file, known.files[file]);
    }

    // Patching a large file is slow, and mostly the folder has just what the world had.
    const bool isAsKnown = std::all_of(present.files.keyBegin(), present.files.keyEnd(), [&](const QString& file) {
        return present.files.value(file) == known.files.value(file);
    });
    if (isAsKnown)
        present = known;
    QMap<QString, QByteArray> edited = isAsKnown ? editedKnown.files : withEditedTexts(present, edits, english).files;
    const QByteArray newManifest = edited.take(manifest);
    edited.removeIf(
        [&](const QMap<QString, QByteArray>::iterator& file) { return *file == present.files.value(file.key()); });
    for (auto file = edited.cbegin(); file != edited.cend(); ++file)
        writeFile(placeOf(file.key()), *file).orThrow();
    if (newManifest != present.files[manifest])
        writeFile(placeOf(manifest), newManifest).orThrow();
    return edited;
}

Result<QList<Error>> saveEditedTexts(World& world, const TextEdit* edit)
{
    QList<Error> reasons;
    const auto outcome = world.write({}, [&](Writer& writer) {
        Json waiting = world.store().setting(waitingTextsSetting);
        if (!waiting.isObject())
            waiting = Json::object();
        // Held, since storing a package replaces the world's catalog.
        const auto catalog = world.catalog();
        const QList<Package>& packages = catalog->packages();
        if (edit) {
            if (std::none_of(packages.begin(), packages.end(),
                             [edit](const Package& each) { return each.id == edit->package; }))
                fail(World::tr("This world has no package %1.").arg(describe(edit->package)));
            waiting.setAt({edit->package, edit->language, edit->key}, edit->text);
        }
        for (const Package& known : packages) {
            const Json edits = waiting[known.id];
            if (edits.isAbsent())
                continue;
            const QStringList english = englishKeysOf(known);
            Package edited = withEditedTexts(known, edits, english);
            if (const auto written = guarded([&] { return editTextsInFolder(known, edited, edits, english); })) {
                edited.files.insert(*written);
                waiting.remove(known.id);
            } else {
                reasons.append(written.error());
            }
            if (edited.files != known.files)
                writer.putPackage(edited);
        }
        world.store().setSetting(waitingTextsSetting, waiting);
    });
    if (!outcome)
        return outcome.error();
    return reasons;
}

} // namespace

Result<QList<Error>> saveText(World& world, const TextEdit& edit)
{
    return saveEditedTexts(world, &edit);
}

Result<QList<Error>> saveWaitingTexts(World& world)
{
    return saveEditedTexts(world, nullptr);
}

Package withWaitingTexts(const World& world, const Package& package)
{
    const auto edited = guarded([&] {
        const Json edits = world.store().setting(waitingTextsSetting)[package.id];
        return edits.isAbsent() ? package : withEditedTexts(package, edits, englishKeysOf(package));
    });
    return edited.valueOr(package);
}

qsizetype waitingTextCount(const World& world)
{
    const Json waiting = guarded([&] { return world.store().setting(waitingTextsSetting); }).valueOr({});
    qsizetype count = 0;
    for (const JsonMember& package : waiting.members()) {
        for (const JsonMember& language : package.value.members())
            count += language.value.size();
    }
    return count;
}

} // namespace sheetsmith
