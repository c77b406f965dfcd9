#include "model/document/editing.h"
#include "model/document/update.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

constexpr auto editedFields =
    "'hp':{'type':'SchemaField','fields':{'value':{'type':'NumberField','min':0,'initial':5},"
    "  'max':{'type':'NumberField','initial':5},'half':{'type':'NumberField','persisted':false}}},"
    "'code':{'type':'StringField','required':true,'blank':false},"
    "'list':{'type':'ArrayField','max':3,'element':{'type':'NumberField'}},"
    "'tags':{'type':'SetField','element':{'type':'StringField'}},"
    "'map':{'type':'TypedObjectField','validateKey':'[a-z.]+','element':{'type':'SchemaField','fields':{"
    "  'n':{'type':'NumberField','initial':1},'on':{'type':'BooleanField'}}}},"
    "'hosts':{'type':'TypedObjectField','expandKeys':false,'element':{'type':'NumberField'}},"
    "'free':{'type':'ObjectField'},"
    "'shape':{'type':'TypedSchemaField','required':false,'types':{"
    "  'disc':{'r':{'type':'NumberField','initial':1},'tint':{'type':'ColorField'}},"
    "  'bar':{'length':{'type':'NumberField','initial':2},'tint':{'type':'ColorField'}}}}";

} // namespace

class EditingTest : public QObject
{
    Q_OBJECT

    SchemaPtr m_schema;
    QList<Error> m_notices;

    static Json documentWith(const QByteArray& system)
    {
        return json("{'name':'A','type':'thing','system':" + system + '}');
    }
    static Path at(const QString& path) { return parsePath("system." + path); }

    /// The system data afterwards, with ' for "; or the error.
    QString edited(const QByteArray& system, const QList<Edit>& edits)
    {
        m_notices.clear();
        Json document = documentWith(system);
        const Status status = guarded([&] {
            for (const Edit& edit : edits)
                document = applyEdit(*m_schema, document, edit, m_notices);
        });
        return status ? QString::fromUtf8(writeJson(document["system"])).replace('"', '\'') : errorOf(status);
    }

    QString updated(const QByteArray& system, const QByteArray& update)
    {
        return edited(system, editsOfUpdate(*m_schema, documentWith(system), expandKeys(*m_schema, json(update))));
    }

    QString notice() const
    {
        return m_notices.size() == 1 ? m_notices.first().text() : QString::number(m_notices.size());
    }

    void useTemplate()
    {
        const Package system =
            systemOf({{"template.json", "{'Item':{'types':['thing'],'thing':{'n':1,'uses':{'a':2,'b':3}}}}"}});
        m_schema = Catalog({system}, "en").declaredSchema("Item", "thing");
    }

    Json created(const QByteArray& data)
    {
        return cleanForWrite(m_schema->root(), expandKeys(*m_schema, json(data)), m_notices);
    }

private slots:
    void init() { m_schema = schemaWith(editedFields); }

    void changesTheNamedValueAlone()
    {
        QCOMPARE(edited("{'odd':1e3,'hp':{'max':'bad','value':1},'list':[1.50]}", {Edit::set(at("hp.value"), 2)}),
                 "{'odd':1e3,'hp':{'max':'bad','value':2},'list':[1.50]}");
        QCOMPARE(notice(), "0");
        QCOMPARE(edited("{'list':['bad',1]}", {Edit::set(at("list.1"), 2)}), "{'list':['bad',2]}");
        QCOMPARE(edited("{'list':[1.50]}", {Edit::set(at("list.0"), 1.5)}), "{'list':[1.50]}");
    }

    void tellsWhatCleaningDid()
    {
        QCOMPARE(edited("{}", {Edit::set(at("hp.value"), -1)}), "{'hp':{'value':0}}");
        QCOMPARE(notice(), "system.hp.value: -1 was stored as 0.");
        QCOMPARE(edited("{}", {Edit::set(at("hp.typo"), 1)}), "{}");
        VERIFY_CONTAINS(notice(), "system.hp.typo: The model has no such field");
        QCOMPARE(edited("{'hp':7}", {Edit::set(at("hp.max"), 9)}), "{'hp':{'value':5,'max':9}}");
        QCOMPARE(notice(), "system.hp: Its value 7 was replaced.");
        QCOMPARE(edited("{'hp':[]}", {Edit::set(at("hp.max"), 9)}), "{'hp':{'value':5,'max':9}}");
    }

    void refusesWithTheFieldAndCause()
    {
        QCOMPARE(edited("{}", {Edit::set(at("hp.max"), "many")}), "system.hp.max: \"many\" is not a number.");
        QCOMPARE(edited("{'code':'a'}", {Edit::remove(at("code"))}), "system.code: A value is required.");
        VERIFY_CONTAINS(edited("{}", {Edit::set(at("hp.half"), 1)}), "takes no input");
        VERIFY_CONTAINS(edited("{'code':'a'}", {Edit::set(at("code.x"), 1)}), "holds a single value");
        VERIFY_CONTAINS(edited("{'list':[1]}", {Edit::set(at("list.5"), 1)}), "no such entry");
        VERIFY_CONTAINS(edited("{}", {Edit::set({"name"}, " ")}), "name: The text may not be blank");
        VERIFY_CONTAINS(edited("{}", {Edit::set({}, 1)}), "needs the path");
    }

    void keepsAbsentAndNullApart()
    {
        QCOMPARE(edited("{'hp':{'max':1}}", {Edit::set(at("hp.max"), nullptr)}), "{'hp':{'max':null}}");
        QCOMPARE(edited("{'hp':{'max':null}}", {Edit::remove(at("hp.max"))}), "{'hp':{}}");
        QCOMPARE(edited("{}", {Edit::remove(at("hp.max")), Edit::remove(at("map.a.n"))}), "{}");
    }

    void editsAndRemovesStrayKeys()
    {
        QCOMPARE(edited("{'a':{'b':1},'c':2}", {Edit::set(at("a.b"), "x"), Edit::remove(at("c"))}), "{'a':{'b':'x'}}");
    }

    void editsLists()
    {
        QCOMPARE(edited("{}", {Edit::insert(at("list"), 0, "4")}), "{'list':[4]}");
        QCOMPARE(edited("{'list':[1,2]}", {Edit::insert(at("list"), 1, 9), Edit::move(at("list.0"), 2)}),
                 "{'list':[9,2,1]}");
        QCOMPARE(edited("{'list':[1,2,3,4,5]}", {Edit::remove(at("list.1"))}), "{'list':[1,3,4,5]}");
        QCOMPARE(edited("{'tags':['a']}", {Edit::insert(at("tags"), 1, " a")}), "{'tags':['a']}");
        VERIFY_CONTAINS(edited("{'list':[1,2,3]}", {Edit::insert(at("list"), 3, 4)}), "at most 3");
        VERIFY_CONTAINS(edited("{'list':[1]}", {Edit::move(at("list.0"), 1)}), "cannot be moved");
    }

    void editsMaps()
    {
        QCOMPARE(edited("{}", {Edit::set(at("map.a.n"), 3)}), "{'map':{'a':{'n':3,'on':false}}}");
        const QByteArray two = "{'map':{'a':{},'b':{'n':2}}}";
        QCOMPARE(edited(two, {Edit::rename(at("map.a"), "z")}), "{'map':{'z':{},'b':{'n':2}}}");
        QCOMPARE(edited(two, {Edit::move(at("map.a"), 1)}), "{'map':{'b':{'n':2},'a':{}}}");
        VERIFY_CONTAINS(edited(two, {Edit::rename(at("map.a"), "b")}), "is taken");
        for (const char* key : {"", "A", "a.b"})
            VERIFY_CONTAINS(edited(two, {Edit::rename(at("map.a"), key)}), "not allowed");
        VERIFY_CONTAINS(edited("{'hp':{'max':1}}", {Edit::rename(at("hp.max"), "value")}), "cannot be renamed");
    }

    void updatesAsFoundryDoes_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("update");
        QTest::addColumn<QString>("after");
        const auto hp = "{'hp':{'max':9,'value':1}}";
        const auto loose = "{'free':{'a':{'b':1,'c':2}}}";
        const std::initializer_list<std::array<const char*, 3>> rows{
            {hp, "{'system.hp.value':2}", "{'hp':{'max':9,'value':2}}"},
            {hp, "{'system':{'hp':{'value':'2'}}}", "{'hp':{'max':9,'value':2}}"},
            {hp, "{'system.hp':{'value':2},'system':{'hp.max':3}}", "{'hp':{'max':3,'value':2}}"},
            {hp, "{'system.hp':{}}", hp},
            {hp, "{'system.unknown':1}", hp},
            {hp, "{'system.hp.-=max':null}", "{'hp':{'value':1}}"},
            {hp, "{'system.==hp':{'value':2}}", "{'hp':{'value':2,'max':5}}"},
            {"{}", "{'system.hp.max':2}", "{'hp':{'max':2}}"},
            {"{'list':[1,2]}", "{'system.list':[3]}", "{'list':[3]}"},
            {"{'list':[1,2]}", "{'system.list.1':3}", "{'list':[3]}"},
            {loose, "{'system.free.a.d':3}", "{'free':{'a':{'b':1,'c':2,'d':3}}}"},
            {loose, "{'system.free.a.b':null}", "{'free':{'a':{'b':null,'c':2}}}"},
            {loose, "{'system.free.a.-=b':null}", "{'free':{'a':{'c':2}}}"},
            {loose, "{'system.free.-=missing':null}", loose},
            {loose, "{'system.free.==a':{'d.e':3}}", "{'free':{'a':{'d':{'e':3}}}}"},
            {loose, "{'system.free.a':{'__$OPERATOR$__':'ForcedDeletion'}}", "{'free':{}}"},
            {loose, "{'system.free.a':{'__$OPERATOR$__':'ForcedReplacement','value':{'d':3}}}",
             "{'free':{'a':{'d':3}}}"},
            {"{'free':{}}", "{'system.free.a':{'-=b':null,'==c':1}}", "{'free':{'a':{'c':1}}}"},
            {"{'map':{'a':{}}}", "{'system.map':{'b.n':2,'-=a':null}}", "{'map':{'b':{'n':2,'on':false}}}"},
            {"{}", "{'system.hosts':{'a.b':1}}", "{'hosts':{'a.b':1}}"},
            {"{'shape':{'type':'disc'}}", "{'system.shape':{'type':'disc','r':4}}", "{'shape':{'type':'disc','r':4}}"},
            {"{'shape':{'type':'disc'}}", "{'system.==shape':{'type':'bar'}}",
             "{'shape':{'type':'bar','length':2,'tint':null}}"},
            {"{'shape':{'type':'dsic','r':3}}", "{'system.shape.type':'disc'}",
             "{'shape':{'type':'disc','r':3,'tint':null}}"},
        };
        for (const auto& [before, update, after] : rows)
            QTest::newRow(update) << QByteArray(before) << QByteArray(update) << after;
    }

    void updatesAsFoundryDoes()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, update);
        QTEST(updated(before, update), "after");
    }

    void switchesVariantOnlyAsAWhole()
    {
        VERIFY_CONTAINS(updated("{'shape':{'type':'disc'}}", "{'system.shape.type':'bar'}"), "==shape");
        VERIFY_CONTAINS(updated("{'shape':{'type':'disc'}}", "{'system.shape.-=type':null}"), "==shape");
        const FieldPtr shape = m_schema->nodeAt(at("shape"), {}).field;
        QCOMPARE(switchVariant(*shape, json("{'type':'disc','r':3,'tint':'#112233'}"), "bar"),
                 json("{'type':'bar','length':2,'tint':'#112233'}"));
    }

    void completesANewDocument()
    {
        const Json made = created("{'name':' A ','type':'thing','system.code':'x'}");
        QCOMPARE(made["name"], Json("A"));
        QCOMPARE(made["img"], Json("icons/svg/item-bag.svg"));
        QCOMPARE(made["system"],
                 json("{'hp':{'value':5,'max':5},'code':'x','list':[],'tags':[],'map':{},'hosts':{},'free':{}}"));
        QCOMPARE(problemsOf(*m_schema, made), "");
        QCOMPARE(errorOf(guarded([&] { created("{'name':'A','type':'thing'}"); })),
                 "system.code: A value is required.");
    }

    void laysANewDocumentOverItsTemplate()
    {
        useTemplate();
        QCOMPARE(created("{'name':'A','type':'thing','system':{'uses.b':'x','more':1}}")["system"],
                 json("{'n':1,'uses':{'a':2,'b':'x'},'more':1}"));
        VERIFY_CONTAINS(errorOf(guarded([&] { created("{'name':'A','type':'thing','system':3}"); })), "not a group");
        QCOMPARE(updated("{}", "{'system.uses.a':'any','system.other':1}"), "{'uses':{'a':'any'},'other':1}");

        m_schema = Catalog({}, "en").declaredSchema("Item", "thing");
        QCOMPARE(created("{'name':'A','type':'thing'}")["system"], Json::object());
    }

    void castsTypedText()
    {
        const auto cast = [this](const QString& path, const QString& text) {
            return castText(*m_schema, documentWith("{}"), at(path), text);
        };
        QCOMPARE(cast("hp.max", "12"), Json(12));
        QCOMPARE(cast("hp.max", "null"), Json(nullptr));
        QCOMPARE(cast("code", "007"), Json("007"));
        QCOMPARE(cast("list", "[1,2]"), json("[1,2]"));
        QCOMPARE(cast("tags", "12"), json("['12']"));
        for (const char* word : {"true", "True", "yes", "1"})
            QCOMPARE(cast("map.a.on", word), Json(true));
        QCOMPARE(cast("map.a.on", "OFF"), Json(false));
        VERIFY_CONTAINS(errorOf(guarded([&] { cast("tags", "[a,b]"); })), "not valid JSON");
        useTemplate();
        VERIFY_CONTAINS(errorOf(guarded([&] { cast("n", "1o"); })), "does not fit");
    }
};

SHEETSMITH_TEST(EditingTest)
#include "editing_test.moc"
