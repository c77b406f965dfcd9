#include "model/translation/text_saving.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/design/draft.h"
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

Package withEditedTexts(const Package& package, const Json& edits)
{
    Draft draft{package};
    for (const auto& [language, texts] : edits.members()) {
        for (const auto& [key, text] : texts.members())
            draft.setText(language, key, text.toString());
    }
    return draft.package;
}

/// Edits the files as the folder has them now, so that what was changed there stays. Returns the language files.
QMap<QString, QByteArray> editTextsInFolder(const Package& known, const Json& edits)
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

    QMap<QString, QByteArray> edited = withEditedTexts(present, edits).files;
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
        const QList<Package> packages = world.packages();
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
            Package edited = withEditedTexts(known, edits);
            if (const auto written = guarded([&] { return editTextsInFolder(known, edits); })) {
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
