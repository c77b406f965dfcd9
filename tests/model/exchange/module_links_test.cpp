#include "model/exchange/module_links.h"
#include "tests/support/checks.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ModuleLinksTest : public QObject
{
    Q_OBJECT

    static Json relinked(const Json& value, const QString& holder = "Item.Holder0000000000")
    {
        Relinker links;
        const auto move = [&](const QString& text, const QString& name, const QString& pack) {
            const Uuid uuid = Uuid::parse(text);
            links.addMove({uuid, name, {}, {}, {}}, {pack, uuid.kind(), uuid.id()});
        };
        move("Actor.Imp0000000000000", "Imp", "mod.actors");
        move("Item.Rope000000000000", "Rope", "mod.items");
        move("Compendium.game.spells.Item.Fire000000000000", "Fire Mk. II", "mod.spells");
        move("Compendium.game.spells.Item.OnlyLettersHereX", "Ice", "mod.spells");
        return links.relinked(Uuid::parse(holder), value);
    }

private slots:
    void text_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        const auto row = [](const char* before, const char* after = nullptr) {
            QTest::newRow(before) << before << (after ? after : before);
        };
        row("Actor.Imp0000000000000", "Compendium.mod.actors.Actor.Imp0000000000000");
        row("Actor.Imp0000000000000.Item.Rope000000000000",
            "Compendium.mod.actors.Actor.Imp0000000000000.Item.Rope000000000000");
        row("See @UUID[Compendium.game.spells.Item.Fire000000000000#top]{it}, @Embed[Item.Rope000000000000 inline].",
            "See @UUID[Compendium.mod.spells.Item.Fire000000000000#top]{it}, "
            "@Embed[Compendium.mod.items.Item.Rope000000000000 inline].");
        row("Compendium.game.spells.Fire000000000000", "Compendium.mod.spells.Item.Fire000000000000");
        row("Compendium.game.spells.OnlyLettersHereX.ActiveEffect.e",
            "Compendium.mod.spells.Item.OnlyLettersHereX.ActiveEffect.e");
        row("@Compendium[game.spells.Fire000000000000]{x}", "@UUID[Compendium.mod.spells.Item.Fire000000000000]{x}");
        row("@Compendium[game.spells.Fire Mk. II]", "@UUID[Compendium.mod.spells.Item.Fire000000000000]");
        row("@Actor[Imp]", "@UUID[Compendium.mod.actors.Actor.Imp0000000000000]");
        row("<a data-id=\"Fire000000000000\" data-pack=\"game.spells\">x</a>",
            "<a data-id=\"Fire000000000000\" data-pack=\"mod.spells\">x</a>");
        row("Actor.Other00000000000.Item.Rope000000000000");
        row("@UUID[.Item.Rope000000000000]");
        row("Compendium.game.other.Item.Rope000000000000");
        row("Item.Rope0000000000001, Actor.Imp and @Check[Imp]");
    }

    void text()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QCOMPARE(relinked(before), Json(after));
    }

    void keysAndTableResultsFollow()
    {
        QCOMPARE(relinked(json("{'Item.Rope000000000000': 1.50, 'results': [{'type': 'document', "
                               "'documentCollection': 'Actor', 'documentId': 'Imp0000000000000'}]}")),
                 json("{'Compendium.mod.items.Item.Rope000000000000': 1.50, 'results': [{'type': 'pack', "
                      "'documentCollection': 'mod.actors', 'documentId': 'Imp0000000000000'}]}"));
    }

    void anAdventureKeepsItsLinksIntoTheWorld()
    {
        QCOMPARE(relinked(json("['Item.Rope000000000000', 'Compendium.game.spells.Item.Fire000000000000']"),
                          "Compendium.game.tales.Adventure.Tale000000000000"),
                 json("['Item.Rope000000000000', 'Compendium.mod.spells.Item.Fire000000000000']"));
    }
};

SHEETSMITH_TEST(ModuleLinksTest)
#include "module_links_test.moc"
