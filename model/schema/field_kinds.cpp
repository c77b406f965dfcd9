#include "model/schema/field_kinds.h"

#include "model/base/dates.h"
#include "model/base/file_content.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/schema/collection_fields.h"
#include "model/schema/date_field.h"
#include "model/schema/file_field.h"
#include "model/schema/number_fields.h"
#include "model/schema/plain_fields.h"
#include "model/schema/schema_fields.h"
#include "model/schema/string_fields.h"

#include <algorithm>

namespace sheetsmith {
namespace {

template <typename Class>
FieldPtr makeField(FieldParts parts)
{
    return std::make_shared<Class>(std::move(parts));
}

Json defaultsOf(const QByteArray& members)
{
    return *parseJson('{' + QByteArray(members).replace('\'', '"') + '}');
}

QList<FieldKind> registerFieldKinds()
{
    using enum FieldKind::Content;
    const QStringList number{"min", "max", "step", "integer", "positive", "choices", "strict"};
    const QStringList text{"blank",  "trim",   "choices", "textSearch",  "randomInitial",
                           "minlen", "maxlen", "email",   "identifiable"};
    const QStringList list{"element", "min", "max", "empty", "exact", "strict"};
    const QStringList group{"fields", "open", "localizationPrefixes", "migrates", "scripts"};
    const Json required = defaultsOf("'required':true");
    const Json link = defaultsOf("'required':true,'nullable':true,'initial':null,'blank':false,'trim':true");
    const Json optionalText = defaultsOf("'nullable':true,'initial':null,'blank':false,'trim':true");
    return {
        {"BooleanField", makeField<BooleanField>, defaultsOf("'required':true,'initial':false"), {"strict", "choices"}},
        {"NumberField", makeField<NumberField>, defaultsOf("'nullable':true"), number},
        {"AngleField", makeField<AngleField>,
         defaultsOf("'required':true,'initial':0,'min':0,'max':360,'normalize':true"),
         number + QStringList{"normalize"}},
        {"AlphaField", makeField<NumberField>, defaultsOf("'required':true,'initial':1,'min':0,'max':1"), number},
        {"HueField", makeField<HueField>, defaultsOf("'required':true,'initial':0,'min':0,'max':1"), number},
        {"IntegerSortField", makeField<NumberField>, defaultsOf("'required':true,'initial':0,'integer':true"), number},
        {"StringField", makeField<StringField>, defaultsOf("'blank':true,'trim':true"), text},
        // Not trimmed, so that safe markup is stored byte for byte.
        {"HTMLField", makeField<StringField>, defaultsOf("'required':true,'blank':true,'trim':false"), text},
        {"JSONField", makeField<JsonField>, defaultsOf("'blank':false,'trim':false"), text},
        {"ColorField", makeField<ColorField>, optionalText, text},
        {"FilePathField", makeField<FilePathField>, optionalText,
         text + QStringList{"categories", "base64", "wildcard", "virtual"}},
        {"DocumentIdField", makeField<DocumentIdField>, merged(link, defaultsOf("'readonly':true")), text},
        {"ForeignDocumentField", makeField<DocumentIdField>, link, text + QStringList{"documentType", "idOnly"}},
        {"DocumentUUIDField", makeField<DocumentUuidField>, link,
         text + QStringList{"documentType", "embedded", "relative"}},
        {"ReferenceField",
         makeField<StringField>,
         defaultsOf("'nullable':true,'blank':true,'trim':true"),
         {"reference", "blank", "choices"}},
        {"DateField", makeField<DateField>, defaultsOf("'nullable':true"), {"choices"}},
        {"FileField",
         makeField<FileField>,
         defaultsOf("'nullable':true"),
         {"maxsize", "filetype", "minwidth", "maxwidth", "minheight", "maxheight"}},
        {"ObjectField", makeField<ObjectField>, required},
        {"AnyField", makeField<AnyField>, defaultsOf("'nullable':true"), {"serializable"}},
        {"SchemaField", makeField<SchemaField>, required, group, Fields},
        {"EmbeddedDataField", makeField<SchemaField>, required, group + QStringList{"model"}, Fields},
        {"TypedSchemaField", makeField<TypedSchemaField>, required, {"types"}, Variants},
        {"TypedObjectField",
         makeField<TypedObjectField>,
         required,
         {"element", "keys", "validateKey", "expandKeys"},
         Element},
        {"ArrayField", makeField<ArrayField>, required, list, Element},
        {"SetField", makeField<SetField>, required, list, Element},
        {"EmbeddedCollectionField",
         makeField<EmbeddedCollectionField>,
         defaultsOf("'readonly':true"),
         {"documentType", "single"}},
    };
}

bool isListOfTexts(const Json& value)
{
    return value.isArray() && value.toStrings().size() == value.size();
}

bool areChoicesFor(const FieldKind& kind, const Json& choices)
{
    const QList<Json>& items = choices.items();
    if (kind.name == u"BooleanField")
        return choices.isArray() &&
               std::all_of(items.begin(), items.end(), [](const Json& item) { return item.isBool(); });
    if (kind.name == u"DateField") {
        const QList<Json> dates = choices.isArray() ? items : Json::strings(choices.keys()).items();
        if (!std::all_of(dates.begin(), dates.end(), [](const Json& date) { return bool(readDate(date)); }))
            return false;
    }
    const bool numeric = kind.options.contains("integer");
    const auto isValue = [numeric](const Json& item) { return item.isNumber() || (!numeric && item.isString()); };
    const auto isEntry = [numeric](const JsonMember& member) {
        bool isNumber = true;
        member.key.toDouble(&isNumber);
        return (isNumber || !numeric) && (member.value.isString() || member.value.isObject());
    };
    return choices.isContainer() && std::all_of(items.begin(), items.end(), isValue) &&
           std::all_of(choices.members().begin(), choices.members().end(), isEntry);
}

/// What the option's value should be, if it is something else.
QString expectationOf(const FieldKind& kind, const QString& option, const Json& value)
{
    static const QStringList anything{"initial", "default", "fields", "element", "types"};
    static const QStringList texts{"type", "label", "hint", "placeholder", "validationError", "model"};
    static const QStringList switches{"required", "nullable", "guessed", "blank", "integer", "trim", "rare"};
    // Nearly all options are these, and looking up the translation of a complaint takes longer than the check.
    if ((value.isBool() && switches.contains(option)) || (value.isString() && texts.contains(option)))
        return {};
    const auto unless = [](bool met, const QString& expectation) { return met ? QString() : expectation; };
    if (option == u"validate" || (option == u"initial" && value.contains("$function")))
        return unless(!value["$function"].toString(value.toString()).isEmpty(),
                      Field::tr("the name of a function that the model's script exports"));
    if (anything.contains(option))
        return {};
    if (texts.contains(option))
        return unless(value.isString(), Field::tr("text"));
    if (option == u"min" || option == u"max")
        return unless(value.isNumber(), Field::tr("a number"));
    if (option == u"minlen" || option == u"maxlen")
        return unless(value.toNumber(-1) >= 0, Field::tr("a number of characters"));
    if (option == u"maxsize")
        return unless(bytesOfSize(value) >= 0, Field::tr("a number of bytes, or a size such as \"500K\" or \"1M\""));
    if (QStringList{"minwidth", "maxwidth", "minheight", "maxheight"}.contains(option))
        return unless(value.toNumber(-1) >= 0, Field::tr("a number of pixels"));
    if (option == u"filetype") {
        const QStringList types = fileTypesOf(value);
        return unless((value.isString() || isListOfTexts(value)) && std::all_of(types.begin(), types.end(), isFileType),
                      Field::tr("media types, known extensions, or the groups archive, image, video, audio, document "
                                "and font"));
    }
    if (option == u"reference")
        return unless(isCollectionName(value.toString()), Field::tr("the name of a collection"));
    if (option == u"access") {
        const auto isRule = [](const JsonMember& each) {
            return (each.key == u"r" || each.key == u"w") && each.value.isString();
        };
        return unless(value.isString() ||
                          (value.isObject() && std::all_of(value.members().begin(), value.members().end(), isRule)),
                      Field::tr("a role, or an object with the roles \"r\" and \"w\""));
    }
    if (option == u"step")
        return unless(value.toNumber() > 0, Field::tr("a number greater than 0"));
    if (option == u"choices" || option == u"values" || option == u"keys")
        return unless(areChoicesFor(kind, value),
                      Field::tr("a list of this field's values, or an object of value and label"));
    if (option == u"localizationPrefixes" || option == u"scripts")
        return unless(isListOfTexts(value), Field::tr("a list of texts"));
    if (option == u"documentType")
        return unless(findKind(value.toString()), Field::tr("a document name such as \"Actor\" or \"Item\""));
    if (option == u"validateKey")
        return unless(value.isString() && QRegularExpression(value.toString()).isValid(),
                      Field::tr("a regular expression"));
    if (option == u"categories") {
        const QStringList names = value.toStrings();
        const auto isUnknown = [](const QString& name) { return extensionsOf(name).isEmpty(); };
        return unless(isListOfTexts(value) && !names.isEmpty() && std::none_of(names.begin(), names.end(), isUnknown),
                      Field::tr("a list of file categories such as \"IMAGE\""));
    }
    return unless(value.isBool(), Field::tr("true or false"));
}

} // namespace

const QList<FieldKind>& fieldKinds()
{
    static const QList<FieldKind> kinds = registerFieldKinds();
    return kinds;
}

const FieldKind* findFieldKind(const QString& name)
{
    for (const FieldKind& kind : fieldKinds()) {
        if (kind.name == name)
            return &kind;
    }
    return nullptr;
}

const QStringList& commonOptions()
{
    static const QStringList common{"type",      "required", "nullable", "initial",     "readonly",        "gmOnly",
                                    "persisted", "label",    "hint",     "placeholder", "validationError", "guessed",
                                    "rare",      "mixed",    "validate", "unique",      "access"};
    return common;
}

QString foundrysNameOf(const QString& option)
{
    return option == u"values" ? "choices" : option == u"default" ? "initial" : option;
}

bool hasOption(const FieldKind& kind, const QString& option)
{
    const QString name = foundrysNameOf(option);
    return commonOptions().contains(name) || name == u"automatic" || kind.options.contains(name);
}

QString optionComplaint(const FieldKind& kind, const QString& option, const Json& value)
{
    if (!hasOption(kind, option))
        return Field::tr("%1 has no such option.").arg(kind.name);
    const QString expectation = expectationOf(kind, option, value);
    return expectation.isEmpty() ? QString()
                                 : Field::tr("Expected %1, but found %2.").arg(expectation, describe(value));
}

} // namespace sheetsmith
