#include "model/base/limits.h"
#include "tests/app/desk.h"

#include <QDir>

#include <leveldb/db.h>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool reservesShadowMemory = true;
#elif defined(__has_feature)
constexpr bool reservesShadowMemory = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool reservesShadowMemory = false;
#endif

QByteArray deepList()
{
    return QByteArray(1'000'000, '[') + QByteArray(1'000'000, ']');
}

/// Read whole, it would take gigabytes.
QByteArray longList()
{
    return '[' + QByteArray("0,").repeated(4 * limits::dataValues) + "0]";
}

QByteArray manyValuesUnder(const QByteArray& key)
{
    QByteArray text = "{\"" + key + "\": {";
    for (int i = 0; i < 100'000; ++i)
        text += '"' + QByteArray::number(i) + "\": \"x\", ";
    return text + "\"last\": \"x\"}}";
}

QByteArray itemHolding(const QByteArray& value)
{
    return "{\"_id\": \"item000000000001\", \"name\": \"Big\", \"type\": \"gear\", \"system\": {\"load\": " + value +
           "}}\n";
}

QByteArray aliasesOf(const QByteArray& value, int levels)
{
    QByteArray text = "name: Big\ntype: gear\nl0: &l0 " + value + '\n';
    for (int level = 1; level <= levels; ++level)
        text += QString("l%1: &l%1 [%2]\n").arg(level).arg(QString("*l%1,").arg(level - 1).repeated(10)).toUtf8();
    return text;
}

} // namespace

/// Each input would take far more memory than the program gets, were it not refused first.
class LimitsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;

    Run importing(const QString& path) const
    {
        return m_desk->run(QStringList{"import", "w.db", path} +
                           (path.endsWith(".csv") ? QStringList{"--type", "Item.gear"} : QStringList()));
    }

    /// The value stands where the program reads one: in a document, or as the whole of a package's file.
    QString plant(const QString& place, const QByteArray& value) const
    {
        if (place.startsWith("game/")) {
            m_desk->put(place, value);
            return "game";
        }
        if (place != u"leveldb") {
            // YAML wants a question mark before a long key.
            m_desk->put(place,
                        place.endsWith(".yml") ? itemHolding(value).replace("{\"k", "{? \"k") : itemHolding(value));
            return place;
        }
        leveldb::Options options;
        options.create_if_missing = true;
        leveldb::DB* opened = nullptr;
        leveldb::DB::Open(options, m_desk->path(place).toStdString(), &opened);
        if (const std::unique_ptr<leveldb::DB> database(opened); database)
            database->Put({}, "!items!item000000000001", itemHolding(value).toStdString());
        return place;
    }

private slots:
    void init()
    {
        if (reservesShadowMemory)
            QSKIP("A sanitizer needs more address space than the cap gives.");
        m_desk = std::make_unique<Desk>();
        m_desk->put("game/system.json", jsonText("{'id':'game','documentTypes':{'Item':{'gear':{}}},"
                                                 "'languages':[{'lang':'en','path':'en.json'}]}"));
        m_desk->put("game/en.json", "{}");
        VERIFY_DONE(m_desk->run({"new", "w.db", "--system", "game"}));
        m_desk->memoryCap = 768 * limits::mebibyte;
        // Each arena would reserve 64 MB, and their number depends on the machine.
        m_desk->variables.insert("MALLOC_ARENA_MAX", "1");
    }

    void dataPastALimitIsRefused_data()
    {
        QTest::addColumn<QString>("place");
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QString>("message");
        const QList<std::tuple<QString, QByteArray, QString>> excesses{
            {"deep", deepList(), "deeper than 200 levels"},
            {"long", longList(), "more than 5,000,000 values"},
            {"long key", manyValuesUnder(QByteArray(100'000, 'k')), "longer than 10,000 characters"},
            {"long paths", manyValuesUnder(QByteArray(9'000, 'k')), "longer than 200,000,000 characters"}};
        for (const QString place : {"item.json", "item.yml", "items.db", "leveldb", "game/system.json",
                                    "game/models/Item.gear.json", "game/en.json"}) {
            for (const auto& [name, value, message] : excesses)
                QTest::newRow(qPrintable(place + ", " + name)) << place << value << message;
        }
    }

    void dataPastALimitIsRefused()
    {
        QFETCH(const QString, place);
        QFETCH(const QByteArray, value);
        QFETCH(const QString, message);
        const Run run = importing(plant(place, value));
        VERIFY_STATUS(run, 1);
        VERIFY_CONTAINS(run.messages, message);
        VERIFY_CONTAINS(run.messages, place);
        QCOMPARE(m_desk->names({"--type", "Item"}), QStringList());
    }

    void aFilePastALimitIsRefused_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QString& file, const QByteArray& content, const QString& message) {
            QTest::newRow(name) << file << content << message;
        };
        row("aliases of many values", "a.yml", aliasesOf("x", 12), "aliases in this file expand");
        row("aliases of a long text", "a.yml", aliasesOf(QByteArray(1'000'000, 'x'), 4), "aliases in this file expand");
        row("NeDB lines", "a.db", QByteArray("{}\n").repeated(10 * limits::fileRecords), "1,000,000 records");
        row("JSON lines", "users.jsonl", QByteArray("{}\n").repeated(10 * limits::fileRecords), "1,000,000 records");
        row("rows", "a.csv", "name\n" + QByteArray(30 * limits::fileRecords, '\n'), "1,000,000 rows");
        row("columns", "a.csv", "name" + QByteArray(30'000'000, ','), "16,384 columns");
        row("rows times columns", "a.csv",
            "name" + QByteArray(",a").repeated(16'000) + QByteArray("\nx,1").repeated(100'000), "20,000,000 cells");
    }

    void aFilePastALimitIsRefused()
    {
        QFETCH(const QString, file);
        QFETCH(const QByteArray, content);
        QFETCH(const QString, message);
        m_desk->put(file, content);
        const Run run = importing(file);
        VERIFY_STATUS(run, 1);
        VERIFY_CONTAINS(run.messages, message);
        VERIFY_CONTAINS(run.messages, file);
    }

    void aHugeFileIsRefusedUnread()
    {
        m_desk->put("leveldb/CURRENT", "MANIFEST-000001\n");
        for (const QString file : {"a.json", "a.yml", "a.db", "a.csv", "leveldb/000002.ldb", "game/en.json",
                                   "game/models/Item.gear.json", "game/system.json"}) {
            m_desk->put(file, "{");
            QVERIFY(QFile::resize(m_desk->path(file), 8 * limits::fileBytes));
            const Run run = importing(file.section('/', 0, 0));
            VERIFY_STATUS(run, 1);
            VERIFY_CONTAINS(run.messages, file + ": The file is larger than 128 MB.");
        }
    }

    void modelsThatUnfoldWithoutEndAreRefused()
    {
        for (int level = 0; level < 30; ++level) {
            const QByteArray next =
                level == 29
                    ? QByteArray("{'type':'StringField'}")
                    : QByteArray("{'type':'EmbeddedDataField','model':'M" + QByteArray::number(level + 1) + "'}");
            m_desk->put(level == 0 ? QString("game/models/Item.gear.json") : QString("game/models/M%1.json").arg(level),
                        jsonText("{'fields':{'a':" + next + ",'b':" + next + "}}"));
        }
        VERIFY_REFUSED(importing("game"), "more than 100,000 fields");
    }

    /// This also shows that the cap is in force.
    void wantOfMemoryIsSaid()
    {
        m_desk->put("a.json", itemHolding('[' + QByteArray("0,").repeated(limits::dataValues - 100) + "0]"));
        m_desk->memoryCap = 400 * limits::mebibyte;
        VERIFY_REFUSED(importing("a.json"), "not enough memory");
    }
};

SHEETSMITH_TEST(LimitsTest)
#include "limits_test.moc"
