#include "tests/bench/window_figures.h"

#include "model/exchange/export.h"
#include "tests/bench/figures.h"
#include "tests/bench/stall_watch.h"
#include "tests/support/packages.h"
#include "ui/browser/browser.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/migration_jobs.h"
#include "ui/panels/problem_finder.h"
#include "ui/table/table_pane.h"
#include "ui/window/application.h"
#include "ui/window/exchange_jobs.h"
#include "ui/window/main_window.h"
#include "ui/window/sheet_tabs.h"
#include "ui/window/table_switch.h"

#include <QAction>
#include <QApplication>
#include <QLineEdit>
#include <QScrollBar>
#include <QTest>
#include <QTimer>

namespace sheetsmith::bench {
namespace {

using namespace ui;

void spinUntil(const std::function<bool()>& isDone)
{
    while (!isDone())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// Runs what the last step has put off, and paints the outcome.
void settle()
{
    for (int round = 0; round < 3; ++round)
        QApplication::processEvents();
}

/// Unlike QTest::qWait(), it sleeps in the event loop, as the program does.
void idleFor(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Calls back when a widget of the class has been painted, along with the rest of its window.
class PaintWatch : public QObject
{
public:
    PaintWatch(const QMetaObject& widgetClass, std::function<void()> painted)
        : m_class(widgetClass)
        , m_painted(std::move(painted))
    {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Paint && m_class.cast(watched) && !std::exchange(m_isPainted, true))
            QMetaObject::invokeMethod(this, [this] { tell(); }, Qt::QueuedConnection);
        if (event->type() != QEvent::UpdateRequest || m_isPainted)
            return false;
        // The picture is on the screen when this returns, before any timer that the painting has started.
        watched->event(event);
        tell();
        return true;
    }

private:
    void tell()
    {
        if (m_isPainted && m_painted)
            std::exchange(m_painted, {})();
    }

    bool m_isPainted = false;
    const QMetaObject& m_class;
    std::function<void()> m_painted;
};

class BenchWindow : public MainWindow
{
public:
    explicit BenchWindow(const QString& path)
        : MainWindow("en")
    {
        show();
        if (!QTest::qWaitForWindowExposed(this) || !openWorld(path))
            fail(Error{"The window did not open.", path});
        activateWindow();
        awaitProblems();
    }

    void awaitProblems() const
    {
        spinUntil([finder = findChild<ProblemFinder*>()] { return !finder->isScanning(); });
        settle();
    }
};

StallWatch::Longest longestStall(const BenchWindow& window, const std::function<void()>& work)
{
    StallWatch watch;
    work();
    window.awaitProblems();
    return watch.stop();
}

void measureSheet(const BenchWindow& window)
{
    const QList<Entry> actors = window.world()->list({{}, "Actor"}).orThrow();
    const auto isMorthos = [](const Entry& entry) { return entry.name.startsWith("Morthos"); };
    Uuid largest;
    qsizetype mostItems = 0;
    for (const Entry& entry : actors) {
        const qsizetype items = isMorthos(entry) ? window.world()->source(entry.uuid).orThrow()["items"].size() : 0;
        if (items > mostItems)
            largest = entry.uuid;
        mostItems = std::max(items, mostItems);
    }
    // Reading the others pushes it out of the world's cache.
    for (const Entry& entry : actors.mid(0, 700)) {
        if (!isMorthos(entry))
            window.world()->source(entry.uuid).orThrow();
    }

    Sheet* sheet = nullptr;
    const auto open = [&] {
        double took = 0;
        QElapsedTimer timer;
        const PaintWatch watch(Sheet::staticMetaObject, [&] { took = double(timer.nsecsElapsed()) / 1e6; });
        timer.start();
        sheet = window.findChild<SheetTabs*>()->open(largest);
        spinUntil([&] { return took > 0; });
        return took;
    };
    const double first = open();
    printFigure(first, "ms", QString("Open %1, as the first sheet, to first paint").arg(sheet->title()));
    std::vector<double> openings;
    std::vector<double> rests;
    for (int round = 0; round < 5; ++round) {
        window.findChild<QAction*>("closeTab")->trigger();
        QTest::qWait(100);
        openings.push_back(open());
        rests.push_back(longestStall(window, [] { idleFor(400); }).own);
    }
    printFigure(median(openings), "ms", "Close it and open it again (median of 5)");
    printFigure(median(rests), "ms", "Longest stall after that, while the rest is made and checked");

    const Path path = parsePath("system.attributes.hp.value");
    sheet->revealField(path);
    std::vector<double> edits;
    std::vector<double> afterwards;
    for (int value = 11; value <= 31; ++value) {
        afterwards.push_back(longestStall(window, [] { idleFor(300); }).own);
        QWidget* input = window.focusWidget();
        QTest::keyClick(input, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(input, QString::number(value));
        edits.push_back(millisecondsOf([&] {
            QTest::keyClick(input, Qt::Key_Return);
            settle();
        }));
        if (window.world()->source(largest).orThrow().at(path) != value)
            fail("The edit was not stored.");
    }
    printFigure(median(edits), "ms", "Edit its hit points, until stored and painted (median of 21)");
    printFigure(median(afterwards), "ms", "Longest stall after that, while its problems are marked");
}

void measureSearch(const BenchWindow& window)
{
    auto* list = window.findChild<DocumentList*>();
    for (const char* words : {"goblin", "fire", "sword dam", "attack", "s"}) {
        std::vector<double> searches;
        for (int round = 0; round < 5; ++round) {
            list->load({}, "zzz").orThrow();
            searches.push_back(millisecondsOf([&] {
                list->load({}, words).orThrow();
                settle();
            }));
        }
        printFigure(median(searches), "ms",
                    QString("Search for “%1”, and paint %2 hits").arg(words).arg(list->count()));
    }
}

void measureTable(const BenchWindow& window, const QString& number)
{
    auto* room = window.findChild<TableSwitch*>();
    TablePane* table = room->table();
    const auto timed = [table](const std::function<void()>& act) {
        return millisecondsOf([&] {
            act();
            spinUntil([table] { return !table->isReading(); });
            settle();
        });
    };
    Arrangement arrangement;
    arrangement.columns = {Column::parse("name"), Column::parse("type"), Column::parse(number)};
    const double reading = timed([&] {
        room->showTable(true);
        table->setArrangement(arrangement);
    });
    const int rows = table->view()->model()->rowCount();
    printFigure(reading, "ms", QString("Read a table of %L1 rows, while the window stays free").arg(rows));
    arrangement.order = {{Column::parse(number), true}};
    printFigure(timed([&] { table->setArrangement(arrangement); }), "ms", "Sort it");
    std::vector<double> pages;
    for (int page = 1; page <= 21; ++page) {
        QScrollBar* bar = table->view()->verticalScrollBar();
        pages.push_back(timed([&] { bar->setValue(bar->maximum() / 21 * page); }));
    }
    printFigure(median(pages), "ms", "Jump to another page of it");
    arrangement.filter = Filter::parse(number + " >= 5 and name contains a").orThrow();
    printFigure(timed([&] { table->setArrangement(arrangement); }), "ms", "Filter it");
    room->showTable(false);
}

Package migratingModule()
{
    return test::packageOf(
        "bench", Package::Kind::Module,
        {{"module.json", "{'id':'bench'}"},
         {"migrations/1.json",
          "{'steps':[{'op':'move','type':'Actor','from':'system.attributes.hp','to':'system.health'},"
          "{'op':'move','type':'Item','from':'system.activities.*.range','to':'system.activities.*.reach'},"
          "{'op':'move','type':'Item','from':'system.source','to':'system.origin'},"
          "{'op':'default','type':['Actor','Item'],'path':'flags.bench.migrated','value':true}]}"}});
}

} // namespace

void measureWindow(const QString& world)
{
    BenchWindow window(world);
    // A user takes longer than this to choose a document.
    QTest::qWait(1000);
    measureSheet(window);
    measureSearch(window);
    measureTable(window, "system.details.cr");
    window.close();
}

void measureLongTable(const QString& world)
{
    measureTable(BenchWindow(world), "system.price");
}

void measureStalls(const QString& system, const QString& folder)
{
    const QString path = World::create(folder + "/stalls.sheetsmith").orThrow()->path();
    BenchWindow window(path);
    World& world = *window.world();
    const auto measure = [&](const QString& name, const std::function<void()>& work) {
        double took = 0;
        const StallWatch::Longest stall = longestStall(window, [&] {
            took = millisecondsOf(work);
            // What the window does about the job belongs to it.
            idleFor(1500);
        });
        printFigure(stall.own, "ms",
                    QString("Longest stall during %1, which took %2 s (%3 ms with the machine's pauses)")
                        .arg(name)
                        .arg(took / 1000, 0, 'f', 1)
                        .arg(stall.withPauses));
    };
    measure("import", [&] {
        runImport(&window, world, {{system}, {}, {}});
        if (world.undoLabel().isEmpty())
            fail("Nothing was imported.");
    });
    measure("export", [&] {
        ExportOptions options;
        options.format = ExportFormat::Yaml;
        const auto report =
            runWorldJob(&window, "Export", Cancel::Offered, world, [&](World& own, const Progress& progress) {
                return exportWorld(own, folder + "/stalls", options, progress);
            });
        report.value_or(Error{"Cancelled."}).orThrow();
    });
    measure("validation", [&] {
        window.findChild<ProblemFinder*>()->scanAll();
        window.awaitProblems();
    });
    measure("a migration of every actor and item",
            [&] { runMigrationJob(&window, world, {{migratingModule()}}).value_or(Error{"Cancelled."}).orThrow(); });
}

int reportStart(int& argc, char** argv, const QString& world)
{
    qAddPreRoutine([] {
        static const PaintWatch watch(Sheet::staticMetaObject, [] {
            for (const QWidget* window : QApplication::topLevelWidgets()) {
                if (const auto* list = window->findChild<DocumentList*>())
                    spinUntil([list] { return list->count() > 0; });
            }
            settle();
            QTextStream(stdout) << "usable\n";
            std::quick_exit(0);
        });
    });
    return runWindow(argc, argv, world, "en");
}

} // namespace sheetsmith::bench
