#include "model/schema/string_fields.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/document/uuid.h"

#include <QHash>

#include <algorithm>

#include <QRegularExpression>

namespace sheetsmith {
namespace {

QString extensionInPath(QStringView path)
{
    const QStringView withoutQuery = path.left(path.indexOf(u'?'));
    const qsizetype dot = withoutQuery.lastIndexOf(u'.');
    return dot < 0 ? QString() : withoutQuery.sliced(dot + 1).toString();
}

} // namespace

Json StringField::fromText(const QString& text) const
{
    return text == u"null" && isNullable() ? Json(nullptr) : Json(text);
}

Json StringField::impliedInitial() const
{
    return isRequired() && option("blank").toBool() ? Json("") : Field::impliedInitial();
}

Json StringField::emptyValue() const
{
    return option("blank").toBool() ? QString() : Field::tr("New");
}

Json StringField::cleanValue(const Json& value, Check& check) const
{
    // Foundry would store "[object Object]", which nobody means.
    if (value.isObject() && check.isWriting()) {
        refuse(check, Field::tr("%1 is not text.").arg(describe(value)));
        return value;
    }
    QString text = cast(value);
    if (option("trim").toBool())
        text = text.trimmed();
    if (text.isEmpty() && !option("blank").toBool())
        return replaceByInitial(value, check, Field::tr("The text may not be blank."));
    if (!text.isEmpty()) {
        for (const QString& cause : {complaint(text), brokenTextRule(text)}) {
            if (!cause.isEmpty()) {
                refuse(check, cause);
                return value;
            }
        }
        checkChoice(text, check);
    }
    check.noteCleaned(value, text);
    return text;
}

/// The text is not repeated, since it may be a password.
QString StringField::brokenTextRule(const QString& text) const
{
    const auto length = [&text] { return double(text.toUcs4().size()); };
    if (const Json& fewest = option("minlen"); fewest.isNumber() && length() < fewest.toNumber())
        return Field::tr("The text is too short: minimum length %1.").arg(fewest.numberText());
    if (const Json& most = option("maxlen"); most.isNumber() && length() > most.toNumber())
        return Field::tr("The text is too long: maximum length %1.").arg(most.numberText());
    static const QRegularExpression address(R"(\A[^\s@]+@[^\s@.]+(\.[^\s@.]+)+\z)");
    if (option("email").toBool() && !address.match(text).hasMatch())
        return Field::tr("%1 is not an email address.").arg(describe(text));
    return {};
}

QString StringField::cast(const Json& value) const
{
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isNumber())
        return numberToText(value.toNumber());
    if (value.isObject())
        return "[object Object]";
    if (!value.isArray())
        return value.toString();
    QStringList parts;
    for (const Json& item : value.items())
        parts.append(StringField::cast(item));
    return parts.join(',');
}

QString StringField::complaint(const QString&) const
{
    return {};
}

Json JsonField::cleanValue(const Json& value, Check& check) const
{
    if (value.isString() && (value.toString().isEmpty() || parseJson(value.toString().toUtf8())))
        return StringField::cleanValue(value, check);
    const Json serialized = QString::fromUtf8(writeJson(value));
    check.noteCleaned(value, serialized);
    return StringField::cleanValue(serialized, check);
}

QString ColorField::cast(const Json& value) const
{
    constexpr double white = 0xffffff;
    if (const double number = value.toNumber(-1); number >= 0 && number <= white)
        return QString("#%1").arg(int(number), 6, 16, QChar('0'));
    const QString text = StringField::cast(value).trimmed();
    if (text.size() == 4 && text.startsWith('#')) {
        const QString full = '#' + QString(2, text[1]) + QString(2, text[2]) + QString(2, text[3]);
        return isColor(full) ? full : text;
    }
    return text;
}

QString ColorField::complaint(const QString& text) const
{
    return isColor(text) ? QString() : Field::tr("%1 is not a colour of the form #rrggbb.").arg(describe(text));
}

QString FilePathField::complaint(const QString& text) const
{
    if ((option("virtual").toBool() && text.startsWith('#')) || (option("wildcard").toBool() && text.contains('*')))
        return {};
    QStringList extensions;
    for (const QString& category : option("categories").toStrings())
        extensions += extensionsOf(category);

    const bool inlined = text.startsWith(u"data:") && text.contains(u";base64,");
    if (inlined && !option("base64").toBool())
        return Field::tr("This field takes the path of a file, not its content.");
    const QString extension =
        inlined ? text.section(';', 0, 0).section('/', 1).section('+', 0, 0) : extensionInPath(text);
    if (extensions.contains(extension, Qt::CaseInsensitive))
        return {};
    extensions.removeDuplicates();
    return Field::tr("%1 does not end in one of: %2.").arg(describe(text), extensions.join(", "));
}

Json DocumentIdField::emptyValue() const
{
    return typeName() == u"DocumentIdField" ? Json(randomId()) : Json(nullptr);
}

Json DocumentIdField::cleanValue(const Json& value, Check& check) const
{
    if (!value["_id"].isString())
        return StringField::cleanValue(value, check);
    check.noteCleaned(value, value["_id"]);
    return StringField::cleanValue(value["_id"], check);
}

QString DocumentIdField::complaint(const QString& text) const
{
    return isDocumentId(text) ? QString() : Field::tr("%1 is not an id of 16 letters and digits.").arg(describe(text));
}

QString DocumentUuidField::complaint(const QString& text) const
{
    if (text.startsWith('.') && option("relative").toBool()) {
        const bool endsInId = isDocumentId(text.section('.', -1));
        return endsInId ? QString() : Field::tr("%1 is not a document's UUID.").arg(describe(text));
    }
    const Uuid uuid = Uuid::parse(text);
    if (uuid.isNull() || !isDocumentId(uuid.id()))
        return Field::tr("%1 is not a document's UUID.").arg(describe(text));
    // The legacy pack form names no kind.
    if (const QString wanted = option("documentType").toString();
        !wanted.isEmpty() && !uuid.kind().isEmpty() && uuid.kind() != wanted)
        return Field::tr("%1 must point to a document of the kind %2.").arg(describe(text), kindLabel(wanted));
    if (const Json& embedded = option("embedded"); embedded.isBool() && embedded.toBool() != uuid.isEmbedded())
        return (embedded.toBool() ? Field::tr("%1 must point to an embedded document.")
                                  : Field::tr("%1 may not point to an embedded document."))
            .arg(describe(text));
    return {};
}

QStringList extensionsOf(const QString& category)
{
    static const QStringList images{"apng", "avif", "bmp", "gif", "jpeg", "jpg", "png", "svg", "tiff", "webp"};
    static const QStringList videos{"m4v", "mp4", "ogv", "webm"};
    static const QHash<QString, QStringList> categories{
        {"IMAGE", images},
        {"VIDEO", videos},
        {"AUDIO", {"aac", "flac", "m4a", "mid", "mp3", "ogg", "opus", "wav", "webm"}},
        {"TEXT", {"csv", "json", "md", "pdf", "tsv", "txt", "xml", "yaml", "yml"}},
        {"FONT", {"otf", "ttf", "woff", "woff2"}},
        {"GRAPHICS", {"fbx", "glb", "gltf", "mtl", "obj", "stl", "usdz"}},
        {"HTML", {"handlebars", "hbs", "html"}},
        {"TEXTURE", images + videos + QStringList{"basis", "ktx2"}},
    };
    return categories.value(category);
}

bool isColor(QStringView text)
{
    const auto isHexDigit = [](QChar c) { return QStringView(u"0123456789abcdefABCDEF").contains(c); };
    return text.size() == 7 && text.front() == u'#' && std::all_of(text.begin() + 1, text.end(), isHexDigit);
}

} // namespace sheetsmith
