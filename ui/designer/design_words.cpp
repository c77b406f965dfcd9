#include "ui/designer/design_words.h"

#include "model/package/localizer.h"
#include "model/schema/field_kinds.h"

#include <QComboBox>
#include <QRegularExpression>

namespace sheetsmith::ui {

QString DesignWords::kind(const QString& name)
{
    const QHash<QString, QString> names{
        {"StringField", tr("Text")},
        {"NumberField", tr("Number")},
        {"BooleanField", tr("Yes or no")},
        {"HTMLField", tr("Rich text")},
        {"SchemaField", tr("Group")},
        {"ArrayField", tr("List")},
        {"SetField", tr("Set")},
        {"TypedObjectField", tr("Map")},
        {"TypedSchemaField", tr("Variants")},
        {"EmbeddedDataField", tr("Shared model")},
        {"DocumentUUIDField", tr("Link to a document")},
        {"FilePathField", tr("File path")},
        {"FileField", tr("Stored file")},
        {"DateField", tr("Date")},
        {"ReferenceField", tr("Link to a record")},
        {"ColorField", tr("Colour")},
        {"AngleField", tr("Angle")},
        {"AlphaField", tr("Opacity")},
        {"HueField", tr("Hue")},
        {"IntegerSortField", tr("Sort order")},
        {"JSONField", tr("JSON text")},
        {"DocumentIdField", tr("Id")},
        {"ForeignDocumentField", tr("Id of a world document")},
        {"ObjectField", tr("Free object")},
        {"AnyField", tr("Anything")},
        {"EmbeddedCollectionField", tr("Embedded documents")},
    };
    return names.value(name, labelFromKey(name.endsWith("Field") ? name.chopped(5) : name));
}

void DesignWords::offerKinds(QComboBox& box)
{
    QStringList names{"StringField",      "NumberField",       "BooleanField",     "HTMLField",
                      "SchemaField",      "ArrayField",        "SetField",         "TypedObjectField",
                      "TypedSchemaField", "EmbeddedDataField", "DocumentUUIDField"};
    for (const FieldKind& each : fieldKinds())
        names.append(each.name);
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        box.addItem(kind(name), name);
        box.setItemData(box.count() - 1, name, Qt::ToolTipRole);
    }
    box.setMaxVisibleItems(box.count());
}

QString DesignWords::option(const QString& name)
{
    const QHash<QString, QString> names{
        {"required", tr("Required")},
        {"nullable", tr("May have no value")},
        {"initial", tr("Starts as")},
        {"readonly", tr("Read-only in Foundry")},
        {"gmOnly", tr("For game masters only")},
        {"persisted", tr("Stored, not calculated")},
        {"label", tr("Label key")},
        {"hint", tr("Hint key")},
        {"placeholder", tr("Example key")},
        {"validationError", tr("Error message")},
        {"validate", tr("Checked by function")},
        {"guessed", tr("Only a guide: refuses nothing")},
        {"rare", tr("Shown only where present")},
        {"mixed", tr("Holds values of several kinds")},
        {"min", tr("Minimum")},
        {"max", tr("Maximum")},
        {"step", tr("Step")},
        {"integer", tr("Whole numbers only")},
        {"positive", tr("Greater than 0")},
        {"normalize", tr("Wraps around")},
        {"choices", tr("Choices")},
        {"keys", tr("Usual keys")},
        {"blank", tr("May be blank")},
        {"trim", tr("Trim spaces")},
        {"textSearch", tr("Searched in Foundry")},
        {"randomInitial", tr("Starts as a random id")},
        {"categories", tr("File types")},
        {"base64", tr("May hold the file itself")},
        {"wildcard", tr("May hold wildcards")},
        {"virtual", tr("May be a virtual path")},
        {"documentType", tr("Kind of document")},
        {"idOnly", tr("Read as the id alone")},
        {"embedded", tr("Target is embedded")},
        {"relative", tr("May be relative")},
        {"serializable", tr("Must be serializable")},
        {"model", tr("Model")},
        {"open", tr("Accepts other keys")},
        {"localizationPrefixes", tr("Text prefixes")},
        {"migrates", tr("Foundry converts older data")},
        {"scripts", tr("Scripts")},
        {"validateKey", tr("Pattern for keys")},
        {"expandKeys", tr("Dots in keys nest")},
        {"empty", tr("May be empty")},
        {"exact", tr("Exact length")},
        {"single", tr("Holds one document")},
        {"unique", tr("No two may be the same")},
        {"access", tr("Access")},
        {"strict", tr("Refuses instead of correcting")},
        {"minlen", tr("Minimum length")},
        {"maxlen", tr("Maximum length")},
        {"email", tr("Must be an email address")},
        {"identifiable", tr("May serve as a login name")},
        {"reference", tr("Collection")},
        {"maxsize", tr("Maximum size")},
        {"filetype", tr("File types")},
        {"minwidth", tr("Minimum width")},
        {"maxwidth", tr("Maximum width")},
        {"minheight", tr("Minimum height")},
        {"maxheight", tr("Maximum height")},
    };
    return names.value(name, labelFromKey(name));
}

QString DesignWords::step(const Json& step)
{
    const auto place = [&step](const char* key) {
        return step[key].toString().remove(QRegularExpression("\\Asystem\\."));
    };
    const QString operation = step["op"].toString();
    const QString path = place("path");
    const QString key = step["key"].toString();
    if (operation == u"move") {
        const bool isRename = place("from").section('.', 0, -2) == place("to").section('.', 0, -2);
        return (isRename ? tr("Rename %1 to %2") : tr("Move %1 to %2")).arg(place("from"), place("to"));
    }
    if (operation == u"delete")
        return tr("Delete the values of %1").arg(path);
    if (operation == u"renameType")
        return tr("Rename the subtype to %1").arg(step["to"].toString());
    if (operation == u"listToMap")
        return key.isEmpty() ? tr("Turn the list %1 into a map").arg(path)
                             : tr("Turn the list %1 into a map by %2").arg(path, key);
    if (operation == u"mapToList")
        return tr("Turn the map %1 into a list").arg(path);
    if (operation == u"map") {
        QStringList pairs;
        for (const auto& [from, to] : step["values"].members())
            pairs.append(from + " → " + to.toString(to.numberText()));
        return tr("Replace values of %1: %2").arg(path, pairs.join(", "));
    }
    const QHash<QString, QString> conversions{{"number", tr("Convert %1 to a number")},
                                              {"boolean", tr("Convert %1 to yes or no")},
                                              {"string", tr("Convert %1 to text")},
                                              {"list", tr("Convert %1 to a list")},
                                              {"single", tr("Convert %1 to a single value")}};
    return conversions.value(step["to"].toString(), tr("Change %1")).arg(path);
}

QStringList DesignWords::steps(const Json& steps)
{
    QList<std::pair<QString, QStringList>> joined;
    for (const Json& each : steps.items()) {
        if (const QString words = step(each); joined.isEmpty() || joined.last().first != words)
            joined.append({words, {}});
        joined.last().second.append(each["type"].toString());
        joined.last().second.removeDuplicates();
    }
    QStringList sentences;
    for (const auto& [words, types] : std::as_const(joined))
        sentences.append(tr("%1 (%2)").arg(words, types.join(", ")));
    return sentences;
}

QString DesignWords::plainLetters(const QString& text)
{
    // Unicode does not take these apart.
    static const QHash<QChar, QString> spellings{{u'ß', "ss"}, {u'æ', "ae"}, {u'Æ', "Ae"}, {u'œ', "oe"},
                                                 {u'Œ', "Oe"}, {u'ø', "o"},  {u'Ø', "O"},  {u'ł', "l"},
                                                 {u'Ł', "L"},  {u'đ', "d"},  {u'Đ', "D"},  {u'ı', "i"}};
    QString plain;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD))
        plain += letter.isMark() ? QString() : spellings.value(letter, letter);
    return plain;
}

QString DesignWords::keyFrom(const QString& label)
{
    const QString plain = plainLetters(label).remove(QRegularExpression("['’]"));
    QString key;
    for (const QString& word : plain.split(QRegularExpression("[^\\p{L}\\p{N}]+"), Qt::SkipEmptyParts)) {
        const QString rest = word == word.toUpper() ? word.mid(1).toLower() : word.mid(1);
        key += (key.isEmpty() ? word.left(1).toLower() : word.left(1).toUpper()) + rest;
    }
    return key;
}

} // namespace sheetsmith::ui
