#include "model/base/dates.h"
#include "model/schema/field_reader.h"
#include "model/world/commands.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>
#include <QScopeGuard>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class DateFieldTest : public QObject
{
    Q_OBJECT

    static QString reading(const Json& value)
    {
        const Result<QString> date = readDate(value);
        return date ? *date : date.error().cause;
    }

private slots:
    void readsTheUsualSpellings()
    {
        for (const char* text : {"2024-03-05", " 2024-3-5 ", "20240305", "2024/03/05", "5.3.2024", "05. 03. 2024",
                                 "5 March 2024", "March 5, 2024", "5th of march 2024", "Mar. 5th, 2024", "5-MAR-2024",
                                 "Tuesday, 5 March 2024", "5. März 2024", "2024 Mar 5"})
            QCOMPARE(reading(text), "2024-03-05");
        for (const char* text :
             {"2024-03-05T14:30:00.000Z", "2024-03-05T14:30Z", "2024-03-05 14:30", "2024-03-05T15:30:00+01:00",
              "2024-03-06T00:00:00+0930", "20240305T143000Z", "March 5, 2024 at 2:30 PM", "5.3.2024, 14:30",
              "Tue, 05 Mar 2024 14:30:00 GMT", "Tue Mar 05 2024 09:30:00 GMT-0500 (Eastern Time)", "1709649000000"})
            QCOMPARE(reading(text), "2024-03-05T14:30:00.000Z");
        QCOMPARE(reading(0), "1970-01-01T00:00:00.000Z");
        QCOMPARE(reading("2024-03-05T00:00:01.5Z"), "2024-03-05T00:00:01.500Z");
        QCOMPARE(reading("5 March 2024 12:05 am"), "2024-03-05T00:05:00.000Z");
        QCOMPARE(reading("13/03/2024"), "2024-03-13");
        QCOMPARE(reading("03/13/2024"), "2024-03-13");
        QCOMPARE(reading("03/03/2024"), "2024-03-03");
        QCOMPARE(reading("29.2.2024"), "2024-02-29");
    }

    void refusesWhatIsAmbiguousOrNoDate()
    {
        const auto restore = qScopeGuard([old = QLocale()] { QLocale::setDefault(old); });
        QLocale::setDefault(QLocale::c());
        VERIFY_CONTAINS(reading("03/04/2024"), "3 April 2024 or 4 March 2024");
        VERIFY_CONTAINS(reading("03-04-2024 10:00"), "3 April 2024 or 4 March 2024");
        VERIFY_CONTAINS(reading("5.3.24"), "5 March 1924 or 5 March 2024");
        VERIFY_CONTAINS(reading("29 Feb 00"), "year in full");
        for (const char* text : {"30 February 2024", "2023-02-29", "2024-13-01", "13/13/2024", "0000-01-01"})
            VERIFY_CONTAINS(reading(text), "calendar does not have");
        for (const char* text : {"2024-03-05 25:00", "2024-03-05 13:00 pm"})
            VERIFY_CONTAINS(reading(text), "no day has");
        for (const Json& value : QList<Json>{"soon", "2024", "March 2024", "5 Ma 2024", "5 March 202",
                                             "2024-03-05 10:00 PST", true, Json::array()})
            VERIFY_CONTAINS(reading(value), "is not a date");
        VERIFY_CONTAINS(reading(1e300), "outside the years");
    }

    void readsBackWhatItShows()
    {
        const auto restore = qScopeGuard([old = QLocale()] { QLocale::setDefault(old); });
        QRandomGenerator random(7);
        for (int round = 0; round < 300; ++round) {
            QLocale::setDefault(round % 2 == 0 ? QLocale::German : QLocale::English);
            const QString moment = *readDate(random.bounded(3e14) - 6e13);
            QCOMPARE(reading(dateInWords(moment)), moment);
            QCOMPARE(reading(dateInWords(moment.left(10))), moment.left(10));
        }
    }

    void takesValuesDefaultAndUnique()
    {
        const QTemporaryDir folder;
        const Package system =
            systemOf({{"system.json", "{'id':'game'}"},
                      {"models/Item.thing.json",
                       "{'fields':{'made':{'type':'DateField','unique':true},"
                       "'fair':{'type':'DateField','values':['1 May 2024','2024-10-01'],'default':'1.5.2024'},"
                       "'sworn':{'type':'BooleanField','required':false,'values':[true]}}}"}});
        const auto world = World::create(folder.filePath("world"), {system}).orThrow();
        const auto create = [&](const QByteArray& data) {
            return createDocument(*world, "Item", "thing", json("{'name':'A','system':" + data + '}'));
        };
        const auto stored = [&](const QByteArray& data) {
            return Json((*world->source(create(data).orThrow().created.first()))["system"]);
        };
        QCOMPARE(stored("{'made':'5 March 2024'}"), json("{'made':'2024-03-05','fair':'2024-05-01'}"));
        QCOMPARE(stored("{'made':'','fair':'2024-10-01T00:00Z','sworn':true}"),
                 json("{'made':null,'fair':'2024-10-01','sworn':true}"));
        VERIFY_CONTAINS(errorOf(create("{'made':'2024-03-05T00:00:00Z'}")), "must be unique");
        VERIFY_CONTAINS(errorOf(create("{'fair':'2 May 2024'}")), "not one of the choices");
        VERIFY_CONTAINS(errorOf(create("{'sworn':false}")), "not one of the choices");

        VERIFY_CONTAINS(errorOf(readField(json("{'type':'DateField','default':'03/04/2024'}"))), "ambiguous");
        VERIFY_CONTAINS(errorOf(readField(json("{'type':'DateField','values':['soon']}"))), "values: Expected");
        VERIFY_CONTAINS(errorOf(readField(json("{'type':'BooleanField','values':['a']}"))), "values: Expected");
    }
};

SHEETSMITH_TEST(DateFieldTest)
#include "date_field_test.moc"
