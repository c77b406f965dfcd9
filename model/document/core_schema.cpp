#include "model/document/core_schema.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/schema/field_reader.h"

namespace sheetsmith {
namespace {

class CoreFields
{
    Q_DECLARE_TR_FUNCTIONS(CoreFields)

public:
    using Definitions = QList<JsonMember>;

    /// The kinds that are described in full; the others have further keys, which are kept and guessed.
    static bool isComplete(const QString& kind)
    {
        return kind == u"Actor" || kind == u"Item" || kind == u"ActiveEffect" || kind == u"Folder";
    }

    static Definitions of(const DocumentKind& kind)
    {
        const Definitions id{{"_id", field("DocumentIdField", tr("Id"))}};
        const Definitions housekeeping{{"flags", field("ObjectField", tr("Flags"))},
                                       {"_stats", record(tr("Metadata"))}};
        return id + specific(kind) + housekeeping;
    }

private:
    static Json field(const char* type, const QString& label, const QByteArray& options = {})
    {
        const Json given = *parseJson('{' + QByteArray(options).replace('\'', '"') + '}');
        return merged(Json::object({{"type", type}, {"label", label}}), given);
    }

    static Json with(Json definition, const char* option, const Json& value)
    {
        definition.set(option, value);
        return definition;
    }

    /// An object that Foundry has a schema for, which is guessed here from what it holds.
    static Json record(const QString& label) { return field("ObjectField", label, "'required':false,'nullable':true"); }

    static Json name() { return field("StringField", tr("Name"), "'required':true,'blank':false"); }
    static Json subtype() { return field("StringField", tr("Type"), "'required':true,'blank':false,'readonly':true"); }
    static Json folder() { return field("ForeignDocumentField", tr("Folder"), "'documentType':'Folder'"); }
    static Json sort() { return field("IntegerSortField", tr("Sort Order")); }
    static Json description() { return field("HTMLField", tr("Description")); }
    static Json system() { return field("ObjectField", tr("Details")); }
    static Json image(const Json& initial)
    {
        return with(field("FilePathField", tr("Image"), "'categories':['IMAGE'],'base64':true"), "initial", initial);
    }
    static Json optional(const Json& definition) { return with(with(definition, "required", false), "rare", true); }

    static Definitions embedded(const DocumentKind& kind)
    {
        Definitions collections;
        for (const EmbeddedCollection& collection : kind.embedded) {
            Json definition = field("EmbeddedCollectionField", kindPluralLabel(collection.kind),
                                    collection.single ? "'single':true,'nullable':true" : "'initial':[]");
            collections.append({collection.key, with(definition, "documentType", collection.kind)});
        }
        return collections;
    }

    static Definitions placement()
    {
        return {{"folder", folder()},
                {"sort", sort()},
                {"ownership", field("ObjectField", tr("Ownership"), "'gmOnly':true,'initial':{'default':0}")}};
    }

    static Definitions specific(const DocumentKind& kind)
    {
        if (kind.name == u"Actor" || kind.name == u"Item") {
            const bool isActor = kind.name == u"Actor";
            Definitions own{{"name", name()},
                            {"type", subtype()},
                            {"img", image(isActor ? "icons/svg/mystery-man.svg" : "icons/svg/item-bag.svg")},
                            {"system", system()}};
            if (isActor)
                own.append({"prototypeToken", record(tr("Token"))});
            return own + embedded(kind) + placement();
        }
        if (kind.name == u"ActiveEffect")
            return effect();
        if (kind.name == u"Folder")
            return folderFields();

        Definitions own;
        const QStringList nameless{"ChatMessage", "Combat", "Setting", "FogExploration"};
        if (kind.primary ? !nameless.contains(kind.name) : kind.name.startsWith("JournalEntry"))
            own.append({"name", name()});
        if (kind.typed)
            own += Definitions{{"type", with(subtype(), "initial", coreSubtypes(kind.name).value(0))},
                               {"system", system()}};
        if (kind.name == u"RollTable")
            own += Definitions{{"description", description()}, {"formula", field("StringField", tr("Formula"))}};
        if (kind.name == u"TableResult" || kind.name == u"Adventure")
            own.append({"description", optional(description())});
        if (kind.name == u"ChatMessage")
            own.append({"content", field("HTMLField", tr("Content"))});
        if (kind.name == u"JournalEntryPage") {
            const Json content =
                Json::object({{"content", field("HTMLField", tr("Content"), "'required':false,'nullable':true")}});
            own.append({"text", with(field("SchemaField", tr("Text"), "'open':true"), "fields", content)});
        }
        own += embedded(kind);
        return kind.primary && !nameless.contains(kind.name) && kind.name != u"User" ? own + placement() : own;
    }

    static Definitions effect()
    {
        const Json modes = Json::object({{"0", tr("Custom")},
                                         {"1", tr("Multiply")},
                                         {"2", tr("Add")},
                                         {"3", tr("Downgrade")},
                                         {"4", tr("Upgrade")},
                                         {"5", tr("Override")}});
        const Json change = Json::object({
            {"key", field("StringField", tr("Key"), "'required':true")},
            {"mode", with(field("NumberField", tr("Mode"), "'required':true,'initial':2"), "choices", modes)},
            {"value", field("StringField", tr("Value"), "'required':true")},
            {"priority", field("NumberField", tr("Priority"), "'required':true")},
            {"type", optional(field("StringField", tr("Type")))},
            {"phase", optional(field("StringField", tr("Phase")))},
        });
        return {
            {"name", name()},
            {"type", with(subtype(), "initial", "base")},
            {"img", image(nullptr)},
            {"system", system()},
            {"changes", with(field("ArrayField", tr("Changes")), "element",
                             with(field("SchemaField", tr("Change")), "fields", change))},
            {"disabled", field("BooleanField", tr("Disabled"))},
            {"transfer", field("BooleanField", tr("Applies to the Owner"), "'initial':true")},
            {"description", description()},
            {"duration", record(tr("Duration"))},
            {"origin", field("StringField", tr("Origin"), "'required':true,'nullable':true,'initial':null")},
            {"tint", field("ColorField", tr("Tint"))},
            {"statuses", field("SetField", tr("Statuses"), "'element':{'type':'StringField'}")},
            {"sort", sort()},
            {"icon", optional(field("StringField", tr("Icon"), "'nullable':true"))},
            {"start", optional(record(tr("Start")))},
            {"showIcon", optional(field("NumberField", tr("Show Icon")))},
            {"folder", optional(field("StringField", tr("Folder"), "'nullable':true"))},
            {"ownership", optional(record(tr("Ownership")))},
        };
    }

    static Definitions folderFields()
    {
        const Json sortings = Json::object({{"a", tr("Alphabetical")}, {"m", tr("Manual")}});
        return {
            {"name", name()},
            {"type", subtype()},
            {"description", description()},
            {"folder", folder()},
            {"sorting",
             with(field("StringField", tr("Sorting"), "'required':true,'initial':'a'"), "choices", sortings)},
            {"sort", sort()},
            {"color", field("ColorField", tr("Colour"))},
        };
    }
};

} // namespace

FieldPtr coreSchema(const QString& kind, const FieldPtr& system)
{
    const DocumentKind* known = findKind(kind);
    Model model = *readModel(
        Json::object({{"fields", Json::object(CoreFields::of(known ? *known : DocumentKind{kind, {}}))}}), {});
    for (NamedField& named : model.fields) {
        if (named.key == u"system" && system)
            named.field = Model{system->children(), {}}.toField(merged(
                system->options(),
                Json::object({{"label", named.field->option("label")}, {"required", true}, {"nullable", false}})));
    }
    return model.toField(Json::object({{"open", !CoreFields::isComplete(kind)}}));
}

QStringList coreSubtypes(const QString& kind)
{
    if (kind == u"JournalEntryPage")
        return {"text", "image", "pdf", "video"};
    if (kind == u"Cards")
        return {"deck", "hand", "pile"};
    const DocumentKind* known = findKind(kind);
    return known && known->typed && kind != u"Actor" && kind != u"Item" ? QStringList{"base"} : QStringList();
}

} // namespace sheetsmith
