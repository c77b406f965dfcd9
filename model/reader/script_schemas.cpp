#include "model/reader/script_schemas.h"

#include "model/base/json_text.h"
#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/reader/reader_process.h"

#include <QFileInfo>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr QLatin1StringView generatedFolder("generated/");
constexpr QLatin1StringView generatedLists("generated/lists.json");

const Package* earlierVersionOf(const Package& package, const QList<Package>& known)
{
    const auto found = std::find_if(known.begin(), known.end(), [&](const Package& other) {
        return other.id == package.id && other.kind == package.kind;
    });
    return found == known.end() ? nullptr : &*found;
}

bool hasFilesIn(const Package& package, QLatin1StringView folder)
{
    return std::any_of(package.files.keyBegin(), package.files.keyEnd(),
                       [&](const QString& file) { return file.startsWith(folder); });
}

bool mayHaveSubtypes(const Package& package)
{
    return package.kind == Package::Kind::System ||
           (package.kind == Package::Kind::Module && package.manifest["documentTypes"].size() > 0);
}

QStringList listedScripts(const Package& package)
{
    return package.manifest["scripts"].toStrings() + package.manifest["esmodules"].toStrings();
}

/// The world's system, in the version that it is about to have, if its scripts are at hand.
std::optional<Package> systemToRunWith(const QList<Package>& incoming, const QList<Package>& known)
{
    for (const Package& package : known + incoming) {
        if (package.kind != Package::Kind::System || !package.enabled)
            continue;
        const Package* newer = earlierVersionOf(package, incoming);
        const Package& system = newer ? *newer : package;
        return scriptsOf(system).isEmpty() ? std::nullopt : std::optional(system);
    }
    return {};
}

/// Text from a script, made fit for one line of a message.
QString quotedFromScript(const Json& text)
{
    constexpr qsizetype longest = 300;
    const QString line = text.toString().simplified();
    return line.size() > longest ? line.left(longest) + QChar(0x2026) : line;
}

/// Only lists of texts: whoever uses them need not check again.
Json listsOfTexts(const Json& lists)
{
    QList<JsonMember> kept = lists.members();
    kept.removeIf([](const JsonMember& list) {
        const QList<JsonMember>& entries = list.value.members();
        return entries.isEmpty() ||
               !std::all_of(entries.begin(), entries.end(), [](const auto& entry) { return entry.value.isString(); });
    });
    return Json::object(kept);
}

/// Subtypes that failed for the same reason share one notice.
QList<Error> joinedByCause(const QList<Error>& failures)
{
    constexpr qsizetype longestNames = 200;
    QList<Error> joined;
    QHash<QString, qsizetype> places;
    for (const Error& failure : failures) {
        const qsizetype place = places.value(failure.cause, joined.size());
        places.insert(failure.cause, place);
        if (place == joined.size())
            joined.append(failure);
        else if (QString& names = joined[place].document; !names.isEmpty() && !names.endsWith(QChar(0x2026)))
            names += ", " + (names.size() < longestNames ? failure.document : QString(QChar(0x2026)));
    }
    return joined;
}

class SchemaProvider
{
    Q_DECLARE_TR_FUNCTIONS(SchemaProvider)

public:
    SchemaProvider(const QList<Package>& known, const ScriptOptions& options, const Progress& progress)
        : m_known(known)
        , m_options(options)
        , m_progress(progress)
    {}

    void provide(Package& package, const std::optional<Package>& system)
    {
        package.files.removeIf([](const auto& file) { return file.key().startsWith(generatedFolder); });
        if (!m_options.consent || !mayHaveSubtypes(package) || listedScripts(package).isEmpty()) {
            doWithoutScripts(package);
            return;
        }
        const auto read = guarded([&] { return withSchemas(package, system); });
        if (read) {
            package = *read;
            return;
        }
        if (m_progress.isCancelled())
            fail(read.error());
        const Package* earlier = keepEarlier(package);
        const QString cause = read.error().text();
        tell(package,
             tr("Its schemas were not read. %1 %2")
                 .arg(cause.endsWith('.') ? cause : cause + '.', earlier ? keptFrom(*earlier) : guessedFrom(package)));
    }

    QList<Error> notices;

private:
    void tell(const Package& package, const QString& text) { notices.append({text, package.folder}); }

    static QString keptFrom(const Package& earlier)
    {
        return tr("The schemas that the world had for version %1 are kept.").arg(earlier.version());
    }

    static QString guessedFrom(const Package& package)
    {
        return package.files.contains("template.json") ? tr("Fields are guessed from template.json and the documents.")
                                                       : tr("Fields are guessed from the documents.");
    }

    /// Null if there was nothing to keep.
    const Package* keepEarlier(Package& package) const
    {
        const Package* earlier = earlierVersionOf(package, m_known);
        if (!earlier || !hasReadSchemas(*earlier))
            return nullptr;
        for (auto file = earlier->files.begin(); file != earlier->files.end(); ++file) {
            if (file.key().startsWith(generatedFolder))
                package.files.insert(file.key(), file.value());
        }
        return earlier;
    }

    void doWithoutScripts(Package& package)
    {
        const Package* kept = keepEarlier(package);
        const Package* earlier = earlierVersionOf(package, m_known);
        if (earlier && earlier->version() == package.version())
            return;
        const QString remedy = tr("To read its schemas, use Read Schemas in Packages, or --run-scripts.");
        if (kept)
            tell(package, tr("This is version %1. %2 %3").arg(package.version(), keptFrom(*kept), remedy));
        else if (lacksSchemas(package, m_known))
            tell(package, tr("Its scripts were not run. %1 %2").arg(guessedFrom(package), remedy));
    }

    Package withSchemas(Package package, const std::optional<Package>& system)
    {
        if (scriptsOf(package).isEmpty()) {
            fail(tr("The script %1 is not in the folder. Use a release of the package, or build it first.")
                     .arg(quotedFromScript(listedScripts(package).constLast())));
        }
        if (!m_node)
            m_node = NodeRuntime::find();
        const NodeRuntime node = Result(*m_node).orThrow();
        // Each module has a run of its own, so that it can neither break nor alter another package's result.
        const QList<Package> toRun =
            system && package.kind == Package::Kind::Module ? QList{*system, package} : QList{package};
        const Json answer = runReader(node, toRun, m_options.settings, m_progress)["packages"][package.id];
        if (!answer["models"].isObject())
            fail(tr("The scripts gave no usable answer."));

        QList<Error> failures;
        for (const Json& failure : answer["failures"].items()) {
            // The reader speaks only English, and this is what it says of most systems.
            const char* usual = QT_TRANSLATE_NOOP("QObject", "The scripts register no model for it.");
            const QString cause =
                failure["message"] == Json(usual) ? QObject::tr(usual) : quotedFromScript(failure["message"]);
            failures.append({cause, package.folder, 0, quotedFromScript(failure["type"])});
        }
        if (answer["models"].size() == 0) {
            const auto fatal = std::find_if(failures.cbegin(), failures.cend(),
                                            [](const Error& failure) { return failure.document.isEmpty(); });
            if (fatal != failures.cend())
                fail(fatal->cause);
        }

        int subtypes = embed(answer, package);
        // What is wrong with the package's own files is for the write to refuse.
        const QList<Error> unusable = guarded([&] { return Catalog({package}, "en").unusableModels(); }).valueOr({});
        subtypes -= int(unusable.size());
        const QString outcome = subtypes > 0 ? tr("Read the schemas of %n subtype(s).", nullptr, subtypes)
                                             : tr("Its scripts ran, and gave no schemas.");
        tell(package, outcome + ' ' + node.confinement());
        tellFailures(package, joinedByCause(failures) + unusable);
        return package;
    }

    /// Returns the number of subtypes.
    static int embed(const Json& answer, Package& package)
    {
        constexpr qsizetype mostModels = 2000;
        static const QRegularExpression validName("\\A[^/\\\\\\x00-\\x1f]{1,200}\\z");
        if (answer["models"].size() > mostModels)
            fail(tr("The scripts declare more than %1 models.").arg(mostModels));
        int subtypes = 0;
        for (const auto& [name, model] : answer["models"].members()) {
            if (!validName.match(name).hasMatch())
                continue;
            package.files.insert(generatedModelsFolder + name + ".json", writeJson(model));
            subtypes += name.contains('.') ? 1 : 0;
        }
        package.files.insert(generatedLists, writeJson(listsOfTexts(answer["lists"])));
        return subtypes;
    }

    void tellFailures(const Package& package, const QList<Error>& failures)
    {
        constexpr qsizetype mostToName = 10;
        for (Error failure : failures.mid(0, mostToName)) {
            if (!failure.document.isEmpty())
                failure.cause = tr("No schema was read, so the fields are guessed. %1").arg(failure.cause);
            failure.file = package.folder;
            notices.append(failure);
        }
        if (failures.size() > mostToName)
            tell(package, tr("%n more part(s) could not be read.", nullptr, int(failures.size() - mostToName)));
    }

    const QList<Package>& m_known;
    const ScriptOptions& m_options;
    const Progress& m_progress;
    std::optional<Result<NodeRuntime>> m_node;
};

} // namespace

SchemaOrigin schemaOriginOf(const Package& package)
{
    if (hasFilesIn(package, QLatin1StringView("models/")))
        return SchemaOrigin::ModelFiles;
    if (hasFilesIn(package, generatedModelsFolder))
        return SchemaOrigin::Scripts;
    if (!mayHaveSubtypes(package))
        return SchemaOrigin::None;
    return package.files.contains("template.json") ? SchemaOrigin::Template : SchemaOrigin::Documents;
}

QStringList scriptsOf(const Package& package)
{
    QStringList scripts = listedScripts(package);
    scripts.removeIf(
        [&](const QString& script) { return package.folder.isEmpty() || !QFileInfo(package.pathOf(script)).isFile(); });
    return scripts;
}

bool hasSchemaScripts(const Package& package)
{
    return mayHaveSubtypes(package) && !scriptsOf(package).isEmpty();
}

bool hasReadSchemas(const Package& package)
{
    return package.files.contains(generatedLists);
}

bool lacksSchemas(const Package& package, const QList<Package>& known)
{
    const Package* earlier = earlierVersionOf(package, known);
    return hasSchemaScripts(package) && schemaOriginOf(package) != SchemaOrigin::ModelFiles &&
           !(earlier && hasReadSchemas(*earlier) && earlier->version() == package.version());
}

QList<Package> packagesToRun(const QList<Package>& incoming, const QList<Package>& known)
{
    QList<Package> packages = incoming;
    packages.removeIf([](const Package& package) { return !hasSchemaScripts(package); });
    const bool hasModule = std::any_of(packages.cbegin(), packages.cend(),
                                       [](const Package& package) { return package.kind == Package::Kind::Module; });
    if (const auto system = systemToRunWith(incoming, known);
        hasModule && system && !earlierVersionOf(*system, packages))
        packages.prepend(*system);
    return packages;
}

QList<Error> provideSchemas(QList<Package>& incoming, const QList<Package>& known, const ScriptOptions& options,
                            const Progress& progress)
{
    const std::optional<Package> system = systemToRunWith(incoming, known);
    SchemaProvider provider(known, options, progress);
    for (Package& package : incoming)
        provider.provide(package, system);
    return provider.notices;
}

Result<Package> readPackageAgain(const Package& known, QList<Error>& skipped)
{
    auto package = readPackage(known.folder, skipped);
    if (!package)
        return package;
    if (package->id != known.id)
        return Error{QObject::tr("The folder now holds %1, not %2.").arg(package->id, known.id), known.folder};
    package->enabled = known.enabled;
    return package;
}

} // namespace sheetsmith
