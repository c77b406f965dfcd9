// Measures the figures of docs/figures.md. `./dev bench` runs it; it is no test, since a busy machine would fail it.
#include "model/base/files.h"
#include "tests/bench/data_sets.h"
#include "tests/bench/figures.h"
#include "tests/bench/window_figures.h"
#include "tests/support/files.h"
#include "ui/window/application.h"

#include <QApplication>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <array>

using namespace sheetsmith;
using namespace sheetsmith::bench;

namespace {

struct Cost {
    double milliseconds = 0;
    double megabytes = 0;
};

class Bench
{
public:
    Bench(QString data, QString checkout)
        : m_data(std::move(data))
        , m_checkout(std::move(checkout))
    {}

    void run(const QStringList& sizes)
    {
        for (const QString& size : sizes) {
            QTextStream(stdout) << "\ndnd5e × " << size << '\n';
            const QString system = emptied("dnd5e");
            multiplyPacks(m_data, size.toInt(), system);
            qputenv("XDG_CONFIG_HOME", emptied("settings").toUtf8());
            measureExchange(system, size.toInt() == 1 ? 3 : 1);
            runPart({"stalls", system, emptied("stalls")});
            if (!m_checkout.isEmpty()) {
                addScripts(m_checkout, system);
                print(importAnew({system, "--run-scripts"}), "Import, reading the real schemas and validating by them");
            }
            print(costOf({SHEETSMITH_PROGRAM, "validate", world()}), "Validate again, with the links");
            qputenv("XDG_CONFIG_HOME", emptied("settings").toUtf8());
            runPart({"window", world()});
            measureStart();
        }
        QTextStream(stdout) << "\n100,000 small items\n";
        test::putFile(m_scratch.filePath("items.db"), test::manyItems(100'000));
        print(importAnew({m_scratch.filePath("items.db")}), "Import");
        qputenv("XDG_CONFIG_HOME", emptied("settings").toUtf8());
        runPart({"table", world()});
    }

private:
    QString world() const { return m_scratch.filePath("world/bench.sheetsmith"); }

    QString emptied(const QString& name) const
    {
        QDir folder(m_scratch.filePath(name));
        folder.removeRecursively();
        folder.mkpath(".");
        return folder.path();
    }

    static void print(const Cost& cost, const QString& work)
    {
        printFigure(cost.milliseconds, "ms", QString("%1 (%2 MB)").arg(work).arg(qRound(cost.megabytes)));
    }

    /// Of a whole process, from its start to its end.
    Cost costOf(const QStringList& command) const
    {
        // What earlier steps have left for the disk would be charged to this one.
        QProcess::execute("sync", {});
        const QString peak = m_scratch.filePath("peak");
        QProcess process;
        const double took = millisecondsOf([&] {
            process.start("time", QStringList{"-f", "%M", "-o", peak} + command);
            process.waitForFinished(-1);
        });
        if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
            fail(command.join(' ') + " failed: " + QString::fromUtf8(process.readAllStandardError()));
        return {took, readFile(peak).orThrow().trimmed().toDouble() / 1024};
    }

    Cost importAnew(const QStringList& arguments) const
    {
        emptied("world");
        costOf({SHEETSMITH_PROGRAM, "new", world()});
        return costOf(QStringList{SHEETSMITH_PROGRAM, "import", world()} + arguments);
    }

    void measureExchange(const QString& system, int rounds) const
    {
        const QString tool = test::sourcePath("tests/bench/official_tool.mjs");
        std::array<std::vector<Cost>, 4> costs;
        for (int round = 0; round < rounds; ++round) {
            const QString packs = emptied("packs");
            costs[0].push_back(costOf({"node", tool, "pack", system + "/packs/_source", packs}));
            costs[1].push_back(importAnew({system}));
            costs[2].push_back(costOf({"node", tool, "unpack", packs, emptied("unpacked")}));
            costs[3].push_back(
                costOf({SHEETSMITH_PROGRAM, "export", world(), emptied("exported"), "--format", "yaml"}));
        }
        const auto middle = [](std::vector<Cost> runs) {
            std::sort(runs.begin(), runs.end(), [](Cost a, Cost b) { return a.milliseconds < b.milliseconds; });
            return runs.at(runs.size() / 2);
        };
        const auto compare = [](Cost theirs, const QString& theirWork, Cost ours, const QString& ourWork) {
            print(theirs, "Foundry's tool: " + theirWork);
            print(ours, ourWork);
            printFigure(theirs.milliseconds / ours.milliseconds, "×", "as fast");
        };
        compare(middle(costs[0]), "pack", middle(costs[1]), "Import the YAML, validated and searchable");
        compare(middle(costs[2]), "unpack", middle(costs[3]), "Export to YAML");
    }

    static void runPart(const QStringList& arguments)
    {
        if (QProcess::execute(QCoreApplication::applicationFilePath(), QStringList{"--part"} + arguments) != 0)
            fail("The part " + arguments.first() + " failed.");
    }

    void measureStart() const
    {
        std::vector<double> starts;
        for (int round = 0; round < 5; ++round) {
            QProcess process;
            starts.push_back(millisecondsOf([&] {
                process.start(QCoreApplication::applicationFilePath(), {"--part", "start", world()});
                if (!process.waitForReadyRead())
                    fail("The window did not start.");
            }));
            process.waitForFinished();
        }
        printFigure(median(starts), "ms", "Start, until the list of everything and that sheet are painted");
    }

    QString m_data;
    QString m_checkout;
    /// Beside the build, since the temporary folder may be in memory.
    QTemporaryDir m_scratch{QCoreApplication::applicationDirPath() + "/../bench-XXXXXX"};
};

void runHere(const QStringList& arguments)
{
    const QString part = arguments.value(0) == u"--part" ? arguments.value(1) : QString();
    if (part == u"window")
        return measureWindow(arguments.value(2));
    if (part == u"table")
        return measureLongTable(arguments.value(2));
    if (part == u"stalls")
        return measureStalls(arguments.value(2), arguments.value(3));
    const QString data = test::realData("dnd5e");
    if (data.isEmpty())
        fail("The real game data (dnd5e.tar.xz) is absent.");
    const QString checkout = qEnvironmentVariable("SHEETSMITH_DND5E");
    if (checkout.isEmpty())
        QTextStream(stdout) << "SHEETSMITH_DND5E names no checkout of dnd5e, so the sheets have guessed fields.\n";
    Bench(data, checkout).run(arguments.isEmpty() ? QStringList{"1", "10"} : arguments);
}

} // namespace

int main(int argc, char** argv)
{
    if (argc == 4 && qstrcmp(argv[2], "start") == 0)
        return reportStart(argc, argv, QString::fromLocal8Bit(argv[3]));
    const QApplication application(argc, argv);
    ui::setUpApplication();
    const Status measured = guarded([] { runHere(QApplication::arguments().mid(1)); });
    if (!measured)
        QTextStream(stderr) << measured.error().text() << '\n';
    return measured ? 0 : 1;
}
