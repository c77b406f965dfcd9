#include "model/document/html_guard.h"
#include "model/document/levels.h"
#include "model/document/patch.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

QString randomKey(QRandomGenerator& random)
{
    static const QStringList keys{"a", "b", "c", "0", "1", "", "a.b", "path", "at"};
    return keys[random.bounded(int(keys.size()))];
}

Json randomValue(QRandomGenerator& random, int depth)
{
    static const QList<Json> scalars = json("[null,true,1,1.0,2,'','a']").items();
    if (depth <= 0 || random.bounded(4) == 0)
        return scalars[random.bounded(int(scalars.size()))];
    Json value = random.bounded(2) ? Json::array() : Json::object();
    for (int count = random.bounded(6); count > 0; --count)
        value.set(value.isArray() ? QString::number(value.size()) : randomKey(random), randomValue(random, depth - 1));
    return value;
}

/// Removes, adds, reorders or replaces something, at any depth.
Json mutated(QRandomGenerator& random, Json value)
{
    if (value.size() == 0 || random.bounded(10) == 0)
        return randomValue(random, 2);
    const int position = random.bounded(int(value.size()));
    const QString key = value.keys()[position];
    const int action = random.bounded(5);
    if (action == 0) {
        value.remove(key);
    } else if (action == 1 && value.isArray()) {
        QList<Json> items = value.items();
        items.insert(position, randomValue(random, 1));
        return Json::array(items);
    } else if (action == 1) {
        const QString added = randomKey(random);
        const Json held = value.contains(added) ? value[added] : randomValue(random, 1);
        value.remove(added);
        value.insert(position, added, held);
    } else {
        value.set(key, mutated(random, value[key]));
    }
    return value;
}

/// In a fixture, BAD is unsafe markup, and GOOD what is left of it.
Json withMarkup(QByteArray text)
{
    return json(text.replace("BAD", "'<p>a</p><script>b()</script>'").replace("GOOD", "'<p>a</p>'"));
}

} // namespace

class DocumentTest : public QObject
{
    Q_OBJECT

private slots:
    void patchesLeadBothWaysExactly()
    {
        QRandomGenerator random(20);
        for (int round = 0; round < 3000; ++round) {
            const Json before = randomValue(random, 3);
            Json after = before;
            for (int count = random.bounded(5); count > 0; --count)
                after = mutated(random, after);
            const Json patch = parseJson(writeJson(makePatch(before, after))).orThrow();
            QCOMPARE(applyPatch(before, patch), after);
            QCOMPARE(revertPatch(after, patch), before);
            QCOMPARE(patch.size() == 0, before == after);
        }
    }

    void patchesHoldOnlyTheDifference()
    {
        QCOMPARE(makePatch(json("{'a':{'b':1,'c':2},'l':[1,2,3]}"), json("{'a':{'b':1,'c':3},'l':[1,3]}")),
                 json("[{'path':['a','c'],'before':2,'after':3},{'path':['l'],'at':1,'removed':[2],'added':[]}]"));
    }

    void parsesUuids()
    {
        for (const char* text :
             {"Actor.a", "Actor.a.Item.b.ActiveEffect.c", "Scene.s.Token.t.Actor.a", "Compendium.p.q.Item.i",
              "Compendium.p.q.i", "Compendium.p.q.a.Item.i", "Item.i.Activity.x"})
            QCOMPARE(Uuid::parse(text).toString(), text);
        const Uuid uuid = Uuid::parse("Compendium.p.q.Actor.a.Item.i");
        QCOMPARE(uuid.pack(), "p.q");
        QCOMPARE(uuid.kind(), "Item");
        QCOMPARE(uuid.id(), "i");
        QCOMPARE(uuid.top(), Uuid("p.q", "Actor", "a"));
        QVERIFY(uuid.parent().parent().isNull());
        QCOMPARE(Uuid::parse("Compendium.p.q.i").kind(), "");

        for (const char* text : {"", ".", "Actor", "Actor.", "Actor..a", "Actor.a.Item", "Thing.a", "a.png", ".a",
                                 "Compendium.p.q", "Compendium.p.q.Item", "Actor.a.system.hp"})
            QVERIFY2(Uuid::parse(text).isNull(), text);
    }

    void resolvesRelativeUuids()
    {
        const auto resolved = [](const char* text) {
            return Uuid::parse(text, Uuid::parse("Actor.a.Item.i")).toString();
        };
        QCOMPARE(resolved(".j"), "Actor.a.Item.j");
        QCOMPARE(resolved(".ActiveEffect.e"), "Actor.a.Item.i.ActiveEffect.e");
        QCOMPARE(resolved("..Item.j"), "Actor.a.Item.j");
        QCOMPARE(resolved("Item.j"), "Item.j");
        QCOMPARE(resolved("...Item.j"), "");
        QCOMPARE(resolved("."), "");
    }

    void makesValidIds()
    {
        QVERIFY(isDocumentId(randomId()));
        QVERIFY(isDocumentId(idFrom("a")));
        QVERIFY(idFrom("a") != idFrom("b"));
        QVERIFY(!isDocumentId(u"abcdefgh1234567é"));
    }

    void findsEmbeddedDocuments()
    {
        const Json actor = json("{'items':[3,{'_id':'i','effects':[{'_id':'e'}]}],'effects':null}");
        const QList<Level> levels = levelsOf(Uuid::parse("Actor.a"), actor);
        QCOMPARE(levels.size(), 3);
        QCOMPARE(levels.last().uuid.toString(), "Actor.a.Item.i.ActiveEffect.e");
        QCOMPARE(pathText(levels.last().path), "items.1.effects.0");
        for (const Level& level : levels)
            QVERIFY(locate(level.uuid, actor) == level.path);
        QVERIFY(!locate(Uuid::parse("Actor.a.Item.e"), actor));
    }

    void sanitizesHtmlFieldsAtAnyDepth()
    {
        const SchemaPtr schema = schemaWith("'text':{'type':'HTMLField'},'plain':{'type':'StringField'},"
                                            "'pages':{'type':'ArrayField','element':{'type':'HTMLField'}},"
                                            "'part':{'type':'TypedSchemaField','types':{"
                                            "'rich':{'v':{'type':'HTMLField'}},'raw':{'v':{'type':'StringField'}}}}");
        QList<Error> notices;
        const auto sanitized = [&](const QByteArray& before, const QByteArray& after) {
            notices.clear();
            return sanitizeChanges(*schema, withMarkup("{'system':" + before + '}'),
                                   withMarkup("{'system':" + after + '}'), notices)["system"];
        };
        QCOMPARE(sanitized("{}", "{'text':BAD,'plain':BAD,'pages':[GOOD,BAD]}"),
                 withMarkup("{'text':GOOD,'plain':BAD,'pages':[GOOD,GOOD]}"));
        QCOMPARE(notices.size(), 2);
        QCOMPARE(notices.last().field, "system.pages.1");
        VERIFY_CONTAINS(notices.last().cause, "script");

        QCOMPARE(sanitized("{}", "{'text':[BAD],'pages':BAD}"), withMarkup("{'text':[GOOD],'pages':GOOD}"));
        QCOMPARE(sanitized("{}", "{'pages':{'0':BAD}}"), withMarkup("{'pages':{'0':GOOD}}"));
        QCOMPARE(sanitized("{'part':{'type':'raw','v':BAD}}", "{'part':{'type':'rich','v':BAD}}"),
                 withMarkup("{'part':{'type':'rich','v':GOOD}}"));
        // What the write did not touch is not its business.
        QCOMPARE(sanitized("{'text':BAD}", "{'text':BAD,'plain':''}"), withMarkup("{'text':BAD,'plain':''}"));
    }

    void sanitizesTheManifestsPaths()
    {
        Package module =
            packageOf("m", Package::Kind::Module,
                      {{"module.json", "{'documentTypes':{'Item':{'x':{'htmlFields':['a.*.b.*','c']}}}}"}});
        const Json given = withMarkup("{'type':'m.x','system':{'a':[{'b':{'k':BAD},'z':BAD},null],'c':BAD}}");
        const Json safe = withMarkup("{'type':'m.x','system':{'a':[{'b':{'k':GOOD},'z':BAD},null],'c':GOOD}}");
        for (const bool enabled : {true, false}) {
            module.enabled = enabled;
            const SchemaPtr schema = Catalog({module}, "en").declaredSchema("Item", "m.x");
            QList<Error> notices;
            QCOMPARE(sanitizeChanges(*schema, {}, given, notices), safe);
            QCOMPARE(notices.size(), 2);
            QCOMPARE(sanitizeChanges(*schema, merged(given, json("{'type':'other'}")), given, notices), safe);
        }
    }

    void sanitizesFoundrysOwnHtmlFields()
    {
        const Catalog catalog({}, "en");
        QList<Error> notices;
        QCOMPARE(sanitizeChanges(*catalog.declaredSchema("ActiveEffect", "base"), {}, withMarkup("{'description':BAD}"),
                                 notices),
                 withMarkup("{'description':GOOD}"));
        QCOMPARE(sanitizeChanges(*catalog.declaredSchema("JournalEntryPage", "text"), {},
                                 withMarkup("{'text':{'content':BAD}}"), notices),
                 withMarkup("{'text':{'content':GOOD}}"));
    }

    void hasAValidNewDocumentOfEveryKind()
    {
        const Catalog catalog({}, "en");
        for (const DocumentKind& kind : documentKinds()) {
            const SchemaPtr schema = catalog.declaredSchema(kind.name, {});
            Check check(Check::Purpose::Write);
            const Json made = schema->root().field->clean(json("{'name':'A','type':'base'}"), check);
            QCOMPARE(kind.name + findingsText(check.findings()) + problemsOf(*schema, made), kind.name);
        }
    }

    void guessesAFieldForWhatNoModelCovers()
    {
        const SchemaPtr schema = schemaWith("'a':{'type':'NumberField'}");
        const Json document = json("{'system':{'z':{'img':'a.png'},'a':'wrong'}}");
        const QList<FieldNode> nodes = schema->children(schema->nodeAt({"system"}, document), document["system"]);
        QCOMPARE(nodes.size(), 2);
        QCOMPARE(nodes[0].field->typeName(), "NumberField");
        QCOMPARE(nodes[1].role, FieldNode::Role::Stray);
        QCOMPARE(schema->nodeAt({"system", "z", "img"}, document).field->typeName(), "FilePathField");
    }
};

SHEETSMITH_TEST(DocumentTest)
#include "document_test.moc"
