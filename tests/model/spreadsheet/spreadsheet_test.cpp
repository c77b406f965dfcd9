#include "model/exchange/import.h"
#include "model/exchange/sample.h"
#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/spreadsheet_export.h"
#include "model/spreadsheet/spreadsheet_import.h"
#include "model/world/commands.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// CSV and TSV files, into and out of the sample world.
class SpreadsheetTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<World> m_world;

    static Result<Plan> planOf(const World& world, const QString& file, ImportSetup setup)
    {
        return guarded([&] {
            setup.sheet = readSpreadsheet(file).orThrow();
            return planSpreadsheets(world, {completeSetup(world, setup).orThrow()}).orThrow();
        });
    }

    /// "Name: path=value ..." for each document, and then each refusal. Or the error.
    static QString planText(const Result<Plan>& plan)
    {
        if (!plan)
            return plan.error().cause;
        QStringList lines;
        for (const PlannedDocument& document : plan->documents) {
            QStringList changes;
            for (const FieldChange& change : document.changes) {
                if (change.path != Path{"name"} || !document.isNew())
                    changes.append(change.path.last() + '=' + cellText(change.after));
            }
            changes.sort();
            lines.append((document.isNew() ? "new " : "") + document.name + ": " + changes.join(' '));
        }
        for (const Error& refusal : plan->refusals)
            lines.append(refusal.cause);
        return lines.join('\n');
    }

    Result<Plan> weaponsPlan(const QByteArray& content, QChar decimalSign = {}) const
    {
        return planOf(*m_world, putFile(m_folder.filePath("list.csv"), content),
                      {.sheet = {}, .kind = "Item", .type = "weapon", .decimalSign = decimalSign});
    }

    QString weapons(const QByteArray& content) const { return planText(weaponsPlan(content)); }

    /// Empty if each file of an export names every document again, and changes none.
    QString roundTripOf(const World& world, const QList<Entry>& entries, const SpreadsheetStyle& style) const
    {
        const QTemporaryDir folder;
        const ExportReport report = exportSpreadsheets(world, entries, {}, folder.path(), style).orThrow();
        qsizetype unchanged = 0;
        for (const ExportChange& written : report.changes) {
            const Result<Plan> plan = planOf(world, written.target, {});
            if (const QString text = planText(plan); !text.isEmpty())
                return written.name + ": " + text.left(500);
            if (!plan->notices.isEmpty())
                return plan->notices.first().text();
            unchanged += plan->unchanged;
        }
        return unchanged == entries.size() && unchanged > 0 ? QString() : QString("%1 rows came back").arg(unchanged);
    }

private slots:
    void initTestCase()
    {
        VERIFY_OK(createSampleWorld(m_folder.filePath("world")));
        m_world = World::open(m_folder.filePath("world")).orThrow();
    }

    void filesAsPeopleSaveThemReadTheSame_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString clean = "name,system.weight,system.equipped,system.rarity\nÉpée,1.5,true,scarce\n"
                              "Club,1200,false,common\n";
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
            return QByteArray(QStringEncoder(encoding, flag).encode(QString(clean).replace(u',', u'\t')));
        };
        const auto add = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        add("clean", clean.toUtf8());
        add("byte-order mark", "\xEF\xBB\xBF" + clean.toUtf8());
        add("UTF-16", encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom));
        add("UTF-16, big-endian", encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom));
        add("UTF-16, unmarked", encoded(QStringConverter::Utf16LE, QStringConverter::Flag::Default));
        add("Windows-1252", clean.toLatin1());
        add("CRLF", clean.toUtf8().replace("\n", "\r\n"));
        add("CR", clean.toUtf8().replace("\n", "\r"));
        add("declared separator", "sep=|\n" + clean.toUtf8().replace(",", "|"));
        add("title", "Weapons, as of May\n\n" + clean.toUtf8());
        add("padded title", "Weapons,,,\n,,,\n" + clean.toUtf8());
        add("empty rows", clean.toUtf8().replace("\n", "\n\n,,,\n"));
        add("totals", clean.toUtf8() + "Total:,1201.5,,\n\n");
        add("Markdown", "```csv\n" + clean.toUtf8() + "```\n");
        add("full-width digits", clean.toUtf8().replace("1.5", "１．５"));
        add("spaces", clean.toUtf8().replace(",", " , "));
        add("letter case", "NAME,WEIGHT,equipped,RARITY\nÉpée,1.5,YES,SCARCE\nClub,\"1,200\",No,Common\n");
        add("German", "Name;Gewicht (Pfund);Angelegt;Seltenheit\nÉpée;1,5;WAHR;Selten\nClub;1.200;nein;Gewöhnlich\n");
        add("French", "Nom;Poids;Équipé;Rarete\nÉpée;1,5;oui;Rare\nClub;1 200;FAUX;Courante\n");
        add("Spanish", "Nombre;Peso;Equipado;Rareza\nÉpée;1,5;sí;Escasa\nClub;1200;no;comun\n");
    }

    void filesAsPeopleSaveThemReadTheSame()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(weapons(content), "new Épée: equipped=true rarity=scarce weight=1.5\n"
                                   "new Club: equipped=false rarity=common weight=1200");
    }

    void aRowUpdatesByUuidIdOrName()
    {
        QCOMPARE(weapons("Name,Price\nwick shears,15\n"), "Wick Shears: price=15");
        QCOMPARE(weapons("Id,Name\nwickShears000000,Snips\n"), "Wick Shears: name=Snips");
        QCOMPARE(weapons("UUID,Name,Traits\nCompendium.lantern.gear.Item.wickShears000000,Wick Shears,Leise\n,Awl,\n"),
                 "Wick Shears: traits=quiet\nnew Awl: ");
        QCOMPARE(weaponsPlan("Name,Price\nWick Shears,14\n")->unchanged, 1);
    }

    void aRowAddedToAnExportHasTheTypeOfTheOthers()
    {
        const QString file = putFile(m_folder.filePath("list.csv"),
                                     "uuid,name\nCompendium.lantern.gear.Item.wickShears000000,Wick Shears\n,Awl\n");
        const Result<Plan> plan = planOf(*m_world, file, {});
        QCOMPARE(planText(plan), "new Awl: ");
        QCOMPARE(plan->documents.first().created["type"], Json("weapon"));
    }

    void knownNamesTellTheTypeWhereHeadingsDoNot()
    {
        for (const auto& [name, type] : {std::pair("Wick Shears", "weapon"), std::pair("Kettle Helm", "armor")}) {
            const Spreadsheet sheet{"list.csv", CellRows{QStringList{"Name", "Price"}, QStringList{name, "1"}}};
            QCOMPARE(withLikeliestType(*m_world, {sheet}).orThrow().type, QString(type));
        }
    }

    void aBadCellIsNamedAndTheOtherRowsGoOn()
    {
        const QStringList lines = weapons("Prices\n\nName,Price,Equipped,Rarity\nAwl,cheap,maybe\nBill,3,yes\nCosh,1,"
                                          "no,odd\nDirk,1,5,no,common\n,4,no\n")
                                      .split(u'\n');
        QCOMPARE(lines.size(), 6);
        QCOMPARE(lines[0], "new Bill: equipped=true price=3");
        QCOMPARE(lines[1], "Row 4, column B (Price): \"cheap\" is not a number.");
        QCOMPARE(lines[2], "Row 4, column C (Equipped): \"maybe\" is neither yes nor no.");
        VERIFY_CONTAINS(lines[3], "Row 6, column D (Rarity): \"odd\" is not one of the choices");
        VERIFY_CONTAINS(lines[4], "Row 7: It has more cells than there are headings.");
        VERIFY_CONTAINS(lines[5], "Row 8, column A (Name): A row needs a name");
    }

    void whatIsAmbiguousNamesItsCause()
    {
        VERIFY_CONTAINS(weapons("Name\tWeight\nAwl\t1.250\n"), "Row 2, column B (Weight): \"1.250\" is ambiguous");
        QCOMPARE(planText(weaponsPlan("Name\tWeight\nAwl\t1.250\n", u',')), "new Awl: weight=1250");
        VERIFY_CONTAINS(weapons("Name,Price\nAwl,1\nAWL,2\n"), "row 2 of list.csv has the same name");
        VERIFY_CONTAINS(weapons("Name,Price,Preis\nAwl,1,2\n"), "B (Price) and C (Preis) both fill system.price");
        VERIFY_CONTAINS(weapons("Price,Weight\n1,2\n"), "No column says which document a row is about.");
        const QString file = putFile(m_folder.filePath("list.csv"), "Name,Price\nAwl,1\n");
        VERIFY_CONTAINS(planText(planOf(*m_world, file, {})), "--type Item.weapon");
    }

    void columnsThatAreLeftOutAreTold()
    {
        const Result<Plan> plan = weaponsPlan("Name,Smith,Total Weight\nAwl,Ida,4\n");
        QCOMPARE(planText(plan), "new Awl: ");
        QCOMPARE(plan->notices.size(), 2);
        QCOMPARE(plan->notices[0].cause, "Column B (Smith) names no field, and is left out.");
        QCOMPARE(plan->notices[1].cause, "Column C (Total Weight) names a calculated field, and is left out.");
    }

    void whatIsNoSpreadsheetIsRefused()
    {
        VERIFY_CONTAINS(weapons("PK\x03\x04zip"), "This is a workbook.");
        VERIFY_CONTAINS(weapons(",,\n\n"), "The file is empty.");
        VERIFY_CONTAINS(weapons("Name,Price\n\"Awl,1\nBill,2\n"), "is never closed");
    }

    void anExportRunsNoFormulaAndChangesNothing()
    {
        const QString longText = "<p>" + QString("lamp oil ").repeated(8000) + "</p>";
        const Json data = Json::object({{"name", "=SUM(A1)"}, {"system", Json::object({{"description", longText}})}});
        const Uuid uuid = createDocument(*m_world, "Item", "gear", data).orThrow().created.first();
        const QString file = m_folder.filePath("one.csv");
        VERIFY_OK(exportSpreadsheet(*m_world, {m_world->resolve(uuid.toString()).orThrow()}, {}, file, {}));
        VERIFY_CONTAINS(QString::fromUtf8(fileContent(file)), ",'=SUM(A1),");
        VERIFY_CONTAINS(QString::fromUtf8(fileContent(file).left(500)), "system.description (continued)");

        const QList<Entry> all = documentsOfPacks(*m_world, {}).orThrow();
        QCOMPARE(roundTripOf(*m_world, all, {false, u'.'}), QString());
        QCOMPARE(roundTripOf(*m_world, all, {false, u','}), QString());
        QCOMPARE(roundTripOf(*m_world, all, {true, u'.'}), QString());
    }

    void everyRealTypeComesBackUnchanged_data()
    {
        QTest::addColumn<QString>("system");
        QTest::newRow("blades") << "blades";
        QTest::newRow("dnd5e") << "dnd5e";
    }

    void everyRealTypeComesBackUnchanged()
    {
        QFETCH(QString, system);
        if (realData(system).isEmpty())
            QSKIP("The real game data is absent.");
        const auto world = World::create(m_folder.filePath(system)).orThrow();
        VERIFY_OK(importFiles(*world, {realData(system)}));
        QCOMPARE(roundTripOf(*world, documentsOfPacks(*world, {}).orThrow(), {false, u','}), QString());
    }
};

SHEETSMITH_TEST(SpreadsheetTest)
#include "spreadsheet_test.moc"
