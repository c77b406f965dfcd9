#include "model/design/design_session.h"
#include "model/package/catalog.h"
#include "model/package/language_tree.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class DesignTest : public QObject
{
    Q_OBJECT

public:
    const FieldAddress heroModel{"models/Actor.hero.json"};

    static Status apply(World& world, const DesignSession& session)
    {
        const auto report = applyDraft(world, session.finished("Tidy up!"));
        return !report ? report.error() : report->failures.isEmpty() ? Status() : report->failures.first();
    }
    static Json fileIn(const ScratchWorld& world, const QString& file)
    {
        return parseJson(fileContent(world.path("tiny/" + file))).valueOr({});
    }

private slots:
    void renamingKeepsValuesTextsAndLayout()
    {
        ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren','system':{'hp':7}}");
        auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Label", [&](DraftEditor& editor) {
            editor.setFieldText(heroModel.field("hp"), "label", "de", "Leben");
            editor.draft().setJson("sheets/Actor.hero.json", json("{'tabs':[{'label':'Main','fields':['hp']}]}"));
        }));
        VERIFY_OK(session->change("Move", [&](DraftEditor& editor) {
            editor.addField(heroModel, "new", newDefinition("SchemaField"));
            const FieldAddress life = editor.moveField(heroModel.field("hp"), heroModel, "life");
            editor.moveField(life, heroModel.field("new"), "value");
            editor.moveField(heroModel.field("new"), heroModel, "health");
        }));
        QCOMPARE((*session->migratedSource(hero))["system"]["health"], json("{'value':7}"));
        QCOMPARE(world.at(hero, "system.hp"), Json(7));

        session.reset();
        world.reopen();
        session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(apply(*world, *session));
        QVERIFY(!session->hasChanges());
        QCOMPARE(world.at(hero, "system"), json("{'story':'','health':{'value':7}}"));
        QCOMPARE(fileIn(world, "lang/de.json"),
                 json("{'TINY':{'Actor':{'hero':{'FIELDS':{'health':{'value':{'label':'Leben'}}}}}}}"));
        QCOMPARE(fileIn(world, "sheets/Actor.hero.json").at({"tabs", "0", "fields"}), json("['health.value']"));
        QCOMPARE(fileIn(world, "migrations/1-tidy-up.json")["steps"].size(), 2);
        QList<Error> problems;
        QVERIFY(changedPackages(*world, problems).isEmpty());
    }

    void followsAFieldThroughBasesEmbeddedModelsAndVariants()
    {
        const ScratchWorld world;
        world.put("tiny/models/Die.json", "{'fields':{'n':{'type':'NumberField'}}}");
        world.put("tiny/models/Armed.json",
                  "{'fields':{'dice':{'type':'ArrayField','element':{'type':'EmbeddedDataField','model':'Die'}}}}");
        world.put("tiny/models/Item.thing.json", "{'extends':['Armed'],'fields':{'act':{'type':'TypedSchemaField',"
                                                 "'types':{'roll':'Die','count':{'n':{'type':'NumberField'}}}}}}");
        QList<Error> problems;
        VERIFY_OK(migrate(*world, {changedPackages(*world, problems)}));
        const Uuid roll =
            world.create("Item", "thing", "{'name':'A','system':{'dice':[{'n':6}],'act':{'type':'roll','n':8}}}");
        const Uuid count = world.create("Item", "thing", "{'name':'B','system':{'act':{'type':'count','n':2}}}");
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Rename", [&](DraftEditor& editor) {
            const FieldAddress die{editor.renameModel("models/Die.json", "Dice")};
            editor.moveField(die.field("n"), die, "sides");
            const FieldAddress gear{editor.renameModel("models/Item.thing.json", "Item.gear")};
            editor.renameVariant(gear.field("act").variant("count"), "tally");
        }));
        VERIFY_OK(apply(*world, *session));
        QCOMPARE(world.at(roll, "system"), json("{'dice':[{'sides':6}],'act':{'type':'roll','sides':8}}"));
        QCOMPARE(world.at(count, "system.act"), json("{'type':'tally','n':2}"));
        QCOMPARE(world.at(count, "type"), Json("gear"));
        QVERIFY(findProblems(*world)->isEmpty());
    }

    void convertsValuesWithTheKind()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Add", [&](DraftEditor& editor) {
            editor.addField(heroModel, "list",
                            json("{'type':'ArrayField','element':{'type':'SchemaField','fields':"
                                 "{'id':{'type':'StringField'},'rank':{'type':'NumberField'}}}}"));
            editor.moveField(heroModel.field("list"), heroModel, "skills");
        }));
        QCOMPARE(session->draft().steps, Json::array());
        VERIFY_OK(apply(*world, *session));
        const Uuid hero = world.create(
            "Actor", "hero", "{'name':'Wren','system':{'size':'s','calling':'x','skills':[{'id':'lore','rank':2}]}}");
        VERIFY_OK(session->change("Change", [&](DraftEditor& editor) {
            editor.changeKind(heroModel.field("skills"), "TypedObjectField", "id");
            editor.changeKind(heroModel.field("hp"), "SchemaField");
            editor.changeKind(heroModel.field("calling"), "SetField");
            editor.renameChoice(heroModel.field("size"), "s", "small");
            editor.removeField(heroModel.field("story"), DraftEditor::Values::Delete);
        }));
        VERIFY_OK(apply(*world, *session));
        QCOMPARE(world.at(hero, "system"),
                 json("{'hp':{'value':10},'size':'small','calling':['x'],'skills':{'lore':{'rank':2}}}"));
        QVERIFY(findProblems(*world)->isEmpty());
    }

    void aSingleValueBecomesAnEntryOfItsMap()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren','system':{'hp':7}}");
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change(
            "Change", [&](DraftEditor& editor) { editor.changeKind(heroModel.field("hp"), "TypedObjectField"); }));
        VERIFY_OK(apply(*world, *session));
        QCOMPARE(world.at(hero, "system.hp"), json("{'value':7}"));
        QVERIFY(findProblems(*world)->isEmpty());
    }

    void imagesAreFoundAfterThePackageLeavesFoundry()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        for (const char* folder : {"Data/systems/tiny", "elsewhere"}) {
            VERIFY_OK(session->change(
                "Move", [&](DraftEditor& editor) { editor.draft().package.folder = world.path(folder); }));
            VERIFY_OK(apply(*world, *session));
        }
        world.put("Data/systems/tiny/icons/a.svg", "<svg/>");
        QVERIFY(isPackageFolder(world.path("elsewhere")));
        QCOMPARE(world->asset("systems/tiny/icons/a.svg"), "<svg/>");
    }

    void choiceLabelsOutliveARename()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Label", [&](DraftEditor& editor) {
            editor.addField(heroModel, "mood", json("{'type':'StringField','choices':['calm','v1.5']}"));
            editor.setChoiceLabel(heroModel.field("mood"), "choices", "v1.5", "de", "Wild");
            editor.moveField(heroModel.field("mood"), heroModel, "temper");
            editor.addField(heroModel, "act", newDefinition("TypedSchemaField"));
            editor.addVariant(heroModel.field("act"), "second");
        }));
        const Json fields = session->draft().json(heroModel.file)["fields"];
        const QString key = fields["temper"]["choices"]["v1.5"].toString();
        QCOMPARE(session->draft().texts("de").value(key), "Wild");
        QCOMPARE(session->draft().text("en", key), "v1.5");
        QCOMPARE(fields["temper"]["choices"].keys(), (QStringList{"calm", "v1.5"}));
        QCOMPARE(fields["act"]["types"].keys(), (QStringList{"first", "second"}));
    }

    void adoptsSubtypesWhoseKeysAreNoWords()
    {
        const ScratchWorld world;
        world.put("tiny/template.json", "{'Item':{'types':['🕛 clock','a/b'],'🕛 clock':{'size':4}}}");
        QList<Error> problems;
        VERIFY_OK(migrate(*world, {changedPackages(*world, problems)}));
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Adopt", [](DraftEditor& editor) { editor.adoptModels(); }));
        VERIFY_OK(apply(*world, *session));
        QCOMPARE(fileIn(world, "models/Item.🕛 clock.json")["fields"]["size"]["initial"], Json(4));
        QVERIFY(!world->catalog()->hasModel("Item", "a/b"));
    }

    void doubtsAScriptThatNamesARenamedField()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change("Script", [&](DraftEditor& editor) {
            editor.draft().package.files["scripts/hero.js"] =
                "export function prepareDerivedData() {\n  this.hpLeft = 1;\n  this.half = this.hp / 2;\n}\n";
            editor.setOption(heroModel, "script", "scripts/hero.js");
        }));
        QVERIFY(session->doubts().isEmpty());
        VERIFY_OK(session->change(
            "Rename", [&](DraftEditor& editor) { editor.moveField(heroModel.field("hp"), heroModel, "life"); }));
        QCOMPARE(session->doubts().size(), 1);
        VERIFY_CONTAINS(session->doubts().first().text(), "tiny/scripts/hero.js:3");
    }

    void startsInTheUsersLanguageUnlessTheGameHasOnlyOthers()
    {
        const ScratchWorld world;
        world->setLanguage("de");
        const auto session = *DesignSession::open(*world, "tiny");
        QCOMPARE(session->startingLanguage(), "de");
        VERIFY_OK(session->change("Text", [](DraftEditor& editor) { editor.draft().setText("en", "TINY.A", "A"); }));
        QCOMPARE(session->startingLanguage(), "en");
    }

    void undoesAndRefusesWhole()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        const auto setMinimum = [&](const Json& value) {
            return session->change(
                "Minimum", [&](DraftEditor& editor) { editor.setOption(heroModel.field("hp"), "min", value); }, "min");
        };
        VERIFY_CONTAINS(errorOf(setMinimum("low")), "fields.hp.min");
        QVERIFY(!session->hasChanges());
        VERIFY_OK(setMinimum(1));
        VERIFY_OK(setMinimum(2));
        VERIFY_OK(session->undo());
        QVERIFY(DesignSession::drafts(*world).isEmpty());
        VERIFY_OK(session->redo());
        QCOMPARE(session->draft().json(heroModel.file).at({"fields", "hp", "min"}), Json(2));
    }

    void keepsEditsThatWereMadeOutside()
    {
        const ScratchWorld world;
        const auto session = *DesignSession::open(*world, "tiny");
        VERIFY_OK(session->change(
            "Add", [&](DraftEditor& editor) { editor.addField(heroModel, "mine", newDefinition("HueField")); }));
        world.put("tiny/" + heroModel.file, "{'fields':{'theirs':{'type':'HueField'}}}");
        VERIFY_CONTAINS(errorOf(apply(*world, *session)), "changed outside");
        QList<Error> problems;
        VERIFY_OK(migrate(*world, {changedPackages(*world, problems)}));
        VERIFY_OK(apply(*world, *session));
        QCOMPARE(fileIn(world, heroModel.file)["fields"].keys(), (QStringList{"theirs", "mine"}));
    }

    void startsFromNothingOrFromInference()
    {
        const ScratchWorld world;
        const Uuid loose =
            world.create("Item", "loose", "{'name':'A','system':{'cost':{'gold':2},'tags':['x'],'note':''}}");
        const auto system = *DesignSession::open(*world, "tiny");
        VERIFY_OK(system->change("Adopt", [&](DraftEditor& editor) {
            editor.adoptModels();
            const FieldAddress model{"models/Item.loose.json"};
            editor.moveField(model.field("cost"), model, "price");
        }));
        VERIFY_OK(apply(*world, *system));
        QCOMPARE(world.at(loose, "system.price.gold"), Json(2));
        QVERIFY(findProblems(*world)->isEmpty());

        const auto module =
            *DesignSession::create(*world, newPackage(Package::Kind::Module, "extra", "Extra", world.path("extra")));
        VERIFY_OK(module->change("Add", [](DraftEditor& editor) {
            editor.draft().setText("en", editor.typeLabelKey(editor.addModel("Item.relic")), "Old Relic");
        }));
        VERIFY_OK(apply(*world, *module));
        QCOMPARE(world->localizer().typeLabel("Item", "extra.relic"), "Old Relic");
        QVERIFY(isPackageFolder(world.path("extra")));
    }

    void addsTextsInTheFilesOwnManner()
    {
        QCOMPARE(withText(json("{'A.x':'1','B.x':'2'}"), "A.y", "3"), json("{'A.x':'1','A.y':'3','B.x':'2'}"));
        QCOMPARE(withText(json("{'A.x':'1'}"), "C.y", "3"), json("{'A.x':'1','C.y':'3'}"));
        QCOMPARE(withText(json("{'A':{'x.y':'1'}}"), "A.x.y", "2"), json("{'A':{'x.y':'2'}}"));
        QCOMPARE(withText(json("{'A':{'x':'1'}}"), "A.y.z", "2"), json("{'A':{'x':'1','y':{'z':'2'}}}"));
        QCOMPARE(withoutTexts(json("{'A':{'x':{'y':'1'}},'A.x.z':'2','B':'3'}"), "A.x"), json("{'B':'3'}"));
        QVERIFY(!guarded([] { return withText(json("{'A.x':'1'}"), "A.x.y", "2"); }));
    }
};

SHEETSMITH_TEST(DesignTest)
#include "design_test.moc"
