#include "model/schema/field_reader.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

/// Empty text stands for an absent value.
Json valueOrAbsent(const QByteArray& text)
{
    return text.isEmpty() ? Json() : json(text);
}

/// "Number 'min':0" is a NumberField with that option.
FieldPtr shortField(const QByteArray& text)
{
    const qsizetype space = text.indexOf(' ');
    const QByteArray options = space < 0 ? QByteArray() : ',' + text.mid(space);
    return readField(json("{'type':'" + (space < 0 ? text : text.left(space)) + "Field'" + options + '}')).orThrow();
}

void fieldRows(std::initializer_list<std::array<const char*, 3>> rows)
{
    QTest::addColumn<QByteArray>("field");
    QTest::addColumn<QByteArray>("given");
    QTest::addColumn<QByteArray>("expected");
    for (const auto& [field, given, expected] : rows)
        QTest::addRow("%s <- %s", field, given) << QByteArray(field) << QByteArray(given) << QByteArray(expected);
}

constexpr auto numberList = "Array 'element':{'type':'NumberField'}";
constexpr auto colorSet = "Set 'element':{'type':'ColorField'}";
constexpr auto numberMap = "TypedObject 'element':{'type':'NumberField'},'validateKey':'[a-z]+'";
constexpr auto pointGroup = "Schema 'fields':{'x':{'type':'NumberField','initial':1},'y':{'type':'NumberField'}}";
constexpr auto namedGroup = "Schema 'fields':{'name':{'type':'StringField','required':true,'blank':false}}";
constexpr auto shapeVariants = "TypedSchema 'types':{'disc':{'r':{'type':'NumberField','initial':2}},'dot':{}}";
constexpr auto imagePath = "FilePath 'categories':['IMAGE']";

} // namespace

class FieldTest : public QObject
{
    Q_OBJECT

private slots:
    void fillsInWhatIsAbsent_data()
    {
        fieldRows({
            {"Boolean", "", "false"},
            {"Boolean 'initial':true", "", "true"},
            {"Number", "", ""},
            {"Number 'required':true", "", "null"},
            {"Number 'initial':4", "", "4"},
            {"Angle", "", "0"},
            {"Alpha", "", "1"},
            {"Hue", "", "0"},
            {"IntegerSort", "", "0"},
            {"String", "", ""},
            {"String 'required':true", "", "''"},
            {"String 'required':true,'nullable':true", "", "''"},
            {"String 'required':true,'nullable':true,'blank':false", "", "null"},
            {"HTML", "", "''"},
            {"JSON", "", ""},
            {"Color", "", "null"},
            {"Color 'nullable':false", "", ""},
            {imagePath, "", "null"},
            {"DocumentId", "", "null"},
            {"ForeignDocument 'documentType':'Actor','idOnly':true", "", "null"},
            {"DocumentUUID", "", "null"},
            {"Object", "", "{}"},
            {"Object 'nullable':true", "", "null"},
            {"Object 'required':false", "", ""},
            {"Any", "", ""},
            {numberList, "", "[]"},
            {colorSet, "", "[]"},
            {numberMap, "", "{}"},
            {pointGroup, "", "{'x':1}"},
            {"Schema 'required':false,'fields':{'on':{'type':'BooleanField'}}", "", ""},
            {"EmbeddedData 'fields':{'on':{'type':'BooleanField'}}", "", "{'on':false}"},
            {"Array 'initial':[{}],'element':{'type':'SchemaField','fields':{'on':{'type':'BooleanField'}}}", "",
             "[{'on':false}]"},
            {"Number 'persisted':false,'initial':3", "", ""},
        });
    }

    void fillsInWhatIsAbsent()
    {
        QFETCH(QByteArray, field);
        QFETCH(QByteArray, expected);
        Check write(Check::Purpose::Write);
        QCOMPARE(shortField(field)->clean({}, write), valueOrAbsent(expected));
        QCOMPARE(findingsText(write.findings()), "");

        Check inspect(Check::Purpose::Inspect);
        QCOMPARE(shortField(field)->clean({}, inspect), Json());
        QCOMPARE(findingsText(inspect.findings()), "");
    }

    void cleansAndSaysSo_data()
    {
        fieldRows({
            {"Boolean", "'true'", "true"},
            {"Boolean", "'yes'", "false"},
            {"Boolean", "2", "true"},
            {"Boolean", "{}", "false"},
            {"Boolean", "null", "false"},
            {"Boolean 'nullable':true", "null", "null"},
            {"Number", "1.50", "1.50"},
            {"Number", "null", "null"},
            {"Number", "' 12 '", "12"},
            {"Number", "'0x10'", "16"},
            {"Number", "true", "1"},
            {"Number", "''", "null"},
            {"Number 'nullable':false", "''", "0"},
            {"Number 'nullable':false", "null", ""},
            {"Number 'nullable':false,'initial':7", "null", "7"},
            {"Number 'integer':true", "2.5", "3"},
            {"Number 'integer':true", "-2.5", "-2"},
            {"Number 'min':1,'max':5", "0", "1"},
            {"Number 'min':1,'max':5", "9", "5"},
            {"Number 'step':0.1", "0.31", "0.3"},
            {"Number 'min':1,'step':2", "4.2", "5"},
            {"Number 'max':5,'step':2", "5", "4"},
            {"Number 'choices':{'1':'One'}", "'1'", "1"},
            {"Number 'choices':[1,2],'initial':2", "null", "2"},
            {"Number 'choices':[1,2],'nullable':true", "null", "null"},
            {"Angle", "-90", "270"},
            {"Angle", "360", "0"},
            {"Angle 'normalize':false", "400", "360"},
            {"Alpha", "1.5", "1"},
            {"Angle 'choices':[0,90]", "450", "90"},
            {"Number 'step':0.1", "'1e308'", "1e+308"},
            {"Array 'element':{'type':'NumberField'},'min':-1e308", "3", "[3]"},
            {"Hue", "1.25", "0.25"},
            {"Hue", "1", "0"},
            {"IntegerSort", "10.4", "10"},
            {"String", "' a '", "'a'"},
            {"String 'trim':false", "' a '", "' a '"},
            {"String", "1.50", "'1.5'"},
            {"String", "['a',1]", "'a,1'"},
            {"String", "null", ""},
            {"String 'nullable':true", "null", "null"},
            {"String 'blank':false,'initial':'x'", "' '", "'x'"},
            {"String 'choices':['a'],'initial':'a'", "''", "'a'"},
            {"String 'choices':['a'],'blank':true", "''", "''"},
            {"String 'choices':{'a':{'label':'A'}}", "'a'", "'a'"},
            {"HTML", "'<p>a</p> '", "'<p>a</p> '"},
            {"HTML", "null", "''"},
            {"JSON", "' [1, 2] '", "' [1, 2] '"},
            {"JSON", "[1,2]", "'[1,2]'"},
            {"JSON", "'word'", "'\\'word\\''"},
            {"Color", "'#AaBbCc'", "'#AaBbCc'"},
            {"Color", "'#f80'", "'#ff8800'"},
            {"Color", "255", "'#0000ff'"},
            {"Color", "''", "null"},
            {imagePath, "'a/b.c.WEBP?v=1.2'", "'a/b.c.WEBP?v=1.2'"},
            {"FilePath 'categories':['TEXTURE']", "'a.webm'", "'a.webm'"},
            {"FilePath 'categories':['IMAGE'],'base64':true", "'data:image/png;base64,AA'",
             "'data:image/png;base64,AA'"},
            {"FilePath 'categories':['IMAGE'],'wildcard':true", "'orcs/*'", "'orcs/*'"},
            {"FilePath 'categories':['IMAGE'],'virtual':true", "'#fog'", "'#fog'"},
            {"DocumentId", "'abcdefgh12345678'", "'abcdefgh12345678'"},
            {"ForeignDocument", "{'_id':'abcdefgh12345678'}", "'abcdefgh12345678'"},
            {"DocumentUUID 'documentType':'Item'", "'Compendium.a.b.abcdefgh12345678'",
             "'Compendium.a.b.abcdefgh12345678'"},
            {"DocumentUUID 'relative':true", "'.Item.abcdefgh12345678'", "'.Item.abcdefgh12345678'"},
            {"Object", "{'b':1,'a':[]}", "{'b':1,'a':[]}"},
            {"Object", "3", "{}"},
            {"Any", "[' a ']", "[' a ']"},
            {"Any", "null", "null"},
            {"Any 'serializable':true", "' a '", "'a'"},
            {numberList, "['1',2]", "[1,2]"},
            {numberList, "3", "[3]"},
            {numberList, "{'1':5,'0':4}", "[4,5]"},
            {numberList, "null", "[]"},
            {colorSet, "['#fff','#ffffff']", "['#ffffff']"},
            {numberMap, "{'b':'1','A':2}", "{'b':1}"},
            {pointGroup, "{'x':null,'y':null}", "{'x':null,'y':null}"},
            {pointGroup, "{'x':2,'z':3}", "{'x':2}"},
            {pointGroup, "null", "{'x':1}"},
            {shapeVariants, "{'type':'disc','r':'3'}", "{'type':'disc','r':3}"},
            {shapeVariants, "{'type':'dot','r':3}", "{'type':'dot'}"},
            {"Number 'persisted':false", "3", ""},
        });
    }

    void cleansAndSaysSo()
    {
        QFETCH(QByteArray, field);
        QFETCH(QByteArray, given);
        QFETCH(QByteArray, expected);
        Check check(Check::Purpose::Write);
        const Json cleaned = shortField(field)->clean(json(given), check);
        QCOMPARE(cleaned, valueOrAbsent(expected));
        QVERIFY2(!check.firstError(), qPrintable(findingsText(check.findings())));
        QCOMPARE(check.findings().isEmpty(), given == expected);

        Check again(Check::Purpose::Write);
        QCOMPARE(shortField(field)->clean(cleaned, again), cleaned);
        QCOMPARE(findingsText(again.findings()), "");
    }

    void refuses_data()
    {
        fieldRows({
            {"Number 'required':true,'nullable':false", "", "is required"},
            {"Number 'required':true,'nullable':false", "null", "may not be null"},
            {"Number", "'abc'", "not a number"},
            {"Number", "'Infinity'", "not a number"},
            {"Number", "{}", "not a number"},
            {"Number 'positive':true", "0", "not greater than 0"},
            {"Number 'positive':true", "-3", "not greater than 0"},
            {"Number 'choices':[1,2]", "3", "choices: 1, 2"},
            {"JSON 'maxlen':3", "[1,2]", "too long"},
            {"Array 'element':{'type':'NumberField'},'min':3e9", "[1]", "at least"},
            {"Number 'validationError':'Count again.'", "'x'", "Count again."},
            {"String 'required':true,'blank':false", "", "is required"},
            {"String 'required':true,'blank':false", "' '", "may not be blank"},
            {"String 'required':true,'choices':['a']", "''", "may not be blank"},
            {"String 'choices':{'a':'A'}", "'A'", "not one of the choices"},
            {"String", "{}", "not text"},
            {"Color", "'red'", "#rrggbb"},
            {"Color", "'#ggg'", "#rrggbb"},
            {imagePath, "'a.mp3'", "does not end in"},
            {imagePath, "'png'", "does not end in"},
            {imagePath, "'#fog'", "does not end in"},
            {imagePath, "'data:image/png;base64,AA'", "not its content"},
            {"DocumentId", "'short'", "16 letters"},
            {"ForeignDocument", "'Actor.abcdefgh12345678'", "16 letters"},
            {"DocumentUUID", "'abcdefgh12345678'", "UUID"},
            {"DocumentUUID", "'.Item.abcdefgh12345678'", "UUID"},
            {"DocumentUUID 'documentType':'Item'", "'Actor.abcdefgh12345678'", "of the kind Item"},
            {"DocumentUUID 'embedded':true", "'Item.abcdefgh12345678'", "must point to an embedded"},
            {"DocumentUUID 'embedded':false", "'Actor.a.Item.abcdefgh12345678'", "may not point to an embedded"},
            {numberList, "[1,'x']", "error 1: "},
            {"Array 'min':1,'element':{'type':'AnyField'}", "", "at least 1"},
            {"Array 'min':2,'element':{'type':'AnyField'}", "[1]", "at least 2"},
            {"Array 'max':1,'element':{'type':'AnyField'}", "[1,2]", "at most 1"},
            {colorSet, "['red']", "error 0: "},
            {numberMap, "{'a':'x'}", "error a: "},
            {numberMap, "3", "not a map"},
            {pointGroup, "3", "not a group"},
            {namedGroup, "", "error name: A value is required"},
            {namedGroup, "{}", "error name: A value is required"},
            {shapeVariants, "", "is required"},
            {shapeVariants, "{'type':'cube'}", "must be one of"},
            {shapeVariants, "{'type':'disc','r':'x'}", "error r: "},
        });
    }

    void refuses()
    {
        QFETCH(QByteArray, field);
        QFETCH(QByteArray, given);
        QFETCH(QByteArray, expected);
        Check check(Check::Purpose::Write);
        shortField(field)->clean(valueOrAbsent(given), check);
        QVERIFY(check.firstError());
        VERIFY_CONTAINS(findingsText(check.findings()), expected);
    }

    void isLenientWithWhatIsStored_data()
    {
        fieldRows({
            {colorSet, "['red']", "note 0: "},
            {pointGroup, "3", "3 is read as {}"},
            {pointGroup, "{'z':1}", "note z: "},
            {numberMap, "3", "3 is read as {}"},
            {"Number 'max':5", "9", "9 is read as 5"},
        });
    }

    void isLenientWithWhatIsStored()
    {
        QFETCH(QByteArray, field);
        QFETCH(QByteArray, given);
        QFETCH(QByteArray, expected);
        Check check(Check::Purpose::Inspect);
        shortField(field)->clean(json(given), check);
        QVERIFY(!check.firstError());
        VERIFY_CONTAINS(findingsText(check.findings()), expected);
    }

    void startsFromAValidValue_data()
    {
        fieldRows({
            {"Number 'min':3", "", "3"},
            {"Number 'positive':true", "", "1"},
            {"String 'choices':['b','a']", "", "'b'"},
            {"JSON", "", "'{}'"},
            {"Color", "", "'#808080'"},
            {"Array 'min':2,'element':{'type':'NumberField'}", "", "[0,0]"},
            {namedGroup, "", "{'name':'New'}"},
            {shapeVariants, "", "{'type':'disc','r':2}"},
        });
    }

    void startsFromAValidValue()
    {
        QFETCH(QByteArray, field);
        QFETCH(QByteArray, expected);
        const FieldPtr made = shortField(field);
        QCOMPARE(made->startingValue(), json(expected));
        Check check(Check::Purpose::Write);
        made->clean(made->startingValue(), check);
        QCOMPARE(findingsText(check.findings()), "");
    }
};

SHEETSMITH_TEST(FieldTest)
#include "field_test.moc"
