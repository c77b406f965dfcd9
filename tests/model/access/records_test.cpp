#include "model/migration/migrating.h"
#include "model/world/commands.h"
#include "model/world/expansion.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class RecordsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<World> m_world;

    void put(const QString& file, QByteArray content) const
    {
        putFile(m_folder->filePath("films/" + file), content.replace('\'', '"'));
    }
    Status reload() const
    {
        QList<Error> problems;
        const QList<Package> packages = changedPackages(*m_world, problems);
        return problems.isEmpty() ? m_world->addPackage(packages.value(0)) : problems.first();
    }
    Result<Outcome> create(const QString& collection, const QByteArray& data) const
    {
        return createDocument(*m_world, collection, {}, json(data));
    }
    Uuid movie(const QByteArray& title) const
    {
        return create("movies", "{'title':'" + title + "'}").orThrow().created.first();
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        put("models/movies.json",
            "{'title':{'type':'string','required':true,'unique':true,'minlen':2,'maxlen':5},'year':{'type':'Number','"
            "min':0,'max':3000},"
            "'seen':'BOOLEAN','genre':{'values':['noir','farce'],'default':'noir'},'contact':{'email':true},'code':'"
            "String',"
            "'tags':{'type':'Array','values':['a','b']},'sequel':{'type':'Reference','reference':'movies'}}");
        put("models/reviews.json", "{'movie':{'type':'Reference','reference':'movies','required':true}}");
        QList<Error> skipped;
        m_world =
            World::create(m_folder->filePath("world"), {readPackage(m_folder->filePath("films"), skipped).orThrow()})
                .orThrow();
    }
    void cleanup() { m_world.reset(); }

    void enforcesEachRule()
    {
        for (const auto& [data, cause] : {std::pair{"{}", "title: A value is required"},
                                          {"{'title':' '}", "blank"},
                                          {"{'title':'M'}", "too short"},
                                          {"{'title':'Longer'}", "too long"},
                                          {"{'title':'Up','year':-1}", "less than the minimum of 0"},
                                          {"{'title':'Up','year':3001}", "more than the maximum"},
                                          {"{'title':'Up','year':true}", "not a number"},
                                          {"{'title':'Up','seen':'maybe'}", "neither true nor false"},
                                          {"{'title':'Up','genre':'epic'}", "not one of the choices"},
                                          {"{'title':'Up','contact':'a@b'}", "not an email address"},
                                          {"{'title':'Up','tags':'a'}", "not a list"},
                                          {"{'title':'Up','tags':['c']}", "not one of the choices"},
                                          {"{'title':'Up','sequel':'none'}", "There is no record"}})
            VERIFY_CONTAINS(errorOf(create("movies", data)), cause);
        const Json record = *m_world->source(create("movies", "{'title':' 😀😀😀😀😀 ','year':0}")->created.first());
        QCOMPARE(record.keys(),
                 QString("_id title year genre _createdDate _createdBy _modifiedDate _modifiedBy").split(' '));
        QCOMPARE(record["genre"], Json("noir"));
    }

    void refusesAWrongModel()
    {
        put("models/bad.json", "{'n':{'type':'Number','default':'many'}}");
        VERIFY_CONTAINS(errorOf(reload()), "bad.json: n.default: ");
        put("models/bad.json", "{'n':'Colour'}");
        VERIFY_CONTAINS(errorOf(reload()), "bad.json: n.type: ");
    }

    void keepsValuesUniqueAcrossConnections()
    {
        const auto other = *World::open(m_world->path());
        const Uuid first = movie("Up");
        VERIFY_CONTAINS(errorOf(createDocument(*other, "movies", {}, json("{'title':'Up '}"))), "must be unique");
        VERIFY_OK(updateDocument(*m_world, first, json("{'title':'Down','code':'x'}")));
        VERIFY_OK(createDocument(*other, "movies", {}, json("{'title':'Up','code':'x'}")));

        put("models/movies.json", "{'title':'String','code':{'unique':true}}");
        VERIFY_OK(reload());
        QCOMPARE(findProblems(*m_world)->size(), 2);
        VERIFY_OK(updateDocument(*m_world, first, json("{'title':'Still'}")));
        VERIFY_OK(deleteDocuments(*m_world, {first}));
        VERIFY_CONTAINS(errorOf(create("movies", "{'code':'x'}")), "must be unique");
    }

    void keepsLoginNamesApartAcrossFields()
    {
        put("models/users.json", "{'nick':{'identifiable':true}}");
        VERIFY_OK(reload());
        VERIFY_CONTAINS(errorOf(create("users", "{'email':'pat','password':'lamp','nick':'GameMaster'}")),
                        "must be unique");
    }

    void keepsATargetWhileARequiredReferencePointsAtIt()
    {
        const Uuid up = movie("Up");
        const Uuid down = create("movies", "{'title':'Down','sequel':'" + up.id().toUtf8() + "'}")->created.first();
        const Uuid review = create("reviews", "{'movie':'" + down.id().toUtf8() + "'}")->created.first();
        const auto read = [this](const Uuid& uuid) { return *m_world->source(uuid); };
        QCOMPARE(expandReferences(*m_world, review, read)->data.at({"movie", "sequel", "title"}), Json("Up"));
        VERIFY_CONTAINS(errorOf(deleteDocuments(*m_world, {down})), "required field movie of " + review.toString());
        VERIFY_OK(deleteDocuments(*m_world, {up}));
        VERIFY_OK(deleteDocuments(*m_world, {down, review}));
    }

    void acceptsTheUnknownUnlessStrict()
    {
        const Uuid loose = create("notes", "{'text':'Buy milk','rank':2}")->created.first();
        const Uuid up = create("movies", "{'title':'Up','extra':1}")->created.first();
        QCOMPARE(m_world->schema("notes", {})->root().field->child("rank")->typeName(), "NumberField");
        QCOMPARE(m_world->resolve(loose.toString())->name, "Buy milk");
        QCOMPARE(m_world->collections(), QString("movies notes reviews users").split(' '));

        put("config.json", "{'strict':true}");
        VERIFY_OK(reload());
        VERIFY_CONTAINS(errorOf(create("notes", "{}")), "strict mode");
        QCOMPARE(updateDocument(*m_world, up, json("{'extra':2,'more':3,'year':1}"))->notices.size(), 2);
        QCOMPARE((*m_world->source(up))["extra"], Json(1));
        QCOMPARE((*m_world->source(up))["year"], Json(1));
        QCOMPARE((*m_world->source(loose))["rank"], Json(2));
    }

    void keepsTheAutomaticFields()
    {
        const Outcome created = *create("movies", "{'title':'Up','_createdBy':'me'}");
        QCOMPARE(created.notices.value(0).field, "_createdBy");
        const Uuid up = created.created.first();
        QCOMPARE((*m_world->source(up))["_createdBy"], Json(m_world->session().user));
        VERIFY_CONTAINS(errorOf(updateDocument(*m_world, up, json("{'_createdDate':'2001-01-01'}"))),
                        "kept automatically");

        const Uuid journal = createDocument(*m_world, "JournalEntry", {}, json("{'name':'Log'}"))->created.first();
        QCOMPARE((*m_world->automaticFields(journal))["_modifiedBy"], Json(m_world->session().user));
        QVERIFY(!m_world->source(journal)->contains("_modifiedBy"));
    }
};

SHEETSMITH_TEST(RecordsTest)
#include "records_test.moc"
