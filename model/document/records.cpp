#include "model/document/records.h"

#include "model/document/kinds.h"

#include <algorithm>

namespace sheetsmith {

bool isCollectionName(const QString& name)
{
    const auto isWordCharacter = [](QChar c) { return c.isLetterOrNumber() || c == u'_' || c == u'-'; };
    return !findKind(name) && !name.isEmpty() && name.front().isLetter() && name != u"Compendium" &&
           std::all_of(name.begin(), name.end(), isWordCharacter);
}

Uuid parseAddress(const QString& text, const Uuid& holder)
{
    const QStringList parts = text.split('.');
    const bool isOfRecord = parts.size() == 2 && isCollectionName(parts[0]) && !parts[1].isEmpty();
    return isOfRecord ? Uuid({}, parts[0], parts[1]) : Uuid::parse(text, holder);
}

const QStringList& automaticKeys()
{
    static const QStringList keys{"_id", "_createdDate", "_createdBy", "_modifiedDate", "_modifiedBy"};
    return keys;
}

FieldPtr recordSchema(Model model, const Field& guessed, bool isStrict)
{
    const FieldPtr declared = model.toField();
    for (const NamedField& field : isStrict ? QList<NamedField>() : guessed.children()) {
        if (!declared->child(field.key) && !automaticKeys().contains(field.key))
            model.fields.append(field);
    }
    const QStringList labels{Field::tr("Id"), Field::tr("Created"), Field::tr("Created By"), Field::tr("Modified"),
                             Field::tr("Modified By")};
    for (qsizetype i = 0; i < labels.size(); ++i) {
        const Json definition = Json::object({{"type", "StringField"},
                                              {"nullable", true},
                                              {"readonly", true},
                                              {"automatic", true},
                                              {"label", labels[i]}});
        model.overlay({{{automaticKeys()[i], readField(definition).orThrow()}}, {}});
    }
    Json options = Json::object({{"open", !isStrict}});
    options.set("localizationPrefixes", model.prefixes.isEmpty() ? Json() : Json::strings(model.prefixes));
    return model.toField(options);
}

QString recordName(const Json& record)
{
    constexpr qsizetype longest = 60;
    QStringList keys{"name", "title", "label", "username", "email", "subject", "text", "body"};
    keys += record.keys();
    for (const QString& key : std::as_const(keys)) {
        const QString text = record[key].toString().simplified();
        const bool isId = text.size() >= 16 && !text.contains(' ') && !text.contains('@') &&
                          std::any_of(text.begin(), text.end(), [](QChar c) { return c.isDigit(); });
        if (!text.isEmpty() && !key.startsWith('_') && (!isId || key == u"name"))
            return text.size() > longest && key != u"name" ? text.left(longest) + QChar(0x2026) : text;
    }
    return {};
}

} // namespace sheetsmith
